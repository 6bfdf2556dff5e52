//! The side of an update that concerns a network's vectors, and not features.

use super::parts::Side;
use crate::features::View;
use crate::learn::{Dense, Grafted, add_scaled, dot};

/// How a right tree differs from a wrong one.
#[derive(Default)]
pub(super) struct Difference {
    /// For each word whose head differs, its vector and the right head's less the wrong one's.
    arcs: Vec<[Vec<f32>; 2]>,
    /// By the dependent's side.
    resemblance: [f32; 2],
}

/// Changes the weights, and keeps the sum of each change times its time.
#[derive(Default)]
pub(crate) struct VectorLearner {
    /// See [`crate::learn::Terms::vector_weight`].
    weight: f32,
    /// How many features the resemblance of an arc's ends counts as.
    resemblance_weight: f32,
    dense_drift: Dense,
    resemblance_drift: [f32; 2],
}

impl VectorLearner {
    pub(crate) fn new(weight: f32, resemblance_weight: f32) -> Self {
        Self {
            weight,
            resemblance_weight,
            ..Self::default()
        }
    }

    pub(super) fn difference(&self, view: &View, right: &[usize], wrong: &[usize]) -> Difference {
        let mut difference = Difference::default();
        if self.weight == 0.0 {
            return difference;
        }
        for word in (1..right.len()).filter(|&word| right[word] != wrong[word]) {
            let mut heads = view.arc_direction(1, right[word]);
            add_scaled(&mut heads, -1.0, &view.arc_direction(1, wrong[word]));
            difference.arcs.push([view.arc_direction(0, word), heads]);
            for (head, sign) in [(right[word], 1.0), (wrong[word], -1.0)] {
                difference.resemblance[Side::of(head, word) as usize] +=
                    sign * view.resemblance(head, word);
            }
        }
        difference
    }

    /// What a step of 1 would add to the right tree's lead.
    pub(super) fn squared_length(&self, Difference { arcs, resemblance }: &Difference) -> f32 {
        let of_arcs: f32 = arcs.iter().map(|[_, heads]| dot(heads, heads)).sum();
        let [left, right] = resemblance;
        self.weight * of_arcs + self.resemblance_weight * (left * left + right * right)
    }

    pub(super) fn add<T>(
        &mut self,
        weights: &mut Grafted<T>,
        difference: &Difference,
        step: f32,
        time: f32,
    ) {
        for [dependent, heads] in &difference.arcs {
            let change = step * self.weight;
            weights.dense.add_outer(change, heads, dependent);
            self.dense_drift.add_outer(change * time, heads, dependent);
        }
        for (side, share) in difference.resemblance.into_iter().enumerate() {
            let change = step * self.resemblance_weight * share;
            weights.resemblance[side] += change;
            self.resemblance_drift[side] += change * time;
        }
    }

    /// Replaces each weight by its average over the `time` examples seen.
    pub(super) fn average<T>(&self, weights: &mut Grafted<T>, time: f32) {
        weights.dense.average(&self.dense_drift, time);
        for (weight, drift) in weights.resemblance.iter_mut().zip(self.resemblance_drift) {
            *weight -= drift / time.max(1.0);
        }
    }
}
