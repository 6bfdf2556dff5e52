//! What one parser's k best trees say about the parts of another's graph.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::parse::{Part, Search};

/// A part with less of the other parser's probability than this counts as having none.
const LEAST_SUPPORT: f32 = 0.005;

/// A kind of subtree on which two parsers can agree. Labels play no part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Feature {
    /// An arc between two words, with its direction
    Edge,
    /// A head and two of its dependents that are neighbours on one side
    Sibling,
    /// Two arcs in a row
    Grandparent,
    /// The root word
    Root,
}

impl Feature {
    /// Every kind.
    pub const ALL: &[Self] = &[Self::Edge, Self::Sibling, Self::Grandparent, Self::Root];

    /// The kind of subtree that a part is, and its words.
    fn of(part: Part) -> Option<(Self, [usize; 3])> {
        match part {
            Part::Arc { head: 0, dependent } => Some((Self::Root, [0, 0, dependent])),
            Part::Arc { head, dependent } => Some((Self::Edge, [0, head, dependent])),
            Part::Sibling {
                head,
                sibling,
                dependent,
            } => Some((Self::Sibling, [sibling?, head, dependent])),
            Part::Grand {
                grand,
                head,
                dependent,
            } => Some((Self::Grandparent, [grand, head, dependent])),
            _ => None,
        }
    }
}

/// A part of a parser's graph that the other parser has too.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shared {
    pub number: usize,
    pub part: Part,
    pub feature: Feature,
    /// The posterior probability of the other parser's trees that have it (Eq. 4).
    pub support: f32,
}

/// The subtrees of a k-best list, each with the probability of the trees that have it.
#[derive(Default)]
pub(super) struct Consensus(FxHashMap<(Feature, [usize; 3]), f32>);

impl Consensus {
    /// From a search's `count` best trees. `sharpness` turns its scores into log-odds.
    pub(super) fn of(search: &Search, count: usize, sharpness: f32) -> Self {
        let trees = search.best_trees(count);
        let top = trees.iter().fold(f32::MIN, |top, tree| tree.1.max(top));
        let odds = |score: f32| libm::expf(sharpness * (score - top));
        let total: f32 = trees.iter().map(|tree| odds(tree.1)).sum();
        let mut consensus = Self::default();
        for (heads, score) in &trees {
            let posterior = odds(*score) / total;
            search
                .graph
                .parts_of(heads, |_, part| consensus.add(part, posterior));
        }
        consensus
    }

    fn add(&mut self, part: Part, posterior: f32) {
        if let Some(subtree) = Feature::of(part) {
            *self.0.entry(subtree).or_default() += posterior;
        }
    }

    /// The parts of another parser's graph that these trees support, of the given kinds.
    pub(super) fn shared_with(&self, search: &Search, features: &[Feature]) -> Vec<Shared> {
        let mut shared = Vec::new();
        search.each_part(|number, part| {
            if let Some(subtree @ (feature, _)) = Feature::of(part)
                && features.contains(&feature)
                && let Some(&support) = self.0.get(&subtree)
                && support >= LEAST_SUPPORT
            {
                shared.push(Shared {
                    number,
                    part,
                    feature,
                    support,
                });
            }
        });
        shared
    }
}
