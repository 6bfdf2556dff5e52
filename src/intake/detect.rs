//! Tells the formats apart by the start of the input.

use super::{Format, table};
use crate::corpus::escapes::without_codes;
use crate::corpus::{is_row, value_of};

/// The most bytes and lines that are looked at.
const MOST_BYTES: usize = 64 * 1024;
const MOST_LINES: usize = 50;
/// The fewest lines from which a list of sentences is recognised.
const FEWEST_LINES: usize = 5;

/// What the input seems to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Look {
    /// Never `Auto`.
    Format(Format),
    /// Rows of tokens with this many columns, in a format that is not read.
    Table(usize),
}

/// The first lines that are neither blank nor comments.
#[derive(Default)]
pub(super) struct Sample {
    lines: Vec<String>,
    bytes: usize,
    /// Whether there has been a comment of CoNLL-U's own.
    after_metadata: bool,
    rows: usize,
    is_conllu: bool,
}

impl Sample {
    pub fn add(&mut self, line: &str) {
        self.bytes += line.len() + 1;
        let plain = without_codes(line);
        let line = plain
            .as_deref()
            .unwrap_or(line)
            .trim()
            .trim_start_matches('\u{feff}');
        let comment = line.trim_start_matches('"');
        if comment.starts_with('#') {
            self.is_conllu |= value_of(comment, "global.columns").is_some();
            self.after_metadata |= ["sent_id", "text"]
                .iter()
                .any(|key| value_of(comment, key).is_some());
        } else if !line.is_empty() {
            let is_row = is_row(line);
            let is_first_row = line.starts_with("1\t") || (is_row && line.starts_with('1'));
            self.rows += usize::from(is_row);
            self.is_conllu |= self.rows > 1
                || (is_row && self.lines.is_empty())
                || (is_first_row && (self.after_metadata || is_row));
            self.lines.push(line.to_owned());
        }
    }

    /// Whether the sample says all that it can. For a format that was `asked` for, less does.
    pub fn is_enough(&self, asked: Format) -> bool {
        let wanted = match asked {
            Format::Auto => MOST_LINES,
            Format::Text | Format::Lines | Format::Tokens => FEWEST_LINES,
            Format::Conllu => 0,
        };
        self.is_conllu || self.bytes >= MOST_BYTES || self.lines.len() >= wanted
    }

    pub fn look(&self) -> Look {
        let lines: Vec<&str> = self.lines.iter().map(String::as_str).collect();
        match table::columns(&lines) {
            _ if self.is_conllu => Look::Format(Format::Conllu),
            Some(columns) => Look::Table(columns),
            None if is_list(&self.lines) => Look::Format(Format::Lines),
            None => Look::Format(Format::Text),
        }
    }
}

/// Whether the lines are sentences that only their line breaks keep apart: they stop short of
/// the margin, they all start alike, many lack a full stop, and none has a sentence end inside.
/// Bullets and numbers are left to running text, where an item may be wrapped.
fn is_list(lines: &[String]) -> bool {
    if lines.len() < FEWEST_LINES {
        return false;
    }
    let width = |text: &str| text.chars().count();
    let margin = lines.iter().map(|line| width(line)).max().unwrap_or(0);
    let stops_short = |pair: &&[String]| {
        let next_word = pair[1].split_whitespace().next().unwrap_or_default();
        (width(&pair[0]) + 1 + width(next_word)) * 10 < margin * 9
    };
    let count = |test: fn(&str) -> bool| lines.iter().filter(|line| test(line)).count();
    let lower_case = count(|line| line.starts_with(char::is_lowercase));
    let unstopped = count(|line| line.ends_with(char::is_alphanumeric));
    lines.windows(2).filter(stops_short).count() * 2 >= lines.len()
        && (lower_case * 5 < lines.len() || lower_case == lines.len())
        && count(|line| !line.starts_with(char::is_alphabetic)) * 5 < lines.len()
        && unstopped * 4 >= lines.len()
        && count(has_inner_stop) == 0
}

/// Short words before a full stop are taken for abbreviations.
fn has_inner_stop(line: &str) -> bool {
    let mut before_last = line.split_whitespace().rev().skip(1);
    before_last.any(|word| word.ends_with(['!', '?']) || (word.ends_with('.') && word.len() > 4))
}
