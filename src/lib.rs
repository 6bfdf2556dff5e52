//! A dependency parser that learns a new kind of text from a few corrected sentences.

pub mod adapt;
pub mod analyze;
pub mod compare;
pub mod corpus;
pub mod draw;
pub mod export;
mod features;
pub mod intake;
pub mod joint;
mod learn;
pub mod model;
mod parse;
mod tag;
pub mod tokenize;
#[cfg(target_arch = "wasm32")]
mod wasm;
pub mod workspace;

pub use features::{DEFAULT_TEMPLATES, TemplateError};
pub use learn::{Host, Quiet};
pub use model::{Model, ModelError};
