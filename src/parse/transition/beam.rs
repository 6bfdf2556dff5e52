//! Beam search over runs of moves. With a width of one it is the greedy parser.

use super::reader::Reader;
use super::system::{Move, State};
use crate::learn::{ClassWeights, Classifier};
use crate::sort::StableSort;

pub(super) type MoveScores = [f32; Move::ALL.len()];

/// The moves so far, where they led, and the sum of their scores.
#[derive(Clone)]
pub(super) struct Run {
    pub state: State,
    pub moves: Vec<Move>,
    pub score: f32,
}

impl Run {
    pub(super) fn new(words: usize) -> Self {
        Self {
            state: State::new(words),
            moves: Vec::new(),
            score: 0.0,
        }
    }
}

/// Scores and makes the moves of one sentence.
pub(super) struct Walker<'a> {
    pub reader: Reader<'a>,
    pub weights: &'a dyn ClassWeights,
    pub labeller: &'a Classifier,
    pub keys: Vec<u32>,
}

impl Walker<'_> {
    pub(super) fn scores(&mut self, state: &State) -> MoveScores {
        let mut scores = MoveScores::default();
        self.reader.move_keys(state, &mut self.keys);
        self.weights.add_scores(&self.keys, &mut scores);
        scores
    }

    /// Makes a legal move, and returns the index of the label of any arc.
    pub(super) fn advance(&mut self, state: &mut State, step: Move) -> usize {
        self.reader
            .advance(state, step, self.labeller, &mut self.keys)
    }

    /// Lengthens the unfinished runs by one move and keeps the `width` best, best first. `bonus`
    /// is added to a legal move's score, or is `None` to forbid the move.
    pub(super) fn extend(
        &mut self,
        beam: &[Run],
        width: usize,
        bonus: impl Fn(&State, Move) -> Option<f32>,
    ) -> Vec<Run> {
        let mut candidates = Vec::with_capacity(3 * beam.len());
        for run in beam {
            if run.state.is_final() {
                candidates.push((run.score, run, None));
                continue;
            }
            let scores = self.scores(&run.state);
            candidates.extend(run.state.legal().filter_map(|step| {
                let score = run.score + scores[step as usize] + bonus(&run.state, step)?;
                Some((score, run, Some(step)))
            }));
        }
        candidates.stable_sort_by(|a, b| b.0.total_cmp(&a.0));
        let lengthened = |(score, run, step): (f32, &Run, Option<Move>)| {
            let mut run = Run {
                score,
                ..run.clone()
            };
            if let Some(step) = step {
                self.advance(&mut run.state, step);
                run.moves.push(step);
            }
            run
        };
        candidates.into_iter().take(width).map(lengthened).collect()
    }

    /// The best run that it finds among those that give up a `wanted` head only when they must.
    pub(super) fn search(&mut self, width: usize, wanted: &[Option<usize>]) -> Run {
        let mut beam = vec![Run::new(self.reader.view.len())];
        while !beam.iter().all(|run| run.state.is_final()) {
            beam = self.extend(&beam, width, |state, step| {
                (wanted.is_empty() || state.cheapest(wanted).any(|cheap| cheap == step))
                    .then_some(0.0)
            });
        }
        beam.swap_remove(0)
    }
}
