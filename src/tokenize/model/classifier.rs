//! Learns one yes-or-no decision.

use rand::Rng;

use super::keys::Features;
use crate::learn::{Random, Table, TableLearner, Trainable, Weights, step_size, train_online};

const EPOCHS: usize = 10;
/// One feature in this many is hidden from each example.
const DROPOUT: u32 = 16;
/// The steps either side of zero to which weights are rounded.
const LEVELS: u8 = 31;

/// The objection to a guess about which nothing is known. It also outweighs the stray weight
/// that a [`Table`] now and then gives to a feature it has never seen.
const PRIOR: f32 = -0.6;

/// A score that is above 0 if the answer is yes, given a plain rule's `guess`. The weights judge
/// whether that guess is wrong, so whatever the treebank does not cover is left to the rule.
pub(crate) fn score(weights: &impl Weights, keys: &[u32], guess: bool) -> f32 {
    let objection = PRIOR + weights.sum(keys);
    if guess { -objection } else { objection }
}

/// Questions with their answers, all with the same number of features.
#[derive(Default)]
pub(crate) struct Examples {
    keys: Vec<u32>,
    /// Whether each guess was wrong.
    mistakes: Vec<bool>,
}

impl Examples {
    pub fn add(&mut self, features: &Features, guess: bool, answer: bool) {
        self.keys.extend(features.keys());
        self.mistakes.push(answer != guess);
    }

    /// The weights for [`score`]. They are trained once to find the features
    /// that deserve one of `slots`, and again on those alone.
    pub fn fit(&self, slots: usize, max_step: f32, random: &mut Random) -> Table {
        let slots = slots.min(self.keys.len().saturating_mul(4));
        let mut roomy = TableLearner::new(slots * 16);
        self.teach(&mut roomy, max_step, random);
        let mut chosen = roomy.select(slots);
        self.teach(&mut chosen, max_step, random);
        chosen.freeze(LEVELS)
    }

    /// Averaged MIRA with a margin of 1.
    fn teach(&self, learner: &mut TableLearner, max_step: f32, random: &mut Random) {
        let width = self.keys.len() / self.mistakes.len().max(1);
        let mut keys = Vec::new();
        let time = train_online(self.mistakes.len(), EPOCHS, random, &mut |turn, random| {
            let all = self.keys[turn.index * width..][..width].iter();
            keys.clear();
            keys.extend(all.filter(|_| random.random::<u32>() >= u32::MAX / DROPOUT));
            let sign = if self.mistakes[turn.index] { 1.0 } else { -1.0 };
            let loss = 1.0 - sign * score(learner, &keys, false);
            let step = step_size(loss, keys.len() as f32, max_step);
            if step > 0.0 {
                keys.iter()
                    .for_each(|&key| learner.add(key, sign * step, turn.time));
            }
        });
        learner.average(time);
    }
}
