//! Lines to sentences.

use std::mem::take;

use super::columns::{COLUMNS, Splitter, is_quoted, unquote};
use super::id::number;
use super::repair::{Repair, Repairs};
use super::rows::Block;
use crate::corpus::{Cause, MAX_WORDS, Notice, ReadError, Sentence};
use crate::sort::Arrange;

/// Words, multiword tokens and empty nodes together. Rows past this are not stored.
const MAX_ROWS: usize = 4 * MAX_WORDS;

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

    /// Takes the next line, without its line end. A blank line gives the sentence that it
    /// ends, or that sentence's first error.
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
        // Files that were joined keep their byte-order marks.
        let line = line.trim_start_matches('\u{feff}');
        let content = line.trim_start();
        if content.is_empty() {
            return self.blank_line(line);
        }
        if content.starts_with("```") {
            self.note(Repair::Fence);
            return self.has_rows().then(|| self.close());
        }
        if self.block.first_line == 0 {
            self.block.first_line = self.line;
        }
        if content.starts_with('#') || content.starts_with("\"#") {
            self.comment(line, content);
        } else {
            self.row(line);
        }
        None
    }

    pub(super) fn last_block(&mut self) -> Option<Block> {
        if self.has_rows() {
            self.note(Repair::Unterminated);
        }
        (self.has_rows() || !self.block.sentence.comments.is_empty()).then(|| self.close())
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
        if self.has_rows() {
            return Some(self.close());
        }
        self.note(match self.block.sentence.comments.is_empty() {
            true => Repair::BlankLine,
            false => Repair::DetachedComments,
        });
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
            Ok([id, form, ..]) if is_name(id, "ID") && is_name(form, "FORM") => {
                self.note(Repair::HeaderRow);
            }
            Ok(columns) => {
                if columns[2..].contains(&"") {
                    self.note(Repair::EmptyColumn);
                }
                self.rows.push(columns.map(str::to_owned));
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
        let row_lines = take(&mut self.row_lines);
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
                block.errors.arrange_by_key(|error| error.line);
            }
            None => block.close(),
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
