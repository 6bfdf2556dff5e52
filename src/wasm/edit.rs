//! What an editor needs: edits, a sentence's text, and the glossary.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::optional;
use crate::corpus::glossary::{self, GlossaryEntry};
use crate::corpus::{Edit, Edited, Sentence};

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
