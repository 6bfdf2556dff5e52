//! Weights on a base model's own vectors, which a graft learns beside those on features.

use serde::{Deserialize, Serialize};

use super::{add_scaled, dot, is_sane};

/// A matrix that grows as it is used. What it lacks counts as 0.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Dense {
    rows: Vec<Vec<f32>>,
}

impl Dense {
    pub(crate) fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub(super) fn is_consistent(&self) -> bool {
        self.rows.iter().flatten().copied().all(is_sane)
    }

    /// Adds the product of each row with `vector` to that row's score.
    pub(crate) fn add_scores(&self, vector: &[f32], scores: &mut [f32]) {
        for (score, row) in scores.iter_mut().zip(&self.rows) {
            if !row.is_empty() {
                *score += dot(row, vector);
            }
        }
    }

    /// Adds `factor` times `vector` to a row.
    pub(crate) fn add(&mut self, row: usize, factor: f32, vector: &[f32]) {
        if vector.is_empty() {
            return;
        }
        if self.rows.get(row).is_none_or(Vec::is_empty) {
            self.rows.resize(self.rows.len().max(row + 1), Vec::new());
            self.rows[row] = vec![0.0; vector.len()];
        }
        add_scaled(&mut self.rows[row], factor, vector);
    }

    /// Adds `factor` times `vector` to every row, times that row's share.
    pub(crate) fn add_outer(&mut self, factor: f32, shares: &[f32], vector: &[f32]) {
        for (row, share) in shares.iter().enumerate() {
            self.add(row, factor * share, vector);
        }
    }

    /// Becomes its average over `time` examples, given the sum of each change times its time.
    pub(crate) fn average(&mut self, drift: &Self, time: f32) {
        for (row, drift) in self.rows.iter_mut().zip(&drift.rows) {
            add_scaled(row, -1.0 / time.max(1.0), drift);
        }
    }
}
