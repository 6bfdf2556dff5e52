//! A dependency parser that learns a new kind of text from a few corrected sentences.

pub mod analyze;
pub mod corpus;
pub mod draw;
pub mod export;
pub mod intake;
mod learn;
pub mod tokenize;
#[cfg(target_arch = "wasm32")]
mod wasm;
