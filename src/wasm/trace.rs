//! A transition parser's work, move by move.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::parser::Parser;
use crate::corpus::Sentence;
use crate::model::Step;

/// A parsed sentence, and the moves that built its tree.
#[derive(Serialize, Tsify)]
pub struct Trace {
    sentence: Sentence,
    steps: Vec<Step>,
}

#[wasm_bindgen]
impl Parser {
    /// Parses a copy of `sentence` step by step. Throws unless this is a transition model.
    pub fn trace(&self, sentence: Ts<Sentence>) -> Result<Ts<Trace>, JsError> {
        let mut sentence = sentence.to_rust()?;
        sentence.clear_annotation();
        let steps = self.model.trace(&mut sentence).ok_or_else(|| {
            JsError::new("this model has a graph parser, which makes no moves to show")
        })?;
        Ok(Trace { sentence, steps }.into_ts()?)
    }
}
