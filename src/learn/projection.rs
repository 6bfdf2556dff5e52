//! The projection θ of structural correspondence learning (Blitzer, McDonald and Pereira, 2006),
//! and the weights *v* of the features θ*x*.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::eigen::eigenvectors;
use super::{Executor, Progress, random, shuffled};
use crate::sort::{CollectBTree, StableSort};

/// How many features each block is projected to.
const DIMENSIONS: usize = 25;
const BLOCKS: usize = 4;
/// A feature is projected if it is in this many instances, and among so many commonest.
const FEWEST_USES: u32 = 4;
const MOST_FEATURES: usize = 100_000;
const EPOCHS: usize = 3;
const RATE: f32 = 0.25;

type Loadings = [f32; DIMENSIONS];

/// One unlabelled example.
#[derive(Default)]
pub(crate) struct Instance {
    /// Each feature that is no pivot, with its block, from 0 to 3.
    pub features: Vec<(u32, u8)>,
    pub pivots: Vec<u32>,
}

/// Each feature's block, and its column of θ.
#[derive(Debug)]
pub(crate) struct Projection(FxHashMap<u32, (u8, Loadings)>);

impl Projection {
    /// Learns to predict each pivot from the other features, and takes the top left singular
    /// vectors of each block of those predictors' weights.
    pub(crate) fn learn(
        instances: &[Instance],
        pivots: &[u32],
        seed: u64,
        executor: &dyn Executor,
    ) -> Self {
        let features = common_features(instances);
        let weights = predictors(instances, &features, pivots, seed, executor);
        let mut projection = FxHashMap::default();
        for block in 0..BLOCKS as u8 {
            let rows = features.iter().zip(weights.chunks(pivots.len().max(1)));
            let rows = rows.filter(|(feature, _)| feature.1 == block);
            let axes = right_vectors(rows.clone().map(|row| row.1), pivots.len());
            for (&(key, _), row) in rows {
                let along = |axis: &Vec<f32>| axis.iter().zip(row).map(|(a, b)| a * b).sum();
                let loadings = std::array::from_fn(|at| axes.get(at).map_or(0.0, along));
                projection.insert(key, (block, loadings));
            }
        }
        Self(projection)
    }
}

fn common_features(instances: &[Instance]) -> Vec<(u32, u8)> {
    let mut counts = FxHashMap::<(u32, u8), u32>::default();
    for &feature in instances.iter().flat_map(|instance| &instance.features) {
        *counts.entry(feature).or_default() += 1;
    }
    let common = counts.into_iter().filter(|entry| entry.1 >= FEWEST_USES);
    let mut ranked: Vec<_> = common.map(|(feature, count)| (count, feature)).collect();
    ranked.stable_sort();
    ranked
        .iter()
        .rev()
        .take(MOST_FEATURES)
        .map(|entry| entry.1)
        .collect()
}

/// The matrix *W*, with a row for each feature, by gradient descent on the modified Huber loss.
fn predictors(
    instances: &[Instance],
    features: &[(u32, u8)],
    pivots: &[u32],
    seed: u64,
    executor: &dyn Executor,
) -> Vec<f32> {
    let width = pivots.len();
    let starts: FxHashMap<_, _> = features
        .iter()
        .zip(0..)
        .map(|(f, row)| (f, row * width))
        .collect();
    let (mut weights, mut biases) = (vec![0.0; features.len() * width], vec![0.0_f32; width]);
    let (progress, mut random) = (Progress::start(executor, "pivots", EPOCHS), random(seed));
    for _ in 0..EPOCHS {
        for index in shuffled(instances.len(), &mut random) {
            let instance = &instances[index];
            let mut rows: Vec<usize> = instance
                .features
                .iter()
                .filter_map(|f| starts.get(f).copied())
                .collect();
            rows.stable_sort();
            rows.dedup();
            let mut steps = biases.clone();
            rows.iter()
                .for_each(|&start| add(&mut steps, &weights[start..], 1.0));
            for (step, pivot) in steps.iter_mut().zip(pivots) {
                let sign = if instance.pivots.contains(pivot) {
                    1.0
                } else {
                    -1.0
                };
                *step = sign * (1.0 - sign * *step).clamp(0.0, 2.0);
            }
            let rate = RATE / (1 + rows.len()) as f32;
            rows.iter()
                .for_each(|&start| add(&mut weights[start..], &steps, rate));
            add(&mut biases, &steps, rate);
        }
        progress.step();
    }
    weights
}

