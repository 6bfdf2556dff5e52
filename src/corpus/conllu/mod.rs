//! CoNLL-U in and out. A valid file comes back byte for byte.

mod check;
mod columns;
mod id;
mod metadata;
mod parser;
mod plus;
mod repair;
mod rows;
mod rules;
mod syntax;
mod universal;
mod write;

use std::io::Read;

pub use check::{Problem, Report, Severity, check, check_ud};
pub use parser::{ConlluParser, Refused};
pub use plus::Columns;
pub use write::write_conllu;

pub(crate) use columns::is_row;
pub(crate) use id::Id;
pub(crate) use syntax::{SINGLE_KEYS, has_stray_space};

use super::{Lines, Notice, ReadError, Sentence};

/// The sentences of a file, and what had to be repaired to read them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Document {
    /// The sentences, in order.
    pub sentences: Vec<Sentence>,
    /// One notice for each kind of repair.
    pub notices: Vec<Notice>,
}

/// Reads CoNLL-U, CoNLL-U Plus, CoNLL-X or the seven columns of CoreNLP. Heads may be unknown, but those given are in range and form
/// no cycle.
///
/// ```
/// use regraft::corpus::{read_conllu, write_conllu};
///
/// let file = "# text = Hi\n1\tHi\t_\tINTJ\t_\t_\t0\troot\t_\t_\n\n";
/// let document = read_conllu(file)?;
/// assert_eq!(document.sentences[0].words[0].form, "Hi");
/// assert_eq!(write_conllu(&document.sentences), file);
/// # Ok::<(), regraft::corpus::ReadError>(())
/// ```
pub fn read_conllu(text: &str) -> Result<Document, ReadError> {
    ConlluReader::new(text.as_bytes()).into_document()
}

/// The streaming form of [`read_conllu`], which also decodes as [`decode`](super::decode)
/// does. It holds one sentence at a time, and stops after the first error.
#[derive(Debug)]
pub struct ConlluReader<R> {
    lines: Lines<R>,
    parser: ConlluParser,
    finished: bool,
}

impl<R: Read> ConlluReader<R> {
    /// Reads from `source`.
    pub fn new(source: R) -> Self {
        Self {
            lines: Lines::new(source),
            parser: ConlluParser::new(),
            finished: false,
        }
    }

    /// The repairs made so far, one notice for each kind.
    pub fn notices(&self) -> Vec<Notice> {
        [self.lines.notices(), self.parser.notices()].concat()
    }

    /// The columns of the last sentence, if the file is CoNLL-U Plus.
    pub fn columns(&self) -> Option<&Columns> {
        self.parser.columns()
    }

    /// Reads all that is left.
    pub fn into_document(mut self) -> Result<Document, ReadError> {
        let sentences = self.by_ref().collect::<Result<_, _>>()?;
        let notices = self.notices();
        Ok(Document { sentences, notices })
    }
}

impl<R: Read> Iterator for ConlluReader<R> {
    type Item = Result<Sentence, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.finished {
            let step = match self.lines.next() {
                Some(line) => line.and_then(|line| self.parser.push_line(&line)),
                None => {
                    self.finished = true;
                    self.parser.finish()
                }
            };
            self.finished |= step.is_err();
            if let Some(item) = step.transpose() {
                return Some(item);
            }
        }
        None
    }
}
