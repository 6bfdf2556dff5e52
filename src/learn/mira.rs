//! What the MIRA learners share: the schedule, the training loop and the step rule. Each brings
//! its own search for the rival answer, and its own weights.

use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use wide::u32x4;

use super::splat_u32;

/// The one source of randomness.
pub(crate) type Random = rand_pcg::Pcg32;

/// How a learner passes over its examples.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    /// Passes over the examples.
    pub epochs: usize,
    /// The lead that the right answer should have, for each mistake of its rival.
    pub margin: f32,
    /// The largest change to a weight in one update.
    pub max_step: f32,
    /// The share of features hidden from each example, so that no few are relied on.
    pub dropout: f32,
    /// Seeds the order of the examples and the dropout.
    pub seed: u64,
}

/// Hides a random share of the features from one example. The default hides none.
#[derive(Clone, Copy, Default)]
pub(crate) struct Dropout {
    salt: u32,
    below: u32,
}

impl Dropout {
    pub(crate) fn new(share: f32, random: &mut Random) -> Self {
        Self {
            salt: random.random::<u32>() | 1,
            below: (f64::from(share) * f64::from(u32::MAX)) as u32,
        }
    }

    #[inline]
    pub(crate) fn hides(self, key: u32) -> bool {
        key.wrapping_mul(self.salt) < self.below
    }

    /// Turns the hidden keys into 0, which has no weight.
    #[inline]
    pub(crate) fn apply(self, keys: &mut [u32]) -> &[u32] {
        let (salt, below) = (splat_u32(self.salt), splat_u32(self.below));
        let (fours, rest) = keys.as_chunks_mut();
        for four in fours {
            let keys = u32x4::from_array(*four);
            let hidden = (keys * salt).simd_lt(below);
            *four = (keys & !hidden).to_array();
        }
        for key in rest {
            *key *= u32::from(!self.hides(*key));
        }
        keys
    }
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

/// One example's turn in [`train_online`].
#[derive(Clone, Copy)]
pub(crate) struct Turn {
    pub epoch: usize,
    pub index: usize,
    /// Whether it is the last turn of its epoch.
    pub closes_epoch: bool,
    /// The number of turns before it, by which a change counts in the averaged weights.
    pub time: f32,
}

/// Visits `count` examples in a new random order in each epoch. Returns the number of turns, over
/// which the weights are then to be averaged.
pub(crate) fn train_online(
    count: usize,
    epochs: usize,
    random: &mut Random,
    learn: &mut dyn FnMut(Turn, &mut Random),
) -> f32 {
    for epoch in 0..epochs {
        for (place, index) in shuffled(count, random).into_iter().enumerate() {
            let turn = Turn {
                epoch,
                index,
                closes_epoch: place + 1 == count,
                time: (epoch * count + place) as f32,
            };
            learn(turn, random);
        }
    }
    (epochs * count) as f32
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

/// How long [`hold`] goes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Patience {
    /// The most rounds in which all examples are checked.
    pub rounds: usize,
    /// The most tries that one example gets.
    pub tries: usize,
}

impl Patience {
    pub(crate) const FULL: Self = Self {
        rounds: 8,
        tries: 25,
    };
    /// For many examples, among which some always contradict others.
    pub(crate) const SHORT: Self = Self {
        rounds: 2,
        tries: 5,
    };
}

/// Calls `mend` on the numbers below `count` until it finds nothing to mend in any of them, which
/// it says by returning false. An example that contradicts others is given up on. Returns
/// whether all were seen to hold.
pub(crate) fn hold(count: usize, patience: Patience, mut mend: impl FnMut(usize) -> bool) -> bool {
    let mut tries = vec![0; count];
    for _ in 0..patience.rounds {
        let mut violated: Vec<usize> = (0..count).collect();
        let mut mended = false;
        while !violated.is_empty() {
            violated.retain(|&index| tries[index] < patience.tries && mend(index));
            violated.iter().for_each(|&index| tries[index] += 1);
            mended |= !violated.is_empty();
        }
        if !mended {
            return tries.iter().all(|&tries| tries < patience.tries);
        }
    }
    false
}