fn add(sums: &mut [f32], values: &[f32], factor: f32) {
    for (sum, value) in sums.iter_mut().zip(values) {
        *sum += factor * value;
    }
}

/// The top right singular vectors of a matrix, each divided by its singular value, so that a
/// row's products with them are its entries in the left ones.
fn right_vectors<'a>(rows: impl Iterator<Item = &'a [f32]>, width: usize) -> Vec<Vec<f32>> {
    let mut gram = vec![vec![0.0; width]; width];
    for row in rows {
        for (sums, &factor) in gram.iter_mut().zip(row) {
            add(sums, row, factor);
        }
    }
    let pairs = eigenvectors(gram);
    let floor = pairs.first().map_or(0.0, |pair| pair.0 * 1e-5);
    let strong = pairs
        .into_iter()
        .take(DIMENSIONS)
        .filter(|pair| pair.0 > floor);
    strong
        .map(|(value, vector)| vector.iter().map(|entry| entry / value.sqrt()).collect())
        .collect()
}

/// The weights *v* while they are trained.
#[derive(Clone)]
pub(super) struct Projected {
    projection: Arc<Projection>,
    weights: [Loadings; BLOCKS],
    drifts: [Loadings; BLOCKS],
}

impl Projected {
    pub(super) fn new(projection: Arc<Projection>) -> Self {
        Self {
            projection,
            weights: Default::default(),
            drifts: Default::default(),
        }
    }

    fn weight(&self, (block, loadings): &(u8, Loadings)) -> f32 {
        let weights = self.weights[usize::from(*block)].iter();
        weights.zip(loadings).map(|(a, b)| a * b).sum()
    }

    /// *v*·θ*x*.
    #[cold]
    pub(super) fn sum(&self, keys: &[u32]) -> f32 {
        let found = keys.iter().filter_map(|key| self.projection.0.get(key));
        found.map(|column| self.weight(column)).sum()
    }

    /// Follows a change to the weight of one of the original features.
    pub(super) fn add(&mut self, key: u32, change: f32, time: f32) {
        if let Some((block, loadings)) = self.projection.0.get(&key) {
            add(&mut self.weights[usize::from(*block)], loadings, change);
            add(
                &mut self.drifts[usize::from(*block)],
                loadings,
                change * time,
            );
        }
    }

    pub(super) fn average(&mut self, time: f32) {
        let drifts = std::mem::take(&mut self.drifts);
        add(
            self.weights.as_flattened_mut(),
            drifts.as_flattened(),
            -1.0 / time.max(1.0),
        );
    }

    /// Becomes the mean of `count` sets of weights, being the mean of the others so far.
    pub(super) fn merge(&mut self, other: &Self, count: usize) {
        let weights = self.weights.as_flattened_mut().iter_mut();
        for (weight, new) in weights.zip(other.weights.as_flattened()) {
            *weight += (new - *weight) / count as f32;
        }
    }

    /// θᵀ*v*: what the projected features add to the weight of each original one, in key order.
    pub(super) fn folded(&self) -> Vec<(u32, f32)> {
        let columns = self.projection.0.iter();
        let weights: BTreeMap<_, _> = columns
            .map(|(&key, column)| (key, self.weight(column)))
            .collect_btree();
        weights.into_iter().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::learn::SingleThread;

    #[test]
    fn what_one_feature_learns_passes_to_another_that_predicts_the_same_pivot() {
        // Features 1 and 2 never meet, but both go with pivot 10; feature 3 goes with pivot 11.
        let instance = |at: usize| Instance {
            features: vec![(1 + at as u32 % 3, 0)],
            pivots: vec![10 + u32::from(at % 3 == 2)],
        };
        let instances: Vec<_> = (0..90).map(instance).collect();
        let projection = Projection::learn(&instances, &[10, 11], 0, &SingleThread);
        let mut projected = Projected::new(Arc::new(projection));
        projected.add(1, 1.0, 0.0);
        assert!(projected.sum(&[2]) > 0.1);
        assert!(projected.sum(&[3]) < 0.0);
    }
}
