//! Turns text into sentences as it arrives, holding a bounded amount of it.

use std::collections::VecDeque;
use std::mem::take;

use unicode_normalization::{UnicodeNormalization, is_nfc};
use unicode_segmentation::UnicodeSegmentation;

use super::pipeline::{Analysis, Stretch};
use super::rules::hyphens;
use super::rules::lines::Line;
use super::text::characters::{is_invisible, is_line_break, is_separator, is_unspaced};
use super::text::passage::Passage;
use super::{Layout, Tokenizer};
use crate::corpus::escapes::{Escapes, Seen};
use crate::corpus::{MAX_WORDS, Notice, Sentence};

/// The most bytes of a paragraph that are read at once.
const WINDOW: usize = 64 * 1024;
/// A sentence that ends this near the end of a window is read again with what follows.
const MARGIN: usize = 2 * 1024;

/// The sentences do not depend on how the text is divided between calls.
#[derive(Debug)]
pub(crate) struct Splitter {
    tokenizer: Tokenizer,
    layout: Layout,
    /// The part of the paragraph that is not yet in a sentence, with single spaces.
    held: String,
    /// The lines of `held`.
    lines: Vec<Line>,
    line: usize,
    column: usize,
    escapes: Escapes,
    /// What has stood between words since the last of them.
    space: bool,
    line_breaks: usize,
    after_return: bool,
    starts_paragraph: bool,
    count: usize,
    ready: VecDeque<Sentence>,
    /// The line of the first sentence that was too long.
    first_too_long: Option<usize>,
    /// The line of the first colour code.
    first_code: Option<usize>,
}

impl Splitter {
    pub fn new(tokenizer: &Tokenizer, layout: Layout) -> Self {
        Self {
            tokenizer: tokenizer.clone(),
            layout,
            held: String::new(),
            lines: Vec::new(),
            line: 1,
            column: 0,
            escapes: Escapes::default(),
            space: false,
            line_breaks: 0,
            after_return: false,
            starts_paragraph: true,
            count: 0,
            ready: VecDeque::new(),
            first_too_long: None,
            first_code: None,
        }
    }

    pub fn push(&mut self, text: &str) {
        for c in text.chars() {
            match self.escapes.see(c) {
                Seen::Text => {}
                Seen::TextAfterStray => self.space = true,
                Seen::Escape => continue,
                Seen::Code => {
                    self.first_code.get_or_insert(self.line);
                    continue;
                }
            }
            let after_return = std::mem::replace(&mut self.after_return, c == '\r');
            if is_line_break(c) {
                if !(after_return && c == '\n') {
                    self.end_line(c);
                }
            } else if is_separator(c) {
                self.space = true;
                self.column += if c == '\t' { 4 } else { 1 };
            } else {
                self.push_visible(c);
            }
        }
    }

    /// Makes sentences of all the text so far.
    pub fn flush(&mut self) {
        if !self.held.is_empty() {
            self.read(true);
        }
    }

    /// The next finished sentence.
    pub fn pop(&mut self) -> Option<Sentence> {
        self.ready.pop_front()
    }

    pub fn notices(&self) -> Vec<Notice> {
        let notice = |line| {
            let limit = format!("{MAX_WORDS} words or {} KB", WINDOW / 2048);
            Notice::new(
                Some(line),
                format!("sentences of more than {limit} were split; the first is here"),
            )
        };
        let codes = |line| {
            Notice::new(
                Some(line),
                "a terminal's colour codes were dropped; the first is here",
            )
        };
        let notices = [self.first_code.map(codes), self.first_too_long.map(notice)];
        notices.into_iter().flatten().collect()
    }

    fn end_line(&mut self, c: char) {
        self.line += usize::from(matches!(c, '\n' | '\r'));
        self.column = 0;
        self.line_breaks += if matches!(c, '\u{C}' | '\u{2029}') {
            2
        } else {
            1
        };
        if self.line_breaks > 1 || self.layout != Layout::Running {
            self.flush();
        }
        self.starts_paragraph |= self.line_breaks > 1;
    }

    fn push_visible(&mut self, c: char) {
        if self.space || self.line_breaks > 0 || self.held.is_empty() {
            if is_invisible(c) {
                return;
            }
            let wraps_unspaced = !self.space && is_unspaced(c) && self.held.ends_with(is_unspaced);
            if !self.held.is_empty() && !wraps_unspaced {
                self.held.push(' ');
            }
            if self.line_breaks > 0 || self.held.is_empty() {
                self.lines.push(Line {
                    start: self.held.len(),
                    number: self.line,
                    indent: self.column,
                    width: 0,
                    margin: 0,
                });
            }
            (self.space, self.line_breaks) = (false, 0);
        }
        self.held.push(c);
        self.column += if c >= '\u{2E80}' { 2 } else { 1 };
        if let Some(line) = self.lines.last_mut() {
            line.width = self.column;
        }
        if self.held.len() >= WINDOW {
            self.read(false);
        }
    }

