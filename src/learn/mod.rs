//! Online learners and the weight tables that they fill.
//!
//! A feature is a 32-bit key. [`Table`] holds one weight a feature and scores parts of trees;
//! [`Classifier`] holds one weight a feature and class, and chooses tags and labels.

mod changes;
mod choice;
mod class_rows;
mod classifier;
mod classifier_learner;
mod dense;
mod eigen;
mod executor;
mod grafted;
pub(crate) mod hash;
mod maxent;
mod mira;
mod projection;
mod row;
mod row_index;
mod sparse;
mod splat;
mod table;
mod table_learner;
mod vectors;

pub(crate) use changes::Changes;
pub(crate) use choice::{Choice, Vector};
pub(crate) use class_rows::ClassRows;
pub(crate) use classifier::{ClassWeights, Classifier, best, best_except};
pub(crate) use classifier_learner::{fit_choices, select_features, train_classifier};
pub(crate) use dense::Dense;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use eigen::eigenvectors;
pub use executor::{Executor, SingleThread};
pub(crate) use executor::{Progress, run_all};
pub(crate) use grafted::{Grafted, Split, Terms};
pub(crate) use maxent::{Event, Piece, fit_maxent};
pub(crate) use mira::{
    Dropout, Patience, Random, Schedule, hold, random, shuffled, step_size, train_online,
};
pub(crate) use projection::{Instance, Projection};
pub(crate) use sparse::{GraftTable, SparseTable};
pub(crate) use splat::{splat, splat_u32};
pub(crate) use table::{Table, Trainable, Weights, is_sane};
pub(crate) use table_learner::TableLearner;
pub(crate) use vectors::{Vectors, add_scaled, dot, normalise};
