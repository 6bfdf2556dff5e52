//! The graph parser's work on one sentence, stage by stage.

use serde::Serialize;

use super::Parser;
use super::decode::chart;
use super::decode::forest::Forest;
use crate::features::View;
use crate::learn::best;
use crate::sort::StableSort;

/// An arc that survived pruning.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ScoredArc {
    /// The head's number; 0 for the root.
    pub head: usize,
    /// The dependent's number.
    pub dependent: usize,
    /// The score of the arc alone, in natural-log odds.
    pub score: f32,
}

/// What a graph parser weighed. Words count from 1.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Weighing {
    /// For each word, the quick first pass's probability for each head, the root first.
    pub quick: Vec<Vec<f32>>,
    /// The arcs that the full model scored, by dependent.
    pub arcs: Vec<ScoredArc>,
    /// Each word's head if it chose alone. These need not form a tree.
    pub favourites: Vec<usize>,
    /// How many trees with no crossing arcs those arcs can form.
    pub trees: f64,
    /// The arcs of the best of them, in the order that the chart joined them.
    pub joins: Vec<ScoredArc>,
}

impl Parser {
    pub(crate) fn weigh(&self, view: &View) -> Weighing {
        let likely = self.likely_arcs(view);
        let search = self.search_freely(view, &likely);
        let (graph, scores) = (&search.graph, &search.scores);
        let scored = |number: usize| ScoredArc {
            head: graph.arcs[number].head,
            dependent: graph.arcs[number].dependent,
            score: self.inverse_temperature * scores[number],
        };
        let chances = |word| {
            let odds = || likely.row(word).iter().map(|&score| libm::expf(score));
            let total: f32 = odds().sum();
            odds().map(|odds| odds / total).collect()
        };
        let favourite = |word| {
            let rivals = graph.incoming(word);
            graph.arcs[rivals.start + best(&scores[rivals])].head
        };
        let mut joins = Vec::new();
        chart::derive(graph, scores, &mut |turn, rule| {
            if rule.arc(graph).is_some() {
                joins.push((turn, scored(rule.parts[0] as usize)));
            }
        });
        joins.stable_sort_by_key(|&(turn, _)| turn);
        Weighing {
            quick: (1..=view.len()).map(chances).collect(),
            arcs: (1..graph.arcs.len()).map(scored).collect(),
            favourites: (1..=view.len()).map(favourite).collect(),
            trees: Forest::new(graph, scores).count(),
            joins: joins.into_iter().map(|(_, arc)| arc).collect(),
        }
    }
}
