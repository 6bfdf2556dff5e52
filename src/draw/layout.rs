//! A sentence to the geometry of its picture.

use super::row::Sheet;
use super::text::{estimate_width, reads_right_to_left};
use super::wrap::wrapped;
use super::{Layout, LayoutOptions, TextRole};
use crate::corpus::Sentence;

/// Lays out `sentence` with its arcs above the words, estimating the widths of text. A
/// `second` tree over the same words goes below them. Words with no head get no arc.
///
/// An arc is one level higher than those inside it, however long it is, and words move apart
/// until no label touches another label or the leg of an arc.
///
/// ```
/// use regraft::corpus::Sentence;
/// use regraft::draw::{LayoutOptions, layout};
///
/// let mut sentence = Sentence::from_forms(["Birds", "sing"]);
/// sentence.words[0].head = Some(2);
/// let picture = layout(&sentence, None, &LayoutOptions::default());
/// assert_eq!((picture.words.len(), picture.arcs.len()), (2, 1));
/// ```
pub fn layout(sentence: &Sentence, second: Option<&Sentence>, options: &LayoutOptions) -> Layout {
    let estimate = |text: &str, role| estimate_width(text) * options.size_of(role);
    layout_measured(sentence, second, options, &estimate)
}

/// As [`layout`], with `measure` giving the width in pixels of each piece of text.
pub fn layout_measured(
    sentence: &Sentence,
    second: Option<&Sentence>,
    options: &LayoutOptions,
    measure: &dyn Fn(&str, TextRole) -> f64,
) -> Layout {
    let sheet = Sheet {
        sentence,
        second,
        options,
        measure,
        rtl: options.rtl.unwrap_or_else(|| reads_right_to_left(sentence)),
    };
    let line = sheet.row(0..sentence.words.len(), 0.0, 0.0);
    match options.width {
        Some(width) if line.width > width && !line.words.is_empty() => {
            wrapped(&sheet, &line, width)
        }
        _ => line,
    }
}
