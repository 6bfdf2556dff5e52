//! A [`Classifier`] while it is trained: full-precision weights and their running average.

use rustc_hash::FxHashMap;
use wide::f32x4;

use super::classifier::{ClassWeights, Classifier, KEY_SHIFT};
use crate::sort::Arrange;

/// Weights with a row for each feature that was ever updated.
#[derive(Clone)]
pub(crate) struct ClassRows {
    classes: usize,
    pub(super) starts: FxHashMap<u32, u32>,
    weights: Vec<f32>,
    /// The sum of each change times its time, from which the average follows.
    drifts: Vec<f32>,
    /// Whether features without a row are ignored.
    closed: bool,
}

impl ClassRows {
    pub(crate) fn new(classes: usize) -> Self {
        Self {
            classes,
            starts: FxHashMap::default(),
            weights: Vec::new(),
            drifts: Vec::new(),
            closed: false,
        }
    }

    pub(crate) fn add(&mut self, key: u32, class: usize, change: f32, time: f32) {
        if self.closed && !self.starts.contains_key(&(key >> KEY_SHIFT)) {
            return;
        }
        let end = self.weights.len();
        let start = *self.starts.entry(key >> KEY_SHIFT).or_insert(end as u32) as usize;
        if start == end {
            self.weights.resize(end + self.classes, 0.0);
            self.drifts.resize(end + self.classes, 0.0);
        }
        self.weights[start + class] += change;
        self.drifts[start + class] += change * time;
    }

    pub(super) fn row(&self, start: u32) -> &[f32] {
        &self.weights[start as usize..][..self.classes]
    }

    /// Replaces each weight by its average over the `time` examples seen.
    pub(super) fn average(&mut self, time: f32) {
        for (weight, drift) in self.weights.iter_mut().zip(&self.drifts) {
            *weight -= drift / time.max(1.0);
        }
    }

    /// The averages so far, while training goes on.
    pub(crate) fn averaged(&self, time: f32) -> Self {
        let mut rows = self.clone();
        rows.average(time);
        rows
    }

    /// Keeps the `most` features with the largest averages, and takes no new ones from now on.
    pub(crate) fn keep(&mut self, most: usize, time: f32) {
        let averaged = self.averaged(time);
        let size = |start| {
            averaged
                .row(start)
                .iter()
                .map(|weight| weight * weight)
                .sum::<f32>()
        };
        let mut ranked: Vec<_> = self
            .starts
            .iter()
            .map(|(&key, &start)| (size(start), key, start as usize))
            .collect();
        ranked.arrange_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        let mut kept = Self {
            closed: true,
            ..Self::new(self.classes)
        };
        for &(_, key, start) in ranked.iter().take(most) {
            kept.starts.insert(key, kept.weights.len() as u32);
            kept.weights.extend(&self.weights[start..][..self.classes]);
            kept.drifts.extend(&self.drifts[start..][..self.classes]);
        }
        *self = kept;
    }

    pub(crate) fn freeze(&self, floor: f32, levels: u8) -> Classifier {
        let rows = self
            .starts
            .iter()
            .map(|(&key, &start)| (key, self.row(start)));
        Classifier::new(self.classes, rows.collect(), floor, levels)
    }
}

impl ClassWeights for ClassRows {
    fn add_scores(&self, keys: &[u32], scores: &mut [f32]) {
        let classes = self.classes.min(scores.len());
        let (fours, rest) = scores[..classes].as_chunks_mut();
        // Finding the rows first overlaps the cache misses.
        let mut starts = Vec::with_capacity(keys.len());
        for key in keys {
            starts.extend(self.starts.get(&(key >> KEY_SHIFT)).copied());
        }
        for start in starts {
            let (weights, last) = self.row(start).split_at(4 * fours.len());
            for (four, weights) in fours.iter_mut().zip(weights.as_chunks().0) {
                *four = (f32x4::from_array(*four) + f32x4::from_array(*weights)).to_array();
            }
            for (score, weight) in rest.iter_mut().zip(last) {
                *score += weight;
            }
        }
    }
}
