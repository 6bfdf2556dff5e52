//! A cheap model of each word's head, which leaves the full model only a few to consider.

use rustc_hash::FxHashMap;

use super::Graph;
use crate::features::{Rows, Section, View};
use crate::learn::{Patience, Table, Trainable, Weights, hold, random, train_online};
use crate::parse::decode::matrix::Matrix;
use crate::parse::{Gold, Pins};
use crate::sort::StableSort;

/// Gradients smaller than this are not worth an update.
const NEGLIGIBLE: f32 = 0.01;

/// A head stays if its log-probability is within `BEAM` of the best, and among the best few.
const BEAM: f32 = 5.5;
const MOST_HEADS: usize = 10;
/// The gate stops a kind of arc that is right less than once in this many times.
const HOPELESS_RARITY: u32 = 1000;
/// The score of an arc that the gate stops, relative to its dependent's best.
const STOPPED: f32 = -10.0;

/// The keys of any arc in one section.
struct ArcKeys<'a> {
    rows: Rows<'a, 2>,
    keys: Vec<u32>,
}

impl<'a> ArcKeys<'a> {
    fn new(view: &'a View<'a>, section: Section) -> Self {
        let rows = Rows::new(view.templates(section), view);
        Self {
            keys: vec![0; rows.room()],
            rows,
        }
    }

    #[inline(always)]
    fn of(&mut self, head: usize, dependent: usize) -> &[u32] {
        let count = self
            .rows
            .write([head, dependent], (head, dependent), &mut self.keys);
        &self.keys[..count]
    }
}

/// A weight of -1 for each kind of arc that was possible often and almost never right.
pub(crate) fn gate(golds: &[Gold]) -> Table {
    let mut counts = FxHashMap::<u32, (u32, u32)>::default();
    for gold in golds {
        let (words, mut keys) = (gold.view.len(), ArcKeys::new(&gold.view, Section::Gate));
        for (dependent, right) in (1..=words).filter_map(|word| Some((word, gold.pins.head(word)?)))
        {
            for head in (0..=words).filter(|&head| head != dependent) {
                for &key in keys.of(head, dependent) {
                    let count = counts.entry(key).or_default();
                    *count = (count.0 + 1, count.1 + u32::from(head == right));
                }
            }
        }
    }
    let mut hopeless: Vec<_> = counts
        .into_iter()
        .filter(|(_, (seen, right))| {
            *seen > HOPELESS_RARITY / 4 + right.saturating_mul(HOPELESS_RARITY)
        })
        .map(|(key, (seen, _))| (seen, key))
        .collect();
    hopeless.stable_sort();
    Table::new(
        14,
        &hopeless
            .iter()
            .map(|&(_, key)| (key, -1.0))
            .collect::<Vec<_>>(),
        1,
    )
}

/// What a pruner's weights are added to.
#[derive(Clone, Copy)]
pub(crate) enum Start<'a> {
    /// Nothing, for the arcs that this gate lets through.
    Gate(&'a Table),
    /// A share of another pruner's scores.
    Scores(f32, &'a Matrix),
}

/// The log-probability of each arc, relative to its dependent's best.
pub(crate) fn scores(view: &View, weights: &impl Weights, start: Start) -> Matrix {
    let mut keys = ArcKeys::new(view, Section::Prune);
    let gate = match start {
        Start::Gate(gate) => gate,
        Start::Scores(share, scores) => {
            let score = |head, dependent| {
                share * scores.get(head, dependent) + weights.sum(keys.of(head, dependent))
            };
            return Matrix::new(view.len(), score).levelled();
        }
    };
    let mut kinds = ArcKeys::new(view, Section::Gate);
    let mut open = vec![0; view.len() + 1];
    Matrix::by_rows(view.len(), |dependent, row| {
        // Listing the open arcs first keeps an unpredictable branch out of the scoring loop.
        let mut count = 0;
        for head in 0..row.len() {
            open[count] = head;
            count +=
                usize::from((gate.sum(kinds.of(head, dependent)) == 0.0) & (head != dependent));
        }
        let mut best = f32::MIN;
        for &head in &open[..count] {
            row[head] = weights.sum(keys.of(head, dependent));
            best = if row[head] > best { row[head] } else { best };
        }
        row.iter_mut().for_each(|score| {
            *score = if *score - best > STOPPED {
                *score - best
            } else {
                STOPPED
            }
        });
    })
}

/// The likely arcs of a levelled matrix, and those arcs of `trees` that the pins allow.
pub(crate) fn graph(matrix: &Matrix, trees: &[&[usize]], pins: &Pins) -> Graph {
    Graph::new(matrix.words(), |dependent, heads| {
        let row = matrix.row(dependent);
        heads.extend((0..row.len()).filter(|&head| row[head] > -BEAM));
        if heads.len() > MOST_HEADS {
            heads.stable_sort_by(|&a, &b| row[b].total_cmp(&row[a]));
            heads.truncate(MOST_HEADS);
        }
        let required = trees.iter().map(|tree| tree[dependent]);
        heads.extend(required.filter(|&head| pins.allows(head, dependent)));
    })
}

/// A sentence to learn from, and the scores to start from.
pub(crate) struct Example<'a> {
    pub gold: &'a Gold<'a>,
    pub start: Start<'a>,
}

impl Example<'_> {
    /// One step of logistic regression for each word that `wanted` accepts. False if none did.
    fn learn(
        &self,
        weights: &mut impl Trainable,
        rate: f32,
        time: f32,
        wanted: impl Fn(&[f32], usize) -> bool,
    ) -> bool {
        let view = &self.gold.view;
        let matrix = scores(view, weights, self.start);
        let (mut keys, mut learned) = (ArcKeys::new(view, Section::Prune), false);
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
                    keys.of(head, dependent)
                        .iter()
                        .for_each(|&key| weights.add(key, rate * gradient, time));
                }
            }
        }
        learned
    }
}

/// Averaged stochastic gradient descent. Then it goes on until
/// the gold arcs of the examples that must hold survive pruning with room to spare.
pub(crate) fn train<T: Trainable>(
    examples: &[Example],
    mut weights: T,
    (epochs, rate): (usize, f32),
    patience: Patience,
    seed: u64,
) -> T {
    let time = train_online(examples.len(), epochs, &mut random(seed), &mut |turn, _| {
        let example = &examples[turn.index];
        example.learn(&mut weights, rate, turn.time, |row, gold| {
            matches!(example.start, Start::Scores(..)) || row[gold] > STOPPED
        });
    });
    weights.average(time);
    let at_risk = |row: &[f32], gold: usize| {
        row[gold] < 0.5 - BEAM
            || row.iter().filter(|&&score| score > row[gold] - 0.2).count() > MOST_HEADS
    };
    hold(examples.len(), patience, |index| {
        examples[index].gold.must_hold && examples[index].learn(&mut weights, 0.05, 0.0, at_risk)
    });
    weights
}
