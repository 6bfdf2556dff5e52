//! Net domain influence and spread.

use serde::{Deserialize, Serialize};

use crate::analyze::Randomisation;

/// A parser's result on one target domain.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DomainScore {
    /// The domain's name.
    pub name: String,
    /// How many of its words were scored.
    pub words: usize,
    /// The score, as a percentage.
    pub score: f64,
    /// The score less the baseline.
    pub change: f64,
}

/// Plank's average domain variation: influence ± spread, in percentage points.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Variation {
    /// The net domain influence: the mean change from the baseline.
    pub influence: f64,
    /// The standard deviation of the changes; `None` for a single domain.
    pub spread: Option<f64>,
}

impl Variation {
    /// From changes with their weights. Equal weights give the sample standard deviation.
    fn of(changes: &[(f64, f64)]) -> Option<Self> {
        let sum = |term: &dyn Fn(f64, f64) -> f64| -> f64 {
            let terms = changes.iter().map(|&(change, weight)| term(change, weight));
            terms.sum()
        };
        let total = Some(sum(&|_, weight| weight)).filter(|&total| total > 0.0)?;
        let influence = sum(&|change, weight| weight * change) / total;
        let squares = sum(&|change, weight| weight * (change - influence) * (change - influence));
        let freedom = total - sum(&|_, weight| weight * weight) / total;
        Some(Self {
            influence,
            spread: (changes.len() > 1).then(|| (squares / freedom).sqrt()),
        })
    }
}

/// How one parser fares away from the domain that it was trained on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Sensitivity {
    /// The score on the source domain, as a percentage.
    pub baseline: f64,
    /// The target domains, in the testbed's order.
    pub domains: Vec<DomainScore>,
    /// With each domain weighted by its words.
    pub weighted: Variation,
    /// With each large enough domain counted once; `None` if there is none.
    pub unweighted: Option<Variation>,
}

impl Sensitivity {
    /// `None` if no domain has a word.
    pub(super) fn new(
        baseline: f64,
        domains: Vec<DomainScore>,
        least_words: usize,
    ) -> Option<Self> {
        let by_size = |domain: &DomainScore| (domain.change, domain.words as f64);
        let weighted: Vec<_> = domains.iter().map(by_size).collect();
        let large = domains.iter().filter(|domain| domain.words >= least_words);
        let unweighted: Vec<_> = large.map(|domain| (domain.change, 1.0)).collect();
        Some(Self {
            baseline,
            weighted: Variation::of(&weighted)?,
            unweighted: Variation::of(&unweighted),
            domains,
        })
    }

    /// The p-value of the gap between two parsers' changes, by approximate randomisation over
    /// the domains of one testbed. It takes the two baselines as exact.
    pub fn compare(&self, other: &Self) -> f64 {
        let pairs = self.domains.iter().zip(&other.domains);
        Randomisation::default().p_value(pairs.map(|(own, other)| own.change - other.change))
    }
}
