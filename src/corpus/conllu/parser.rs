//! Lines to sentences.

use std::mem::take;

use super::columns::{COLUMNS, Splitter, is_quoted, is_row, unquote};
use super::id::number;
use super::repair::{Repair, Repairs};
use super::rows::Block;
use super::{Columns, Id};
use crate::corpus::escapes::without_codes;
use crate::corpus::surface::value_of;
use crate::corpus::{Cause, MAX_WORDS, Notice, ReadError, Sentence};
use crate::sort::StableSort;

/// Words, multiword tokens and empty nodes together. Rows past this are not stored.
const MAX_ROWS: usize = 4 * MAX_WORDS;
/// The most lines of prose above a sentence's rows that are taken for part of its comments.
const MAX_STRAYS: usize = 8;

/// A sentence that could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refused {
    /// Its first fault.
    pub error: ReadError,
    /// Its lines as they came, with the blank line that ends it.
    pub source: String,
}

/// Reads CoNLL-U that is handed over a line at a time.
#[derive(Debug, Default)]
pub struct ConlluParser {
    line: usize,
    splitter: Splitter,
    pub(super) repairs: Repairs,
    ignore_heads: bool,
    /// Whether the file has shown that a spreadsheet saved it.
    spreadsheet: bool,
    /// The open sentence: its comments and first errors, then its rows and their lines.
    block: Block,
    rows: Vec<[String; COLUMNS]>,
    row_lines: Vec<usize>,
    /// The lines that would not split, each with its first column.
    unreadable: Vec<(usize, String)>,
    overflowed: bool,
    /// The lines of prose that were taken for comments: why each is no row.
    strays: Vec<ReadError>,
    /// A blank line after rows that seem to stop halfway, until the next line shows if they do.
    gap: Option<usize>,
    /// The number of words in the sentence before; `None` until there has been one.
    words_before: Option<usize>,
    keep_source: bool,
}

impl ConlluParser {
    /// A parser at the start of a file.
    pub fn new() -> Self {
        Self::default()
    }

    /// Leaves every head unknown, so that a file with broken trees can be parsed afresh.
    pub fn ignoring_heads(mut self) -> Self {
        self.ignore_heads = true;
        self
    }

    /// Keeps the lines of a sentence, for [`push_or_refuse`](Self::push_or_refuse).
    pub(crate) fn keeping_source(mut self) -> Self {
        self.keep_source = true;
        self
    }

    /// The file's columns, if it is CoNLL-U Plus.
    pub fn columns(&self) -> Option<&Columns> {
        self.splitter.plus.as_ref()
    }

    /// Takes the next line, or `None` at the end, and goes on after a faulty sentence. It fails
    /// only if the input does not start with rows at all.
    pub(crate) fn push_or_refuse(
        &mut self,
        line: Option<&str>,
    ) -> Result<Option<Result<Sentence, Refused>>, ReadError> {
        let is_first = self.words_before.is_none();
        let block = match line {
            Some(line) => self.step(line),
            None => self.last_block(),
        };
        let hopeless = is_first && self.overflowed && self.rows.is_empty();
        let Some(mut block) = block.or_else(|| hopeless.then(|| self.close())) else {
            return Ok(None);
        };
        let has_words = block
            .sentence
            .words
            .iter()
            .any(|word| !word.form.is_empty());
        let is_conllu = !is_first
            || has_words
            || block
                .source
                .lines()
                .any(|line| line.matches('\t').count() == COLUMNS - 1);
        let source = take(&mut block.source) + "\n";
        match first_error_or_sentence(block) {
            Err(error) if !is_conllu => Err(error),
            read => Ok(Some(read.map_err(|error| Refused { error, source }))),
        }
    }

    /// Takes the next line, without its line end. A blank line gives the sentence that it
    /// ends, or that sentence's first error. If the sentence seems unfinished, that waits for
    /// the next line.
    pub fn push_line(&mut self, line: &str) -> Result<Option<Sentence>, ReadError> {
        let block = self.step(line);
        // Input that is not CoNLL-U at all is refused without waiting for a blank line.
        let hopeless = self.overflowed.then(|| self.close());
        block.or(hopeless).map(first_error_or_sentence).transpose()
    }

    /// Ends the file, and gives the last sentence if no blank line followed it.
    pub fn finish(&mut self) -> Result<Option<Sentence>, ReadError> {
        self.last_block().map(first_error_or_sentence).transpose()
    }

    /// The repairs made so far, one notice for each kind.
    pub fn notices(&self) -> Vec<Notice> {
        self.repairs.notices()
    }

