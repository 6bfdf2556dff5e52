//! What adaptation adds to a parser, and parsing under it.

pub(super) mod attribution;
pub(super) mod mixture;
pub(super) mod reranker;
pub(super) mod scorer;
pub(super) mod training;

use serde::{Deserialize, Serialize};

use self::reranker::Shortlist;
use self::scorer::GraftScorer;
use super::decode::matrix::Matrix;
use super::graph::pruner::{self, Start};
use super::parser::for_pruning;
use super::{Parser, Part, PartFeatures, Pins, Search};
use crate::features::View;
use crate::learn::{GraftTable, Grafted, is_sane};

/// A graft starts from a little less than the base pruner's scores, which widens its choice.
const PRUNER_SHARE: f32 = 0.9;
/// A network is surer of itself than a pruner.
const NETWORK_SHARE: f32 = 0.4;

/// What adaptation adds to a [`Parser`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct ParserGraft {
    /// Added to the base pruner's scores, which count only if the base parser's do.
    pub pruner: GraftTable,
    pub weights: Grafted<GraftTable>,
    pub crossing: Option<f32>,
    pub inverse_temperature: f32,
    /// If there is one, the tree is one of the base parser's best, and nothing votes.
    pub shortlist: Option<Shortlist>,
    /// An arc that is this far behind by its own score is dropped before the larger parts are
    /// scored. It is stored apart.
    #[serde(skip)]
    pub beam: Option<f32>,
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
            && self.beam.is_none_or(|beam| beam > 0.0)
    }
}

impl Parser {
    /// Parses under a graft.
    pub(crate) fn parse_grafted(&self, graft: &ParserGraft, view: &View, pins: &Pins) -> Search {
        if let Some(shortlist) = &graft.shortlist {
            return shortlist.choose(&graft.weights.own, view, self.parse(view, pins));
        }
        let likely = self.likely_arcs(view);
        let votes = self.votes(view, &likely, graft.weights.sources.len());
        let start = pruner_start(graft.weights.base_weight, view, &likely);
        let adapted = pruner::scores(view, &graft.pruner, start);
        let trees: Vec<_> = votes.iter().map(Vec::as_slice).collect();
        let learned = GraftScorer::new(&graft.weights, view, votes.clone());
        let (mut features, has_weights) = (PartFeatures::new(view), self.has_weights(view));
        let mut score = |_, part| {
            let keys = features.keys(part);
            let of_base = self.score(&likely, part, if has_weights { keys } else { &[] });
            graft.base_share(part) * of_base + learned.score(part, keys)
        };
        let beam = graft.beam.filter(|_| !view.is_wide);
        Search::run(
            &for_pruning(view, &adapted),
            &trees,
            pins,
            graft.crossing,
            |graph, trees| match beam {
                Some(beam) => graph.narrowed(trees, beam, 0.0, &mut score),
                None => {
                    let scores = graph.score(&mut score);
                    (graph, scores)
                }
            },
        )
    }

    /// The trees of the first `count` sources: this parser's own, then those that the view has.
    fn votes(&self, view: &View, likely: &Matrix, count: usize) -> Vec<Vec<usize>> {
        let own = self.search_freely(view, likely).heads;
        view.tree_votes(&own)
            .take(count)
            .map(<[_]>::to_vec)
            .collect()
    }
}

/// What a graft's pruner starts from.
fn pruner_start<'a>(base_weight: f32, view: &View, likely: &'a Matrix) -> Start<'a> {
    let share = match view.encoding {
        _ if base_weight <= 0.0 => 0.0,
        Some(_) => NETWORK_SHARE,
        None => PRUNER_SHARE,
    };
    Start::Scores(share, likely)
}
