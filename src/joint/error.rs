//! Why two models cannot be joined.

use super::MOST_BEST;
use crate::corpus::MAX_WORDS;
use crate::model::DataFileError;

/// Why two models cannot be joined. A side is 0 for the first model, and 1 for the second.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum JointError {
    /// No held-out word of this side has a head.
    #[error("the held-out sentences of model {} have no heads to learn from", .0 + 1)]
    NoTrees(usize),
    /// A held-out sentence of this side passes [`MAX_WORDS`].
    #[error("a held-out sentence of model {} has over {MAX_WORDS} words", .0 + 1)]
    TooLong(usize),
    /// The parsers were asked to exchange this many trees.
    #[error("parsers can exchange from 1 to {MOST_BEST} trees, not {0}")]
    Best(usize),
    /// The weights belong to other models, or to these in the other order.
    #[error("these weights are for “{}” then “{}”, not for “{}” then “{}”", .learned[0], .learned[1], .given[0], .given[1])]
    OtherModels {
        /// The names of the models that they were learned for.
        learned: [String; 2],
        /// The names of the models that were given.
        given: [String; 2],
    },
    /// The weights cannot be read.
    #[error(transparent)]
    File(#[from] DataFileError),
}
