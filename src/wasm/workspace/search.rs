//! Searching a workspace, and the values that its sentences use.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::Workspace;
use crate::corpus::{Detail, Word};
use crate::search::Inconsistency;
use crate::wasm::{all_to_js, to_js};
use crate::workspace::{Field, Found, Hit, ItemId, Query, Replaced, Suggestion, Vocabulary};

#[wasm_bindgen]
impl Workspace {
    /// The sentences that match.
    pub fn search(&self, query: Ts<Query>) -> Result<Ts<Found>, JsError> {
        to_js(self.0.search(&query.to_rust()?)?)
    }

    /// One sentence with its matches, unless it has been deleted.
    pub fn hit(&self, query: Ts<Query>, id: u32) -> Result<Option<Ts<Hit>>, JsError> {
        let hit = self.0.hit(&query.to_rust()?, ItemId(id));
        hit.ok().map(to_js).transpose()
    }

    /// Changes one node's word in every match.
    #[wasm_bindgen(js_name = replaceAll)]
    pub fn replace_all(
        &mut self,
        query: Ts<Query>,
        node: usize,
        field: Ts<Field>,
        value: &str,
    ) -> Result<Ts<Replaced>, JsError> {
        to_js((self.0).replace_all(&query.to_rust()?, node, field.to_rust()?, value)?)
    }

    /// The pairs of words that are joined in more than one way.
    pub fn inconsistencies(&self) -> Result<Vec<Ts<Inconsistency>>, JsError> {
        all_to_js(&self.0.inconsistencies())
    }

    /// Every tag and label that a sentence has.
    pub fn vocabulary(&self) -> Result<Ts<Vocabulary>, JsError> {
        to_js(self.0.vocabulary())
    }

    /// Values for one column of a word, likeliest first.
    pub fn suggestions(
        &self,
        column: Ts<Detail>,
        word: Ts<Word>,
    ) -> Result<Vec<Ts<Suggestion>>, JsError> {
        all_to_js(&self.0.suggestions(column.to_rust()?, &word.to_rust()?))
    }
}
