//! Parsing with a trained model, alone or under a graft.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::matrix::Matrix;
use super::pruner::Start;
use super::shortlist::Shortlist;
use super::{Part, PartFeatures, Pins, Search, Transition, pruner};
use crate::features::View;
use crate::learn::{Grafted, Table, Weights, is_sane};

/// A graft starts from a little less than the base pruner's scores, which widens its choice.
const PRUNER_SHARE: f32 = 0.9;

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
    pub sharpness: f32,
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
    pub sharpness: f32,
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
                .chain([self.sharpness])
                .all(is_sane)
    }
}

impl Parser {
    /// Whether stored factors are small enough that no score can overflow.
    pub(crate) fn is_consistent(&self) -> bool {
        self.crossing
            .into_iter()
            .chain([self.prior, self.sharpness])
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

    pub(crate) fn parse(&self, view: &View, pins: &Pins) -> Search {
        let likely = self.likely_around(view, pins);
        if self.transition.is_none() || self.supplement().is_some() {
            return self.search(&likely, &mut PartFeatures::new(view), pins);
        }
        Search::run(&likely, &[], pins, None, |graph| {
            graph.score(|_, part| prior(self.prior, &likely, part))
        })
    }

    pub(super) fn search(
        &self,
        likely: &Matrix,
        features: &mut PartFeatures,
        pins: &Pins,
    ) -> Search {
        Search::run(likely, &[], pins, self.crossing, |graph| {
            graph.score(|_, part| self.score(likely, part, features.keys(part)))
        })
    }

    /// Parses under a graft. This parser's own tree is the first vote, and the view has the rest.
    pub(crate) fn parse_grafted(&self, graft: &ParserGraft, view: &View, pins: &Pins) -> Search {
        if let Some(shortlist) = &graft.shortlist {
            return shortlist.choose(&graft.weights.own, view, self.parse(view, pins));
        }
        let likely = self.likely_arcs(view);
        let mut features = PartFeatures::new(view);
        let own = self.search(&likely, &mut features, &Pins::default()).heads;
        let votes: Vec<&[usize]> = view
            .tree_votes(&own)
            .take(graft.weights.sources.len())
            .collect();
        let start = pruner_start(graft.weights.base_weight, &likely);
        let adapted = pruner::scores(view, &graft.pruner, start);
        Search::run(&adapted, &votes, pins, graft.crossing, |graph| {
            graph.score(|_, part| {
                let keys = features.keys(part);
                graft.base_share(part) * self.score(&likely, part, keys)
                    + graft.weights.part_score(part, keys, &votes)
            })
        })
    }
}

#[inline]
pub(super) fn prior(share: f32, likely: &Matrix, part: Part) -> f32 {
    match part {
        Part::Arc { head, dependent } => share * likely.get(head, dependent),
        _ => 0.0,
    }
}

/// What a graft's pruner starts from.
pub(super) fn pruner_start(base_weight: f32, likely: &Matrix) -> Start<'_> {
    Start::Scores(if base_weight > 0.0 { PRUNER_SHARE } else { 0.0 }, likely)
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
