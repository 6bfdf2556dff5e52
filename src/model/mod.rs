//! Models: training one, storing it, and running its pipeline on sentences.

mod base;
mod blend;
mod container;
mod covariance;
mod coverage;
mod data_file;
mod domain;
mod extras;
mod file;
mod graft;
mod header;
mod kind;
mod linear;
mod lookup;
mod neural;
#[cfg(not(target_arch = "wasm32"))]
mod packing;
mod pipeline;
mod repair;
mod scorer;
mod sources;
mod training;
mod variants;
mod version_1;

use std::fmt;
use std::sync::Arc;

pub(crate) use base::Base;
pub(crate) use blend::Blend;
pub use container::MAX_UNPACKED_BYTES;
use covariance::Covariance;
#[allow(deprecated)]
pub use data_file::CompanionError;
pub(crate) use data_file::DataFile;
pub use data_file::DataFileError;
pub(crate) use domain::Domain;
pub use file::{FORMAT_VERSION, ModelError};
pub(crate) use graft::Graft;
pub use header::{Adaptation, Header, Provenance, RawText};
pub use kind::{BaseKind, ParserKind};
pub use pipeline::RankedTree;
pub(crate) use pipeline::heads_of;
pub(crate) use scorer::{AnyScorer, Draft, Purpose};
pub use sources::MAX_SOURCES;
pub(crate) use sources::{forms, have_same_forms};
pub use training::{TrainError, TrainOptions};

use crate::corpus::ud::{self, Rule};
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
    repairs: bool,
    /// The rules of UD that its trees may break; `None` if it follows another scheme.
    waived: Option<Arc<[Rule]>>,
    outside: Arc<[sources::OutsideTrees]>,
}

impl Model {
    pub(crate) fn new(base: Arc<Base>, graft: Option<Graft>) -> Self {
        let is_ud = ud::is_scheme(base.scorer.tags(), base.scorer.labels());
        Self {
            waived: is_ud.then(|| graft.iter().flat_map(Graft::broken_rules).collect()),
            base,
            graft: graft.map(Arc::new),
            looks_up: true,
            repairs: true,
            outside: Arc::default(),
        }
    }

    /// The built-in model: a small neural network for English, under CC BY-SA 4.0. Each call
    /// unpacks it anew, so keep the result.
    #[cfg(not(target_arch = "wasm32"))]
    #[must_use]
    pub fn english() -> Self {
        let file = include_bytes!("../../models/en_neural.regraft");
        Self::from_bytes(file).expect("the built-in model is whole")
    }

    /// The built-in linear model, trained on the UD English Web Treebank alone and under
    /// CC BY-SA 4.0. It is less accurate than [`Model::english`], but every feature can be read.
    #[cfg(not(target_arch = "wasm32"))]
    #[must_use]
    pub fn english_linear() -> Self {
        let file = include_bytes!("../../models/en_ewt.regraft");
        Self::from_bytes(file).expect("the built-in model is whole")
    }

    /// The model that stands in for the built-in neural one where a file was made for the linear.
    pub(crate) fn linear_stand_in(&self) -> Option<Self> {
        #[cfg(not(target_arch = "wasm32"))]
        if self.base.provenance.name == "en_neural" {
            return Some(Self::english_linear());
        }
        None
    }

    /// What the model says about itself.
    pub fn header(&self) -> Header {
        Header {
            provenance: self.base.provenance.clone(),
            base: self.base_kind(),
            parser: self.parser_kind(),
            raw_text: self.base.raw_text.clone(),
            tags: self.tags().to_vec(),
            labels: self.labels().to_vec(),
            templates: self.base.templates.text().to_owned(),
            adaptation: self.graft.as_ref().map(|graft| Adaptation {
                looked_up: self.memorised().len(),
                ..graft.adaptation.clone()
            }),
        }
    }

    /// The tags that the model can give.
    pub fn tags(&self) -> &[String] {
        self.graft
            .as_ref()
            .map_or(self.base.scorer.tags(), |graft| &graft.tags)
    }

    /// The labels that the model can give, beside `root`.
    pub fn labels(&self) -> &[String] {
        self.graft
            .as_ref()
            .map_or(self.base.scorer.labels(), |graft| &graft.labels)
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

    /// The model as its weights would have it, even where a tree then breaks a rule of UD.
    #[must_use]
    pub fn without_repair(&self) -> Self {
        Self {
            repairs: false,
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
