//! Whether a difference between two systems could be chance: the approximate randomisation
//! test (Noreen 1989, as Plank 2011 applies it to parsers).
//!
//! If the systems were alike, either could have given the other's result on any sentence. So
//! the test swaps each pair of results on the toss of a coin, many times over, and counts how
//! often the totals end at least as far apart as they really are.

use rand::{RngCore, SeedableRng};
use rand_pcg::Pcg64;
use serde::{Deserialize, Serialize};

use super::Tally;

/// One of the scores that a [`Tally`] holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Metric {
    /// Right tags.
    Upos,
    /// Right heads.
    Uas,
    /// Right heads with right labels.
    Las,
}

impl Metric {
    /// The percentage that this score has in `tally`.
    pub fn of(self, tally: &Tally) -> f64 {
        match self {
            Self::Upos => tally.upos(),
            Self::Uas => tally.uas(),
            Self::Las => tally.las(),
        }
    }

    /// How many words `tally` has right by this score.
    pub fn right(self, tally: &Tally) -> usize {
        match self {
            Self::Upos => tally.tags,
            Self::Uas => tally.heads,
            Self::Las => tally.labelled,
        }
    }
}

/// A two-sided, paired randomisation test.
///
/// ```
/// use regraft::analyze::Randomisation;
///
/// let test = Randomisation::default();
/// assert!(test.p_value([1.0; 12]) < 0.01);
/// assert_eq!(test.p_value([1.0, -1.0, 0.0]), 1.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Randomisation {
    /// How many times the results are shuffled: 10,000 by default. No p-value is below
    /// `1 / (shuffles + 1)`.
    pub shuffles: u32,
    /// Decides the tosses.
    pub seed: u64,
}

impl Default for Randomisation {
    fn default() -> Self {
        Self {
            shuffles: 10_000,
            seed: 1,
        }
    }
}

impl Randomisation {
    /// The p-value of the gap in `metric` between two systems, from their tallies on each of
    /// the same sentences.
    ///
    /// # Panics
    /// If the lists differ in length.
    pub fn compare(&self, first: &[Tally], second: &[Tally], metric: Metric) -> f64 {
        assert_eq!(first.len(), second.len(), "the tallies must come in pairs");
        let right = |tally| metric.right(tally) as f64;
        self.p_value(first.iter().zip(second).map(|(a, b)| right(a) - right(b)))
    }

    /// The p-value of the sum of `differences`, each being one system's result less the
    /// other's on one item, such as a sentence or a domain.
    pub fn p_value(&self, differences: impl IntoIterator<Item = f64>) -> f64 {
        let differences: Vec<f64> = differences.into_iter().filter(|&d| d != 0.0).collect();
        // Equal sums may round differently, and must still count as equal.
        let slack = 1e-12 * differences.iter().map(|d| d.abs()).sum::<f64>();
        let observed = differences.iter().sum::<f64>().abs() - slack;
        let mut coins = Pcg64::seed_from_u64(self.seed);
        let mut shuffled = || {
            let mut sum = 0.0;
            for chunk in differences.chunks(64) {
                let tosses = coins.next_u64();
                for (index, difference) in chunk.iter().enumerate() {
                    sum += f64::from_bits(difference.to_bits() ^ (tosses >> index << 63));
                }
            }
            sum.abs()
        };
        let as_far = (0..self.shuffles).filter(|_| shuffled() >= observed);
        (as_far.count() as f64 + 1.0) / (f64::from(self.shuffles) + 1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn approaches_the_share_of_all_swaps() {
        let differences = [3.0, 1.0, -1.0, 2.0, 0.0, 2.0, -2.0, 1.0, 4.0, 1.0_f64];
        let sum = |swaps: u32| -> f64 {
            let signed = |(i, d): (usize, &f64)| if swaps >> i & 1 == 1 { -d } else { *d };
            differences.iter().enumerate().map(signed).sum()
        };
        let as_far = (0..1024).filter(|&swaps| sum(swaps).abs() >= sum(0).abs());
        let exact = as_far.count() as f64 / 1024.0;
        let found = Randomisation::default().p_value(differences);
        assert!((found - exact).abs() < 0.01, "{found} is not {exact}");
    }

    #[test]
    fn is_two_sided_and_never_zero() {
        let test = Randomisation::default();
        assert_eq!(test.p_value([1.0; 200]), 1.0 / 10_001.0);
        assert_eq!(test.p_value([-1.0; 200]), 1.0 / 10_001.0);
        assert_eq!(test.p_value([]), 1.0);
    }
}
