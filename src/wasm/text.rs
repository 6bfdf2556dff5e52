//! A user's text, read and parsed a little at a time so that no call takes long.

use std::io::Cursor;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::export::Exported;
use super::parser::Parser;
use crate::Model;
use crate::corpus::{Notice, Sentence, decode, read_conllu};
use crate::export::Format;
use crate::intake::{self, Intake};

/// Plain text or CoNLL-U, and the model that splits and parses it.
#[wasm_bindgen]
pub struct OpenText {
    intake: Intake<Cursor<Vec<u8>>>,
    model: Model,
    /// The sentences read so far, serialised: that takes far less memory.
    packed: Vec<Vec<u8>>,
    /// The first so many of them, parsed for export.
    parsed: Vec<Sentence>,
    reading: Reading,
}

/// What has been read of a text so far.
#[derive(Default, Serialize, Tsify)]
pub struct Reading {
    sentences: usize,
    words: usize,
    /// Whether the text came with trees of its own.
    annotated: bool,
    notices: Vec<Notice>,
    done: bool,
}

#[wasm_bindgen]
impl OpenText {
    /// Starts on `text`, which is `"auto"`, `"text"`, `"lines"`, `"tokens"` or `"conllu"`.
    #[wasm_bindgen(constructor)]
    pub fn new(text: String, from: &str, parser: &Parser) -> Result<OpenText, JsError> {
        let from: intake::Format = from.parse()?;
        let source = Cursor::new(text.into_bytes());
        Ok(Self {
            intake: Intake::new(source, from, parser.model.tokenizer()),
            model: parser.model.clone(),
            packed: Vec::new(),
            parsed: Vec::new(),
            reading: Reading::default(),
        })
    }

    /// Reads about `words` more words.
    pub fn read(&mut self, words: usize) -> Result<Ts<Reading>, JsError> {
        let reading = &mut self.reading;
        let goal = reading.words.saturating_add(words);
        while reading.words < goal {
            let Some(sentence) = self.intake.next().transpose()? else {
                reading.done = true;
                break;
            };
            reading.sentences += 1;
            reading.words += sentence.words.len();
            reading.annotated |= sentence.words.iter().any(|word| word.head.is_some());
            self.packed.push(postcard::to_stdvec(&sentence)?);
        }
        reading.notices = self.intake.notices();
        Ok(Ts::from_rust(reading)?)
    }

    /// The sentences read from `start` to before `end`, as they came.
    pub fn sentences(&self, start: usize, end: usize) -> Result<Vec<Ts<Sentence>>, JsError> {
        let wanted = self.unpack(start).take(end.saturating_sub(start));
        wanted.map(|sentence| Ok(sentence?.into_ts()?)).collect()
    }

    /// Parses about `words` more of the words read. Returns how many sentences are parsed.
    pub fn parse(&mut self, words: usize) -> Result<usize, JsError> {
        let first = self.parsed.len();
        let mut left = words;
        while left > 0
            && let Some(packed) = self.packed.get(self.parsed.len())
        {
            let mut sentence: Sentence = postcard::from_bytes(packed)?;
            sentence.clear_annotation();
            left = left.saturating_sub(sentence.words.len());
            self.parsed.push(sentence);
        }
        self.model.complete_all(&mut self.parsed[first..]);
        Ok(self.parsed.len())
    }

    /// The sentences parsed so far, as a file.
    #[wasm_bindgen(js_name = exportParsed)]
    pub fn export_parsed(&self, format: Ts<Format>) -> Result<Ts<Exported>, JsError> {
        Exported::of(&self.parsed, format)
    }

    /// The sentences read so far, with their own trees, as a file.
    #[wasm_bindgen(js_name = exportGiven)]
    pub fn export_given(&self, format: Ts<Format>) -> Result<Ts<Exported>, JsError> {
        Exported::of(&self.unpack(0).collect::<Result<Vec<_>, _>>()?, format)
    }

    fn unpack(&self, start: usize) -> impl Iterator<Item = postcard::Result<Sentence>> {
        let packed = self.packed.iter().skip(start);
        packed.map(|bytes| postcard::from_bytes(bytes))
    }
}

/// The sentences of CoNLL-U, with their own trees.
#[wasm_bindgen(js_name = readConllu)]
pub fn read_trees(conllu: &str) -> Result<Vec<Ts<Sentence>>, JsError> {
    super::all_to_js(&read_conllu(conllu)?.sentences)
}

/// A file's text, and what had to be guessed about its encoding.
#[derive(Serialize, Tsify)]
pub struct DecodedFile {
    text: String,
    notices: Vec<Notice>,
}

/// Decodes a file in UTF-8, UTF-16 or Windows-1252.
#[wasm_bindgen(js_name = decodeFile)]
pub fn decode_file(bytes: &[u8]) -> Result<Ts<DecodedFile>, JsError> {
    let decoded = decode(bytes)?;
    let file = DecodedFile {
        text: decoded.text,
        notices: decoded.notices,
    };
    Ok(file.into_ts()?)
}
