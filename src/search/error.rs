//! Why a search gives no answer.

/// Why a request is refused, or a search is stopped.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SearchError {
    /// The request is not well formed.
    #[error("the request has {found} where it needs {expected}")]
    Syntax {
        /// What could have stood there.
        expected: &'static str,
        /// What did.
        found: String,
    },
    /// The request uses a part of Grew's language that is not supported.
    #[error("the request uses {0}, which Regraft does not support")]
    Unsupported(String),
    /// A regular expression cannot be read.
    #[error("the regular expression {pattern} cannot be read: {cause}")]
    Regex {
        /// As it was written.
        pattern: String,
        /// What is wrong with it.
        cause: String,
    },
    /// A constraint names a node that no clause introduces.
    #[error("the request compares {0}, but has no such node; add a clause such as {0} []")]
    UnknownNode(String),
    /// There are too many ways to match.
    #[error(
        "the search was stopped, because the pattern can be tried in too many ways; join its nodes by edges, or say more about each"
    )]
    TooManyWays,
}
