//! Tells the formats apart by the start of the input.

use super::Format;

/// The most bytes that are looked at.
const MOST_BYTES: usize = 64 * 1024;
/// The most and the fewest lines from which a list of sentences is recognised.
const MOST_LINES: usize = 50;
const FEWEST_LINES: usize = 5;

/// The first block of lines that are neither blank nor comments.
#[derive(Default)]
pub(super) struct Sample {
    lines: Vec<String>,
    bytes: usize,
    complete: bool,
}

impl Sample {
    pub fn add(&mut self, line: &str) {
        self.bytes += line.len() + 1;
        let line = line.trim().trim_start_matches('\u{feff}');
        if line.is_empty() {
            self.complete = !self.lines.is_empty();
        } else if !line.trim_start_matches('"').starts_with('#') {
            self.lines.push(line.to_owned());
        }
    }

    /// Whether the sample says all that it can. For a format that was `asked` for, one line does.
    pub fn is_enough(&self, asked: Format) -> bool {
        let wanted = match asked {
            Format::Auto => MOST_LINES,
            Format::Text | Format::Lines | Format::Tokens => 1,
            Format::Conllu => 0,
        };
        self.complete || self.bytes >= MOST_BYTES || self.lines.len() >= wanted
    }

    /// What the input seems to be; never `Auto`.
    pub fn format(&self) -> Format {
        if self.lines.first().is_some_and(|line| is_row(line)) {
            Format::Conllu
        } else if is_list(&self.lines) {
            Format::Lines
        } else {
            Format::Text
        }
    }
}

/// Whether a line is meant as a row of CoNLL-U, even a faulty one.
fn is_row(line: &str) -> bool {
    let cells = line
        .split_whitespace()
        .take(12)
        .map(|cell| cell.trim_matches('"'));
    let cells: Vec<&str> = cells.collect();
    let is_number = |cell: &str| !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
    let tabs = line.matches('\t').count();
    let has_blank = cells.contains(&"_");
    let has_arc = matches!(cells[..], [_, _, _, _, _, _, head, label, ..] if is_number(head) && !is_number(label));
    let has_deps = cells.len() == 10 && cells[8].contains(':');
    match cells[..] {
        [id, form, ..] if id.eq_ignore_ascii_case("ID") => {
            form.eq_ignore_ascii_case("FORM") && cells.len() >= 8
        }
        [id, ..] if id.split(['-', '.']).all(is_number) => {
            (has_blank && (tabs >= 3 || cells.len() >= 8)) || (has_arc && (tabs >= 7 || has_deps))
        }
        _ => false,
    }
}

/// Whether the lines are sentences that only their line breaks keep apart: they stop short of
/// the margin, they all start alike, many lack a full stop, and none has a sentence end inside.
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
        && unstopped * 4 >= lines.len()
        && count(has_inner_stop) == 0
}

/// Short words before a full stop are taken for abbreviations.
fn has_inner_stop(line: &str) -> bool {
    let mut before_last = line.split_whitespace().rev().skip(1);
    before_last.any(|word| word.ends_with(['!', '?']) || (word.ends_with('.') && word.len() > 4))
}
