//! Scoring the base and the adapted model on sentences that neither has learned.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Coach;
use super::item::{Item, ItemId};
use super::select::Items;
use crate::Model;
use crate::adapt::AdaptError;
use crate::analyze::Tally;
use crate::corpus::Sentence;

/// The sentences that were scored last. They are kept, since the test set seldom changes.
#[derive(Default)]
pub(super) struct Exam {
    fingerprint: u64,
    /// With only what the user vouches for.
    golds: Vec<Sentence>,
    /// The base model's score on each.
    pub base: Vec<Tally>,
    /// The fingerprint of the model that was scored last.
    candidate: Option<u64>,
    /// That model's score on each.
    pub adapted: Vec<Tally>,
}

impl Coach {
    /// Scores the model that has learned `seen` on those of `sentences` that are new to it.
    pub(super) fn exam(
        &mut self,
        seen: &[(ItemId, &Item)],
        sentences: &[(ItemId, &Item)],
    ) -> Result<&Exam, AdaptError> {
        let scored = unseen(sentences, seen);
        let fingerprint = self.fingerprint(&scored);
        if self.exam.fingerprint != fingerprint {
            let golds: Vec<_> = scored.iter().map(|(_, item)| item.claims()).collect();
            self.exam = Exam {
                fingerprint,
                base: tallies(&self.original, &golds),
                golds,
                ..Exam::default()
            };
        }
        let candidate = Some(self.fingerprint(seen));
        if self.exam.candidate != candidate {
            let model = self.model_after(seen)?.without_lookup();
            self.exam.adapted =
                match Arc::ptr_eq(&model.base, &self.original.base) && seen.is_empty() {
                    true => self.exam.base.clone(),
                    false => tallies(&model, &self.exam.golds),
                };
            self.exam.candidate = candidate;
        }
        Ok(&self.exam)
    }
}

/// Those of `candidates` that are not, even loosely, among the sentences `seen`.
pub(super) fn unseen<'a>(candidates: &[(ItemId, &'a Item)], seen: &[(ItemId, &Item)]) -> Items<'a> {
    let likenesses = |item: &Item| [item.source.likeness, item.latest().likeness];
    let seen: FxHashSet<u64> = seen.iter().flat_map(|(_, item)| likenesses(item)).collect();
    let is_new = |(_, item): &(ItemId, &Item)| likenesses(item).iter().all(|l| !seen.contains(l));
    candidates.iter().copied().filter(is_new).collect()
}

/// Scores each sentence, with its given words and predicted tags.
fn tallies(model: &Model, golds: &[Sentence]) -> Vec<Tally> {
    let tally = |gold: &Sentence| {
        let mut parsed = Sentence::from_forms(gold.words.iter().map(|word| word.form.as_str()));
        model.complete_tree(&mut parsed);
        Tally::of(gold, &parsed)
    };
    golds.iter().map(tally).collect()
}
