//! Weights that are learned on top of a finished parser and become part of it.

use super::calibration::bisect;
use super::learner::{Example, Learner};
use super::{Gold, Parser, Pins, pruner};
use crate::learn::{Grafted, Host, Progress, Schedule, Table, TableLearner, Terms, run_all};

/// What the old weights count for while the new ones are fitted.
const BASE_WEIGHT: f32 = 0.5;
/// Confidence is compared on this many sentences.
const CALIBRATION_SENTENCES: usize = 200;

impl Parser {
    /// The weights that were added to those from the treebank.
    pub(crate) fn supplement(&self) -> Option<&Table> {
        self.weights.supplement()
    }

    pub(crate) fn set_supplement(&mut self, supplement: Option<Table>) {
        self.weights.set_supplement(supplement);
    }

    /// This parser with a new supplement, which gives the known arcs of `golds` a clear lead.
    ///
    /// The old weights count for less while it is fitted, so that even an arc which they get right
    /// teaches something about the features around it. The supplement then counts `weight` times.
    pub(crate) fn supplemented(
        &self,
        golds: &[Gold],
        weight: f32,
        seed: u64,
        host: &dyn Host,
    ) -> Self {
        let schedule = Schedule {
            epochs: 2,
            margin: 1.0,
            max_step: 0.002,
            dropout: 0.3,
            seed,
        };
        let progress = Progress::start(host, "learning", 1 + schedule.epochs);
        let mut parser = self.clone();
        parser.set_supplement(None);
        let examples = run_all(host, golds.len(), |index| {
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
        parser.set_supplement(Some(learned.scaled(weight / BASE_WEIGHT)));
        parser.sharpness = parser.as_sure_as(self, golds);
        parser
    }

    /// The sharpness at which this parser is on average as sure as `teacher`. Agreeing with
    /// oneself is no reason to be surer.
    fn as_sure_as(&self, teacher: &Self, golds: &[Gold]) -> f32 {
        let golds = &golds[..golds.len().min(CALIBRATION_SENTENCES)];
        let [own, theirs] = [self, teacher].map(|parser| {
            let parse = |gold: &Gold| parser.parse(&gold.view, &Pins::default());
            golds.iter().map(parse).collect::<Vec<_>>()
        });
        let total = |parses: &[super::Search], sharpness| -> f32 {
            parses
                .iter()
                .flat_map(|parse| parse.confidence(sharpness))
                .sum()
        };
        let wanted = total(&theirs, teacher.sharpness);
        bisect(|sharpness| total(&own, sharpness) - wanted).min(teacher.sharpness)
    }
}
