//! Training a new model.

use wasm_bindgen::prelude::*;

use super::progress::{Listener, reporting};
use crate::Model;
use crate::corpus::{Sentence, decode, read_conllu};
use crate::model::{Provenance, TrainOptions};

/// The trees to train on, gathered file by file.
#[wasm_bindgen]
#[derive(Default)]
pub struct Treebank {
    names: Vec<String>,
    sentences: Vec<Sentence>,
}

#[wasm_bindgen]
impl Treebank {
    /// No trees yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads a CoNLL-U file.
    pub fn add(&mut self, name: String, file: &[u8]) -> Result<(), JsError> {
        (self.sentences).extend(read_conllu(&decode(file)?.text)?.sentences);
        self.names.push(name);
        Ok(())
    }

    /// The number of words.
    pub fn words(&self) -> usize {
        self.sentences.iter().map(|one| one.words.len()).sum()
    }

    /// The file of a model, as `regraft train --runs 1` makes it.
    pub fn train(self, listener: Listener) -> Result<Vec<u8>, JsError> {
        let options = TrainOptions {
            runs: 1,
            provenance: Provenance::of_files(&self.names),
            ..TrainOptions::default()
        };
        let model = reporting(listener, |executor| {
            Model::train(&self.sentences, &options, executor)
        });
        Ok(model?.to_bytes())
    }
}
