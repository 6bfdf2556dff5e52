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

pub(crate) fn knob(name: &'static str, default: f32) -> f32 {
    static ALL: std::sync::LazyLock<Vec<(String, f32)>> = std::sync::LazyLock::new(|| {
        if cfg!(target_arch = "wasm32") {
            return Vec::new();
        }
        std::env::var("K")
            .unwrap_or_default()
            .split_whitespace()
            .map(|kv| {
                let (k, v) = kv.split_once('=').unwrap();
                (k.to_owned(), v.parse().unwrap())
            })
            .collect()
    });
    ALL.iter().find(|e| e.0 == name).map_or(default, |e| e.1)
}
