//! Sentences as files to download.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::corpus::{Sentence, TreeFault};
use crate::export::{Format, export};

/// A file, but for the stem of its name.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Exported {
    text: String,
    extension: &'static str,
    media_type: &'static str,
}

impl Exported {
    pub(super) fn of(sentences: &[Sentence], format: Ts<Format>) -> Result<Ts<Self>, JsError> {
        let format = format.to_rust()?;
        let file = Self {
            text: export(sentences, format),
            extension: format.extension(),
            media_type: format.media_type(),
        };
        Ok(file.into_ts()?)
    }
}

/// Writes sentences as a finished file.
#[wasm_bindgen(js_name = exportSentences)]
pub fn export_sentences(
    sentences: Vec<Ts<Sentence>>,
    format: Ts<Format>,
) -> Result<Ts<Exported>, JsError> {
    let sentences = super::all_from_js(&sentences)?;
    for (number, sentence) in (1..).zip(&sentences) {
        // What the reader would refuse is not written.
        let is_unreadable = |fault: &TreeFault| {
            matches!(
                fault,
                TreeFault::HeadOutside { .. } | TreeFault::Cycle { .. }
            )
        };
        if let Some(fault) = sentence.tree_faults().into_iter().find(is_unreadable) {
            return Err(JsError::new(&format!("sentence {number}: {fault}")));
        }
    }
    Exported::of(&sentences, format)
}
