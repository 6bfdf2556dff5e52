//! Why adaptation fails.

use super::{Method, Need};
use crate::model::{MAX_SOURCES, TrainError};

/// Why a model cannot be adapted.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum AdaptError {
    /// No method has this name.
    #[error("there is no method “{0}”; choose from {names}", names = names(|_| true))]
    UnknownMethod(String),
    /// The method needs something that was not given.
    #[error("the method {0} needs {1}")]
    Missing(Method, Need),
    /// Something was given that the method would ignore.
    #[error("the method {0} makes no use of {1}; those that do: {names}", names = names(|method| method.uses(*.1)))]
    Unused(Method, Need),
    /// Sentences were given, but they have no annotation.
    #[error("there is nothing to learn from: no word has a tag, head or label")]
    Unannotated,
    /// There are more further models and outside parsers than [`MAX_SOURCES`].
    #[error("a model may have at most {MAX_SOURCES} sources beside its base")]
    TooManySources,
    /// A further source model has further sources of its own.
    #[error("a model that was adapted with several sources cannot itself be a further source")]
    NestedSources,
    /// An outside parser's output has no tree over the words of this annotated sentence.
    #[error("the other parser's output has no tree with the words of “{0}”")]
    NoOutsideTree(String),
    /// A setting is out of range.
    #[error("{0}")]
    Setting(&'static str),
    /// The method has no form for a transition parser.
    #[error(
        "the method {0} needs a model with a graph parser, and this one has a transition parser"
    )]
    NeedsGraph(Method),
    /// The sentences cannot be trained on.
    #[error(transparent)]
    Train(#[from] TrainError),
}

fn names(wanted: impl Fn(Method) -> bool) -> String {
    let methods = Method::ALL.iter().filter(|&&method| wanted(method));
    let names: Vec<_> = methods.map(|method| method.name()).collect();
    names.join(", ")
}
