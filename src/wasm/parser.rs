//! A model, ready to parse.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::all_to_js;
use crate::Model;
use crate::adapt::{Options, adapt};
use crate::corpus::{Sentence, read_conllu, write_conllu};
use crate::intake::{self, IntakeError, read_text};
use crate::model::BaseKind;
use crate::tokenize::Unit;

/// A base or an adapted model.
#[wasm_bindgen]
pub struct Parser {
    pub(crate) model: Model,
}

/// The scheme that a model predicts, and its kind.
#[derive(Serialize, Tsify)]
pub struct ModelInfo {
    tags: Vec<String>,
    labels: Vec<String>,
    neural: bool,
}

/// A parsed sentence, and the probability of each word's arc.
#[derive(Serialize, Tsify)]
pub struct Confident {
    sentence: Sentence,
    confidence: Vec<f32>,
}

#[wasm_bindgen]
impl Parser {
    /// Opens a model file.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Parser, JsError> {
        Ok(Self {
            model: Model::from_bytes(bytes)?,
        })
    }

    /// The model's file.
    pub fn save(&self) -> Vec<u8> {
        self.model.to_bytes()
    }

    /// The model's tags and labels.
    pub fn info(&self) -> Result<Ts<ModelInfo>, JsError> {
        let info = ModelInfo {
            tags: self.model.tags().to_vec(),
            labels: self.model.labels().to_vec(),
            neural: self.model.base_kind() == BaseKind::Neural,
        };
        Ok(info.into_ts()?)
    }

    /// Parses the words of a CoNLL-U file, and gives CoNLL-U.
    #[wasm_bindgen(js_name = parseFile)]
    pub fn parse_file(&self, conllu: &str) -> Result<String, JsError> {
        Ok(write_conllu(&self.parsed(conllu, "conllu", false, false)?))
    }

    /// Parses `text`, which may be empty. `from` names an [`intake::Format`].
    #[wasm_bindgen(js_name = parseText)]
    pub fn parse_text(
        &self,
        text: &str,
        from: &str,
        keep_tags: bool,
        offsets: Option<bool>,
    ) -> Result<Vec<Ts<Sentence>>, JsError> {
        all_to_js(&self.parsed(text, from, keep_tags, offsets == Some(true))?)
    }

    /// A parser that has also learned from the trees of a CoNLL-U file.
    pub fn adapt(&self, conllu: &str, method: &str, seed: u32) -> Result<Parser, JsError> {
        let options = Options::new(method.parse()?, seed.into());
        Ok(Self {
            model: adapt(&self.model, &read_conllu(conllu)?.sentences, &options)?,
        })
    }

    /// Predicts every tag, head and label of a copy of `sentence`.
    pub fn parse(&self, sentence: Ts<Sentence>) -> Result<Ts<Confident>, JsError> {
        let mut sentence = sentence.to_rust()?;
        sentence.clear_annotation();
        let confidence = self.model.complete_with_confidence(&mut sentence);
        let parsed = Confident {
            sentence,
            confidence,
        };
        Ok(parsed.into_ts()?)
    }
}

impl Parser {
    fn parsed(
        &self,
        text: &str,
        from: &str,
        keep_tags: bool,
        offsets: bool,
    ) -> Result<Vec<Sentence>, IntakeError> {
        let mut options = intake::Options::for_parsing(from.parse()?);
        options.offsets = offsets.then_some(Unit::Utf16);
        let mut sentences = match read_text(text, options, self.model.tokenizer()) {
            Err(IntakeError::Empty) => Vec::new(),
            read => read?.sentences,
        };
        for sentence in &mut sentences {
            sentence.clear_tree(keep_tags);
        }
        self.model.complete_all(&mut sentences);
        sentences
            .iter_mut()
            .for_each(Sentence::drop_stale_annotation);
        Ok(sentences)
    }
}
