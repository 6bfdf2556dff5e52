//! Which sentence is most worth correcting next.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use crate::corpus::{Sentence, Word};
use crate::sort::StableSort;

/// A way to order the queue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Order {
    /// Doubt, weighted by typicality, per word.
    Benefit,
    /// The parser's mean doubt about the arcs. It is the steadiest in simulation.
    #[default]
    Doubt,
    /// How common the words are in the pool, leaving out those already learned.
    Typicality,
    /// The order of the text.
    Text,
}

/// A sentence of the pool, as the present model parses it.
#[derive(Clone, Debug)]
pub(super) struct Parsed {
    pub sentence: Sentence,
    /// The probability of each word's arc.
    pub confidence: Vec<f32>,
}

/// The indices of `pool`, best first. Ties keep the order of the text.
pub(super) fn rank(pool: &[&Parsed], learned: &[Sentence], order: Order) -> Vec<usize> {
    let key = |word: &Word| word.form.to_lowercase();
    let known: FxHashSet<String> = learned.iter().flat_map(|s| &s.words).map(key).collect();
    let mut counts: FxHashMap<String, f32> = FxHashMap::default();
    for word in pool.iter().flat_map(|parsed| &parsed.sentence.words) {
        *counts.entry(key(word)).or_default() += 1.0;
    }

    let worth = |parsed: &&Parsed| {
        let words = &parsed.sentence.words;
        let length = words.len() as f32;
        let doubt = parsed.confidence.iter().map(|p| 1.0 - p).sum::<f32>() / length;
        let mut seen = FxHashSet::default();
        let fresh =
            (words.iter().map(key)).filter(|w| !known.contains(w) && seen.insert(w.clone()));
        let typicality = fresh.map(|word| libm::log1pf(counts[&word])).sum::<f32>() / length;
        match order {
            Order::Benefit => doubt * typicality,
            Order::Doubt => doubt,
            Order::Typicality => typicality,
            Order::Text => 0.0,
        }
    };
    let worth: Vec<f32> = pool.iter().map(worth).collect();
    let mut indices: Vec<usize> = (0..pool.len()).collect();
    indices.stable_sort_by(|&a, &b| worth[b].total_cmp(&worth[a]));
    indices
}