    pub(super) fn step(&mut self, line: &str) -> Option<Block> {
        self.line += 1;
        let plain = without_codes(line).inspect(|_| self.note(Repair::ColourCodes));
        let line = plain.as_deref().unwrap_or(line);
        // Files that were joined keep their byte-order marks.
        if self.line > 1 && line.starts_with('\u{feff}') {
            self.note(Repair::ByteOrderMark);
        }
        let line = line.trim_start_matches('\u{feff}');
        let content = line.trim_start();
        if content.is_empty() {
            return self.blank_line(line);
        }
        if content.starts_with("```") {
            self.note(Repair::Fence);
            return self.has_rows().then(|| self.close());
        }
        let mut ended = None;
        if let Some(gap) = self.gap.take() {
            if self.goes_on(content) {
                self.repairs.note(Repair::BlankRow, gap);
            } else {
                ended = Some(self.close());
            }
        }
        if self.block.first_line == 0 {
            self.block.first_line = self.line;
        }
        if !self.has_rows() && self.declares_columns(content) {
            return ended;
        }
        if self.keep_source {
            self.block.source.extend([line, "\n"]);
        }
        if content.starts_with('#') || content.starts_with("\"#") {
            self.comment(line, content);
        } else if !self.adopts(content) {
            self.row(line);
        }
        ended
    }

    pub(super) fn last_block(&mut self) -> Option<Block> {
        if self.has_rows() && self.gap.is_none() {
            self.note(Repair::Unterminated);
        }
        let is_open = self.has_rows()
            || !self.block.sentence.comments.is_empty()
            || !self.block.errors.is_empty();
        is_open.then(|| self.close())
    }

    /// Whether the line is the header of CoNLL-U Plus, and so no comment.
    fn declares_columns(&mut self, line: &str) -> bool {
        match Columns::declared(line) {
            None => return false,
            Some(Err(cause)) => self.block.errors.push(cause.at(self.line)),
            Some(Ok(columns)) => {
                self.splitter.plus = Some(columns).filter(|columns| *columns != Columns::default());
                if self.splitter.plus.is_none() {
                    return false;
                }
                self.note(Repair::Plus);
            }
        }
        true
    }

    /// Takes a line of prose for the rest of `# text`, or for the file's title, if it may be.
    fn adopts(&mut self, line: &str) -> bool {
        if self.has_rows() || self.strays.len() == MAX_STRAYS {
            return false;
        }
        let starts_with_id = line
            .split('\t')
            .next()
            .is_some_and(|id| Id::parse(id).is_some());
        let has_cells =
            line.trim_end().matches('\t').count() > 2 || (starts_with_id && line.contains('\t'));
        let fits = |named: &Columns| line.split_whitespace().count() == named.len();
        if has_cells || is_row(line) || self.columns().is_some_and(fits) {
            return false;
        }
        // Kept as a title, a header that lost its `#` would be written back as a header.
        if self.words_before.is_none() && self.declares_columns(&format!("# {line}")) {
            return true;
        }
        let (line, comments) = (line.trim_end(), &mut self.block.sentence.comments);
        let repair = match comments.last_mut() {
            Some(last) if last.starts_with("# text_") || value_of(last, "text").is_some() => {
                *last = format!("{} {line}", last.trim_end());
                Repair::BrokenComment
            }
            _ if self.words_before.is_none() => {
                comments.push(format!("# {line}"));
                Repair::Title
            }
            _ => return false,
        };
        self.note(repair);
        self.strays
            .push(Cause::AmbiguousSpaces(line.split_whitespace().count()).at(self.line));
        true
    }

    /// The number of the last word so far.
    fn last_word(&self) -> usize {
        self.rows
            .iter()
            .rev()
            .find_map(|[id, ..]| number(id))
            .unwrap_or(0)
    }

    /// Whether the rows point past their end, or stop before their text does.
    fn seems_unfinished(&self) -> bool {
        let (last, text) = (self.last_word(), self.block.sentence.comment("text"));
        let points_on = |[id, .., head, _, _, _]: &[String; COLUMNS]| {
            number(head) > Some(last)
                || matches!(Id::parse(id), Some(Id::Range(_, end)) if end > last)
        };
        let stops_early = text
            .zip(self.rows.last())
            .is_some_and(|(text, [_, form, ..])| !text.ends_with(form));
        stops_early || self.rows.iter().any(points_on)
    }

    /// Whether `line` is the next row of the open sentence.
    fn goes_on(&self, line: &str) -> bool {
        let id = line
            .split_whitespace()
            .next()
            .and_then(|id| Id::parse(id.trim_matches('"')));
        let last = self.last_word();
        match id {
            Some(Id::Word(word) | Id::Range(word, _)) => word == last + 1,
            Some(Id::Empty(after, _)) => after == last,
            None => false,
        }
    }

    fn note(&mut self, repair: Repair) {
        self.repairs.note(repair, self.line);
    }

    fn has_rows(&self) -> bool {
        !self.rows.is_empty() || !self.unreadable.is_empty()
    }

    fn blank_line(&mut self, line: &str) -> Option<Block> {
        if !line.is_empty() {
            self.note(Repair::Padding);
            self.spreadsheet |= line.len() >= COLUMNS - 1 && line.bytes().all(|b| b == b'\t');
        }
        if self.has_rows() && self.gap.is_none() {
            self.gap = self.seems_unfinished().then_some(self.line);
            return self.gap.is_none().then(|| self.close());
        }
        self.note(
            match self.has_rows() || self.block.sentence.comments.is_empty() {
                true => Repair::BlankLine,
                false => Repair::DetachedComments,
            },
        );
        None
    }

