//! Models: training one, storing it, and running its pipeline on sentences.

mod acquaintance;
mod base;
mod blend;
mod companion;
mod extras;
mod file;
mod graft;
mod header;
mod kind;
mod pipeline;
mod sources;
mod training;
mod variants;

use std::fmt;
use std::sync::Arc;

pub(crate) use base::Base;
pub(crate) use blend::Blend;
pub(crate) use companion::Companion;
pub use companion::CompanionError;
pub use file::{FORMAT_VERSION, MAX_UNPACKED_BYTES, ModelError};
pub(crate) use graft::Graft;
pub use header::{Adaptation, Header, Provenance, RawText};
pub use kind::ParserKind;
pub use pipeline::RankedTree;
pub use sources::MAX_SOURCES;
pub(crate) use sources::forms;
pub use training::{TrainError, TrainOptions};

pub use crate::parse::{Move, MoveScore, ScoredArc, Step, StepArc, WIDEST_BEAM, Weighing};
use crate::tokenize::Tokenizer;

/// A tokenizer, tagger, parser and labeller: a trained base, perhaps with a graft on top.
/// Clones share their weights.
///
/// ```
/// use regraft::{Model, corpus::Sentence};
///
/// let model = Model::english();
/// let mut sentence = Sentence::from_forms(["She", "planted", "a", "tree", "."]);
/// model.parse(&mut sentence);
/// assert_eq!(sentence.words[0].head, Some(2));
/// assert_eq!(sentence.words[0].deprel.as_deref(), Some("nsubj"));
/// ```
#[derive(Clone)]
pub struct Model {
    pub(crate) base: Arc<Base>,
    pub(crate) graft: Option<Arc<Graft>>,
    looks_up: bool,
    outside: Arc<[sources::OutsideTrees]>,
}

impl Model {
    pub(crate) fn new(base: Arc<Base>, graft: Option<Graft>) -> Self {
        Self {
            base,
            graft: graft.map(Arc::new),
            looks_up: true,
            outside: Arc::default(),
        }
    }

    /// The built-in model, trained on the UD English Web Treebank and under CC BY-SA 4.0. Each
    /// call unpacks it anew, so keep the result.
    #[cfg(not(target_arch = "wasm32"))]
    #[must_use]
    pub fn english() -> Self {
        let file = include_bytes!("../../models/en_ewt.regraft");
        Self::from_bytes(file).expect("the built-in model is whole")
    }

    /// What the model says about itself.
    pub fn header(&self) -> Header {
        Header {
            provenance: self.base.provenance.clone(),
            parser: self.parser_kind(),
            raw_text: self.base.raw_text.clone(),
            tags: self.tags().to_vec(),
            labels: self.labels().to_vec(),
            templates: self.base.templates.text().to_owned(),
            adaptation: self.graft.as_ref().map(|graft| graft.adaptation.clone()),
        }
    }

    /// The tags that the model can give.
    pub fn tags(&self) -> &[String] {
        self.graft
            .as_ref()
            .map_or(self.base.tagger.tags(), |graft| &graft.tags)
    }

    /// The labels that the model can give, beside `root`.
    pub fn labels(&self) -> &[String] {
        self.graft
            .as_ref()
            .map_or(self.base.labeller.labels(), |graft| &graft.labels)
    }

    /// Splits text as the model's treebank does, with any corrections that it has learned.
    pub fn tokenizer(&self) -> &Tokenizer {
        self.graft
            .as_ref()
            .map_or(&self.base.tokenizer, |graft| &graft.tokenizer)
    }

    /// The model without its graft. What it learned from raw text is part of the base, and stays.
    #[must_use]
    pub fn base(&self) -> Self {
        Self::new(Arc::clone(&self.base), None)
    }

    /// The model with its weights alone. An adapted model otherwise looks up the rare approved
    /// sentence that its weights could not learn, which must not count in a score.
    #[must_use]
    pub fn without_lookup(&self) -> Self {
        Self {
            looks_up: false,
            ..self.clone()
        }
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Model")
            .field("name", &self.base.provenance.name)
            .field("adapted", &self.graft.is_some())
            .finish()
    }
}
