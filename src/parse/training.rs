//! The recipes for training a parser and for grafting onto one.

use super::calibration::{self, USUAL_SHARPNESS};
use super::learner::{Example, Learner};
use super::parser::{prior, pruner_start};
use super::{
    Parser, ParserGraft, Part, PartFeatures, Pins, crossing::crossing_arcs, matrix::Matrix, pruner,
};
use crate::features::View;
use crate::learn::{Grafted, Host, Progress, Schedule, TableLearner, Terms, run_all};

/// A treebank gets crossing arcs if it has one in this many words.
const CROSSING_RARITY: usize = 200;
/// The cost of a crossing arc where they are common, and where a user approved only a few.
const CROSSING_COSTS: (f32, f32) = (0.5, 2.0);

/// A tagged sentence and what is known of its tree.
#[derive(Clone)]
pub(crate) struct Gold<'a> {
    pub view: View<'a>,
    pub pins: Pins,
    /// The index of the annotated sentence that it shows. Several may show the same one.
    pub origin: usize,
    /// Whether the trained parser must reproduce it.
    pub must_hold: bool,
    /// The trees of any source models beside the base.
    pub others: Vec<Vec<usize>>,
}

impl Gold<'_> {
    /// The tree, if every head is known.
    pub(crate) fn tree(&self) -> Option<Vec<usize>> {
        std::iter::once(Some(0))
            .chain((1..=self.view.len()).map(|word| self.pins.head(word)))
            .collect()
    }

    /// The known heads, with each other word's likeliest.
    fn known_or(&self, likely: &Matrix) -> Vec<usize> {
        (0..=self.view.len())
            .map(|word| {
                self.pins
                    .head(word)
                    .unwrap_or_else(|| crate::learn::best(likely.row(word)))
            })
            .collect()
    }
}

fn count_words(golds: &[Gold]) -> usize {
    golds.iter().map(|gold| gold.view.len()).sum()
}

fn count_crossing(golds: &[Gold]) -> usize {
    golds
        .iter()
        .filter_map(Gold::tree)
        .map(|tree| crossing_arcs(&tree))
        .sum()
}

/// A parser that has learned which arcs are likely, and no more.
pub(super) fn pruner_only(golds: &[Gold], most_slots: usize, seed: u64) -> Parser {
    let words = count_words(golds);
    let slots = (16 * words).min(most_slots);
    let gate = pruner::gate(golds);
    let for_pruner: Vec<_> = golds
        .iter()
        .map(|gold| pruner::Example {
            gold,
            start: pruner::Start::Gate(&gate),
        })
        .collect();
    let pruner = pruner::train(
        &for_pruner,
        slots.min(1 << 16),
        Schedule {
            epochs: 3,
            max_step: crate::knob("PR", 0.05),
            dropout: 0.0,
            seed,
        },
    );
    let crossing = (count_crossing(golds) * CROSSING_RARITY > words).then_some(CROSSING_COSTS.0);
    Parser {
        gate,
        pruner,
        weights: TableLearner::new(0).freeze(1),
        prior: crate::knob("PRIOR", 0.1),
        crossing,
        sharpness: USUAL_SHARPNESS,
        transition: None,
    }
}

/// Whether one of `count` sentences is among the twentieth that is kept for calibration.
pub(super) fn is_held_out(gold: &Gold, count: usize) -> bool {
    gold.origin / (count / 400).max(1) % 20 == 19
}

