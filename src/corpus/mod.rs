//! Sentences and their trees, and the files that hold them.

mod conllu;
mod decode;
mod edit;
mod emoji;
mod encoding;
mod enhanced;
mod error;
mod fold;
pub mod glossary;
mod sentence;
mod surface;
mod tree;
pub mod ud;

pub use conllu::{
    ConlluParser, ConlluReader, Document, Problem, Report, Severity, check, read_conllu,
    write_conllu,
};
pub use decode::{Decoded, Lines, decode};
pub use edit::{Edit, EditError, Edited, Place};
pub(crate) use emoji::is_emoji;
pub use error::{Cause, Notice, ReadError};
pub(crate) use fold::{fold, plain};
pub use sentence::{EmptyNode, MAX_WORDS, Multiword, Sentence, Word};
pub(crate) use sentence::{ROOT_LABEL, UNKNOWN_LABEL};
pub use surface::Token;
pub use tree::TreeFault;
