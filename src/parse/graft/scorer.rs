//! Eq. 3 for the parts of one sentence. Training, parsing and explanations all score by it.

use std::cell::OnceCell;

use crate::features::View;
use crate::learn::{Grafted, Weights, dot};
use crate::parse::graph::parts::{Part, Side};

/// What learned weights add to the base's score of a part.
pub(crate) struct GraftScorer<'a, T> {
    weights: &'a Grafted<T>,
    view: &'a View<'a>,
    /// Each source's tree.
    votes: Vec<Vec<usize>>,
    /// By position, once needed: its vector as a head, and the head that it wants as a dependent.
    vectors: Vec<[OnceCell<Vec<f32>>; 2]>,
}

impl<'a, T: Weights> GraftScorer<'a, T> {
    pub(crate) fn new(weights: &'a Grafted<T>, view: &'a View<'a>, votes: Vec<Vec<usize>>) -> Self {
        let positions = view.encoding.as_ref().map_or(0, |_| view.len() + 1);
        Self {
            weights,
            view,
            votes,
            vectors: vec![Default::default(); positions],
        }
    }

    #[inline]
    pub(crate) fn score(&self, part: Part, keys: &[u32]) -> f32 {
        let [own, guide, reliance] = self.by_features(part, keys);
        own + (reliance + guide) + self.bilinear(part) + self.resemblance(part)
    }

    /// λ, μ, and φ or θ. Sources vote on arcs only.
    #[inline]
    pub(crate) fn by_features(&self, part: Part, keys: &[u32]) -> [f32; 3] {
        let (mut guide, mut reliance) = (0.0, 0.0);
        if let Part::Arc { head, dependent } = part {
            for (source, tree) in self.weights.sources.iter().zip(&self.votes) {
                let agrees = tree[dependent] == head;
                reliance += source.side(agrees).sum(keys);
                guide += if agrees { source.guide } else { 0.0 };
            }
        }
        let share = 1.0 - self.view.discount;
        [
            share * self.weights.own.sum(keys),
            share * guide,
            share * reliance,
        ]
    }

    /// More of an arc's λ: the base's vector for the dependent, times a learned matrix, times
    /// that for the head.
    #[inline]
    pub(crate) fn bilinear(&self, part: Part) -> f32 {
        let dense = &self.weights.dense;
        let Part::Arc { head, dependent } = part else {
            return 0.0;
        };
        if dense.is_empty() || self.vectors.is_empty() {
            return 0.0;
        }
        let head = self.vectors[head][0].get_or_init(|| self.view.arc_direction(1, head));
        let wanted = self.vectors[dependent][1].get_or_init(|| {
            let mut wanted = vec![0.0; head.len()];
            dense.add_scores(&self.view.arc_direction(0, dependent), &mut wanted);
            wanted
        });
        (1.0 - self.view.discount) * dot(wanted, head)
    }

    /// The rest of an arc's λ: for ends that are alike as words.
    #[inline]
    pub(crate) fn resemblance(&self, part: Part) -> f32 {
        let Part::Arc { head, dependent } = part else {
            return 0.0;
        };
        let weight = self.weights.resemblance[Side::of(head, dependent) as usize];
        if weight == 0.0 {
            return 0.0;
        }
        (1.0 - self.view.discount) * weight * self.view.resemblance(head, dependent)
    }
}
