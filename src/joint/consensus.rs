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
pub(super) struct Consensus(FxHashMap<(Feature, [usize; 3]), f32>);

impl Consensus {
    /// From a search's `count` best trees. `inverse_temperature` turns its scores into log-odds.
    pub(super) fn of(search: &Search, count: usize, inverse_temperature: f32) -> Self {
        let with_parts = |(heads, score): (Vec<usize>, f32)| {
            let mut parts = Vec::new();
            search.graph.parts_of(&heads, |_, part| parts.push(part));
            (parts, inverse_temperature * score)
        };
        let trees = search.best_trees(count).into_iter().map(with_parts);
        Self::of_trees(&trees.collect::<Vec<_>>())
    }

    /// From each tree's parts and log-odds.
    fn of_trees(trees: &[(Vec<Part>, f32)]) -> Self {
        let top = trees.iter().fold(f32::MIN, |top, tree| tree.1.max(top));
        let odds = |score: f32| libm::expf(score - top);
        let total: f32 = trees.iter().map(|tree| odds(tree.1)).sum();
        let mut support = FxHashMap::default();
        for (parts, score) in trees {
            let posterior = odds(*score) / total;
            for subtree in parts.iter().copied().filter_map(Feature::of) {
                *support.entry(subtree).or_default() += posterior;
            }
        }
        Self(support)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn support_is_the_posterior_of_the_trees_that_have_a_subtree() {
        let arc = |head, dependent| Part::Arc { head, dependent };
        let siblings = |sibling| Part::Sibling {
            head: 1,
            sibling,
            dependent: 3,
        };
        let chain = Part::Grand {
            grand: 1,
            head: 2,
            dependent: 3,
        };
        // The flat tree is three times as likely as the chain.
        let Consensus(support) = Consensus::of_trees(&[
            (
                vec![arc(0, 1), arc(1, 2), arc(1, 3), siblings(Some(2))],
                7.0 + libm::logf(3.0),
            ),
            (
                vec![arc(0, 1), arc(1, 2), arc(2, 3), chain, siblings(None)],
                7.0,
            ),
        ]);
        let expected = [
            (Feature::Root, [0, 0, 1], 1.0),
            (Feature::Edge, [0, 1, 2], 1.0),
            (Feature::Edge, [0, 1, 3], 0.75),
            (Feature::Edge, [0, 2, 3], 0.25),
            (Feature::Sibling, [2, 1, 3], 0.75),
            (Feature::Grandparent, [1, 2, 3], 0.25),
        ];
        assert_eq!(support.len(), expected.len());
        for (feature, words, share) in expected {
            assert!(
                (support[&(feature, words)] - share).abs() < 1e-6,
                "{feature:?} {words:?}"
            );
        }
    }
}
