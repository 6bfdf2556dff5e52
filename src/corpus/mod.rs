//! Sentences and their trees, and the files that hold them.

mod conllu;
mod decode;
mod edit;
mod emoji;
mod encoding;
mod enhanced;
mod error;
pub(crate) mod escapes;
mod fold;
pub mod glossary;
mod sentence;
mod surface;
mod tree;
pub mod ud;

pub use conllu::{
    Columns, ConlluParser, ConlluReader, Document, Problem, Refused, Report, Severity, check,
    check_ud, read_conllu, write_conllu,
};
pub(crate) use conllu::{SINGLE_KEYS, has_stray_space, is_row};
pub(crate) use decode::Part;
pub use decode::{Decoded, Lines, decode};
pub use edit::{Detail, Edit, EditError, Edited, Place, nearest_name, resembles_ud};
pub(crate) use emoji::is_emoji;
pub use error::{Cause, Notice, ReadError};
pub(crate) use fold::{fold, plain};
pub use sentence::{EmptyNode, MAX_WORDS, Multiword, Sentence, Word};
pub(crate) use sentence::{ROOT_LABEL, UNKNOWN_LABEL};
pub use surface::Token;
pub(crate) use surface::{key_of, opening, value_of};
pub use tree::TreeFault;
