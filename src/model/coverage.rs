//! What a model has met before.

use rustc_hash::FxHashMap;

use super::sources::have_same_forms;
use super::{AnyScorer, Model};
use crate::corpus::Sentence;
use crate::features::{Attribute, View};

/// Fewer distinct words than this may all be known by chance.
const TELLING_WORDS: usize = 200;

impl Model {
    /// For each word, whether the base model's training text lacks it. Case and the values of
    /// digits do not matter.
    pub fn unknown_words(&self, sentence: &Sentence) -> Vec<bool> {
        let view = View::new(&self.base.templates, sentence);
        let is_unknown = |at| !self.base.scorer.knows(&view, at);
        (1..=view.len()).map(is_unknown).collect()
    }

    /// Whether the base model seems to have been trained on these sentences: they have hundreds
    /// of distinct words, and it knows every one. Unseen text always brings new ones.
    pub fn seems_trained_on(&self, sentences: &[Sentence]) -> bool {
        let mut words = FxHashMap::default();
        for sentence in sentences {
            let view = View::new(&self.base.templates, sentence);
            let word = |at| {
                (
                    view.get(at, Attribute::Word),
                    self.base.scorer.knows(&view, at),
                )
            };
            words.extend((1..=view.len()).map(word));
        }
        words.len() >= TELLING_WORDS && words.values().all(|&known| known)
    }

    /// Whether the graft was fitted to a sentence with the same words.
    pub(crate) fn has_learned(&self, sentence: &Sentence) -> bool {
        let mut approved = self.graft.iter().flat_map(|graft| &graft.approved);
        approved.any(|other| have_same_forms(other, sentence))
    }

    /// A checksum of the base model's templates, tagger and parser.
    pub(crate) fn base_checksum(&self) -> u32 {
        let (templates, parser) = (&self.base.templates, &self.base.parser);
        let bytes = match &self.base.scorer {
            AnyScorer::Linear(linear) => postcard::to_stdvec(&(templates, &linear.tagger, parser)),
            scorer => postcard::to_stdvec(&(templates, scorer, parser)),
        };
        crc32fast::hash(&bytes.expect("postcard can write a model"))
    }
}
