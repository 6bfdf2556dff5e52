//! Parsing with a trained model, alone or under a graft.

use std::borrow::Cow;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::decode::matrix::Matrix;
use super::graft::bilinear::Directions;
use super::graft::reranker::Shortlist;
use super::graph::Graph;
use super::graph::pruner;
use super::graph::pruner::Start;
use super::{Part, PartFeatures, Pins, Search, Transition};
use crate::features::View;
use crate::learn::{Grafted, Table, Weights, is_sane};

/// A graft starts from a little less than the base pruner's scores, which widens its choice.
const PRUNER_SHARE: f32 = 0.9;
/// A network is surer of itself than a pruner.
const NETWORK_SHARE: f32 = 0.6;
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

/// What adaptation adds to a [`Parser`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct ParserGraft {
    /// Added to the base pruner's scores, which count only if the base parser's do.
    pub(super) pruner: Table,
    pub weights: Grafted<Table>,
    pub crossing: Option<f32>,
    pub inverse_temperature: f32,
    /// If there is one, the tree is one of the base parser's best, and nothing votes.
    pub shortlist: Option<Shortlist>,
}

impl ParserGraft {
    /// The weight of the base parser's score in that of a part.
    pub(crate) fn base_share(&self, part: Part) -> f32 {
        let shortlist = self.shortlist.as_ref();
        shortlist.map_or(self.weights.base_weight, |shortlist| shortlist.share(part))
    }

    pub(crate) fn is_consistent(&self) -> bool {
        self.weights.is_consistent()
            && self.shortlist.as_ref().is_none_or(Shortlist::is_consistent)
            && self
                .crossing
                .into_iter()
                .chain([self.inverse_temperature])
                .all(is_sane)
    }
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
        Search::run(&for_pruning(view, likely), &[], pins, crossing, |graph| {
            self.score_graph(view, likely, graph)
        })
    }

    /// Parses under a graft. This parser's own tree is the first vote, and the view has the rest.
    pub(crate) fn parse_grafted(&self, graft: &ParserGraft, view: &View, pins: &Pins) -> Search {
        if let Some(shortlist) = &graft.shortlist {
            return shortlist.choose(&graft.weights.own, view, self.parse(view, pins));
        }
        let likely = self.likely_arcs(view);
        let mut features = PartFeatures::new(view);
        let own = self.search_freely(view, &likely).heads;
        let votes: Vec<&[usize]> = view
            .tree_votes(&own)
            .take(graft.weights.sources.len())
            .collect();
        let start = pruner_start(graft.weights.base_weight, view, &likely);
        let adapted = pruner::scores(view, &graft.pruner, start);
        let directions = Directions::of(view);
        let has_weights = self.has_weights(view);
        Search::run(
            &for_pruning(view, &adapted),
            &votes,
            pins,
            graft.crossing,
            |graph| {
                let mut bilinear = directions.scorer(&graft.weights.dense);
                graph.score(|_, part| {
                    let keys = features.keys(part);
                    let of_base = self.score(&likely, part, if has_weights { keys } else { &[] });
                    graft.base_share(part) * of_base
                        + graft.weights.part_score(part, keys, &votes)
                        + bilinear(part)
                })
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

fn for_pruning<'a>(view: &View, likely: &'a Matrix) -> Cow<'a, Matrix> {
    match view.is_wide {
        true => Cow::Owned(Matrix::new(likely.words(), |head, dependent| {
            WIDE_SHARE * likely.get(head, dependent)
        })),
        false => Cow::Borrowed(likely),
    }
}

/// What a graft's pruner starts from.
pub(super) fn pruner_start<'a>(base_weight: f32, view: &View, likely: &'a Matrix) -> Start<'a> {
    let share = match view.encoding {
        _ if base_weight <= 0.0 => 0.0,
        Some(_) => NETWORK_SHARE,
        None => PRUNER_SHARE,
    };
    Start::Scores(share, likely)
}

impl<T> Grafted<T> {
    /// Eq. 3 for one part, given each source's tree. Sources vote on arcs only.
    #[inline]
    pub(crate) fn part_score(&self, part: Part, keys: &[u32], votes: &[impl AsRef<[usize]>]) -> f32
    where
        T: Weights,
    {
        let Part::Arc { head, dependent } = part else {
            return self.own.sum(keys);
        };
        let of_sources = self.sources.iter().zip(votes).map(|(source, tree)| {
            let agrees = tree.as_ref()[dependent] == head;
            source.side(agrees).sum(keys) + if agrees { source.guide } else { 0.0 }
        });
        self.own.sum(keys) + of_sources.sum::<f32>()
    }
}
