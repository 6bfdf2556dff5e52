//! How the network reads a word. `models/neural/vocabulary.py` does the same in training.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::corpus::{is_emoji, plain};

/// The numbers of three special pieces.
pub(super) const NONE: u16 = 0;
const UNKNOWN: u16 = 1;
const ROOT: u16 = 2;
const LONGEST_PIECE: usize = 24;
const SHAPES: u16 = 32;
const AFFIXES: u16 = 4096;
/// The rows of the table of shapes and affixes.
pub(super) const MARKS: usize = (SHAPES + AFFIXES) as usize;
/// The treebank has no emoji, but it has this, which plays the same part.
const EMOTICON: &str = ":)";

/// All that the network sees of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Code {
    pub(super) first: u16,
    /// The last few of its other pieces.
    pub(super) later: [u16; 3],
    /// Its shape and its affixes.
    pub(super) marks: [u16; 5],
}

impl Code {
    pub(super) const ROOT: Self = Self {
        first: ROOT,
        later: [NONE; 3],
        marks: [0; 5],
    };
    /// A word of which nothing shows but that it is in small letters.
    pub(crate) const HIDDEN: Self = Self {
        first: UNKNOWN,
        marks: [4, 0, 0, 0, 0],
        ..Self::ROOT
    };
}

/// The word pieces, one a line. One that carries on a word begins with `##`.
#[derive(Clone, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub(super) struct Vocabulary {
    lines: String,
    /// The pieces that begin a word, and those that carry one on.
    numbers: [FxHashMap<Box<str>, u16>; 2],
}

impl From<String> for Vocabulary {
    fn from(lines: String) -> Self {
        let mut numbers = [FxHashMap::default(), FxHashMap::default()];
        for (number, line) in (0..u16::MAX).zip(lines.split('\n')) {
            match line.strip_prefix("##") {
                Some(piece) => numbers[1].insert(piece.into(), number),
                None => numbers[0].insert(line.into(), number),
            };
        }
        Self { lines, numbers }
    }
}

impl From<Vocabulary> for String {
    fn from(vocabulary: Vocabulary) -> Self {
        vocabulary.lines
    }
}

impl Vocabulary {
    /// Whether a table of this many rows has one for each piece.
    pub(super) fn fits(&self, rows: usize) -> bool {
        rows > ROOT.into() && rows == self.lines.split('\n').count()
    }

    pub(super) fn code(&self, form: &str) -> Code {
        let form = plain(if is_emoji(form) { EMOTICON } else { form });
        let text = spelling(&form);
        let (first, mut rest) = self.longest_piece(&text, false);
        let (mut later, mut count) = ([NONE; 3], 0);
        while !rest.is_empty() {
            if count == later.len() {
                later.rotate_left(1);
                count -= 1;
            }
            (later[count], rest) = self.longest_piece(rest, true);
            count += 1;
        }
        let cuts = || text.char_indices().map(|(cut, _)| cut);
        let suffix = |length: usize| &text[cuts().nth_back(length - 1).unwrap_or(0)..];
        let prefix = &text[..cuts().nth(2).unwrap_or(text.len())];
        Code {
            first,
            later,
            marks: [
                shape(&form),
                affix(b'1', suffix(1)),
                affix(b'2', suffix(2)),
                affix(b'3', suffix(3)),
                affix(b'p', prefix),
            ],
        }
    }

    /// The longest piece that begins `text`, and the text after it (WordPiece).
    fn longest_piece<'t>(&self, text: &'t str, is_later: bool) -> (u16, &'t str) {
        let piece = |end| {
            let number = self.numbers[usize::from(is_later)].get(text.get(..end)?)?;
            Some((*number, &text[end..]))
        };
        let mut ends = (1..=text.len().min(LONGEST_PIECE)).rev();
        let skipped = text.chars().next().map_or(0, char::len_utf8);
        ends.find_map(piece).unwrap_or((UNKNOWN, &text[skipped..]))
    }
}

/// In lower case, with plain dashes and currencies, and no accents.
fn spelling(form: &str) -> String {
    if form.is_ascii() && !form.is_empty() {
        return form.to_ascii_lowercase();
    }
    let simple = |character| match character {
        '–' | '—' => '-',
        '£' | '€' => '$',
        other => other,
    };
    let parts = form.chars().map(simple).nfd();
    let text: String = parts.filter(|&part| !is_combining_mark(part)).collect();
    if text.is_empty() { "?" } else { &text }.to_lowercase()
}

fn shape(form: &str) -> u16 {
    let facts = [
        form.starts_with(char::is_uppercase),
        form.chars().skip(1).any(char::is_uppercase),
        form.contains(char::is_lowercase),
        form.bytes().any(|byte| byte.is_ascii_digit()),
        form.chars().nth(1).is_none(),
    ];
    (0..)
        .zip(facts)
        .map(|(bit, fact)| u16::from(fact) << bit)
        .sum()
}

fn affix(kind: u8, text: &str) -> u16 {
    let mut hasher = crc32fast::Hasher::new();
    hasher.update(&[kind]);
    hasher.update(text.as_bytes());
    SHAPES + (hasher.finalize() % u32::from(AFFIXES)) as u16
}
