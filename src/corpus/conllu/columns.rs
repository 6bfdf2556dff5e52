//! One line to its ten columns, undoing what pasting and spreadsheets do to them.

use super::Id;
use super::repair::Repair;
use crate::corpus::Cause;

pub(super) const COLUMNS: usize = 10;
/// CoNLL-X files often stop after DEPREL.
const SHORT_COLUMNS: usize = 8;

pub(super) type Columns<'a> = [&'a str; COLUMNS];

/// Splits rows. It remembers whether the file's first row was a short one, because a
/// short row in any other file has been cut off.
#[derive(Debug, Default)]
pub(super) struct Splitter {
    short_rows: Option<bool>,
}

impl Splitter {
    pub(super) fn split<'a>(
        &mut self,
        line: &'a str,
        mut note: impl FnMut(Repair),
    ) -> Result<Columns<'a>, Cause> {
        let mut columns: Vec<&str> = Vec::with_capacity(COLUMNS);
        columns.extend(line.split('\t'));
        let tabbed = columns.len();
        let is_blank = |column: &&str| column.trim_matches(' ').is_empty();
        let indent = columns.iter().take_while(|c| is_blank(c)).count();
        let mut padded = tabbed > COLUMNS;
        columns.drain(..indent.min(tabbed.saturating_sub(COLUMNS)));
        while columns.len() > COLUMNS && columns.last().is_some_and(is_blank) {
            columns.pop();
        }
        if *self.short_rows.get_or_insert(tabbed == SHORT_COLUMNS) && tabbed == SHORT_COLUMNS {
            note(Repair::ConllX);
            columns.resize(COLUMNS, "_");
        }
        let mut columns: Columns = match columns.try_into() {
            Ok(columns) => columns,
            Err(_) if tabbed > COLUMNS => return Err(Cause::Columns(tabbed)),
            Err(_) => {
                let columns = split_at_spaces(line, tabbed)?;
                note(Repair::Spaces);
                columns
            }
        };
        for column in &mut columns {
            if column.starts_with(' ') || column.ends_with(' ') {
                *column = column.trim_matches(' ');
                padded = true;
            }
        }
        if padded {
            note(Repair::Padding);
        }
        Ok(columns)
    }
}

/// Any space may be a column's end; failing that, only the wide gaps.
fn split_at_spaces(line: &str, tabbed: usize) -> Result<Columns<'_>, Cause> {
    let pieces: Vec<&str> = line.split_whitespace().collect();
    let found = pieces.len();
    let wide = || {
        let pieces = line.split('\t').flat_map(|part| part.split("  "));
        let pieces = pieces.map(str::trim).filter(|piece| !piece.is_empty());
        Columns::try_from(pieces.collect::<Vec<_>>()).ok()
    };
    let separates = |&mark: &char| {
        let id = line
            .split(mark)
            .next()
            .and_then(|id| Id::parse(id.trim_matches('"')));
        id.is_some() && line.matches(mark).count() >= COLUMNS - 1
    };
    let cause = match [',', ';'].into_iter().find(separates) {
        Some(mark) => Cause::Separator(mark),
        None if tabbed == 1 => Cause::AmbiguousSpaces(found),
        None => Cause::Columns(tabbed),
    };
    Columns::try_from(pieces).ok().or_else(wide).ok_or(cause)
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
