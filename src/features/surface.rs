//! The attributes that a word's spelling gives.

use super::Attribute::{self, *};
use crate::corpus::{Sentence, fold, plain};

const LONGEST_SHAPE: usize = 8;

/// The word in lower case, with plain quotes, and with every digit as 0.
pub(super) fn spelling(form: &str) -> String {
    let folded = fold(form);
    if folded.bytes().any(|byte| byte.is_ascii_digit()) {
        folded.replace(|character: char| character.is_ascii_digit(), "0")
    } else {
        folded
    }
}

/// Writes the word's pattern of capitals, small letters, digits and signs: `Xxx-00` for
/// `Covid-19`.
pub(super) fn shape(form: &str, shape: &mut String) {
    shape.clear();
    let mut last = [' '; 2];
    for character in plain(form).chars() {
        let class = match character {
            _ if character.is_uppercase() => 'X',
            _ if character.is_alphabetic() => 'x',
            _ if character.is_numeric() => '0',
            _ if character.is_ascii() => character,
            _ => '§',
        };
        if last != [class; 2] && shape.len() < LONGEST_SHAPE {
            shape.push(class);
        }
        last = [last[1], class];
    }
}

/// Hands each attribute of a word to `take`.
pub(super) fn attributes(spelling: &str, shape: &str, mut take: impl FnMut(Attribute, &str)) {
    take(Word, spelling);
    take(Shape, shape);
    let mut cuts = spelling.char_indices().map(|(index, _)| index).skip(1);
    for prefix in [Prefix1, Prefix2, Prefix3, Prefix4] {
        take(prefix, &spelling[..cuts.next().unwrap_or(spelling.len())]);
    }
    let mut cuts = spelling.char_indices().map(|(index, _)| index).rev();
    for suffix in [Suffix1, Suffix2, Suffix3, Suffix4, Suffix5] {
        take(suffix, &spelling[cuts.next().unwrap_or(0)..]);
    }
}

/// How a sentence uses capitals, which decides how much one word's capital says.
#[derive(Clone, Copy)]
pub(super) enum Casing {
    Lower,
    Capitalised,
    Ordinary,
}

impl Casing {
    pub(super) const ALL: [Self; 3] = [Self::Lower, Self::Capitalised, Self::Ordinary];

    pub(super) fn of(sentence: &Sentence) -> Self {
        let initials = sentence
            .words
            .iter()
            .filter_map(|word| word.form.chars().next());
        let capitals = initials
            .clone()
            .filter(|initial| initial.is_uppercase())
            .count();
        let small = initials.filter(|initial| initial.is_lowercase()).count();
        match capitals {
            0 => Self::Lower,
            _ if capitals > 2 * small => Self::Capitalised,
            _ => Self::Ordinary,
        }
    }

    pub(super) fn name(self, first: bool) -> &'static str {
        match (self, first) {
            (Self::Lower, _) => "in a sentence with no capitals",
            (Self::Capitalised, _) => "in a sentence of mostly capitalised words",
            (Self::Ordinary, true) => "first in a sentence with ordinary capitals",
            (Self::Ordinary, false) => "inside a sentence with ordinary capitals",
        }
    }
}
