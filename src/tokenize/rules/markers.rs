//! The marks with which a line announces itself: bullets, numbers, times and speakers.

use crate::tokenize::text::characters::{is_closing, is_opening, is_quote, is_terminal};

/// A kind of mark. The lines of one list have the same kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Marker {
    /// `•` and the like, which prose never uses.
    Bullet,
    /// Markdown's `##`.
    Heading,
    /// A line of nothing but marks, such as `-----`.
    Rule,
    /// `-`, `*` or another symbol.
    Symbol,
    /// `3.`, `(b)`, `iv)`, `2.1` or `[7]`, by its last character.
    Number(char),
    /// `[10:32]`
    Time,
    /// `Ana:` or `<ana>`
    Speaker,
}

impl Marker {
    /// The mark that starts `line`, and its length in bytes.
    pub fn of(line: &str) -> Option<(Self, usize)> {
        let line = line.trim_end();
        let (first, rest) = line.split_once(' ').unwrap_or((line, ""));
        let initial = first.chars().next()?;
        let second = rest.split(' ').next().unwrap_or_default();
        let is_symbol = |c: char| {
            !(c.is_alphanumeric()
                || is_opening(c)
                || is_closing(c)
                || is_quote(c)
                || is_terminal(c)
                || ">&$£€#@,;:`".contains(c))
        };
        let is_name = |word: &str| {
            word.starts_with(char::is_alphabetic) && word.chars().all(char::is_alphanumeric)
        };
        let is_label = |word: &str| word.strip_suffix(':').is_some_and(is_name);
        Some(match initial {
            '•' | '‣' | '⁃' | '∙' | '■'..='◿' | '☐'..='☒' | '\u{F0A7}' | '\u{F0B7}' => {
                (Self::Bullet, initial.len_utf8())
            }
            _ if line.len() > 2 && line.chars().all(|c| "-=_*~ ".contains(c)) => {
                (Self::Rule, line.len())
            }
            _ if rest.is_empty() && !is_symbol(initial) => return None,
            '#' if first.bytes().all(|byte| byte == b'#') => (Self::Heading, first.len()),
            '<' if first.ends_with('>') => (Self::Speaker, first.len()),
            _ if is_symbol(initial) => (Self::Symbol, initial.len_utf8()),
            _ if is_number(first) => (
                Self::Number(
                    first
                        .chars()
                        .last()
                        .filter(|c| !c.is_ascii_digit())
                        .unwrap_or('.'),
                ),
                first.len(),
            ),
            _ if is_time(first) || (initial == '[' && is_time(second)) => (Self::Time, first.len()),
            _ if is_label(first) => (Self::Speaker, first.len()),
            _ if initial.is_uppercase()
                && is_name(first)
                && second.starts_with(char::is_uppercase)
                && is_label(second) =>
            {
                (Self::Speaker, first.len() + 1 + second.len())
            }
            _ => return None,
        })
    }

    /// Whether wrapped prose could not start a line so by chance.
    pub fn is_sure(self) -> bool {
        matches!(self, Self::Bullet | Self::Heading | Self::Rule)
    }
}

fn is_number(word: &str) -> bool {
    let inner = word
        .trim_start_matches(['(', '['])
        .trim_end_matches(['.', ')', ']']);
    let is_count = |part: &str| {
        (1..=3).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    let is_letter = inner.len() == 1 && inner.starts_with(char::is_alphabetic);
    let is_roman = (1..=4).contains(&inner.len()) && inner.chars().all(|c| "ivxIVX".contains(c));
    let closed = word.ends_with(['.', ')', ']']);
    (closed && (is_letter || is_roman))
        || ((closed || inner.contains('.')) && inner.split('.').all(is_count))
}

fn is_time(word: &str) -> bool {
    let inner = word.trim_matches(['[', ']', '(', ')', ',']);
    inner.contains(':')
        && inner.split(':').all(|part| {
            (1..=2).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
        })
}
