//! Where a graft's sentences lie among the base's vectors, so that it can hold back elsewhere.
//!
//! This is Fisher's linear discriminant between the approved sentences and the base's treebank,
//! with a sentence as the mean of its words' vectors. The treebank's mean is 0.

use serde::{Deserialize, Serialize};

use super::Draft;
use crate::features::View;
use crate::learn::{add_scaled, dot, is_sane};
use crate::sort::StableSort;

/// Fewer sentences than this do not show how far their domain spreads...
const FEWEST_SENTENCES: usize = 5;
/// ...so its edge is put at this share of the way from the treebank to them...
const EDGE_OF_FEW: f32 = 0.25;
/// ...or at this share for a single correction, which should reach only sentences that are like it.
const EDGE_OF_ONE: f32 = 0.8;
/// Sentences show a domain if their centre is this many standard errors from the treebank...
const LEAST_ERRORS: f32 = 4.0;
/// ...and, however many or few they are, from one to one and a half standard deviations.
const LEAST_DISTANCE: (f32, f32) = (1.0, 1.5);
/// It reaches this many from its centre towards the treebank...
const REACH: f32 = 2.0;
/// ...but only approved sentences bring its edge nearer than this share of the way from there.
const NEAREST_EDGE: f32 = 0.55;
/// This share of the approved words may lie outside. Headings and fragments fall anywhere.
const OUTLIERS: f32 = 0.05;
/// At this share of the way from the edge to the treebank, a graft has faded out.
const FADE: f32 = 0.7;

/// The directions in which a treebank's own sentences differ most. They tell no domain from it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Covariance {
    /// Principal components, each scaled so that [`Covariance::solve`] need only take them away.
    components: Vec<Vec<f32>>,
}

impl Covariance {
    #[cfg(not(target_arch = "wasm32"))]
    pub(super) fn of<'a>(treebank: impl Iterator<Item = View<'a>>) -> Self {
        const COMPONENTS: usize = 32;
        let mut matrix = Vec::new();
        for view in treebank {
            let mean = mean_direction(&view);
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
        Self {
            components: pairs.into_iter().map(scaled).collect(),
        }
    }

    /// The inverse of the covariance times `vector`, up to a factor.
    fn solve(&self, vector: &[f32]) -> Vec<f32> {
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
        self.components.iter().flatten().copied().all(is_sane)
    }
}

/// The kind of text in which a graft counts in full. The default holds every sentence.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Domain {
    /// Its product with a sentence is 1 or more inside the domain.
    axis: Vec<f32>,
}

impl Domain {
    /// The default if the sentences are many, yet have too little in common to be told from the
    /// treebank.
    pub(crate) fn of(treebank: &Covariance, approved: &[Draft]) -> Self {
        if approved.is_empty() || treebank.is_empty() {
            return Self::default();
        }
        let means: Vec<_> = approved
            .iter()
            .map(|one| mean_direction(&one.view))
            .collect();
        // Long sentences count for more, since their means are less noisy.
        let length = |sentence: &Draft| sentence.view.len() as f32;
        let words: f32 = approved.iter().map(length).sum();
        let shares = approved.iter().map(|sentence| length(sentence) / words);
        let mut centre = vec![0.0; means[0].len()];
        for (mean, share) in means.iter().zip(shares.clone()) {
            add_scaled(&mut centre, share, mean);
        }
        let axis = treebank.solve(&centre);
        let own = means.iter().map(|mean| dot(mean, &axis));
        let lowest = quantile(own.zip(shares.clone()).collect(), OUTLIERS);
        let reaching = |edge: f32| {
            let edge = edge.min(lowest);
            let axis = axis.iter().map(|entry| entry / edge).collect();
            Some(Self { axis }).filter(|domain| edge > 0.0 && domain.is_consistent())
        };
        if approved.len() < FEWEST_SENTENCES {
            let share = match approved {
                [_] => EDGE_OF_ONE,
                _ => EDGE_OF_FEW,
            };
            return reaching(share * dot(&centre, &axis)).unwrap_or_default();
        }
        // Each sentence is placed by the others, as a new one would be.
        let place = |(mean, share): (&Vec<f32>, f32)| {
            let own = share * dot(mean, &treebank.solve(mean));
            ((dot(mean, &axis) - own) / (1.0 - share), share)
        };
        let places: Vec<_> = means.iter().zip(shares).map(place).collect();
        let average = |of: &dyn Fn(f32) -> f32| -> f32 {
            places.iter().map(|&(place, share)| share * of(place)).sum()
        };
        let usual = average(&|place| place);
        let deviation = average(&|place| (place - usual) * (place - usual)).sqrt();
        let (nearest, furthest) = LEAST_DISTANCE;
        let least = (LEAST_ERRORS / (approved.len() as f32).sqrt()).clamp(nearest, furthest);
        reaching((usual - REACH * deviation).max(NEAREST_EDGE * usual))
            .filter(|_| usual > least * deviation)
            .unwrap_or_default()
    }

    /// The share of the graft's weights that is withheld from a sentence.
    pub(super) fn discount(&self, view: &View) -> f32 {
        if self.is_empty() {
            return 0.0;
        }
        ((1.0 - dot(&self.axis, &mean_direction(view))) / FADE).clamp(0.0, 1.0)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.axis.is_empty()
    }

    pub(super) fn is_consistent(&self) -> bool {
        self.axis.iter().copied().all(is_sane)
    }
}

/// The lowest of some weighted values with more than `share` of the weight at or below it.
fn quantile(mut weighted: Vec<(f32, f32)>, share: f32) -> f32 {
    weighted.stable_sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut below = 0.0;
    let found = weighted.into_iter().find(|(_, weight)| {
        below += weight;
        below > share
    });
    found.map_or(f32::MAX, |(value, _)| value)
}

/// Empty if the base has no vectors.
fn mean_direction(view: &View) -> Vec<f32> {
    let mut mean = Vec::new();
    for direction in (1..=view.len()).map(|at| view.tag_direction(at)) {
        mean.resize(direction.len(), 0.0);
        add_scaled(&mut mean, 1.0 / view.len() as f32, &direction);
    }
    mean
}