    /// Makes sentences of what is held: all of it if `complete`, else at least half.
    fn read(&mut self, complete: bool) {
        let mut text = take(&mut self.held);
        if !text.is_ascii() && !is_nfc(&text) {
            text = self.normalized(&text);
        }
        if self.lines.len() > 1 {
            text = self.rejoined(&text);
        }
        let tokenizer = self.tokenizer.clone();
        let mut analysis = Analysis::new(&tokenizer, Passage::new(text), self.layout);
        let mut stretches = analysis.stretches(self.layout != Layout::Running, &self.lines);
        let mut done = analysis.passage.text.len();
        if !complete {
            done = hold_back(&analysis, &mut stretches);
            self.held = analysis.passage.text[done..].to_owned();
        }
        let mid_token = stretches.is_empty();
        if mid_token {
            let start = analysis.passage.text[..done].to_owned();
            analysis = Analysis::new(&tokenizer, Passage::new(start), self.layout);
            stretches = analysis.stretches(true, &[]);
        }
        for Stretch { tokens, forced } in stretches {
            if (forced || mid_token) && self.first_too_long.is_none() {
                self.first_too_long = Some(self.line_at(analysis.tokens[tokens.start].span.start));
            }
            self.count += 1;
            let mut comments = Vec::with_capacity(3);
            comments.extend(take(&mut self.starts_paragraph).then(|| "# newpar".to_owned()));
            comments.push(format!("# sent_id = {}", self.count));
            self.ready.push_back(analysis.sentence(tokens, comments));
        }
        let finished = if complete {
            self.lines.len()
        } else {
            self.index_at(done)
        };
        self.lines.drain(..finished);
        for line in &mut self.lines {
            line.start = line.start.saturating_sub(done);
        }
    }

    /// `text` in NFC, with the starts of its lines moved to match.
    fn normalized(&mut self, text: &str) -> String {
        let (mut normal, mut done) = (String::with_capacity(text.len()), 0);
        for Line { start, .. } in &mut self.lines {
            normal.extend(text[done..*start].nfc());
            done = std::mem::replace(start, normal.len());
        }
        normal.extend(text[done..].nfc());
        normal
    }

    /// `text` with the words that were broken at the end of a line made whole.
    fn rejoined(&mut self, text: &str) -> String {
        let lexicon = &self.tokenizer.learned.lexicon;
        let mut joined = String::with_capacity(text.len());
        let mut lines: Vec<Line> = Vec::with_capacity(self.lines.len());
        for (at, line) in self.lines.iter().enumerate() {
            let end = self.lines.get(at + 1).map_or(text.len(), |next| next.start);
            let own = &text[line.start..end];
            let surplus = hyphens::surplus(&joined, own, lexicon);
            joined.truncate(joined.len() - surplus);
            match lines.last_mut().filter(|_| surplus > 0) {
                // The two lines count as one, which ends as the second does.
                Some(last) => (last.width, last.margin) = (line.width, last.margin.max(last.width)),
                None => lines.push(Line {
                    start: joined.len(),
                    ..*line
                }),
            }
            joined.push_str(own);
        }
        self.lines = lines;
        joined
    }

    fn index_at(&self, offset: usize) -> usize {
        self.lines
            .partition_point(|line| line.start <= offset)
            .saturating_sub(1)
    }

    fn line_at(&self, offset: usize) -> usize {
        self.lines
            .get(self.index_at(offset))
            .map_or(self.line, |line| line.number)
    }
}

/// Drops the sentences that more text might change, and returns where the rest end.
/// None is left if one token fills half the window.
fn hold_back(analysis: &Analysis, stretches: &mut Vec<Stretch>) -> usize {
    let (text, tokens) = (&analysis.passage.text, &analysis.tokens);
    let limit = text.len().saturating_sub(MARGIN);
    let last_safe = tokens
        .iter()
        .rposition(|token| token.span.start <= limit)
        .unwrap_or(0);
    stretches.retain(|stretch| stretch.tokens.start <= last_safe);
    let start = stretches.pop().map_or(0, |open| open.tokens.start);
    let offset = |at: usize| tokens.get(at).map_or(0, |token| token.span.start);
    if text.len() - offset(start) <= WINDOW / 2 + MARGIN {
        return offset(start);
    }
    if start < last_safe {
        stretches.push(Stretch {
            tokens: start..last_safe,
            forced: true,
        });
    }
    if !stretches.is_empty() {
        return offset(last_safe);
    }
    let graphemes = text.grapheme_indices(true).map(|(at, _)| at);
    let boundary = graphemes
        .take_while(|&at| at <= limit)
        .last()
        .filter(|&at| at > 0);
    boundary
        .or(text.char_indices().last().map(|(at, _)| at))
        .unwrap_or(0)
}
