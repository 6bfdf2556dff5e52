//! Where a graft's sentences lie among the base's vectors, so that it can hold back elsewhere.
//!
//! This is Fisher's linear discriminant between the approved sentences and the base's treebank.

use serde::{Deserialize, Serialize};

use super::{Covariance, Draft};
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
const NEAREST_EDGE: f32 = 0.65;
/// This share of the approved words may lie outside. Headings and fragments fall anywhere.
const OUTLIERS: f32 = 0.05;
/// A graft has faded out between these shares of the way from the edge to the treebank.
const NARROWEST_FADE: f32 = 0.15;
const WIDEST_FADE: f32 = 0.7;
/// The fade times the share of arcs that the graft moves: the more it moves, the dearer a mistake.
const TOLERANCE: f32 = 0.06;
/// Past this many sentences the tolerance grows with them, since the model is then for their text.
const CASUAL_SENTENCES: f32 = 20.0;
/// A narrow fade does not end within this many standard deviations of the domain's centre.
const SPARED: f32 = 1.25;

/// The kind of text in which a graft counts in full. The default holds every sentence.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Domain {
    /// Its product with a sentence is 1 or more inside the domain.
    axis: Vec<f32>,
    /// How far below 1 the graft has faded out, if less than [`WIDEST_FADE`]. It is stored apart.
    #[serde(skip)]
    pub(super) fade: Option<f32>,
}

impl Domain {
    /// The default if the sentences are many, yet have too little in common to be told from the
    /// treebank. `upheaval` is the share of heads that the graft is expected to move.
    pub(crate) fn of(treebank: &Covariance, approved: &[Draft], upheaval: f32) -> Self {
        if approved.is_empty() || treebank.is_empty() {
            return Self::default();
        }
        let means: Vec<_> = approved
            .iter()
            .map(|one| treebank.vector(&one.view))
            .collect();
        // Long sentences count for more, since their means are less noisy.
        let lengths = approved.iter().map(|one| one.view.len() as f32);
        let shares = shares_of(lengths.clone().map(f32::sqrt));
        let mut centre = vec![0.0; means[0].len()];
        for (mean, share) in means.iter().zip(shares.clone()) {
            add_scaled(&mut centre, share, mean);
        }
        let axis = treebank.solve(&centre);
        let own = means.iter().map(|mean| dot(mean, &axis));
        let lowest = quantile(own.zip(shares_of(lengths)).collect(), OUTLIERS);
        let reaching = |edge: f32, fade| {
            let edge = edge.min(lowest);
            let axis = axis.iter().map(|entry| entry / edge).collect();
            Some(Self { axis, fade }).filter(|domain| edge > 0.0 && domain.is_consistent())
        };
        if approved.len() < FEWEST_SENTENCES {
            let share = match approved {
                [_] => EDGE_OF_ONE,
                _ => EDGE_OF_FEW,
            };
            return reaching(share * dot(&centre, &axis), None).unwrap_or_default();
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
        let edge = (usual - REACH * deviation).max(NEAREST_EDGE * usual);
        let sparing = 1.0 - (usual - SPARED * deviation) / edge;
        let tolerance = TOLERANCE * (approved.len() as f32 / CASUAL_SENTENCES).max(1.0);
        let narrow = (tolerance / upheaval).max(NARROWEST_FADE).max(sparing);
        let fade = (upheaval > 0.0 && narrow < WIDEST_FADE).then_some(narrow);
        reaching(edge, fade)
            .filter(|_| usual > least * deviation)
            .unwrap_or_default()
    }

    /// The share of the graft's weights that is withheld from a sentence.
    pub(super) fn discount(&self, treebank: &Covariance, view: &View) -> f32 {
        if self.is_empty() {
            return 0.0;
        }
        ((1.0 - dot(&self.axis, &treebank.vector(view))) / self.fade.unwrap_or(WIDEST_FADE))
            .clamp(0.0, 1.0)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.axis.is_empty()
    }

    pub(super) fn is_consistent(&self) -> bool {
        self.axis.iter().copied().all(is_sane) && self.fade.is_none_or(|fade| fade > 0.0)
    }
}

/// Each number as a share of their sum.
fn shares_of(numbers: impl Iterator<Item = f32> + Clone) -> impl Iterator<Item = f32> + Clone {
    let sum: f32 = numbers.clone().sum();
    numbers.map(move |number| number / sum)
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
