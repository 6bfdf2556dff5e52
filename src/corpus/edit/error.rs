//! Why an edit is refused, in words for the person who made it.

use crate::corpus::{MAX_WORDS, TreeFault};

/// Why an edit was refused. The sentence is unchanged.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// A word number is out of range.
    #[error("The sentence has no word {0}.")]
    NoSuchWord(usize),
    /// The sentence's heads were impossible before the edit.
    #[error("The sentence cannot be edited: {0}.")]
    Broken(TreeFault),
    /// A word was attached to itself.
    #[error("A word cannot be its own head.")]
    OwnHead,
    /// The label `root` was given to another word, or another label to the root.
    #[error("The root, and no other word, has the label root. Change the root instead.")]
    RootLabel,
    /// A tag or label cannot be written in a file.
    #[error("A tag or label cannot be empty or _, or hold a space or |.")]
    BadName,
    /// A word cannot be written in a file.
    #[error("A word cannot be empty, or hold a tab or a line break.")]
    BadForm,
    /// A split or a multiword token has fewer than two words.
    #[error("That needs at least two words.")]
    TooFewWords,
    /// A split falls between a letter and its combining accent.
    #[error("That would part a letter from its accent.")]
    InsideLetter,
    /// The edit would cut through a multiword token.
    #[error("That would cut through the multiword token “{0}”. Dissolve it first.")]
    InsideToken(String),
    /// A multiword token would hold a space.
    #[error("A multiword token cannot hold a space.")]
    SpaceInToken,
    /// The word is in no multiword token.
    #[error("This word is not part of a multiword token.")]
    NoToken,
    /// The last word was merged with the next.
    #[error("There is no next word to merge with.")]
    NoNextWord,
    /// The last sentence was merged with the next.
    #[error("There is no next sentence to merge with.")]
    NoNextSentence,
    /// A sentence was split before its first word.
    #[error("A sentence already starts at this word.")]
    AlreadyFirst,
    /// A column's content cannot be written in a file.
    #[error("A column cannot hold a tab or a line break.")]
    BadValue,
    /// An item of FEATS is malformed, or repeats a name.
    #[error("“{0}” will not do: write each feature once, as Name=Value.")]
    BadFeature(String),
    /// Text that was to replace the sentence is not one sentence of CoNLL-U.
    #[error("That CoNLL-U cannot be used: {0}.")]
    BadSource(String),
    /// The result would be over the limit.
    #[error("A sentence cannot have more than {MAX_WORDS} words.")]
    TooLong,
}
