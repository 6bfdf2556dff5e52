//! The transition parser: labelled arc-eager, forward or backward, greedy or with a beam.
//!
//! One classifier chooses each move and a second its label, which later moves can see.

mod beam;
mod learner;
mod reader;
mod system;
#[cfg(test)]
mod tests;
mod trace;
mod training;

use serde::{Deserialize, Serialize};

use self::beam::Walker;
use self::reader::Reader;
pub use self::system::Move;
pub use self::trace::{MoveScore, Step, StepArc};
pub(crate) use self::training::train_transition;
use super::Pins;
use super::decode::matrix::Matrix;
use crate::features::View;
use crate::learn::Classifier;

/// The most runs that a transition parser's beam may hold.
pub const WIDEST_BEAM: usize = 64;

/// What the transition parser's choice adds to an arc's log-probability under the pruner...
const VOTE: f32 = 4.0;
/// ...and the least by which that arc then leads.
const LEAST_LEAD: f32 = 1.0;

/// How a transition parser reads a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Reading {
    pub backward: bool,
    pub beam: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Transition {
    pub reading: Reading,
    moves: Classifier,
    labels: Vec<String>,
    labeller: Classifier,
}

impl Transition {
    /// Whether the parts of a stored parser fit together.
    pub(crate) fn is_consistent(&self) -> bool {
        (1..=WIDEST_BEAM).contains(&self.reading.beam)
            && self.moves.classes() == Move::ALL.len()
            && self.labeller.classes() == self.labels.len()
            && !self.labels.is_empty()
    }

    fn walker<'a>(&'a self, view: &'a View<'a>) -> Walker<'a> {
        Walker {
            reader: Reader {
                view,
                backward: self.reading.backward,
            },
            weights: &self.moves,
            labeller: &self.labeller,
            keys: Vec::new(),
        }
    }

    /// A tree with no crossing arcs, and the mean score of its moves. It keeps the pins as far
    /// as each move can see; [`super::Search`] mends the rest.
    pub(crate) fn parse(&self, view: &View, pins: &Pins) -> (Vec<usize>, f32) {
        let mut walker = self.walker(view);
        let run = walker.search(self.reading.beam, &walker.reader.pinned(pins));
        let mean = run.score / run.moves.len().max(1) as f32;
        (walker.reader.heads(&run.moves), mean)
    }

    /// The pruner's `likely` arcs, with this parser's tree lifted to the top. So confidence, pins
    /// and grafts work on it as they do on a graph parser.
    pub(super) fn vote(&self, view: &View, pins: &Pins, likely: &Matrix) -> Matrix {
        let (heads, _) = self.parse(view, pins);
        let score = |head, dependent: usize| match likely.get(head, dependent) {
            score if heads[dependent] == head => (score + VOTE).max(LEAST_LEAD),
            score => score,
        };
        Matrix::new(view.len(), score).levelled()
    }
}
