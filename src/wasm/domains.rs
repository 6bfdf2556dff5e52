//! Nearness to a model's training text, and sensitivity to domains.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::parser::Parser;
use crate::analyze::sensitivity::{self, GENRE, Options, Sensitivity};
use crate::analyze::similarity::Profile;
use crate::corpus::{ConlluReader, Sentence};

/// How near `text` is to the corpus that a profile's file sums up, from 0 to 1.
#[wasm_bindgen]
pub fn nearness(text: &str, profile: &[u8]) -> Result<f64, JsError> {
    Ok(Profile::from_bytes(profile)?.nearness(text))
}

/// Gold trees by domain, parsed a little at a time so that no call takes long.
#[wasm_bindgen]
pub struct Testbed {
    testbed: sensitivity::Testbed,
    parsed: Vec<Sentence>,
}

#[wasm_bindgen]
impl Testbed {
    /// Starts with a CoNLL-U file of the source domain.
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str, file: &[u8]) -> Result<Testbed, JsError> {
        Ok(Self {
            testbed: sensitivity::Testbed::new(name, read(name, file)?),
            parsed: Vec::new(),
        })
    }

    /// Adds a CoNLL-U file as one domain, or as the genres that it names.
    pub fn add(&mut self, name: &str, file: &[u8]) -> Result<(), JsError> {
        self.testbed.add(name, read(name, file)?, GENRE);
        Ok(())
    }

    /// Parses up to `count` more sentences, and returns the share that is done.
    pub fn parse(&mut self, parser: &Parser, count: usize) -> f64 {
        let (gold, done) = (self.testbed.sentences(), self.parsed.len());
        self.parsed.extend(gold[done..].iter().take(count).cloned());
        let fresh = &mut self.parsed[done..];
        fresh.iter_mut().for_each(Sentence::clear_annotation);
        parser.model.without_lookup().complete_all(fresh);
        self.parsed.len() as f64 / gold.len() as f64
    }

    /// Measures what has been parsed, and makes ready for the next parser.
    pub fn measure(&mut self) -> Result<Ts<Sensitivity>, JsError> {
        let parsed = std::mem::take(&mut self.parsed);
        self.measure_sentences(&parsed)
    }

    /// Measures another parser from its CoNLL-U file.
    #[wasm_bindgen(js_name = measureOutput)]
    pub fn measure_output(&self, name: &str, file: &[u8]) -> Result<Ts<Sensitivity>, JsError> {
        self.measure_sentences(&read(name, file)?)
    }

    fn measure_sentences(&self, output: &[Sentence]) -> Result<Ts<Sensitivity>, JsError> {
        let sensitivity = self.testbed.measure_output(output, &Options::default())?;
        Ok(sensitivity.into_ts()?)
    }
}

fn read(name: &str, file: &[u8]) -> Result<Vec<Sentence>, JsError> {
    let cause = match ConlluReader::new(file).into_document() {
        Ok(document) if !document.sentences.is_empty() => return Ok(document.sentences),
        Ok(_) => "there are no sentences in it".to_owned(),
        Err(error) => error.to_string(),
    };
    Err(JsError::new(&format!("{name}: {cause}")))
}
