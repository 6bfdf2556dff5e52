//! What an editor needs: edits, a sentence's text, warnings and the glossary.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{all_to_js, optional};
use crate::corpus::glossary::{self, GlossaryEntry};
use crate::corpus::ud::Finding;
use crate::corpus::{self, Edit, Edited, Sentence, write_conllu};
use crate::draw::{self, Piece};

/// Applies an edit to a copy of `sentence`. Only a merge of sentences needs the `next` one.
#[wasm_bindgen(js_name = applyEdit)]
pub fn apply_edit(
    sentence: Ts<Sentence>,
    edit: Ts<Edit>,
    next: Option<Ts<Sentence>>,
) -> Result<Ts<Edited>, JsError> {
    let (sentence, next) = (sentence.to_rust()?, optional(next)?);
    Ok(edit.to_rust()?.apply(&sentence, next.as_ref())?.into_ts()?)
}

/// The text that a sentence's tokens spell.
#[wasm_bindgen(js_name = sentenceText)]
pub fn sentence_text(sentence: Ts<Sentence>) -> Result<String, JsError> {
    Ok(sentence.to_rust()?.text())
}

/// A sentence's tokens, with the phrase of one word marked.
#[wasm_bindgen(js_name = runningText)]
pub fn running_text(sentence: Ts<Sentence>, word: usize) -> Result<Vec<Ts<Piece>>, JsError> {
    all_to_js(&draw::running_text(&sentence.to_rust()?, word))
}

/// A sentence as CoNLL-U, with nothing added.
#[wasm_bindgen(js_name = sentenceSource)]
pub fn sentence_source(sentence: Ts<Sentence>) -> Result<String, JsError> {
    Ok(write_conllu(&[sentence.to_rust()?]))
}

/// The rules of UD that a sentence breaks.
#[wasm_bindgen(js_name = udViolations)]
pub fn ud_violations(sentence: Ts<Sentence>) -> Result<Vec<Ts<Finding>>, JsError> {
    all_to_js(&sentence.to_rust()?.ud_violations())
}

/// Whether UD's rules are worth applying to trees with these distinct tags and labels.
#[wasm_bindgen(js_name = resemblesUd)]
pub fn resembles_ud(tags: Vec<String>, labels: Vec<String>) -> bool {
    corpus::resembles_ud(&tags, &labels)
}

/// The known name that `typed` is a slip for.
#[wasm_bindgen(js_name = nearestName)]
pub fn nearest_name(typed: &str, known: Vec<String>) -> Option<String> {
    corpus::nearest_name(typed, &known).map(String::from)
}

/// What a tag means, if it is in the glossary.
#[wasm_bindgen(js_name = explainTag)]
pub fn explain_tag(name: &str) -> Result<Option<Ts<GlossaryEntry>>, JsError> {
    Ok(glossary::tag(name)
        .as_ref()
        .map(Ts::from_rust)
        .transpose()?)
}

/// What a label means, if it is in the glossary.
#[wasm_bindgen(js_name = explainLabel)]
pub fn explain_label(name: &str) -> Result<Option<Ts<GlossaryEntry>>, JsError> {
    Ok(glossary::label(name)
        .as_ref()
        .map(Ts::from_rust)
        .transpose()?)
}
