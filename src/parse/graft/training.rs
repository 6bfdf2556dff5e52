//! Grafting onto a trained parser.

use super::pruner_start;
use crate::learn::{GraftTable, Grafted, Patience, Schedule, SparseTable, Terms, best};
use crate::parse::decode::matrix::Matrix;
use crate::parse::graph::learner::{Example, Learner};
use crate::parse::graph::pruner;
use crate::parse::{Gold, Parser, ParserGraft, Pins};

/// The cost of a crossing arc when the base has none and the user approved some.
const CROSSING_COST: f32 = 2.0;

/// How to graft onto a parser.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GraftPlan {
    pub terms: Terms,
    pub schedule: Schedule,
    /// How long every stage goes on to get each approved sentence right.
    pub patience: Patience,
}

impl Parser {
    /// Learns the weights of Eq. 3 from annotated sentences.
    pub(crate) fn graft(&self, golds: &[Gold], plan: GraftPlan) -> ParserGraft {
        let GraftPlan {
            terms,
            schedule,
            patience,
        } = plan;
        let likely: Vec<Matrix> = golds
            .iter()
            .map(|gold| self.likely_arcs(&gold.view))
            .collect();
        let sentences = golds.iter().zip(&likely);

        let has_network = golds.iter().any(|gold| gold.view.encoding.is_some());
        // The pruner adapts too, or it would drop the arcs that a new scheme wants.
        let for_pruner = sentences.clone().map(|(gold, likely)| pruner::Example {
            gold,
            start: pruner_start(terms.base_weight, &gold.view, likely),
        });
        let pruner = pruner::train(
            &for_pruner.collect::<Vec<_>>(),
            SparseTable::default(),
            (2, if has_network { 0.3 } else { 0.1 }),
            patience,
            schedule.seed,
        )
        .freeze();
        let examples: Vec<_> = sentences
            .map(|(gold, likely)| self.example(gold, likely, &pruner, terms))
            .collect();
        let examples: Vec<_> = examples.iter().collect();

        let crossing = self
            .crossing
            .or(golds.iter().any(Gold::crosses).then_some(CROSSING_COST));
        let weights = Grafted::new(terms, SparseTable::default(), SparseTable::default);
        let mut learner = Learner::new(weights, crossing);
        learner.rarely_crosses = self.crossing.is_none() || has_network;
        learner.vector_weight = terms.vector_weight;
        if terms.by_feature {
            learner.count_features(golds.iter().filter(|gold| gold.must_hold));
        }
        learner.train(&examples, schedule, || ());
        learner.hold(
            &examples
                .into_iter()
                .filter(|example| example.gold.must_hold)
                .collect::<Vec<_>>(),
            patience,
        );
        ParserGraft {
            pruner,
            weights: learner.weights.map(SparseTable::freeze),
            crossing,
            // A wider margin stretches the scores.
            inverse_temperature: self.inverse_temperature / schedule.margin.max(1.0).sqrt(),
            shortlist: None,
        }
    }

    /// A sentence as [`Parser::parse_grafted`] will see it, but sure to have its gold arcs.
    fn example<'a>(
        &self,
        gold: &'a Gold<'a>,
        likely: &Matrix,
        pruner: &GraftTable,
        terms: Terms,
    ) -> Example<'a> {
        let votes = self.votes(&gold.view, likely, terms.sources);
        let adapted = pruner::scores(
            &gold.view,
            pruner,
            pruner_start(terms.base_weight, &gold.view, likely),
        );
        let known_or_likeliest = |word| {
            gold.pins
                .head(word)
                .unwrap_or_else(|| best(adapted.row(word)))
        };
        let known: Vec<_> = (0..=gold.view.len()).map(known_or_likeliest).collect();
        let trees: Vec<&[usize]> = votes.iter().chain([&known]).map(Vec::as_slice).collect();
        let graph = pruner::graph(&adapted, &trees, &Pins::default());
        let mut fixed = self.score_graph(&gold.view, likely, &graph);
        // The larger parts then all score 0. Without them the learner may narrow the graph.
        if !self.has_weights(&gold.view) {
            fixed = fixed[..graph.arcs.len()].to_vec();
        }
        fixed
            .iter_mut()
            .for_each(|score| *score *= terms.base_weight);
        Example {
            gold,
            graph,
            fixed,
            votes,
        }
    }
}
