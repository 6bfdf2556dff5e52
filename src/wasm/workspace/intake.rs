//! Reading a user's file a little at a time, for progress and cancelling.

use std::io::Cursor;

use wasm_bindgen::prelude::*;

use crate::corpus::write_conllu;
use crate::intake::{Format, Intake};
use crate::wasm::parser::Parser;

/// Turns text or CoNLL-U into sentences.
#[wasm_bindgen]
pub struct TextReader(Intake<Cursor<Vec<u8>>>);

#[wasm_bindgen]
impl TextReader {
    /// Reads `bytes` with the parser's tokenizer. `from` names a [`Format`].
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: Vec<u8>, from: &str, parser: &Parser) -> Result<TextReader, JsError> {
        let (source, format) = (Cursor::new(bytes), from.parse::<Format>()?);
        Ok(Self(Intake::new(source, format, parser.model.tokenizer())))
    }

    /// The next sentences, about `words` words in all, as CoNLL-U. Empty at the end.
    pub fn take(&mut self, words: usize) -> Result<String, JsError> {
        let (mut sentences, mut taken) = (Vec::new(), 0);
        while taken < words
            && let Some(sentence) = self.0.next().transpose()?
        {
            taken += sentence.words.len();
            sentences.push(sentence);
        }
        Ok(write_conllu(&sentences))
    }

    /// About how many bytes have been read.
    #[wasm_bindgen(js_name = bytesRead)]
    pub fn bytes_read(&self) -> f64 {
        self.0.text_read() as f64
    }

    /// What had to be repaired or split.
    pub fn notices(&self) -> Vec<String> {
        self.0.notices().iter().map(ToString::to_string).collect()
    }
}
