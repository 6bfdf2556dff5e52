//! A dependency parser that learns a new kind of text from a few corrected sentences.
//!
//! ```
//! let english = regraft::Model::english();
//! let mut sentences = english.parse_text("Cream butter and sugar.")?;
//! print!("{}", regraft::corpus::write_conllu(&sentences));
//!
//! // Correct a tag, and learn from it. The lesson reaches a sentence that was not taught.
//! sentences[0].words[0].upos = Some("VERB".into());
//! let adapted = english.adapt(&sentences)?;
//! let unseen = "Cream butter and honey.";
//! assert_ne!(english.parse_text(unseen)?[0].words[0].upos.as_deref(), Some("VERB"));
//! assert_eq!(adapted.parse_text(unseen)?[0].words[0].upos.as_deref(), Some("VERB"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | Load, run, train or save a model | [`Model`], [`model`] |
//! | Read text or CoNLL-U; hold and edit trees | [`intake`], [`tokenize`], [`corpus`] |
//! | Write CoNLL-U, JSON, SVG or TikZ | [`export`] |
//! | Find patterns in trees | [`search`] |
//! | Adapt a model | [`adapt`] |
//! | Score, explain and compare | [`analyze`], [`compare`] |
//! | Parse in two schemes at once | [`joint`] |
//!
//! The library touches no file, clock or thread, and the same input and seed give the same bytes.
//! Turn off the default feature `cli` to leave out the command's dependencies.

#![warn(missing_docs)]

pub mod adapt;
pub mod analyze;
pub mod compare;
pub mod corpus;
pub mod export;
mod features;
pub mod intake;
pub mod joint;
mod learn;
pub mod model;
mod morphology;
mod neural;
mod parse;
pub mod search;
mod sort;
mod tag;
pub mod tokenize;
#[cfg(target_arch = "wasm32")]
mod wasm;

// The page's own logic. It is reachable for the tests and experiments, and is no part of the API.
#[doc(hidden)]
pub mod draw;
#[doc(hidden)]
pub mod teach;
#[doc(hidden)]
pub mod workspace;

pub use features::{DEFAULT_TEMPLATES, TemplateError};
pub use learn::{Executor, SingleThread};
pub use model::{Model, ModelError};

/// The earlier name of [`Executor`].
#[deprecated = "renamed to `Executor`"]
pub use learn::Executor as Host;
/// The earlier name of [`SingleThread`].
#[deprecated = "renamed to `SingleThread`"]
pub use learn::SingleThread as Quiet;
