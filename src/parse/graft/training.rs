//! Grafting onto a trained parser.

use super::pruner_start;
use crate::learn::{GraftTable, Grafted, Patience, Schedule, SparseTable, Terms, best};
use crate::parse::decode::matrix::Matrix;
use crate::parse::graph::learner::{Example, Learner};
use crate::parse::graph::pruner;
use crate::parse::graph::vector_learner::VectorLearner;
use crate::parse::{Gold, Parser, ParserGraft, Pins};

/// The cost of a crossing arc when the base has none and the user approved some.
const CROSSING_COST: f32 = 2.0;
/// A graft on a network drops the arcs that by themselves have odds of under 1 to 20.
const LONGEST_LOG_ODDS: f32 = 3.0;

/// How to graft onto a parser.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GraftPlan {
    pub terms: Terms,
    pub schedule: Schedule,
    /// How long every stage goes on to get each approved sentence right.
    pub patience: Patience,
    /// The lead that right arcs are expected to end with. A wide one stretches the scores.
    pub attained_margin: f32,
    /// The largest step of the weights on the resemblance of an arc's ends.
    pub resemblance_step: f32,
}

impl GraftPlan {
    /// A plan that is expected to attain its margin, and does not weigh resemblance.
    pub(crate) fn new(terms: Terms, schedule: Schedule, patience: Patience) -> Self {
        Self {
            terms,
            schedule,
            patience,
            attained_margin: schedule.margin,
            resemblance_step: 0.0,
        }
    }
}

impl Parser {
    /// Learns the weights of Eq. 3 from annotated sentences.
    pub(crate) fn graft(&self, golds: &[Gold], plan: GraftPlan) -> ParserGraft {
        let GraftPlan {
            terms,
            schedule,
            patience,
            attained_margin,
            resemblance_step,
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
            if has_network { (1, 0.3) } else { (2, 0.1) },
            patience,
            schedule.seed,
        )
        .freeze();
        let examples: Vec<_> = sentences
            .map(|(gold, likely)| self.example(gold, likely, &pruner, terms))
            .collect();
        drop(likely);
        let examples: Vec<_> = examples.iter().collect();

        let crossing = self
            .crossing
            .or(golds.iter().any(Gold::crosses).then_some(CROSSING_COST));
        let inverse_temperature = self.inverse_temperature / attained_margin.max(1.0).sqrt();
        let starts_from_network = has_network && terms.base_weight > 0.0;
        let beam = starts_from_network.then_some(LONGEST_LOG_ODDS / inverse_temperature);
        let weights = Grafted::new(terms, SparseTable::default(), SparseTable::default);
        let mut learner = Learner::new(weights, crossing);
        learner.rarely_crosses = self.crossing.is_none() || has_network;
        learner.beam = beam;
        learner.vectors =
            VectorLearner::new(terms.vector_weight, resemblance_step / schedule.max_step);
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
            inverse_temperature,
            beam,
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
