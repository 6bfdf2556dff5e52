//! Weights that are learned on top of a finished parser and become part of it.

use super::learner::{Example, Learner};
use super::pruner;
use crate::learn::{Executor, Grafted, Progress, Schedule, Table, TableLearner, Terms, run_all};
use crate::parse::calibration::bisect;
use crate::parse::{Gold, Parser, Pins};

/// What the old weights count for while the new ones are fitted.
const BASE_WEIGHT: f32 = 0.5;
/// Confidence is compared on this many sentences.
const CALIBRATION_SENTENCES: usize = 200;

impl Parser {
    /// The weights that were added to those from the treebank.
    pub(crate) fn residual(&self) -> Option<&Table> {
        self.weights.residual()
    }

    pub(crate) fn set_residual(&mut self, residual: Option<Table>) {
        self.weights.set_residual(residual);
    }

    /// This parser with a new residual table, which gives the known arcs of `golds` a clear lead.
    ///
    /// The old weights count for less while it is fitted, so that even an arc which they get right
    /// teaches something about the features around it. The table then counts `weight` times.
    pub(crate) fn with_residual(
        &self,
        golds: &[Gold],
        weight: f32,
        seed: u64,
        executor: &dyn Executor,
    ) -> Self {
        let schedule = Schedule {
            epochs: 2,
            margin: 1.0,
            max_step: 0.002,
            dropout: 0.3,
            seed,
        };
        let progress = Progress::start(executor, "learning", 1 + schedule.epochs);
        let mut parser = self.clone();
        parser.set_residual(None);
        let examples = run_all(executor, golds.len(), |index| {
            let gold = &golds[index];
            let likely = parser.likely_arcs(&gold.view);
            let graph = pruner::graph(&likely, &[], &Pins::default());
            let mut fixed = parser.score_graph(&gold.view, &likely, &graph);
            fixed.iter_mut().for_each(|score| *score *= BASE_WEIGHT);
            Example {
                gold,
                graph,
                fixed,
                votes: Vec::new(),
            }
        });
        progress.step();
        let words: usize = golds.iter().map(|gold| gold.view.len()).sum();
        let table = TableLearner::new((32 * words).clamp(1 << 14, 1 << 19));
        let weights = Grafted::new(Terms::default(), table, || TableLearner::new(0));
        let mut learner = Learner::new(weights, self.crossing);
        learner.train(&examples.iter().collect::<Vec<_>>(), schedule, || {
            progress.step()
        });
        let learned = learner.weights.own.freeze(31);
        parser.set_residual(Some(learned.scaled(weight / BASE_WEIGHT)));
        parser.inverse_temperature = parser.as_sure_as(self, golds);
        parser
    }

    /// The inverse temperature at which this parser is on average as sure as `teacher`. Agreeing with
    /// oneself is no reason to be surer.
    fn as_sure_as(&self, teacher: &Self, golds: &[Gold]) -> f32 {
        let golds = &golds[..golds.len().min(CALIBRATION_SENTENCES)];
        let [own, theirs] = [self, teacher].map(|parser| {
            let parse = |gold: &Gold| parser.parse(&gold.view, &Pins::default());
            golds.iter().map(parse).collect::<Vec<_>>()
        });
        let total = |parses: &[crate::parse::Search], inverse_temperature| -> f32 {
            parses
                .iter()
                .flat_map(|parse| parse.confidence(inverse_temperature))
                .sum()
        };
        let wanted = total(&theirs, teacher.inverse_temperature);
        bisect(|inverse_temperature| total(&own, inverse_temperature) - wanted)
            .min(teacher.inverse_temperature)
    }
}
