//! The result of a layout. Lengths are pixels from the top left; words count from 1.

use serde::{Deserialize, Serialize};

/// Everything in the picture of a sentence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Layout {
    /// The width of the picture, with its margins.
    pub width: f64,
    /// The height of the picture, with its margins.
    pub height: f64,
    /// Whether the first word is on the right. All coordinates already allow for it.
    pub rtl: bool,
    /// The number of the first word of each row.
    pub rows: Vec<usize>,
    /// The words, in the sentence's order.
    pub words: Vec<WordShape>,
    /// Row by row, the arcs above the words and then those below, each by dependent.
    pub arcs: Vec<ArcShape>,
    /// The multiword tokens.
    pub tokens: Vec<TokenShape>,
}

/// A line of text, and the box that is kept free for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TextBox {
    /// The text, not escaped.
    pub text: String,
    /// The middle of the box.
    pub x: f64,
    /// The middle of the box.
    pub y: f64,
    /// The width of the text, with some padding for a label.
    pub width: f64,
    /// The font size.
    pub size: f64,
    /// The height of the line.
    pub height: f64,
    /// Where the text's baseline goes.
    pub baseline: f64,
}

/// A word and its tags.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct WordShape {
    /// The word's number.
    pub word: usize,
    /// The width of the column that the word and its tags stand in the middle of.
    pub width: f64,
    /// The word itself.
    pub form: TextBox,
    /// Its tag, if that is known and shown.
    pub tag: Option<TextBox>,
    /// Its tag in the second tree, if that differs.
    pub second_tag: Option<TextBox>,
}

/// Where an arc runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Side {
    /// Over the words: the first tree.
    Above,
    /// Under the words: the second tree.
    Below,
}

/// An arc from a head to its dependent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ArcShape {
    /// The head's number; 0 for the root's arc, which is a straight line.
    pub head: usize,
    /// The dependent's number.
    pub dependent: usize,
    /// Which tree it belongs to.
    pub side: Side,
    /// 1 for an arc with none inside it, and so on outwards.
    pub level: usize,
    /// Whether there are two trees, and the other gives this word another head or label.
    pub differs: bool,
    /// Where it leaves the head.
    pub head_x: f64,
    /// The point of the arrow.
    pub tip_x: f64,
    /// The point of the arrow.
    pub tip_y: f64,
    /// The line, as SVG path data to stroke.
    pub path: String,
    /// The arrowhead, as SVG path data to fill.
    pub arrow: String,
    /// The label, which lies on the line and should hide it. Its text is empty if unknown.
    pub label: TextBox,
    /// What follows the label's text in its box: the caller's note, and the head if that is far.
    pub note: String,
    /// Whether the head is in another row. The arc is then a straight line, like the root's.
    pub far: bool,
}

/// A multiword token, under its words.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TokenShape {
    /// The number of its first word.
    pub first: usize,
    /// The number of its last word.
    pub last: usize,
    /// The bracket around its words, as SVG path data to stroke.
    pub path: String,
    /// The token as written.
    pub form: TextBox,
}
