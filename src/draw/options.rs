//! What a caller can choose about a layout.

use serde::{Deserialize, Serialize};

/// The kinds of text in a picture, each of which has its own font.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum TextRole {
    /// A word.
    Word,
    /// A part of speech.
    Tag,
    /// The label of an arc.
    Label,
    /// A multiword token, under its words.
    Token,
}

/// Sizes in pixels, and what to show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct LayoutOptions {
    /// The font size of words.
    pub word_size: f64,
    /// The font size of tags and multiword tokens.
    pub tag_size: f64,
    /// The font size of labels.
    pub label_size: f64,
    /// The least space between two words.
    pub word_gap: f64,
    /// How much higher an arc is than those inside it. Never less than a label needs.
    pub level_height: f64,
    /// The empty border around the picture.
    pub margin: f64,
    /// Whether to show tags.
    pub tags: bool,
    /// Whether the first word is on the right. With `None`, the words' script decides.
    pub rtl: Option<bool>,
    /// Whether to leave out the arcs of the second tree that the first has too.
    pub only_differences: bool,
    /// The width at which the words wrap into rows. With `None` they stay on one line.
    pub width: Option<f64>,
    /// The first word of each row in an earlier layout. The rows stay so while they fit, so that
    /// an edit does not send words to other rows.
    pub rows: Vec<usize>,
    /// For each word, a few characters to set after its label.
    pub notes: Vec<String>,
}

impl Default for LayoutOptions {
    fn default() -> Self {
        Self {
            word_size: 20.0,
            tag_size: 12.0,
            label_size: 13.0,
            word_gap: 20.0,
            level_height: 30.0,
            margin: 12.0,
            tags: true,
            rtl: None,
            only_differences: false,
            width: None,
            rows: Vec::new(),
            notes: Vec::new(),
        }
    }
}

impl LayoutOptions {
    /// The font size of one kind of text.
    pub fn size_of(&self, role: TextRole) -> f64 {
        match role {
            TextRole::Word => self.word_size,
            TextRole::Tag | TextRole::Token => self.tag_size,
            TextRole::Label => self.label_size,
        }
    }
}
