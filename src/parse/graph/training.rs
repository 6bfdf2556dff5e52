//! The recipe for training a parser.

use std::sync::Arc;

use super::learner::{Example, Learner};
use super::pruner;
use crate::learn::{
    Executor, Grafted, Patience, Progress, Projection, Schedule, TableLearner, Terms, run_all,
};
use crate::parse::calibration::USUAL_INVERSE_TEMPERATURE;
use crate::parse::decode::crossing::crossing_arcs;
use crate::parse::gold::count_words;
use crate::parse::parser::prior;
use crate::parse::{Gold, Parser, Part, Pins};

/// A treebank gets crossing arcs, at this cost each, if it has one in this many words.
const CROSSING_COST: f32 = 0.5;
const CROSSING_RARITY: usize = 200;
/// The share of the pruner's log-probability in an arc's score.
const PRIOR: f32 = 0.1;
const SLOTS_PER_WORD: usize = 16;
const PRUNER_SLOTS: usize = 1 << 16;
const SCOUTING_EPOCHS: usize = 3;
const EPOCHS: usize = 6;

/// A parser that has learned which arcs are likely, and no more.
pub(crate) fn pruner_only(golds: &[Gold], most_slots: usize, seed: u64) -> Parser {
    let words = count_words(golds);
    let gate = pruner::gate(golds);
    let start = pruner::Start::Gate(&gate);
    let examples: Vec<_> = golds
        .iter()
        .map(|gold| pruner::Example { gold, start })
        .collect();
    let slots = (SLOTS_PER_WORD * words).min(most_slots).min(PRUNER_SLOTS);
    let pruner = pruner::train(
        &examples,
        TableLearner::new(slots),
        (4, 0.05),
        Patience::FULL,
        seed,
    )
    .freeze(127);
    let crossing: usize = golds
        .iter()
        .filter_map(Gold::tree)
        .map(|tree| crossing_arcs(&tree))
        .sum();
    Parser {
        gate,
        pruner,
        weights: TableLearner::new(0).freeze(1),
        prior: PRIOR,
        crossing: (crossing * CROSSING_RARITY > words).then_some(CROSSING_COST),
        inverse_temperature: USUAL_INVERSE_TEMPERATURE,
        transition: None,
    }
}

/// Whether one of `count` sentences is among the twentieth that is kept for calibration.
pub(crate) fn is_held_out(gold: &Gold, count: usize) -> bool {
    gold.origin / (count / 400).max(1) % 20 == 19
}

/// Trains a parser whose table has at most `most_slots` slots.
///
/// A short run with room for every feature picks the features. Then `runs` full runs on those, in
/// different orders, are averaged. The first of them leaves some text out, to calibrate on.
pub(crate) fn train(
    golds: &[Gold],
    most_slots: usize,
    runs: usize,
    projection: Option<Arc<Projection>>,
    seed: u64,
    executor: &dyn Executor,
) -> Parser {
    let runs = runs.max(1);
    let progress = Progress::start(executor, "parser", 1 + SCOUTING_EPOCHS + runs * EPOCHS);
    let slots = (SLOTS_PER_WORD * count_words(golds)).min(most_slots);
    let mut parser = pruner_only(golds, slots, seed);
    progress.step();

    let examples = run_all(executor, golds.len(), |index| {
        example(&parser, &golds[index])
    });
    let crossing = parser.crossing;
    let run = |table: TableLearner, epochs: usize, seed: u64, holds_out: bool| {
        let weights = Grafted::new(Terms::default(), table, || TableLearner::new(0));
        let mut learner = Learner::new(weights, crossing);
        let examples = examples
            .iter()
            .filter(|example| !(holds_out && is_held_out(example.gold, golds.len())));
        let schedule = Schedule {
            epochs,
            margin: 1.0,
            max_step: 0.01,
            dropout: 0.1,
            seed,
        };
        learner.train(&examples.collect::<Vec<_>>(), schedule, || progress.step());
        learner.weights.own
    };
    let mut selected =
        run(TableLearner::new(8 * slots), SCOUTING_EPOCHS, seed, false).select(slots);
    selected.project(projection);
    let tables = run_all(executor, runs, |index| {
        run(
            selected.clone(),
            EPOCHS,
            seed.wrapping_add(1 + index as u64),
            index == 0,
        )
    });

    let held_out: Vec<_> = golds
        .iter()
        .filter(|gold| is_held_out(gold, golds.len()))
        .collect();
    parser.weights = tables[0].freeze(127);
    parser.inverse_temperature = parser.calibrated(&held_out);
    let mut mean = selected;
    for (count, table) in (1..).zip(&tables) {
        mean.merge(table, count);
    }
    parser.weights = mean.freeze(127);
    parser
}

/// A gold arc that the pruner drops stays dropped: learning to overrule the pruner on arcs that
/// it will never let through only adds noise.
fn example<'a>(parser: &Parser, gold: &'a Gold<'a>) -> Example<'a> {
    let likely = parser.likely_arcs(&gold.view);
    let graph = pruner::graph(&likely, &[], &Pins::default());
    let arcs = graph.arcs.iter().skip(1).map(|arc| Part::Arc {
        head: arc.head,
        dependent: arc.dependent,
    });
    let priors = arcs.map(|arc| prior(parser.prior, &likely, arc));
    Example {
        gold,
        fixed: std::iter::once(0.0).chain(priors).collect(),
        graph,
        votes: Vec::new(),
    }
}
