//! What can be told about text without a font: its rough width, and its direction.

use unicode_normalization::char::is_combining_mark;

use crate::corpus::Sentence;

/// The width of `text` in ems, in a wide sans-serif font, so that errors leave spare room.
pub(super) fn estimate_width(text: &str) -> f64 {
    let width = |c: char| match c {
        'i' | 'j' | 'l' | 'I' | 'J' | '.' | ',' | ':' | ';' | '\'' | '’' | '|' | ' ' => 0.32,
        'f' | 'r' | 't' | '!' | '-' | '(' | ')' | '[' | ']' | '/' => 0.41,
        'm' | 'M' | 'W' | '@' | '%' | '…' | '—' => 0.98,
        'w' | '&' | '<' | '>' | '=' | '+' | '#' => 0.83,
        '\u{200b}'..='\u{200f}' => 0.0,
        _ if !c.is_ascii() && is_combining_mark(c) => 0.0,
        '\u{1f000}'.. | '\u{2600}'..='\u{27bf}' => 1.3,
        '\u{1100}'..='\u{115f}' | '\u{2e80}'..='\u{d7ff}' | '\u{ff00}'..='\u{ff60}' => 1.0,
        _ if c.is_uppercase() => 0.74,
        _ => 0.62,
    };
    text.chars().map(width).sum()
}

/// Whether `c` is of a script that runs from right to left.
pub(super) fn is_rtl(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}'
        | '\u{10800}'..='\u{10fff}' | '\u{1e800}'..='\u{1efff}')
}

/// Most words decide, so that one foreign name does not turn a sentence round. The first
/// word with a letter settles a tie.
pub(super) fn reads_right_to_left(sentence: &Sentence) -> bool {
    let words = sentence.words.iter();
    let letters = words.filter_map(|word| word.form.chars().find(|c| c.is_alphabetic()));
    let votes: Vec<bool> = letters.map(is_rtl).collect();
    let ayes = 2 * votes.iter().filter(|&&rtl| rtl).count();
    ayes > votes.len() || (ayes == votes.len() && votes.first() == Some(&true))
}
