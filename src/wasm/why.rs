//! Explanations, for the Why view.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::parser::Parser;
use crate::analyze::{
    ArcExplanation, ArcQuestion, Breakdown, Differences, SourceCounts, breakdown_of_model,
    differences, even_sample, explain,
};
use crate::corpus::{Sentence, decode, read_conllu};
use crate::workspace::Workspace;

#[wasm_bindgen]
impl Parser {
    /// Explains one arc of a sentence, whose tags it keeps. Without a `word`, it takes the one
    /// most in doubt; without a `rival`, the next likeliest head.
    pub fn explain(
        &self,
        sentence: Ts<Sentence>,
        word: Option<usize>,
        rival: Option<usize>,
    ) -> Result<Ts<ArcExplanation>, JsError> {
        let question = ArcQuestion { word, rival };
        Ok(explain(&self.model, &sentence.to_rust()?, question)?.into_ts()?)
    }
}

/// Gold trees to measure a model on.
#[wasm_bindgen]
pub struct Study {
    sample: Vec<Sentence>,
    sentences: usize,
}

#[wasm_bindgen]
impl Study {
    /// About `words` words at most of a CoNLL-U file.
    #[wasm_bindgen(js_name = ofFile)]
    pub fn of_file(bytes: &[u8], words: usize) -> Result<Study, JsError> {
        let document = read_conllu(&decode(bytes)?.text)?;
        Ok(Self::of(&document.sentences, words))
    }

    /// The same of the approved and test sentences in a workspace's excerpt.
    #[wasm_bindgen(js_name = ofWorkspace)]
    pub fn of_workspace(excerpt: &str, words: usize) -> Result<Study, JsError> {
        let workspace = Workspace::from_bytes(excerpt.as_bytes())?;
        Ok(Self::of(&workspace.annotated(), words))
    }

    /// How many sentences there were to choose from.
    pub fn sentences(&self) -> usize {
        self.sentences
    }

    /// How they differ from the model's source, of which `counts` is the file of feature counts.
    pub fn differences(
        &self,
        parser: &Parser,
        counts: Option<Vec<u8>>,
        features: usize,
    ) -> Result<Ts<Differences>, JsError> {
        let counts = counts.as_deref().map(SourceCounts::from_bytes);
        let counts = counts.transpose()?;
        Ok(differences(&parser.model, &self.sample, counts.as_ref(), features)?.into_ts()?)
    }

    /// Where the model errs. An adapted one is compared with its base.
    pub fn breakdown(&self, parser: &Parser) -> Result<Ts<Breakdown>, JsError> {
        Ok(breakdown_of_model(&parser.model, &self.sample).into_ts()?)
    }
}

impl Study {
    fn of(all: &[Sentence], words: usize) -> Self {
        Self {
            sample: even_sample(all, words),
            sentences: all.len(),
        }
    }
}
