//! What was learned from the treebank, and the three decisions made with it.

pub(super) mod classifier;
pub(super) mod gold;
pub(super) mod key_map;
pub(super) mod keys;
pub(super) mod lexicon;
pub(super) mod multiwords;
pub(super) mod sentence_starts;
pub(super) mod token_starts;
pub(super) mod training;
pub(super) mod unlikely_breaks;

use serde::{Deserialize, Serialize};

use self::classifier::score;
use self::keys::Features;
use self::lexicon::Lexicon;
use self::multiwords::Affixes;
use self::sentence_starts::Breaks;
use self::token_starts::Gaps;
use self::unlikely_breaks::UnlikelyBreaks;
use super::rules;
use super::text::passage::{Passage, Piece};
use super::text::split::Split;
use crate::learn::Table;

/// How much more evidence a break needs where there is no full stop: one sentence cut in two
/// is more glaring than two run together.
const RELUCTANCE: f32 = 0.3;

/// The score of a break that is beyond doubt.
pub(crate) fn certainty(starts_sentence: bool) -> f32 {
    if starts_sentence { f32::MAX } else { f32::MIN }
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Learned {
    pub lexicon: Lexicon,
    pub affixes: Affixes,
    pub unlikely: UnlikelyBreaks,
    pub cuts: Table,
    pub splits: Table,
    pub breaks: Table,
    /// Whether the treebank has words with spaces in them.
    pub spaced_words: bool,
}

impl Learned {
    /// For each atom, whether a token starts there.
    pub fn cuts(&self, passage: &Passage) -> Vec<bool> {
        let gaps = Gaps::new(passage, &self.lexicon, self.spaced_words);
        let features = &mut Features::default();
        let mut decide = |at| {
            let guess = gaps.describe(at, features);
            score(&self.cuts, features.keys(), guess) > 0.0
        };
        let rulings = rules::cuts(passage, &self.lexicon);
        (0..passage.atoms.len())
            .map(|at| gaps.is_certain(at) || rulings[at].unwrap_or_else(|| decide(at)))
            .collect()
    }

    /// The words of token `at`, if it has several.
    pub fn split(
        &self,
        passage: &Passage,
        tokens: &[Piece],
        at: usize,
        features: &mut Features,
    ) -> Option<Split> {
        let mut best = (0.0, None);
        for candidate in self.affixes.candidates(passage, &tokens[at]) {
            let guess = candidate.describe(passage, tokens, at, &self.lexicon, features);
            let score = score(&self.splits, features.keys(), guess);
            if score > best.0 {
                best = (score, Some(candidate));
            }
        }
        best.1
            .map(|candidate| self.affixes.split_further(candidate.split()))
    }

    /// A score that is above 0 if a sentence starts at token `at`.
    pub fn break_score(&self, breaks: &Breaks, at: usize, features: &mut Features) -> f32 {
        if let Some(starts) = breaks.ruling(at) {
            return certainty(starts);
        }
        if !breaks.is_possible(at, &self.unlikely) {
            return f32::MIN;
        }
        let guess = breaks.describe(at, features);
        let reluctance = if guess { 0.0 } else { RELUCTANCE };
        score(&self.breaks, features.keys(), guess) - reluctance
    }
}
