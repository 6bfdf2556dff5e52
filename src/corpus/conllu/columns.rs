//! One line to its ten columns, undoing what pasting and spreadsheets do to them.

use std::array;

use super::id::number;
use super::repair::Repair;
use super::{Columns, Id};
use crate::corpus::{Cause, ROOT_LABEL, ud};

pub(super) const COLUMNS: usize = 10;
/// CoNLL-X files often stop after DEPREL.
const SHORT_COLUMNS: usize = 8;
/// ID, FORM, LEMMA, a tag, a named entity, HEAD and DEPREL.
const CORENLP_COLUMNS: usize = 7;

/// Splits rows. It remembers the width of the file's first row, because a short row in any
/// other file has been cut off.
#[derive(Debug, Default)]
pub(super) struct Splitter {
    width: Option<usize>,
    pub(super) plus: Option<Columns>,
}

impl Splitter {
    pub(super) fn split(
        &mut self,
        line: &str,
        mut note: impl FnMut(Repair),
    ) -> Result<[String; COLUMNS], Cause> {
        if let Some(plus) = &self.plus {
            return Ok(plus.read(&cells(line, plus.len(), note)?));
        }
        let tabbed = line.split('\t').count();
        let cells = match *self.width.get_or_insert_with(|| width_of(line)) {
            SHORT_COLUMNS if tabbed == SHORT_COLUMNS => {
                note(Repair::ConllX);
                cells(line, SHORT_COLUMNS, note)?
            }
            CORENLP_COLUMNS if tabbed != COLUMNS => {
                let cells = cells(line, CORENLP_COLUMNS, &mut note)?;
                note(Repair::CoreNlp);
                return Ok(from_corenlp(&cells));
            }
            _ => cells(line, COLUMNS, note)?,
        };
        Ok(array::from_fn(|at| {
            (*cells.get(at).unwrap_or(&"_")).to_owned()
        }))
    }
}

fn width_of(first_row: &str) -> usize {
    let tabbed: Vec<&str> = first_row.split('\t').collect();
    let spaced: Vec<&str> = first_row.split_whitespace().collect();
    match (&tabbed[..], &spaced[..]) {
        ([_, _, _, _, _, _, _, _], _) => SHORT_COLUMNS,
        ([_, _, _, _, _, head, label], _) | ([_], [_, _, _, _, _, head, label])
            if is_arc(head, label) || [*head, *label] == ["_", "_"] =>
        {
            CORENLP_COLUMNS
        }
        _ => COLUMNS,
    }
}

fn is_arc(head: &str, label: &str) -> bool {
    number(head).is_some() && label.starts_with(char::is_alphabetic)
}

fn from_corenlp(cells: &[&str]) -> [String; COLUMNS] {
    let [id, form, lemma, tag, entity, head, label] = array::from_fn(|at| cells[at]);
    let (upos, xpos) = if ud::is_tag(tag) {
        (tag, "_")
    } else {
        ("_", tag)
    };
    let label = if label == "ROOT" { ROOT_LABEL } else { label };
    let misc = match entity {
        "O" | "_" | "" => "_",
        _ => &format!("NER={entity}"),
    };
    [id, form, lemma, upos, xpos, "_", head, label, "_", misc].map(String::from)
}

/// Whether a line is meant as a row, even a faulty one, and is no line of prose.
pub(crate) fn is_row(line: &str) -> bool {
    let cells = line
        .split_whitespace()
        .take(12)
        .map(|cell| cell.trim_matches('"'));
    let cells: Vec<&str> = cells.collect();
    let tabs = line.trim().matches('\t').count();
    let is_tag = |cell: &str| !cell.contains(char::is_lowercase) && number(cell).is_none();
    let has_blank = cells.contains(&"_");
    let has_arc = matches!(cells[..], [_, _, _, _, _, _, head, label, ..] if is_arc(head, label));
    let has_deps = cells.len() == COLUMNS && cells[8].contains(':');
    let is_corenlp = matches!(cells[..], [_, _, _, tag, entity, head, label] if is_arc(head, label) && (tabs == 6 || (is_tag(tag) && is_tag(entity))));
    match cells[..] {
        [id, form, ..] if id.eq_ignore_ascii_case("ID") => {
            form.eq_ignore_ascii_case("FORM") && cells.len() >= SHORT_COLUMNS
        }
        [id, ..] if Id::parse(id).is_some() => {
            (has_blank && (tabs >= 3 || cells.len() >= SHORT_COLUMNS))
                || (has_arc && (tabs >= 7 || has_deps))
                || is_corenlp
        }
        _ => separator(line).is_some() && line.contains('_'),
    }
}

