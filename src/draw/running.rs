//! A sentence as running text, with one word's phrase marked.

use serde::Serialize;

use crate::corpus::Sentence;

/// A written token.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Piece {
    /// The characters as written.
    pub text: String,
    /// Whether a space follows.
    pub space_after: bool,
    /// Whether it holds the chosen word.
    pub chosen: bool,
    /// Whether it holds that word, or one that hangs under it.
    pub in_phrase: bool,
}

/// The tokens of `sentence`, with the phrase of the word numbered `chosen`.
pub fn running_text(sentence: &Sentence, chosen: usize) -> Vec<Piece> {
    let pieces = sentence.tokens().map(|token| Piece {
        text: token.form.to_owned(),
        space_after: token.space_after,
        chosen: (token.first..=token.last).contains(&chosen),
        in_phrase: (token.first..=token.last).any(|word| sentence.dominates(chosen, word)),
    });
    pieces.collect()
}
