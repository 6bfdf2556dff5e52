//! Why a change to a workspace is refused.

use crate::corpus::EditError;
use crate::search::SearchError;

/// Why a change to a workspace is refused. The workspace is then as it was.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WorkspaceError {
    /// The id names no sentence.
    #[error("that sentence is no longer in the workspace")]
    NoSuchSentence,
    /// An empty batch was added.
    #[error("there are no sentences to add")]
    NoSentences,
    /// A sentence cannot be kept as CoNLL-U.
    #[error("a sentence is not valid CoNLL-U ({0})")]
    BadSentence(String),
    /// A sentence without a tree was offered for the test set, or as approved.
    #[error(
        "sentence {number} has no complete tree; a test set and approved sentences need CoNLL-U with one root and every head and label"
    )]
    NeedsTree {
        /// Its place in the batch, from 1.
        number: usize,
    },
    /// There is no id left for another sentence.
    #[error("the workspace has no room for another sentence here")]
    Full,
    /// Test sentences can only be deleted.
    #[error("this sentence is in the test set, which is never edited or learned")]
    InTestSet,
    /// Merged workspaces disagree about the sentence.
    #[error("merged workspaces disagree about this sentence; choose one of their trees first")]
    Disputed,
    /// The choice names no reading of the sentence.
    #[error("there is no such tree to choose for this sentence")]
    NoSuchReading,
    /// A word without an arc was checked.
    #[error("word {word} has no arc to check")]
    NoArc {
        /// Its number.
        word: usize,
    },
    /// A tree with gaps was approved.
    #[error("some words have no head or label yet, so the tree cannot be approved as a whole")]
    Unfinished,
    /// A sentence with no pinned arc was approved in part.
    #[error("no arc is checked yet; correct or check at least one")]
    NothingChecked,
    /// A prepared answer was asked for and there is none.
    #[error("there is no prepared answer to use")]
    NoAnswer,
    /// The edit itself is impossible.
    #[error(transparent)]
    Edit(#[from] EditError),
    /// A search is refused or stopped.
    #[error(transparent)]
    Search(#[from] SearchError),
}
