//! Sentences and their trees, and the files that hold them.

mod sentence;

pub use sentence::{EmptyNode, MAX_WORDS, Multiword, Sentence, Word};
