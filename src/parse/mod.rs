//! The graph-based parser and the labeller.
//!
//! A cheap model prunes each word's heads. The full model scores the parts that the remaining
//! arcs can form, and a chart finds the best tree exactly.
//!
//! A tree is a list of heads: `heads[d]` for word `d`, counting from 1, with `heads[0]` unused.

mod bilinear;
mod calibration;
mod chart;
mod chu_liu_edmonds;
mod crossing;
mod eisner;
mod first_order;
mod forest;
mod gold;
mod grafting;
mod graph;
mod labeller;
mod learner;
mod ledger;
mod matrix;
mod mixture;
mod parser;
mod parts;
mod pins;
mod pruner;
mod rescoring;
mod search;
mod shortlist;
mod supplement;
#[cfg(test)]
mod tests;
mod training;
mod transition;
mod walkthrough;

pub(crate) use crossing::is_below;
pub(crate) use first_order::FirstOrder;
pub(crate) use gold::Gold;
pub(crate) use grafting::GraftPlan;
pub(crate) use labeller::{Family, Labeller};
pub(crate) use ledger::Ledger;
pub(crate) use mixture::{Mixture, fit_mixture};
pub(crate) use parser::{Parser, ParserGraft};
pub(crate) use parts::{Part, PartFeatures};
pub(crate) use pins::Pins;
pub(crate) use search::{Search, best_tree};
pub(crate) use shortlist::{Guidance, ShortlistPlan};
pub(crate) use training::train;
pub use transition::{Move, MoveScore, Step, StepArc, WIDEST_BEAM};
pub(crate) use transition::{Reading, Transition, train_transition};
pub use walkthrough::{ScoredArc, Weighing};
