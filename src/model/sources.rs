//! The sources beside the base whose parses a graft takes as votes (Eq. 3).

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Graft, Model, ModelError, heads_of};
use crate::corpus::{Sentence, plain};
use crate::features::Vote;
use crate::sort::CollectBTree;

/// The most sources that a model may have beside its base.
pub const MAX_SOURCES: usize = 8;

/// An outside parser's trees, by their words.
pub(crate) type OutsideTrees = BTreeMap<Vec<String>, Sentence>;

/// The words by which a sentence is recognised.
pub(crate) fn forms(sentence: &Sentence) -> Vec<String> {
    let words = sentence.words.iter();
    words.map(|word| plain(&word.form).into_owned()).collect()
}

/// Whether two sentences have the same [`forms`].
pub(crate) fn have_same_forms(one: &Sentence, other: &Sentence) -> bool {
    let mut pairs = one.words.iter().zip(&other.words);
    one.words.len() == other.words.len() && pairs.all(|(a, b)| plain(&a.form) == plain(&b.form))
}

impl Model {
    /// The model with the output of the outside parsers that it was adapted with, in the same
    /// order. For a sentence that one of them lacks, the base model's parse stands in.
    #[must_use]
    pub fn with_outside_trees(&self, parsers: &[Vec<Sentence>]) -> Self {
        let by_forms = |trees: &Vec<Sentence>| {
            let entries = trees.iter().map(|tree| (forms(tree), tree.clone()));
            entries.collect_btree()
        };
        Self {
            outside: parsers.iter().map(by_forms).collect::<Arc<[_]>>(),
            ..self.clone()
        }
    }

    /// Whether each parser given to [`Model::with_outside_trees`] has a tree over these words.
    pub fn has_outside_trees(&self, sentence: &Sentence) -> bool {
        let has = |trees: &OutsideTrees| trees.contains_key(&forms(sentence));
        self.outside.iter().all(has)
    }

    /// What `models`, and then `outside` parsers, make of the sentence's words, in terms of the
    /// given tags and labels. Its own tags are withheld, since a source may follow another scheme.
    /// Like the base's own, these votes are not repaired.
    pub(crate) fn votes(
        &self,
        (models, outside): (&[Model], usize),
        (tags, labels): (&[String], &[String]),
        sentence: &Sentence,
    ) -> Vec<Vote> {
        let unparsed = || {
            let mut unparsed = sentence.clone();
            unparsed.clear_annotation();
            unparsed
        };
        // Completing an outside parse also mends it, if it is no tree.
        let of_outside = (0..outside).map(|parser| {
            let tree = self.outside.get(parser);
            let tree = tree.and_then(|trees| trees.get(&forms(sentence)));
            (self.base(), tree.cloned().unwrap_or_else(unparsed))
        });
        let of_models = models.iter().map(|m| (m.without_lookup(), unparsed()));
        let vote = |(model, mut parsed): (Model, Sentence)| {
            model.without_repair().complete(&mut parsed);
            let index = |names: &[String], name: &Option<String>| {
                names.iter().position(|known| Some(known) == name.as_ref())
            };
            let words = parsed.words.iter();
            Vote {
                heads: heads_of(&parsed),
                tags: words.clone().map(|word| index(tags, &word.upos)).collect(),
                labels: words.map(|word| index(labels, &word.deprel)).collect(),
            }
        };
        of_models.chain(of_outside).map(vote).collect()
    }
}

impl Graft {
    /// A stored graft, with the source models whose `files` were stored beside it.
    pub(super) fn with_sources(
        self,
        files: &[Vec<u8>],
        is_source: bool,
    ) -> Result<Self, ModelError> {
        if files.len() > if is_source { 0 } else { MAX_SOURCES } {
            return Err(ModelError::Malformed("it has too many sources".into()));
        }
        let damaged = |error| match error {
            ModelError::TooLarge | ModelError::Malformed(_) => error,
            _ => ModelError::Malformed("one of its source models cannot be read".into()),
        };
        let sources = (files.iter()).map(|file| Model::read(file, true).map_err(damaged));
        Ok(Self {
            sources: sources.collect::<Result<_, _>>()?,
            ..self
        })
    }
}
