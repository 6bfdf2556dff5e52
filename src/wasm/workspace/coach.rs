//! The worker's side of a workspace.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::state::Workspace;
use crate::adapt::{Trust, trust};
use crate::corpus::{Sentence, read_conllu, write_conllu};
use crate::wasm::parser::Parser;
use crate::wasm::to_js;
use crate::workspace::{self, Curve, CurveView, Effect, ItemId, Order, Proposal, Review, Shift};

/// Keeps a model and a learning curve in step with a workspace.
#[wasm_bindgen]
pub struct Coach {
    coach: workspace::Coach,
    excerpt: workspace::Excerpt,
    curve: Curve,
}

/// What a coach has been sent of a workspace.
#[wasm_bindgen]
#[derive(Default)]
pub struct Excerpt(workspace::Excerpt);

#[wasm_bindgen]
impl Excerpt {
    /// Nothing has been sent yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// What has changed since the last call, for a coach to learn.
    pub fn follow(&mut self, workspace: &Workspace) -> String {
        self.0.follow(&workspace.0)
    }
}

/// The curve after one more measurement.
#[derive(Serialize, Tsify)]
pub struct Measured {
    /// The points to draw.
    view: CurveView,
    /// The curve in the form that `learn` takes back.
    saved: String,
    /// Whether the curve has caught up with the workspace.
    done: bool,
}

#[wasm_bindgen]
impl Coach {
    /// A coach that starts from this base model.
    #[wasm_bindgen(constructor)]
    pub fn new(base: &Parser) -> Self {
        Self {
            coach: workspace::Coach::new(&base.model),
            excerpt: Default::default(),
            curve: Curve::default(),
        }
    }

    /// Takes the changes to a workspace's excerpt, refits the model, and returns how many sentences
    /// it has learned; or nothing, if it has missed earlier changes. A saved curve that cannot be
    /// read is measured afresh.
    pub fn learn(
        &mut self,
        changes: &str,
        curve: Option<String>,
    ) -> Result<Option<usize>, JsError> {
        if !self.excerpt.apply(changes)? {
            return Ok(None);
        }
        self.curve = serde_json::from_str(&curve.unwrap_or_default()).unwrap_or_default();
        self.coach.learn(self.excerpt.workspace())?;
        Ok(Some(self.coach.learned()))
    }

    /// Does the work of an approval ahead of it, given the workspace's `rehearsal`.
    pub fn rehearse(&mut self, rehearsal: &str) -> Result<(), JsError> {
        let rehearsal = serde_json::from_str(rehearsal)?;
        Ok(self.coach.rehearse(self.excerpt.workspace(), &rehearsal)?)
    }

    /// From the next `learn` on, grafts onto the model in this file; without one, onto the base.
    #[wasm_bindgen(js_name = setStock)]
    pub fn set_stock(&mut self, file: Option<Vec<u8>>) -> Result<(), JsError> {
        let stock = file.as_deref().map(crate::Model::from_bytes).transpose()?;
        self.coach.set_stock(stock.as_ref());
        Ok(())
    }

    /// From the next `learn` on, adapts by this method and seed.
    #[wasm_bindgen(js_name = setMethod)]
    pub fn set_method(&mut self, method: &str, seed: u32) -> Result<(), JsError> {
        self.coach.set_method(method.parse()?, seed.into());
        Ok(())
    }

    /// The latest model.
    pub fn parser(&self) -> Parser {
        Parser {
            model: self.coach.model().clone(),
        }
    }

    /// Measures the next point of the curve.
    pub fn measure(&mut self) -> Result<Ts<Measured>, JsError> {
        to_js(Measured {
            done: self
                .coach
                .measure(self.excerpt.workspace(), &mut self.curve)?,
            view: self.curve.view(),
            saved: serde_json::to_string(&self.curve)?,
        })
    }

    /// Ranks the queue, and finds the sentences that the last refit changed.
    pub fn review(&mut self, order: Ts<Order>) -> Result<Ts<Review>, JsError> {
        to_js(
            self.coach
                .review(self.excerpt.workspace(), order.to_rust()?),
        )
    }

    /// A sentence's trees before and after the last refit.
    pub fn shift(&self, sentence: Ts<Sentence>) -> Result<Ts<Shift>, JsError> {
        to_js(self.coach.shift(&sentence.to_rust()?))
    }

    /// Which of the `others` the last refit changed, when it learned the sentence `taught`.
    pub fn effect(
        &self,
        taught: Ts<Sentence>,
        others: Vec<Ts<Sentence>>,
    ) -> Result<Ts<Effect>, JsError> {
        let others: Result<Vec<_>, _> = others.iter().map(Ts::to_rust).collect();
        to_js(self.coach.effect(&taught.to_rust()?, &others?))
    }

    /// The `count` features on which the base model is trusted least, and most.
    pub fn trust(&self, count: usize) -> Result<Ts<Trust>, JsError> {
        to_js(trust(self.coach.model(), count))
    }

    /// The best tree for a sentence around its pins.
    pub fn propose(&self, item: u32, question: Ts<Sentence>) -> Result<Ts<Proposal>, JsError> {
        to_js(self.coach.propose(ItemId(item), question.to_rust()?))
    }

    /// Fills in whatever the trees of this CoNLL-U lack.
    pub fn complete(&self, conllu: &str) -> Result<String, JsError> {
        let mut sentences = read_conllu(conllu)?.sentences;
        for sentence in &mut sentences {
            self.coach.complete(sentence);
        }
        Ok(write_conllu(&sentences))
    }
}
