//! A transition parser's work, move by move.

use serde::Serialize;

use super::system::State;
use super::{Move, Transition};
use crate::features::View;
use crate::sort::StableSort;

/// A state of a transition parser and the move that it made there. Words go by their numbers in
/// the sentence.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Step {
    /// The stack, with its top last.
    pub stack: Vec<usize>,
    /// The buffer, with the next word first.
    pub buffer: Vec<usize>,
    /// The move that was made. A beam may pass over the best score for a better run.
    pub action: Move,
    /// The arc that the move made.
    pub arc: Option<StepArc>,
    /// Every legal move, best first.
    pub scores: Vec<MoveScore>,
}

/// An arc as a transition parser made it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StepArc {
    /// The head's number.
    pub head: usize,
    /// The dependent's number.
    pub dependent: usize,
    /// Its label at that time. The model labels the finished tree again.
    pub label: String,
}

/// A legal move and its score.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MoveScore {
    /// The move.
    pub action: Move,
    /// Higher is better.
    pub score: f32,
}

impl Transition {
    /// The steps of the best run. The word that is left on the stack after them is the root.
    pub(crate) fn trace(&self, view: &View) -> Vec<Step> {
        let mut walker = self.walker(view);
        let reader = walker.reader;
        let run = walker.search(self.reading.beam, &[]);
        let mut state = State::new(view.len());
        let step = |action| {
            let all = walker.scores(&state);
            let scored = |action| MoveScore {
                action,
                score: all[action as usize],
            };
            let mut scores: Vec<_> = state.legal().map(scored).collect();
            scores.stable_sort_by(|a, b| b.score.total_cmp(&a.score));
            let stack = state.stack.iter().map(|node| reader.turn(node.word));
            let front = state.front.map(|node| node.word);
            let buffer = front.into_iter().chain(state.unread.clone());
            let (stack, buffer) = (
                stack.collect(),
                buffer.map(|word| reader.turn(word)).collect(),
            );
            let ends = state
                .arc(action)
                .map(|(head, dependent)| (head.word, dependent.word));
            let label = walker.advance(&mut state, action);
            let arc = ends.map(|(head, dependent)| StepArc {
                head: reader.turn(head),
                dependent: reader.turn(dependent),
                label: self.labels[label].clone(),
            });
            Step {
                stack,
                buffer,
                action,
                arc,
                scores,
            }
        };
        run.moves.into_iter().map(step).collect()
    }
}
