//! Learning from raw text.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::parser::Parser;
use super::progress::{Listener, reporting};
use crate::adapt::{Material, Method, Need, Options, adapt_with};
use crate::corpus::{Sentence, decode, read_conllu};

/// A method that learns from raw text and one model.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RawMethod {
    name: String,
    summary: String,
    needs_source: bool,
    takes_source: bool,
}

/// Every such method, the default first.
#[wasm_bindgen(js_name = rawMethods)]
pub fn raw_methods() -> Result<Vec<Ts<RawMethod>>, JsError> {
    let describe = |method: &Method| RawMethod {
        name: method.name().to_owned(),
        summary: method.summary().to_owned(),
        needs_source: method.needs().contains(&Need::Source),
        takes_source: method.uses(Need::Source),
    };
    let all = Method::ALL.iter();
    let offered = all.filter(|method| method.uses(Need::Unlabelled) && !method.uses(Need::Models));
    offered
        .map(|method| Ok(describe(method).into_ts()?))
        .collect()
}

/// The sentences to learn from, gathered part by part.
#[wasm_bindgen]
#[derive(Default)]
pub struct RawMaterial {
    text: Vec<Sentence>,
    source: Vec<Sentence>,
}

#[wasm_bindgen]
impl RawMaterial {
    /// No sentences yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds raw sentences. Only their words count.
    #[wasm_bindgen(js_name = addText)]
    pub fn add_text(&mut self, conllu: &str) -> Result<(), JsError> {
        self.text.extend(read_conllu(conllu)?.sentences);
        Ok(())
    }

    /// Reads the source treebank, for a method that retrains on it.
    #[wasm_bindgen(js_name = setSource)]
    pub fn set_source(&mut self, file: &[u8]) -> Result<(), JsError> {
        self.source = read_conllu(&decode(file)?.text)?.sentences;
        if self.source.is_empty() {
            return Err(JsError::new("there are no sentences in it"));
        }
        Ok(())
    }

    /// What the base of `parser` becomes under the named method, unless there is nothing to learn.
    pub fn learn(
        self,
        parser: &Parser,
        method: &str,
        listener: Listener,
    ) -> Result<Option<Parser>, JsError> {
        let material = Material {
            unlabelled: &self.text,
            source: &self.source,
            ..Material::default()
        };
        let options = Options::new(method.parse()?, 0);
        let base = parser.model.base();
        let model = reporting(listener, |executor| {
            adapt_with(&base, &material, &options, executor)
        })?;
        let has_learned = (model.base.raw_text.as_ref()).is_some_and(|raw| raw.sentences > 0);
        Ok(has_learned.then_some(Parser { model }))
    }
}
