//! Two parsers that heed each other.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::parser::Parser;
use crate::Model;
use crate::corpus::Sentence;
use crate::intake::{Format, Intake, Options};
use crate::joint::{Joint, ROUNDS};

/// Two models of different schemes, and their joint weights.
#[wasm_bindgen]
pub struct JointParser {
    joint: Joint,
    /// The model whose tokenizer splits text.
    first: Model,
}

/// A sentence's two trees before any exchange, then after each round.
#[derive(Serialize, Tsify)]
pub struct JointSteps {
    steps: Vec<[Sentence; 2]>,
    /// Whether the text has further sentences.
    more: bool,
}

#[wasm_bindgen]
impl JointParser {
    /// Joins two parsers by the file of weights that was learned for them.
    #[wasm_bindgen(constructor)]
    pub fn new(first: &Parser, second: &Parser, weights: &[u8]) -> Result<JointParser, JsError> {
        Ok(Self {
            joint: Joint::from_bytes([&first.model, &second.model], weights)?,
            first: first.model.clone(),
        })
    }

    /// Parses the first sentence of a text.
    pub fn steps(&self, text: String) -> Result<Ts<JointSteps>, JsError> {
        let source = std::io::Cursor::new(text.into_bytes());
        let options = Options::for_parsing(Format::Auto);
        let mut intake = Intake::new(source, options, self.first.tokenizer());
        let sentence = intake.next().transpose()?.unwrap_or_default();
        let steps = JointSteps {
            steps: self.joint.steps(&sentence, ROUNDS),
            more: intake.next().is_some(),
        };
        Ok(steps.into_ts()?)
    }
}
