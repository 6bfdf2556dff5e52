//! What the MIRA learners share: the schedule, the step rule and seeded shuffling.

use rand::SeedableRng;
use rand::seq::SliceRandom;

/// The one source of randomness.
pub(crate) type Random = rand_pcg::Pcg32;

/// How a learner passes over its examples.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    /// Passes over the examples.
    pub epochs: usize,
    /// The largest change to a weight in one update.
    pub max_step: f32,
    /// The share of features hidden from each example, so that no few are relied on.
    pub dropout: f32,
    /// Seeds the order of the examples and the dropout.
    pub seed: u64,
}

pub(crate) fn random(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}

/// The numbers below `count` in random order.
pub(crate) fn shuffled(count: usize, random: &mut Random) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.shuffle(random);
    order
}

/// The smallest step, up to `max_step`, that removes `loss` along a direction of the given
/// squared length.
pub(crate) fn step_size(loss: f32, squared_length: f32, max_step: f32) -> f32 {
    if loss > 0.0 && squared_length > 0.0 {
        (loss / squared_length).min(max_step)
    } else {
        0.0
    }
}
