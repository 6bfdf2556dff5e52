//! Sentences as vectors, and how those of a base's treebank vary. Their mean there is about 0.

use serde::{Deserialize, Serialize};

use crate::features::View;
use crate::learn::{add_scaled, dot, is_sane};

/// The directions in which a treebank's own sentences differ most. They tell no domain from it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Covariance {
    /// Principal components, each scaled so that [`Covariance::solve`] need only take them away.
    components: Vec<Vec<f32>>,
    /// The mean of the treebank's word vectors, which is stored apart. A base that was saved
    /// without it places sentences by their words in context alone.
    #[serde(skip)]
    pub(super) word_mean: Vec<f32>,
}

impl Covariance {
    #[cfg(not(target_arch = "wasm32"))]
    pub(super) fn of(treebank: &[View]) -> Self {
        const COMPONENTS: usize = 32;
        let words: usize = treebank.iter().map(View::len).sum();
        let mut found = Self::default();
        for view in treebank {
            let mean = mean_of(view, View::word_direction);
            found.word_mean.resize(mean.len(), 0.0);
            add_scaled(
                &mut found.word_mean,
                view.len() as f32 / words as f32,
                &mean,
            );
        }
        let mut matrix = Vec::new();
        for view in treebank {
            let mean = found.vector(view);
            matrix.resize(mean.len(), vec![0.0; mean.len()]);
            for (row, share) in matrix.iter_mut().zip(&mean) {
                add_scaled(row, share * view.len() as f32, &mean);
            }
        }
        let mut pairs = crate::learn::eigenvectors(matrix);
        pairs.truncate(COMPONENTS + 1);
        let rest = pairs.pop().map_or(0.0, |pair| pair.0);
        let scaled = |(variance, vector): (f32, Vec<f32>)| {
            let factor = (1.0 - rest / variance).sqrt();
            vector.iter().map(|entry| factor * entry).collect()
        };
        found.components = pairs.into_iter().map(scaled).collect();
        found
    }

    /// A sentence as the mean of its words in context, then the mean of them by themselves. The
    /// first tells its grammar and the second its topic.
    pub(super) fn vector(&self, view: &View) -> Vec<f32> {
        let mut vector = mean_of(view, View::tag_direction);
        if !self.word_mean.is_empty() {
            let mut topic = mean_of(view, View::word_direction);
            add_scaled(&mut topic, -1.0, &self.word_mean);
            vector.extend(topic);
            // The mean of a few words is long by chance, so it is drawn in.
            let factor = 1.0 / dot(&vector, &vector).sqrt().sqrt().max(1e-3);
            vector.iter_mut().for_each(|entry| *entry *= factor);
        }
        vector
    }

    /// The inverse of the covariance times `vector`, up to a factor.
    pub(super) fn solve(&self, vector: &[f32]) -> Vec<f32> {
        let mut solved = vector.to_vec();
        for component in &self.components {
            add_scaled(&mut solved, -dot(component, vector), component);
        }
        solved
    }

    pub(super) fn is_empty(&self) -> bool {
        self.components.is_empty()
    }

    pub(super) fn is_consistent(&self) -> bool {
        let numbers = self.components.iter().flatten().chain(&self.word_mean);
        numbers.copied().all(is_sane)
    }
}

/// Empty if the base has no vectors.
fn mean_of<'a>(view: &View<'a>, direction: fn(&View<'a>, usize) -> Vec<f32>) -> Vec<f32> {
    let mut mean = Vec::new();
    for direction in (1..=view.len()).map(|at| direction(view, at)) {
        mean.resize(direction.len(), 0.0);
        add_scaled(&mut mean, 1.0 / view.len() as f32, &direction);
    }
    mean
}
