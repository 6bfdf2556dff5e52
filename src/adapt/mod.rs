//! Adapts a model to a new kind of text.
//!
//! An adapted model is the frozen base plus a small graft, fitted afresh to all approved
//! sentences each time. So their order does not matter, and undoing one is exact.

mod fit;
mod graft;
mod out_domain;
mod trust;

use std::fmt;
use std::str::FromStr;

pub use trust::{Trust, TrustedFeature, trust};

use crate::corpus::Sentence;
use crate::model::{Model, TrainError};

/// A way to adapt.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Out-domain features, starting from the base model's scores.
    #[default]
    Graft,
    /// Eq. 2 of Yu, Zhao and Bai (2013): the base model counts only through its predictions.
    OutDomain,
}

impl Method {
    /// Every method.
    pub const ALL: &[Self] = &[Self::Graft, Self::OutDomain];

    /// The method's name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Graft => "graft",
            Self::OutDomain => "out-domain",
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Method {
    type Err = AdaptError;

    fn from_str(name: &str) -> Result<Self, AdaptError> {
        let found = Self::ALL.iter().find(|method| method.name() == name);
        found
            .copied()
            .ok_or_else(|| AdaptError::UnknownMethod(name.to_owned()))
    }
}

/// How to adapt.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The method.
    pub method: Method,
    /// Seeds every random choice.
    pub seed: u64,
}

/// Why a model cannot be adapted.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum AdaptError {
    /// No method has this name.
    #[error("there is no method “{0}”; choose from {names}", names = Method::ALL.iter().map(|method| method.name()).collect::<Vec<_>>().join(", "))]
    UnknownMethod(String),
    /// Sentences were given, but they have no annotation.
    #[error("there is nothing to learn from: no word has a tag, head or label")]
    Unannotated,
    /// The sentences cannot be trained on.
    #[error(transparent)]
    Train(#[from] TrainError),
}

/// A model that has learned from `annotated`, whose words may lack tags, heads or labels.
///
/// An adapted model keeps what it learned before, except where a new sentence has the same
/// words as an old one. To start over, pass [`Model::base`].
///
/// ```
/// use regraft::{Model, adapt, corpus::Sentence};
///
/// let base = Model::from_bytes(&std::fs::read("models/en_ewt.regraft")?)?;
/// let mut corrected = Sentence::from_forms(["Cream", "butter", "and", "sugar"]);
/// corrected.words[0].upos = Some("VERB".into());
/// corrected.words[1].head = Some(1);
///
/// let adapted = adapt::adapt(&base, &[corrected.clone()], &adapt::Options::default())?;
/// adapted.parse(&mut corrected);
/// assert_eq!(corrected.words[1].head, Some(1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the sentences have no annotation at all, or pass a limit.
pub fn adapt(
    model: &Model,
    annotated: &[Sentence],
    options: &Options,
) -> Result<Model, AdaptError> {
    TrainError::check_limits(annotated)?;
    if !annotated.is_empty() && !annotated.iter().any(fit::has_annotation) {
        return Err(AdaptError::Unannotated);
    }
    let earlier = model
        .graft
        .as_ref()
        .map_or(&[][..], |graft| &graft.approved);
    let approved = fit::canonical(earlier, annotated);
    if approved.is_empty() {
        return Ok(model.base());
    }
    let recipe = match options.method {
        Method::Graft => graft::recipe(options.seed),
        Method::OutDomain => out_domain::recipe(options.seed),
    };
    Ok(fit::fit(model, approved, &recipe, options))
}