    fn comment(&mut self, line: &str, mut comment: &str) {
        if self.has_rows() {
            if !self.overflowed {
                self.block
                    .errors
                    .push(Cause::MisplacedComment.at(self.line));
            }
            return;
        }
        if comment.ends_with('\t') && comment.matches('\t').count() >= COLUMNS - 1 {
            comment = comment.trim_end_matches('\t');
            self.spreadsheet = true;
        }
        if comment.len() != line.len() {
            self.note(Repair::Padding);
        }
        let comment = if comment.starts_with('#') {
            comment.to_owned()
        } else if let Some(unquoted) = unquote(comment.trim_end()) {
            self.note(Repair::Quotes);
            self.spreadsheet = true;
            if self.declares_columns(&unquoted) {
                return;
            }
            unquoted
        } else {
            return self.row(line);
        };
        self.block.sentence.comments.push(comment);
    }

    fn row(&mut self, line: &str) {
        if self.rows.len() + self.unreadable.len() >= MAX_ROWS {
            self.overflowed = true;
            return;
        }
        let note = |repair| self.repairs.note(repair, self.line);
        match self.splitter.split(line, note) {
            Ok([id, form, ..]) if is_name(&id, "ID") && is_name(&form, "FORM") => {
                self.note(Repair::HeaderRow);
            }
            Ok(mut columns) => {
                if self.columns().is_some_and(|named| !named.has("ID")) {
                    columns[0] = (self.last_word() + 1).to_string();
                }
                if columns[2..].iter().any(String::is_empty) {
                    self.note(Repair::EmptyColumn);
                }
                self.rows.push(columns);
                self.row_lines.push(self.line);
            }
            Err(cause) => {
                self.block.errors.push(cause.at(self.line));
                let id = line.split_whitespace().next().unwrap_or_default();
                self.unreadable.push((self.line, id.to_owned()));
            }
        }
    }

    fn close(&mut self) -> Block {
        let (mut block, mut rows) = (take(&mut self.block), take(&mut self.rows));
        let (row_lines, strays) = (take(&mut self.row_lines), take(&mut self.strays));
        self.gap = None;
        if rows.is_empty() {
            block.errors.extend(strays);
        }
        if is_quoted(&rows, block.sentence.comment("text"), self.spreadsheet) {
            self.repairs.note(Repair::Quotes, block.first_line);
            self.spreadsheet = true;
            for cell in rows.iter_mut().flatten() {
                *cell = unquote(cell).unwrap_or_else(|| take(cell));
            }
        }
        if block.sentence.comments.is_empty() && move_projective_columns(&mut rows) {
            self.repairs.note(Repair::ConllX, block.first_line);
        }
        let mut unreadable = take(&mut self.unreadable).into_iter().peekable();
        for (line, mut row) in row_lines.into_iter().zip(rows) {
            while let Some((line, id)) = unreadable.next_if(|(earlier, _)| *earlier < line) {
                block.push_unreadable(line, &id);
            }
            if self.ignore_heads {
                row[6].clear();
            }
            block.push_row(line, row);
        }
        unreadable.for_each(|(line, id)| block.push_unreadable(line, &id));
        let past_limit = block.word_lines.get(MAX_WORDS).copied();
        match past_limit.or(take(&mut self.overflowed).then_some(self.line)) {
            Some(line) => {
                block.errors.push(Cause::TooLong.at(line));
                block.errors.stable_sort_by_key(|error| error.line);
            }
            None => block.close(),
        }
        if let Some(words) = self.words_before.replace(block.word_lines.len()) {
            block.blame_blank_line(words);
        }
        let words = block.sentence.words.iter().zip(&block.word_lines);
        if let Some((_, &line)) = words.filter(|(word, _)| word.head == Some(0)).nth(1) {
            self.repairs.note(Repair::SeveralRoots, line);
        }
        block
    }
}

fn is_name(cell: &str, name: &str) -> bool {
    cell.trim_matches('"').eq_ignore_ascii_case(name)
}

/// CoNLL-X ends a row with PHEAD and PDEPREL, where CoNLL-U has DEPS and MISC.
fn move_projective_columns(rows: &mut [[String; COLUMNS]]) -> bool {
    let projective = !rows.is_empty() && rows.iter().all(|[.., head, _]| number(head).is_some());
    if projective {
        for [.., head, label] in rows {
            *label = match label.as_str() {
                "_" | "" => format!("PHead={}", take(head)),
                label => format!("PHead={}|PDeprel={label}", take(head)),
            };
        }
    }
    projective
}

fn first_error_or_sentence(block: Block) -> Result<Sentence, ReadError> {
    match block.errors.into_iter().next() {
        Some(error) => Err(error),
        None => Ok(block.sentence),
    }
}
