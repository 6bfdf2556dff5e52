//! A parser's work, step by step.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::parser::Parser;
use super::to_js;
use crate::corpus::Sentence;
use crate::model::{Step, Weighing};

const TREES_SHOWN: usize = 3;

/// A parsed sentence, and the moves that built its tree.
#[derive(Serialize, Tsify)]
pub struct Trace {
    sentence: Sentence,
    steps: Vec<Step>,
}

/// What a graph parser weighed, and its best trees with their scores.
#[derive(Serialize, Tsify)]
pub struct Walkthrough {
    weighing: Weighing,
    best: Vec<(Sentence, f32)>,
}

#[wasm_bindgen]
impl Parser {
    /// Parses a copy of `sentence` move by move. Throws unless this is a transition model.
    pub fn trace(&self, sentence: Ts<Sentence>) -> Result<Ts<Trace>, JsError> {
        let mut sentence = sentence.to_rust()?;
        sentence.clear_annotation();
        let steps = self.model.trace(&mut sentence).ok_or_else(|| {
            JsError::new("this model has a graph parser, which makes no moves to show")
        })?;
        to_js(Trace { sentence, steps })
    }

    /// The same, stage by stage. Throws unless this is a graph model.
    pub fn walkthrough(&self, sentence: Ts<Sentence>) -> Result<Ts<Walkthrough>, JsError> {
        let mut sentence = sentence.to_rust()?;
        sentence.clear_annotation();
        let weighing = self.model.weigh(&sentence).ok_or_else(|| {
            JsError::new("this model has a transition parser, which gives arcs no score")
        })?;
        let best = self
            .model
            .base()
            .without_repair()
            .best_trees(&sentence, TREES_SHOWN);
        let best = best.into_iter().map(|tree| (tree.sentence, tree.score));
        to_js(Walkthrough {
            weighing,
            best: best.collect(),
        })
    }
}
