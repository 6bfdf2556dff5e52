//! What a model has met before.

use super::{Model, forms};
use crate::corpus::Sentence;
use crate::features::View;

impl Model {
    /// For each word, whether the base model's training text lacks it. Case and the values of
    /// digits do not matter.
    pub fn unknown_words(&self, sentence: &Sentence) -> Vec<bool> {
        let view = View::new(&self.base.templates, sentence);
        let is_unknown = |at| !self.base.tagger.knows(&view, at);
        (1..=view.len()).map(is_unknown).collect()
    }

    /// Whether the graft was fitted to a sentence with the same words.
    pub(crate) fn has_learned(&self, sentence: &Sentence) -> bool {
        let mut approved = self.graft.iter().flat_map(|graft| &graft.approved);
        let words = forms(sentence);
        approved.any(|other| other.words.len() == words.len() && forms(other) == words)
    }

    /// A checksum of the base model's templates, tagger and parser.
    pub(crate) fn base_checksum(&self) -> u32 {
        let parts = (&self.base.templates, &self.base.tagger, &self.base.parser);
        let bytes = postcard::to_stdvec(&parts).expect("postcard can write a model");
        crc32fast::hash(&bytes)
    }
}
