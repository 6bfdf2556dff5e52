//! Six measures of how far one distribution is from another.

use std::f64::consts::LN_2;

use super::distribution::Distribution;

/// The α of the skew and Rényi divergences. Near 1, both approach Kullback-Leibler's.
pub(super) const ALPHA: f64 = 0.99;

/// A measure of how far a document's distribution `r` is from the target's `q`. Each is 0 when
/// they are equal. Logarithms are natural.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Distance {
    /// The mean divergence of q and r from their average
    #[default]
    JensenShannon,
    /// The divergence of q from 0.99 r + 0.01 q
    Skew,
    /// The sum of the absolute differences
    Variational,
    /// One less the cosine of their angle
    Cosine,
    /// The length of their difference
    Euclidean,
    /// The Rényi divergence of order 0.99; infinite if they share nothing
    Renyi,
}

impl Distance {
    /// Every measure.
    pub const ALL: &[Self] = &[
        Self::JensenShannon,
        Self::Skew,
        Self::Variational,
        Self::Cosine,
        Self::Euclidean,
        Self::Renyi,
    ];

    /// A text with no events is infinitely far from every other.
    pub(super) fn between(self, target: &Distribution, other: &Distribution) -> f64 {
        if target.is_empty() || other.is_empty() {
            return f64::INFINITY;
        }
        let sum = |term: &dyn Fn(f64, f64) -> f64| target.sum_with(other, term);
        let distance = match self {
            Self::JensenShannon => sum(&jensen_shannon_term),
            Self::Skew => sum(&|q, r| divergence_term(q, ALPHA * r + (1.0 - ALPHA) * q)),
            Self::Variational => sum(&|q, r| (q - r).abs()),
            Self::Cosine => {
                let lengths = (sum(&|q, _| q * q) * sum(&|_, r| r * r)).sqrt();
                1.0 - sum(&|q, r| q * r) / lengths
            }
            Self::Euclidean => sum(&|q, r| (q - r) * (q - r)).sqrt(),
            Self::Renyi => libm::log(sum(&renyi_term)) / (ALPHA - 1.0),
        };
        // Rounding can leave equal distributions a hair below zero.
        if distance > 0.0 { distance } else { 0.0 }
    }
}

/// One event's part in the Kullback-Leibler divergence.
fn divergence_term(q: f64, r: f64) -> f64 {
    if q > 0.0 { q * libm::log(q / r) } else { 0.0 }
}

fn jensen_shannon_term(q: f64, r: f64) -> f64 {
    let mean = f64::midpoint(q, r);
    if q > 0.0 && r > 0.0 {
        f64::midpoint(divergence_term(q, mean), divergence_term(r, mean))
    } else {
        // The same value, without a logarithm for each of the many events that one side lacks.
        mean * LN_2
    }
}

fn renyi_term(q: f64, r: f64) -> f64 {
    if q > 0.0 && r > 0.0 {
        r * libm::pow(q / r, ALPHA)
    } else {
        0.0
    }
}
