//! A cheap model of each word's head, which leaves the full model only a few to consider.

use super::graph::Graph;
use super::matrix::Matrix;
use super::{Gold, Pins};
use crate::features::{Rows, Section, View};
use crate::learn::{Schedule, Table, TableLearner, Weights, random, shuffled};

/// Gradients smaller than this are not worth an update.
const NEGLIGIBLE: f32 = 0.01;
const HOLD_PASSES: usize = 30;

/// A head stays if its log-probability is within this of the best head's...
fn beam() -> f32 {
    crate::knob("BEAM", 5.0)
}
/// ...and it is among this many best.
fn most_heads() -> usize {
    crate::knob("MOST", 8.0) as usize
}

/// The log-probability of each arc, relative to its dependent's best; `start` is added first.
pub(super) fn scores(
    view: &View,
    weights: &impl Weights,
    start: impl Fn(usize, usize) -> f32,
) -> Matrix {
    let rows = Rows::<2>::new(view.templates(Section::Prune), view);
    let mut keys = Vec::new();
    let score = |head, dependent| {
        keys.clear();
        rows.keys([head, dependent], (head, dependent), &mut keys);
        start(head, dependent) + weights.sum(&keys)
    };
    Matrix::new(view.len(), score).levelled()
}

/// The likely arcs of a levelled matrix, and those arcs of `trees` that the pins allow.
pub(super) fn graph(matrix: &Matrix, trees: &[&[usize]], pins: &Pins) -> Graph {
    let (beam, most) = (beam(), most_heads());
    Graph::new(matrix.words(), |dependent, heads| {
        let row = matrix.row(dependent);
        heads.extend((0..row.len()).filter(|&head| row[head] > -beam));
        if heads.len() > most {
            heads.sort_by(|&a, &b| row[b].total_cmp(&row[a]));
            heads.truncate(most);
        }
        let required = trees.iter().map(|tree| tree[dependent]);
        heads.extend(required.filter(|&head| pins.allows(head, dependent)));
    })
}

/// A sentence to learn from, and the scores to start from.
pub(super) struct Example<'a> {
    pub gold: &'a Gold<'a>,
    pub start: Option<Matrix>,
}

impl Example<'_> {
    fn scores(&self, weights: &TableLearner) -> Matrix {
        scores(&self.gold.view, weights, |head, dependent| {
            self.start
                .as_ref()
                .map_or(0.0, |start| start.get(head, dependent))
        })
    }

    /// One step of logistic regression for each word that `wanted` accepts. False if none did.
    fn learn(
        &self,
        weights: &mut TableLearner,
        rate: f32,
        time: f32,
        wanted: impl Fn(&[f32], usize) -> bool,
    ) -> bool {
        let view = &self.gold.view;
        let matrix = self.scores(weights);
        let rows = Rows::<2>::new(view.templates(Section::Prune), view);
        let (mut keys, mut learned) = (Vec::new(), false);
        for dependent in 1..=view.len() {
            let row = matrix.row(dependent);
            let Some(gold) = self
                .gold
                .pins
                .head(dependent)
                .filter(|&gold| wanted(row, gold))
            else {
                continue;
            };
            learned = true;
            let odds: Vec<f32> = row
                .iter()
                .map(|&score| if score > -9.0 { libm::expf(score) } else { 0.0 })
                .collect();
            let total: f32 = odds.iter().sum();
            for (head, odds) in odds.into_iter().enumerate() {
                let gradient = f32::from(head == gold) - odds / total;
                if gradient.abs() > NEGLIGIBLE {
                    keys.clear();
                    rows.keys([head, dependent], (head, dependent), &mut keys);
                    keys.iter()
                        .for_each(|&key| weights.add(key, rate * gradient, time));
                }
            }
        }
        learned
    }
}

/// Averaged stochastic gradient descent, at the rate `schedule.max_step`. Then it goes on until
/// the gold arcs of the examples that must hold survive pruning with room to spare.
pub(super) fn train(examples: &[Example], slots: usize, schedule: Schedule) -> Table {
    let mut weights = TableLearner::new(slots);
    let (mut random, mut time) = (random(schedule.seed), 0.0);
    for _ in 0..schedule.epochs {
        for index in shuffled(examples.len(), &mut random) {
            examples[index].learn(&mut weights, schedule.max_step, time, |_, _| true);
            time += 1.0;
        }
    }
    weights.average(time);
    let at_risk = |row: &[f32], gold: usize| {
        row[gold] < 0.5 - beam()
            || row.iter().filter(|&&score| score > row[gold] - 0.2).count() > most_heads()
    };
    for _ in 0..HOLD_PASSES {
        let holding = examples.iter().filter(|example| example.gold.must_hold);
        if holding
            .filter(|example| example.learn(&mut weights, 0.05, 0.0, at_risk))
            .count()
            == 0
        {
            break;
        }
    }
    weights.freeze(127)
}
