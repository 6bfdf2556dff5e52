//! Averaged MIRA over moves: one at a time for a greedy parser, whole runs for a beam.

use rand::Rng;

use super::beam::{MoveScores, Run, Walker};
use super::reader::Reader;
use super::system::{Move, State};
use crate::learn::{
    Changes, ClassRows, ClassWeights, Classifier, Dropout, Random, Schedule, step_size,
};

/// How often a greedy parser in training follows its own mistake, to learn how to recover.
const EXPLORATION: f32 = 0.9;

/// A sentence, and a tree without crossing arcs in the order of reading.
pub(super) struct Example<'a> {
    pub reader: Reader<'a>,
    pub wanted: Vec<Option<usize>>,
}

impl Example<'_> {
    /// The move towards the tree, from a state on the way to it; `None` at the end.
    pub(super) fn oracle(&self, state: &State) -> Option<Move> {
        state.cheapest(&self.wanted).next()
    }
}

pub(super) struct Learner<'a> {
    pub weights: ClassRows,
    pub labeller: &'a Classifier,
    pub schedule: Schedule,
    pub time: f32,
}

fn best_of(moves: impl Iterator<Item = Move>, scores: &MoveScores) -> Option<Move> {
    moves.reduce(|best, step| {
        if scores[step as usize] > scores[best as usize] {
            step
        } else {
            best
        }
    })
}

impl Learner<'_> {
    /// In each state, gives the best move that loses no arc a lead over those that lose some.
    pub(super) fn learn_moves(&mut self, example: &Example, explore: bool, random: &mut Random) {
        let mut state = State::new(example.reader.view.len());
        let mut keys = Vec::new();
        while let Some(mut step) = example.oracle(&state) {
            let cheap = state.cheapest(&example.wanted);
            let costly = state
                .legal()
                .filter(|step| cheap.clone().all(|cheap| cheap != *step));
            if state.legal().count() > 1 {
                example.reader.move_keys(&state, &mut keys);
                let dropout = Dropout::new(self.schedule.dropout, random);
                keys.retain(|&key| !dropout.hides(key));
                let mut scores = MoveScores::default();
                self.weights.add_scores(&keys, &mut scores);
                step = best_of(cheap.clone(), &scores).unwrap_or(step);
                if let Some(rival) = best_of(costly, &scores) {
                    let lead = scores[step as usize] - scores[rival as usize];
                    if lead < self.schedule.margin {
                        let changes = keys
                            .iter()
                            .flat_map(|&key| [(key, step as u16, 1), (key, rival as u16, -1)]);
                        self.update(&changes.collect::<Vec<_>>(), self.schedule.margin - lead);
                    }
                    if explore && lead < 0.0 && random.random::<f32>() < EXPLORATION {
                        step = rival;
                    }
                }
            }
            example
                .reader
                .advance(&mut state, step, self.labeller, &mut keys);
        }
        self.time += 1.0;
    }

    /// Searches with a bonus for each arc lost, and updates where the best run is furthest ahead
    /// of the right one (the max-violation rule of Huang, Fayong and Guo, 2012).
    pub(super) fn learn_run(&mut self, example: &Example, width: usize) {
        let mut walker = Walker {
            reader: example.reader,
            weights: &self.weights,
            labeller: self.labeller,
            keys: Vec::new(),
        };
        let mut right = vec![Run::new(example.reader.view.len())];
        let mut beam = right.clone();
        let mut worst = (0.0, Vec::new(), Vec::new());
        while !beam.iter().chain(&right).all(|run| run.state.is_final()) {
            right = walker.extend(&right, 1, |state, step| {
                (example.oracle(state) == Some(step)).then_some(0.0)
            });
            beam = walker.extend(&beam, width, |state, step| {
                Some(state.cost(step, &example.wanted) as f32)
            });
            let violation = beam[0].score - right[0].score;
            if violation > worst.0 {
                worst = (violation, right[0].moves.clone(), beam[0].moves.clone());
            }
        }
        let (violation, right, wrong) = worst;
        if violation > 0.0 {
            let shared = right.iter().zip(&wrong).take_while(|(a, b)| a == b).count();
            let mut changes = Changes::default();
            for (moves, sign) in [(right, 1), (wrong, -1)] {
                let mut state = State::new(example.reader.view.len());
                for (index, step) in moves.into_iter().enumerate() {
                    if index >= shared {
                        example.reader.move_keys(&state, &mut walker.keys);
                        changes.count(walker.keys.iter().copied(), step as u16, sign);
                    }
                    walker.advance(&mut state, step);
                }
            }
            self.update(&changes.net(), violation);
        }
        self.time += 1.0;
    }

    /// Steps along `changes`, each a key, a move and a count, to remove `loss`.
    fn update(&mut self, changes: &[(u32, u16, i32)], loss: f32) {
        let length = changes.iter().map(|change| (change.2 as f32).powi(2)).sum();
        let size = step_size(loss, length, self.schedule.max_step);
        for &(key, step, count) in changes {
            self.weights
                .add(key, step.into(), size * count as f32, self.time);
        }
    }
}
