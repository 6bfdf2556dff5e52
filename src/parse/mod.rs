mod calibration;
mod decode;
mod gold;
mod graft;
mod graph;
mod label;
mod parser;
mod pins;
#[cfg(test)]
mod tests;
mod transition;
mod walkthrough;

pub(crate) use decode::crossing::is_below;
pub(crate) use decode::search::{Search, best_tree};
pub(crate) use gold::Gold;
pub(crate) use graft::mixture::{Mixture, fit_mixture};
pub(crate) use graft::reranker::{Guidance, ShortlistPlan};
pub(crate) use graft::scorer::Ledger;
pub(crate) use graft::training::GraftPlan;
pub(crate) use graph::first_order::FirstOrder;
pub(crate) use graph::parts::{Part, PartFeatures};
pub(crate) use graph::training::train;
pub(crate) use label::{Family, Labeller};
pub(crate) use parser::{Parser, ParserGraft};
pub(crate) use pins::Pins;
pub use transition::{Move, MoveScore, Step, StepArc, WIDEST_BEAM};
pub(crate) use transition::{Reading, Transition, train_transition};
pub use walkthrough::{ScoredArc, Weighing};
