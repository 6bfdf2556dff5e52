//! Parsing with a trained model, alone or under a graft.

use std::borrow::Cow;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::decode::matrix::Matrix;
use super::graph::Graph;
use super::graph::pruner;
use super::graph::pruner::Start;
use super::{Part, PartFeatures, Pins, Search, Transition};
use crate::features::View;
use crate::learn::{Table, Weights, is_sane};

/// No arc counts as less likely than this, so that a graft can still bring it back.
const NETWORK_FLOOR: f32 = -14.0;
/// A wide search prunes by this share of the scores.
const WIDE_SHARE: f32 = 0.3;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Parser {
    pub(super) gate: Table,
    pub(super) pruner: Table,
    pub(super) weights: Table,
    /// The share of the pruner's log-probability that is added to an arc's score.
    pub(super) prior: f32,
    /// The cost of a crossing arc; `None` if the treebank has almost none.
    pub crossing: Option<f32>,
    /// Turns scores into calibrated log-probabilities.
    pub inverse_temperature: f32,
    /// If there is one, it chooses the tree, and `weights` is empty.
    #[serde(skip)]
    pub transition: Option<Arc<Transition>>,
}

impl Parser {
    /// A parser with no weights of its own, for a base whose network scores the arcs.
    #[cfg(not(target_arch = "wasm32"))]
    pub(crate) fn for_network() -> Self {
        let empty = || Table::new(1, &[], 1);
        Self {
            gate: empty(),
            pruner: empty(),
            weights: empty(),
            prior: 0.5,
            crossing: Some(0.5),
            inverse_temperature: 2.0,
            transition: None,
        }
    }

    /// Whether stored factors are small enough that no score can overflow.
    pub(crate) fn is_consistent(&self) -> bool {
        self.crossing
            .into_iter()
            .chain([self.prior, self.inverse_temperature])
            .all(is_sane)
            && self
                .transition
                .as_deref()
                .is_none_or(Transition::is_consistent)
    }

    pub(super) fn likely_arcs(&self, view: &View) -> Matrix {
        self.likely_around(view, &Pins::default())
    }

    fn likely_around(&self, view: &View, pins: &Pins) -> Matrix {
        if let Some(encoding) = &view.encoding {
            return Matrix::by_rows(view.len(), |dependent, row| {
                for (cell, &score) in row.iter_mut().zip(encoding.heads(dependent)) {
                    *cell = if score > NETWORK_FLOOR {
                        score
                    } else {
                        NETWORK_FLOOR
                    };
                }
            });
        }
        let likely = pruner::scores(view, &self.pruner, Start::Gate(&self.gate));
        match &self.transition {
            Some(transition) => transition.vote(view, pins, &likely),
            None => likely,
        }
    }

    #[inline]
    pub(super) fn score(&self, likely: &Matrix, part: Part, keys: &[u32]) -> f32 {
        self.weights.sum(keys) + prior(self.prior, likely, part)
    }

    /// Whether any feature has a weight. If not, the likely arcs are all that counts.
    pub(super) fn has_weights(&self, view: &View) -> bool {
        (self.transition.is_none() && view.encoding.is_none()) || self.residual().is_some()
    }

    /// The score of every part of a graph, by number.
    pub(super) fn score_graph(&self, view: &View, likely: &Matrix, graph: &Graph) -> Vec<f32> {
        if !self.has_weights(view) {
            return graph.score_arcs(|head, dependent| self.prior * likely.get(head, dependent));
        }
        let mut features = PartFeatures::new(view);
        graph.score(|_, part| self.score(likely, part, features.keys(part)))
    }

    pub(crate) fn parse(&self, view: &View, pins: &Pins) -> Search {
        let crossing = self
            .crossing
            .filter(|_| view.encoding.is_some() || self.has_weights(view));
        self.search(view, &self.likely_around(view, pins), pins, crossing)
    }

    /// The best tree with no pins, given the likely arcs.
    pub(super) fn search_freely(&self, view: &View, likely: &Matrix) -> Search {
        self.search(view, likely, &Pins::default(), self.crossing)
    }

    fn search(&self, view: &View, likely: &Matrix, pins: &Pins, crossing: Option<f32>) -> Search {
        Search::run(
            &for_pruning(view, likely),
            &[],
            pins,
            crossing,
            |graph, _| {
                let scores = self.score_graph(view, likely, &graph);
                (graph, scores)
            },
        )
    }
}

#[inline]
pub(super) fn prior(share: f32, likely: &Matrix, part: Part) -> f32 {
    match part {
        Part::Arc { head, dependent } => share * likely.get(head, dependent),
        _ => 0.0,
    }
}

pub(super) fn for_pruning<'a>(view: &View, likely: &'a Matrix) -> Cow<'a, Matrix> {
    match view.is_wide {
        true => Cow::Owned(Matrix::new(likely.words(), |head, dependent| {
            WIDE_SHARE * likely.get(head, dependent)
        })),
        false => Cow::Borrowed(likely),
    }
}
