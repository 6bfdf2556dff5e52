//! What a reader has to say about a file: why it refused it, and what it repaired.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{MAX_WORDS, TreeFault};

/// Why a file was refused, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
#[non_exhaustive]
pub struct ReadError {
    /// The line of the file, counting from 1.
    pub line: usize,
    /// What is wrong there.
    pub cause: Cause,
}

/// What is wrong with a line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// The source of the bytes failed.
    #[error("cannot read: {0}")]
    Io(String),
    /// The file is of the named kind.
    #[error("this is {0}, not text; unpack it or save it as plain text in UTF-8")]
    NotText(&'static str),
    /// The bytes break the named encoding, which the file began in.
    #[error("the file is {0}, but this line is not: it is damaged or mixes encodings")]
    BadBytes(&'static str),
    /// The bytes look like a code page that cannot be told from others.
    #[error("the encoding is not UTF-8, UTF-16 or Windows-1252; save the file as UTF-8")]
    UnknownEncoding,
    /// A row has this many columns between its tabs.
    #[error("a CoNLL-U row needs 10 tab-separated columns, but this line has {0}")]
    Columns(usize),
    /// A row does not have the columns that its file began with.
    #[error(
        "the rows of this file have {expected} tab-separated columns, but this line has {found}"
    )]
    OtherColumns {
        /// The columns of the row.
        found: usize,
        /// Those of the file.
        expected: usize,
    },
    /// The header of CoNLL-U Plus breaks this rule.
    #[error("`# global.columns` {0}")]
    BadColumns(&'static str),
    /// The rows go on with the sentence before.
    #[error("a blank line stands inside the sentence, just above this row; remove it")]
    BlankRow,
    /// A row has no tabs, and its spaces give this many columns.
    #[error(
        "a CoNLL-U row needs 10 tab-separated columns, but this line has no tabs and its spaces give {0}"
    )]
    AmbiguousSpaces(usize),
    /// A row is from a CSV file.
    #[error("the columns are separated by `{0}`; save the sheet as tab-separated text")]
    Separator(char),
    /// The ID column holds this.
    #[error("the ID `{0}` is not a word number (3), a range (3-4) or an empty node (3.1)")]
    BadId(String),
    /// A row is out of sequence.
    #[error("the ID is {found}, but {expected} comes next")]
    OutOfOrder {
        /// The ID of the row.
        found: String,
        /// What could stand here.
        expected: String,
    },
    /// A multiword token's range is impossible.
    #[error("the range {first}-{last} {why}")]
    BadRange {
        /// The start of the range.
        first: usize,
        /// The end of the range.
        last: usize,
        /// The rule that it breaks.
        why: &'static str,
    },
    /// The FORM column is empty.
    #[error("the FORM column is empty, or only a space")]
    EmptyForm,
    /// The HEAD column holds this.
    #[error("the HEAD `{0}` is not a word number, 0 or _")]
    BadHead(String),
    /// The heads cannot be part of a tree.
    #[error(transparent)]
    Tree(TreeFault),
    /// A comment follows a row.
    #[error("a comment stands inside a sentence; move it up, or put a blank line before it")]
    MisplacedComment,
    /// Comments or empty nodes have no words to belong to.
    #[error("the sentence that starts here has no words")]
    NoWords,
    /// The sentence has more than [`MAX_WORDS`] words.
    #[error("the sentence has more than {MAX_WORDS} words, which is the limit; split it")]
    TooLong,
}

impl Cause {
    pub(crate) fn at(self, line: usize) -> ReadError {
        ReadError { line, cause: self }
    }
}

/// Something that the user should know about input that was accepted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Notice {
    /// The first line concerned, counting from 1.
    pub line: Option<usize>,
    /// What was found, and what was done about it.
    pub message: String,
}

impl Notice {
    /// A notice about one line, or with `None` about the whole input.
    pub fn new(line: Option<usize>, message: impl Into<String>) -> Self {
        Self {
            line,
            message: message.into(),
        }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

/// The start of `text`, short and printable enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LENGTH: usize = 24;
    let printable = |c: char| if c.is_control() { '\u{fffd}' } else { c };
    let mut start: String = text.chars().take(LENGTH).map(printable).collect();
    if text.chars().nth(LENGTH).is_some() {
        start.push('…');
    }
    start
}