/// The `width` cells of a line.
fn cells(line: &str, width: usize, mut note: impl FnMut(Repair)) -> Result<Vec<&str>, Cause> {
    let mut cells: Vec<&str> = Vec::with_capacity(width);
    cells.extend(line.split('\t'));
    let tabbed = cells.len();
    let is_blank = |cell: &&str| cell.trim_matches(' ').is_empty();
    let indent = cells.iter().take_while(|c| is_blank(c)).count();
    let mut padded = tabbed > width;
    cells.drain(..indent.min(tabbed.saturating_sub(width)));
    while cells.len() > width && cells.last().is_some_and(is_blank) {
        cells.pop();
    }
    if cells.len() != width {
        let spaced = split_at_spaces(line, width).filter(|_| tabbed < width);
        cells = spaced.ok_or_else(|| fault(line, tabbed, width))?;
        note(Repair::Spaces);
    }
    for cell in &mut cells {
        if cell.starts_with(' ') || cell.ends_with(' ') {
            *cell = cell.trim_matches(' ');
            padded = true;
        }
    }
    if padded {
        note(Repair::Padding);
    }
    Ok(cells)
}

/// Any space may be a column's end; failing that, only the wide gaps.
fn split_at_spaces(line: &str, width: usize) -> Option<Vec<&str>> {
    let wide = line.split('\t').flat_map(|part| part.split("  "));
    let wide = wide.map(str::trim).filter(|piece| !piece.is_empty());
    let ways: [Vec<&str>; 2] = [line.split_whitespace().collect(), wide.collect()];
    ways.into_iter().find(|cells| cells.len() == width)
}

fn fault(line: &str, found: usize, expected: usize) -> Cause {
    match separator(line) {
        Some(mark) => Cause::Separator(mark),
        None if expected != COLUMNS => Cause::OtherColumns { found, expected },
        None if found == 1 => Cause::AmbiguousSpaces(line.split_whitespace().count()),
        None => Cause::Columns(found),
    }
}

/// What parts the columns, if the line is a row from a CSV file.
fn separator(line: &str) -> Option<char> {
    let separates = |&mark: &char| {
        let id = line
            .split(mark)
            .next()
            .and_then(|id| Id::parse(id.trim_matches('"')));
        id.is_some() && line.matches(mark).count() >= COLUMNS - 1
    };
    [',', ';'].into_iter().find(separates)
}

/// What a spreadsheet's cell held, if `cell` is quoted in a spreadsheet's way.
pub(super) fn unquote(cell: &str) -> Option<String> {
    let inner = cell.strip_prefix('"')?.strip_suffix('"')?;
    let doubled = !inner.split("\"\"").any(|part| part.contains('"'));
    (doubled && !inner.is_empty()).then(|| inner.replace("\"\"", "\""))
}

/// Whether the quotation marks in a sentence's rows are a spreadsheet's. `""""` is a possible
/// word too, so the sentence's `text` decides where it can, and then whether the file is
/// `known` to come from a spreadsheet.
pub(super) fn is_quoted(rows: &[[String; COLUMNS]], text: Option<&str>, known: bool) -> bool {
    let forms = || token_forms(rows).filter_map(|form| Some((form, unquote(form)?)));
    let text_says_so =
        |text: &str| forms().any(|(form, inner)| !text.contains(form) && text.contains(&inner));
    let needed_quotes = || forms().any(|(_, inner)| inner.contains(['"', ',', ';']));
    let never_has_quotes = |[id, _, _, upos, _, feats, ..]: &[String; COLUMNS]| {
        [id, upos, feats].iter().any(|cell| cell.starts_with('"'))
    };
    let mut cells = rows
        .iter()
        .flatten()
        .filter(|cell| cell.contains('"'))
        .peekable();
    let consistent = cells.peek().is_some() && cells.all(|cell| unquote(cell).is_some());
    let likely =
        || known || rows.iter().any(never_has_quotes) || (text.is_none() && needed_quotes());
    text.is_some_and(text_says_so) || (consistent && likely())
}

/// The forms that a sentence's text must hold, which those inside a multiword token are not.
fn token_forms(rows: &[[String; COLUMNS]]) -> impl Iterator<Item = &String> {
    let mut covered = 0;
    rows.iter()
        .filter_map(move |[id, form, ..]| match Id::parse(id)? {
            Id::Word(word) => (word > covered).then_some(form),
            Id::Range(_, last) => {
                covered = last;
                Some(form)
            }
            Id::Empty(..) => None,
        })
}
