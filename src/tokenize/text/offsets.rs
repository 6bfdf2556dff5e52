//! The way back from tokens to the text that they came from, in UDPipe's notation.

use unicode_normalization::UnicodeNormalization;

use super::characters::{is_hyphen, is_invisible, is_separator};
use crate::corpus::escapes::{Escapes, Seen};
use crate::corpus::{Sentence, Word};

/// What an offset counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// Unicode characters, as UDPipe and Python do.
    Characters,
    /// UTF-16 code units, as JavaScript does.
    Utf16,
}

/// Follows a [`Splitter`](crate::tokenize::Splitter) through the same text, and finds each of its tokens.
#[derive(Debug)]
pub(crate) struct Locator {
    unit: Unit,
    source: String,
    /// How far the tokens have come, in bytes of `source` and in units of all the input.
    done: usize,
    offset: u64,
    escapes: Escapes,
    /// The last sentence, until it is known what follows it.
    waiting: Option<Sentence>,
}

impl Locator {
    pub fn new(unit: Unit) -> Self {
        Self {
            unit,
            source: String::new(),
            done: 0,
            offset: 0,
            escapes: Escapes::default(),
            waiting: None,
        }
    }

    pub fn push(&mut self, text: &str) {
        if self.done * 2 > self.source.len() {
            self.source.drain(..std::mem::take(&mut self.done));
        }
        self.source.push_str(text);
    }

    /// Takes the next sentence, and gives back the one before it.
    pub fn locate(&mut self, mut sentence: Sentence) -> Option<Sentence> {
        let mut previous = self
            .waiting
            .as_mut()
            .and_then(|waiting| waiting.token_rows().pop());
        for row in sentence.token_rows() {
            let (start, end) = find(&row.form, &self.source[self.done..], &mut self.escapes);
            let (gap, written) = self.source[self.done..][..end].split_at(start);
            let length = |text: &str| match self.unit {
                Unit::Characters => text.chars().count() as u64,
                Unit::Utf16 => text.encode_utf16().count() as u64,
            };
            match previous {
                Some(previous) => set_gap(previous, gap),
                None if gap.is_empty() => {}
                None => row.set_misc("SpacesBefore", &escaped(gap)),
            }
            if !written.nfc().eq(row.form.chars()) {
                row.set_misc("SpacesInToken", &escaped(written));
            }
            let first = self.offset + length(gap);
            self.offset = first + length(written);
            row.set_misc("TokenRange", &format!("{first}:{}", self.offset));
            self.done += end;
            previous = Some(row);
        }
        self.waiting.replace(sentence)
    }

    /// The last sentence, once all the text has been pushed.
    pub fn finish(&mut self) -> Option<Sentence> {
        let mut sentence = self.waiting.take()?;
        set_gap(sentence.token_rows().pop()?, &self.source[self.done..]);
        Some(sentence)
    }
}

/// Where the next token starts and ends in `source`. It is matched by its length in NFD, past
/// whatever the splitter drops.
fn find(form: &str, source: &str, escapes: &mut Escapes) -> (usize, usize) {
    let mut wanted = form.nfd().filter(|&c| !is_separator(c)).peekable();
    let (mut start, mut end) = (None, 0);
    let mut characters = source.char_indices();
    while let Some(&next) = wanted.peek()
        && let Some((at, c)) = characters.next()
    {
        let is_code = matches!(escapes.see(c), Seen::Escape | Seen::Code);
        if !(is_code || is_separator(c) || ((is_invisible(c) || is_hyphen(c)) && c != next)) {
            start.get_or_insert(at);
            end = at + c.len_utf8();
            wanted.nth(std::iter::once(c).nfd().count() - 1);
        }
    }
    (start.unwrap_or(end), end)
}

fn set_gap(row: &mut Word, gap: &str) {
    if gap.is_empty() {
        row.set_space_after(false);
    } else if gap != " " {
        row.set_misc("SpacesAfter", &escaped(gap));
    }
}

fn escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.nfc() {
        match c {
            ' ' => escaped.push_str("\\s"),
            '\t' => escaped.push_str("\\t"),
            '\r' => escaped.push_str("\\r"),
            '\n' => escaped.push_str("\\n"),
            '|' => escaped.push_str("\\p"),
            '\\' => escaped.push_str("\\\\"),
            _ if is_separator(c) || is_invisible(c) => {
                escaped.push_str(&format!("\\u{:04X}", u32::from(c)))
            }
            _ => escaped.push(c),
        }
    }
    escaped
}