/// Trains a parser whose table has at most `most_slots` slots.
///
/// A short run with room for every feature picks the features. Several full runs on those, in
/// different orders, are averaged. The first of them leaves some text out, to calibrate on.
pub(crate) fn train(golds: &[Gold], most_slots: usize, seed: u64, host: &dyn Host) -> Parser {
    let runs = crate::knob("RUNS", 2.0) as usize;
    let schedule = Schedule {
        epochs: crate::knob("PE", 5.0) as usize,
        max_step: crate::knob("PC", 0.01),
        dropout: crate::knob("PD", 0.1),
        seed,
    };
    let scouting = Schedule {
        epochs: crate::knob("PS", 2.0) as usize,
        ..schedule
    };
    let progress = Progress::start(host, "parser", 1 + scouting.epochs + runs * schedule.epochs);
    let words = count_words(golds);
    let slots = (16 * words)
        .min(most_slots)
        .min(1 << crate::knob("BITS", 19.0) as usize);

    let mut parser = pruner_only(golds, slots, seed);
    let crossing = parser.crossing;
    progress.step();

    let examples = run_all(host, golds.len(), |index| {
        let gold = &golds[index];
        let likely = parser.likely_arcs(&gold.view);
        let graph = pruner::graph(&likely, &[&gold.known_or(&likely)], &Pins::default());
        let arcs = graph.arcs.iter().skip(1).map(|arc| {
            prior(
                parser.prior,
                &likely,
                Part::Arc {
                    head: arc.head,
                    dependent: arc.dependent,
                },
            )
        });
        Example {
            gold,
            fixed: std::iter::once(0.0).chain(arcs).collect(),
            graph,
            votes: Vec::new(),
        }
    });
    if crate::knob("STATS", 0.0) > 0.0 {
        let mut c = [0usize; 6];
        let mut k = [0usize; 5];
        for e in &examples {
            let mut f = PartFeatures::new(&e.gold.view);
            let likely = parser.likely_arcs(&e.gold.view);
            let g = pruner::graph(&likely, &[], &Pins::default());
            for d in 1..=g.words() {
                c[5] += g.find(e.gold.pins.head(d).unwrap(), d).is_some() as usize
            }
            g.score(|_, p| {
                let i = match p {
                    Part::Arc { .. } => 0,
                    Part::Sibling { .. } => 1,
                    Part::Grand { .. } => 2,
                    Part::Last { .. } => 3,
                    _ => 4,
                };
                c[i] += 1;
                k[i] += f.keys(p).len();
                0.0
            });
        }
        eprintln!(
            "parts {:.3?} keys {:.0?}",
            c.map(|c| c as f32 / words as f32),
            k.map(|c| c as f32 / words as f32)
        );
    }
    let run = |table: TableLearner, schedule: Schedule, skip: &(dyn Fn(&Gold) -> bool + Sync)| {
        let mut learner = Learner::new(
            Grafted::new(Terms::default(), table, || TableLearner::new(0)),
            false,
            crossing,
        );
        let examples: Vec<_> = examples
            .iter()
            .filter(|example| !skip(example.gold))
            .collect();
        learner.train(&examples, schedule, || progress.step());
        learner.weights.own
    };
    let selected = run(TableLearner::new(8 * slots), scouting, &|_| false).select(slots);

    let is_held_out = |gold: &Gold| is_held_out(gold, golds.len());
    let tables = run_all(host, runs, |index| {
        let schedule = Schedule {
            seed: seed.wrapping_add(1 + index as u64),
            ..schedule
        };
        run(selected.clone(), schedule, &|gold| {
            index == 0 && is_held_out(gold)
        })
    });
    let levels = crate::knob("LEVELS", 127.0) as u8;
    parser.weights = tables[0].freeze(levels);
    parser.sharpness = calibration::sharpness(
        &parser,
        &golds
            .iter()
            .filter(|gold| is_held_out(gold))
            .collect::<Vec<_>>(),
    );
    let mut mean = selected;
    (1..)
        .zip(&tables)
        .for_each(|(count, table)| mean.merge(table, count));
    parser.weights = mean.freeze(levels);
    parser
}

/// How to graft onto a parser.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GraftPlan {
    pub terms: Terms,
    /// Whether to learn weights for single arcs only.
    pub arcs_only: bool,
    pub schedule: Schedule,
}

impl Parser {
    /// Learns the weights of Eq. 3 from annotated sentences.
    pub(crate) fn graft(&self, golds: &[Gold], plan: GraftPlan) -> ParserGraft {
        let GraftPlan {
            terms,
            arcs_only,
            schedule,
        } = plan;
        let words = count_words(golds);
        let slots = (128 * words).clamp(1 << 14, 1 << 20);
        let likely: Vec<Matrix> = golds
            .iter()
            .map(|gold| self.likely_arcs(&gold.view))
            .collect();
        let for_pruner = golds
            .iter()
            .zip(&likely)
            .map(|(gold, likely)| pruner::Example {
                gold,
                start: pruner_start(terms.base_weight, likely),
            });
        let pruner = pruner::train(
            &for_pruner.collect::<Vec<_>>(),
            slots / 8,
            Schedule {
                epochs: crate::knob("GPE", 3.0) as usize,
                max_step: crate::knob("GPR", 0.05),
                ..schedule
            },
        );

        let example = |(gold, likely): (&'_ Gold<'_>, &Matrix)| {
            let mut features = PartFeatures::new(&gold.view);
            let own = self.search(likely, &mut features, &Pins::default()).heads;
            let votes: Vec<_> = gold
                .view
                .tree_votes(&own)
                .map(<[_]>::to_vec)
                .take(terms.sources)
                .collect();
            let adapted =
                pruner::scores(&gold.view, &pruner, pruner_start(terms.base_weight, likely));
            let known = gold.known_or(&adapted);
            let trees: Vec<&[usize]> = votes.iter().chain([&known]).map(Vec::as_slice).collect();
            let graph = pruner::graph(&adapted, &trees, &Pins::default());
            let fixed = graph
                .score(|_, part| terms.base_weight * self.score(likely, part, features.keys(part)));
            (graph, fixed, votes)
        };
        let examples: Vec<_> = golds
            .iter()
            .zip(&likely)
            .map(|pair| (pair.0, example(pair)))
            .map(|(gold, (graph, fixed, votes))| Example {
                gold,
                graph,
                fixed,
                votes,
            })
            .collect();

        let crossing = self
            .crossing
            .or((count_crossing(golds) > 0).then_some(CROSSING_COSTS.1));
        let weights = Grafted::new(terms, TableLearner::new(slots), || {
            TableLearner::new(slots / 4)
        });
        let mut learner = Learner::new(weights, arcs_only, crossing);
        if terms.by_feature {
            learner.count_features(golds.iter().filter(|gold| gold.must_hold));
        }
        learner.train(&examples.iter().collect::<Vec<_>>(), schedule, || ());
        learner.hold(
            &examples
                .iter()
                .filter(|example| example.gold.must_hold)
                .collect::<Vec<_>>(),
        );
        let weights = learner.weights.map(|table| table.freeze(127));
        ParserGraft {
            pruner,
            weights,
            arcs_only,
            crossing,
            sharpness: self.sharpness * crate::knob("GSH", 1.0),
            shortlist: None,
        }
    }
}
