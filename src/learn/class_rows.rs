//! A [`Classifier`] while it is trained: full-precision weights and their running average.

use rustc_hash::FxHashMap;

use super::classifier::{ClassWeights, Classifier, KEY_SHIFT};
use super::row::Row;
use crate::sort::StableSort;

/// Weights with a row for each feature that was ever updated.
#[derive(Clone)]
pub(crate) struct ClassRows {
    classes: usize,
    /// By shifted key.
    rows: FxHashMap<u32, Row>,
    /// Whether features without a row are ignored.
    closed: bool,
}

impl ClassRows {
    pub(crate) fn new(classes: usize) -> Self {
        Self {
            classes,
            rows: FxHashMap::default(),
            closed: false,
        }
    }

    pub(crate) fn add(&mut self, key: u32, class: usize, change: f32, time: f32) {
        let key = key >> KEY_SHIFT;
        if !self.closed || self.rows.contains_key(&key) {
            let row = self.rows.entry(key).or_insert(Row::EMPTY);
            row.add((class, self.classes), change, time);
        }
    }

    /// Replaces each weight by its average over the `time` examples seen.
    pub(super) fn average(&mut self, time: f32) {
        self.rows.values_mut().for_each(|row| row.average(time));
    }

    /// The averages so far, while training goes on.
    pub(crate) fn averaged(&self, time: f32) -> Self {
        let mut rows = self.clone();
        rows.average(time);
        rows
    }

    /// The shifted keys of the `most` features whose size, times their `importance`, is largest.
    pub(super) fn largest(&self, most: usize, importance: &dyn Fn(u32) -> f32) -> Vec<u32> {
        let merit = |(&key, row): (&u32, &Row)| (row.size() * importance(key), key);
        let mut ranked: Vec<_> = self.rows.iter().map(merit).collect();
        ranked.stable_sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        ranked.iter().take(most).map(|entry| entry.1).collect()
    }

    /// Keeps the `most` features with the largest averages, and takes no new ones from now on.
    pub(crate) fn keep(&mut self, most: usize, time: f32) {
        let kept = self.averaged(time).largest(most, &|_| 1.0);
        let take = |key| self.rows.remove_entry(key);
        self.rows = kept.iter().filter_map(take).collect();
        self.closed = true;
    }

    pub(crate) fn freeze(&self, floor: f32, levels: u8) -> Classifier {
        let rows = self.rows.iter().map(|(&key, row)| (key, row));
        Classifier::new(self.classes, rows.collect(), floor, levels)
    }
}

impl ClassWeights for ClassRows {
    fn add_scores(&self, keys: &[u32], scores: &mut [f32]) {
        let scores = &mut scores[..self.classes];
        // Finding the rows first overlaps the cache misses.
        let mut rows = Vec::with_capacity(keys.len());
        for key in keys {
            if let Some(row) = self.rows.get(&(key >> KEY_SHIFT)) {
                rows.push(row);
            }
        }
        for row in rows {
            row.add_to(scores);
        }
    }
}
