//! How far the adapted model is ahead of the base, and how much of that may be chance.
//!
//! The gain is a ratio of two sums over sentences: the words won, and the words scored. Mistakes
//! in one sentence come together, so its variance is that of a ratio estimator over sentences.

use std::ops::Add;

use serde::{Deserialize, Serialize};

use crate::analyze::Tally;

/// With fewer sentences or words than these, a percentage would say nothing.
const LEAST_SENTENCES: usize = 5;
const LEAST_WORDS: usize = 100;

/// The adapted model's score less the base's, on the same words.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Gain {
    /// For right heads.
    pub uas: Lead,
    /// For right heads with right labels.
    pub las: Lead,
}

/// A difference between two percentages.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Lead {
    /// The difference, in percentage points.
    pub points: f64,
    /// Half the width of its 95% confidence interval.
    pub margin: f64,
}

/// The sums over sentences that a [`Gain`] is worked out from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Paired {
    sentences: usize,
    words: usize,
    words_squared: u64,
    heads: Won,
    labelled: Won,
}

/// Sums of the words won in each sentence: alone, squared, and times the words scored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Won([i64; 3]);

impl Paired {
    /// One sentence, as each model scored on it.
    pub fn of(base: &Tally, adapted: &Tally) -> Self {
        let words = base.words;
        let won = |before: usize, after: usize| {
            let won = after as i64 - before as i64;
            Won([won, won * won, won * words as i64])
        };
        Self {
            sentences: usize::from(words > 0),
            words,
            words_squared: (words as u64).pow(2),
            heads: won(base.heads, adapted.heads),
            labelled: won(base.labelled, adapted.labelled),
        }
    }

    /// The gain, once enough has been scored.
    pub fn gain(&self) -> Option<Gain> {
        (self.sentences >= LEAST_SENTENCES && self.words >= LEAST_WORDS).then(|| Gain {
            uas: self.lead(self.heads),
            las: self.lead(self.labelled),
        })
    }

    fn lead(&self, won: Won) -> Lead {
        let [won, squared, by_words] = won.0.map(|sum| sum as f64);
        let (sentences, words) = (self.sentences as f64, self.words as f64);
        let share = won / words;
        let residue = squared - 2.0 * share * by_words + share * share * self.words_squared as f64;
        // One more word in doubt, so that models which have not differed yet do not look proven equal.
        let variance = (residue + 1.0) * sentences / (sentences - 1.0);
        Lead {
            points: 100.0 * share,
            margin: 100.0 * student_t(sentences - 1.0) * variance.sqrt() / words,
        }
    }
}

/// The 97.5th percentile of Student's t, to within 1% from four degrees of freedom on.
fn student_t(freedom: f64) -> f64 {
    1.96 + 2.4 / freedom + 3.0 / (freedom * freedom)
}

impl Add for Paired {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let sum = |a: Won, b: Won| Won([0, 1, 2].map(|index| a.0[index] + b.0[index]));
        Self {
            sentences: self.sentences + other.sentences,
            words: self.words + other.words,
            words_squared: self.words_squared + other.words_squared,
            heads: sum(self.heads, other.heads),
            labelled: sum(self.labelled, other.labelled),
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_pcg::Pcg64;

    use super::*;

    /// A sentence of `words` words, of which the base has half right.
    fn sentence(words: usize, won: isize) -> Paired {
        let tally = |right| Tally {
            words,
            heads: right,
            labelled: right,
            ..Tally::default()
        };
        let half = words / 2;
        Paired::of(&tally(half), &tally(half.saturating_add_signed(won)))
    }

    fn gain_of(sentences: impl Iterator<Item = Paired>) -> Option<Gain> {
        sentences.fold(Paired::default(), Add::add).gain()
    }

    #[test]
    fn there_is_no_gain_until_there_are_enough_words_and_sentences() {
        let even = |count, words| gain_of(std::iter::repeat_n(sentence(words, 0), count));
        assert_eq!((even(4, 100), even(9, 11)), (None, None));
        let lead = even(5, 20).unwrap().las;
        assert!(lead.points == 0.0 && lead.margin > 1.0, "{lead:?}");
    }

    #[test]
    fn the_interval_holds_the_true_gain_nineteen_times_in_twenty() {
        let mut random = Pcg64::seed_from_u64(1);
        // Sentences have 20 words on average, and win half a word: 2.5 points.
        let mut draw = || {
            let words = random.random_range(10..=30_u32) as usize;
            sentence(words, random.random_range(-3..=4_i32) as isize)
        };
        let covers = |lead: Lead| (lead.points - 2.5).abs() <= lead.margin;
        let trials = (0..2000).map(|_| gain_of((0..15).map(|_| draw())).unwrap().uas);
        let covered = trials.filter(|&lead| covers(lead)).count();
        assert!((1860..=1940).contains(&covered), "{covered} of 2000");
    }
}
