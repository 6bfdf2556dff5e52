//! One parser at work on one sentence.

use super::consensus::{Consensus, Shared};
use crate::Model;
use crate::corpus::Sentence;
use crate::features::View;
use crate::learn::hash;
use crate::parse::{PartFeatures, Search};

/// A model, its tags for a sentence, and its search of that sentence when alone.
pub(super) struct Member<'a> {
    model: &'a Model,
    tagged: Sentence,
    view: View<'a>,
    pub alone: Search,
}

impl<'a> Member<'a> {
    /// `None` if the sentence has no words.
    pub(super) fn new(model: &'a Model, sentence: &Sentence) -> Option<Self> {
        let mut tagged = sentence.clone();
        tagged.clear_annotation();
        let (view, alone) = model.search(&mut tagged)?;
        Some(Self {
            model,
            tagged,
            view,
            alone,
        })
    }

    /// What it tells the other parser after `search`: its `count` best trees.
    pub(super) fn consensus(&self, search: &Search, count: usize) -> Consensus {
        Consensus::of(search, count, self.model.inverse_temperature())
    }

    /// Visits each shared part with its keys: the parser's own features of that part, conjoined
    /// with the kind of consensus.
    pub(super) fn conjoin(&self, shared: &[Shared], mut visit: impl FnMut(&Shared, &[u32])) {
        let mut features = PartFeatures::new(&self.view);
        for shared in shared {
            let keys = features.keys(shared.part);
            for key in keys.iter_mut() {
                *key = hash::pair(shared.feature as u32, *key);
            }
            visit(shared, keys);
        }
    }

    /// Searches the same graph under other scores.
    pub(super) fn search(&self, scores: Vec<f32>) -> Search {
        let crossing = match &self.model.graft {
            Some(graft) => graft.parser.crossing,
            None => self.model.base.parser.crossing,
        };
        self.alone.rescored(scores, crossing)
    }

    /// The sentence with these heads, labelled in the model's scheme.
    pub(super) fn tree(&self, heads: &[usize]) -> Sentence {
        let mut sentence = self.tagged.clone();
        self.model.attach_exactly(&mut sentence, &self.view, heads);
        sentence
    }
}
