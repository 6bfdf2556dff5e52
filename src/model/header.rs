//! What a model says about itself.

use serde::{Deserialize, Serialize};

use super::{BaseKind, ParserKind};

/// Where a base model comes from.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Provenance {
    /// A short name, such as `en_ewt`.
    pub name: String,
    /// A language code, such as `en`.
    pub language: String,
    /// The treebank that it was trained on, and who made it.
    pub training_data: String,
    /// The terms under which it may be used.
    pub licence: String,
    /// How many sentences it was trained on.
    pub sentences: usize,
    /// How many words it was trained on.
    pub words: usize,
}

impl Provenance {
    /// What the names of the training files tell. A model is named after its data, so that the
    /// same command gives the same bytes wherever it writes.
    pub fn of_files(names: &[String]) -> Self {
        let names = names.join(", ");
        Self {
            name: names
                .split(['-', '.'])
                .next()
                .unwrap_or_default()
                .to_owned(),
            language: "und".to_owned(),
            licence: "not stated".to_owned(),
            training_data: names,
            ..Self::default()
        }
    }
}

/// How a model was adapted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Adaptation {
    /// The name of the method.
    pub method: String,
    /// The seed of its random choices.
    pub seed: u64,
    /// How many distinct annotated sentences it learned from.
    pub sentences: usize,
    /// How many of those its weights do not reproduce, so that they are looked up.
    pub looked_up: usize,
    /// The names of the further source models that it holds.
    pub sources: Vec<String>,
    /// How many outside parsers it expects trees from; see [`super::Model::with_outside_trees`].
    pub outside_parsers: usize,
}

/// How a base model learned from raw text, the last time that it did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RawText {
    /// The name of the method.
    pub method: String,
    /// How many sentences the text had; 0 if the method judged that there was nothing to learn.
    pub sentences: usize,
}

/// A model's description. It stands as JSON near the start of the file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Header {
    /// Where the base model comes from.
    #[serde(flatten)]
    pub provenance: Provenance,
    /// What scores its choices.
    #[serde(default)]
    pub base: BaseKind,
    /// How it finds heads.
    #[serde(default)]
    pub parser: ParserKind,
    /// The tags that it can give.
    pub tags: Vec<String>,
    /// The labels that it can give, beside `root`.
    pub labels: Vec<String>,
    /// Its feature templates.
    pub templates: String,
    /// `None` unless the base model has learned from raw text.
    pub raw_text: Option<RawText>,
    /// `None` for a base model.
    pub adaptation: Option<Adaptation>,
}
