//! Adapts a model to a new kind of text.
//!
//! An adapted model is the frozen base plus a small graft, fitted afresh to all approved
//! sentences each time. So their order does not matter, and undoing one is exact.
//!
//! Each method is one file that declares a `Spec`, and one line in `method.rs`.

mod auxiliary;
mod easy_adapt;
mod error;
mod fit;
mod graft;
mod guide;
mod interpolate;
mod material;
mod method;
mod out_domain;
mod raw;
mod reference;
mod retrain;
mod select;
mod target_only;
#[cfg(test)]
mod tests;
mod title;
mod trust;
mod union;

pub use error::AdaptError;
pub(crate) use fit::has_annotation;
pub use material::{Material, Need};
pub use method::Method;
use method::Spec;
pub use raw::{RawOptions, Selection, tune_length_penalty};
pub use trust::{Trust, TrustExample, TrustedFeature, trust};

use crate::corpus::Sentence;
use crate::learn::{Executor, SingleThread};
use crate::model::{Model, TrainError};

/// How to adapt.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The method.
    pub method: Method,
    /// Seeds every random choice.
    pub seed: u64,
    /// The settings of the methods that learn from raw text.
    pub raw: RawOptions,
}

impl Options {
    /// The given method and seed, and defaults for the rest.
    pub fn new(method: Method, seed: u64) -> Self {
        let mut options = Self::default();
        (options.method, options.seed) = (method, seed);
        options
    }
}

/// What a method is handed. Its needs are met, and all sentences are within the limits.
#[derive(Clone, Copy)]
struct Job<'a> {
    model: &'a Model,
    /// Its `annotated` also holds what the model was adapted to before, in a fixed order.
    material: Material<'a>,
    options: &'a Options,
    executor: &'a dyn Executor,
}

impl Model {
    /// [`adapt`] by the default method.
    ///
    /// # Errors
    /// If the sentences have no annotation at all, or pass a limit.
    pub fn adapt(&self, annotated: &[Sentence]) -> Result<Self, AdaptError> {
        adapt(self, annotated, &Options::default())
    }
}

/// A model that has learned from `annotated`, whose words may lack tags, heads or labels.
///
/// An adapted model keeps what it learned before, except where a new sentence has the same
/// words as an old one. To start over, pass [`Model::base`].
///
/// ```
/// use regraft::{Model, adapt};
///
/// let base = Model::english();
/// let mut corrected = base.parse_text("We ordered pizza with mushrooms.")?;
/// let unseen = "They ordered pasta with mushrooms.";
/// assert_eq!(base.parse_text(unseen)?[0].words[4].head, Some(2));
///
/// // The mushrooms are on the pizza.
/// corrected[0].words[4].head = Some(3);
/// corrected[0].words[4].deprel = Some("nmod".into());
/// let adapted = adapt::adapt(&base, &corrected, &adapt::Options::default())?;
/// assert_eq!(adapted.parse_text(unseen)?[0].words[4].head, Some(3));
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
    match adapt_with(
        model,
        &Material::annotated(annotated),
        options,
        &SingleThread,
    ) {
        Err(AdaptError::Missing(_, Need::Annotated)) => Ok(model.base()),
        outcome => outcome,
    }
}

/// [`adapt`] with any kind of material, and with threads and progress reports from `executor`.
///
/// # Errors
/// As for [`adapt`], and if the method lacks something that it needs or would ignore something.
pub fn adapt_with(
    model: &Model,
    material: &Material,
    options: &Options,
    executor: &dyn Executor,
) -> Result<Model, AdaptError> {
    for sentences in [material.annotated, material.unlabelled, material.source] {
        TrainError::check_limits(sentences)?;
    }
    if !material.annotated.is_empty() && !material.annotated.iter().any(fit::has_annotation) {
        return Err(AdaptError::Unannotated);
    }
    let earlier = model.graft.as_ref().map(|graft| &graft.approved[..]);
    let approved = fit::canonical(earlier.unwrap_or_default(), material.annotated);
    let material = Material {
        annotated: &approved,
        ..*material
    };
    options.method.check(&material.kinds())?;
    material.check_sources()?;
    (options.method.spec().run)(&Job {
        model,
        material,
        options,
        executor,
    })
}
