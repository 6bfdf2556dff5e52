//! The geometry of a tree, with its text measured by the browser.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Ruler;

use super::optional;
use crate::corpus::Sentence;
use crate::draw::{Layout, LayoutOptions, TextRole, layout_measured};

/// The font size of a ruler, in pixels.
const RULER_SIZE: f64 = 100.0;

/// Lays out `sentence`, with a `second` tree under its words. The rulers are canvases set to
/// the font of the words and to that of all other text, at 100 pixels.
#[wasm_bindgen]
pub fn layout(
    sentence: Ts<Sentence>,
    second: Option<Ts<Sentence>>,
    options: Ts<LayoutOptions>,
    word_ruler: &Ruler,
    label_ruler: &Ruler,
) -> Result<Ts<Layout>, JsError> {
    let options = options.to_rust()?;
    let measure = |text: &str, role| {
        let ruler = match role {
            TextRole::Word => word_ruler,
            _ => label_ruler,
        };
        let width = ruler.measure_text(text).map_or(0.0, |size| size.width());
        width * options.size_of(role) / RULER_SIZE
    };
    let (sentence, second) = (sentence.to_rust()?, optional(second)?);
    Ok(layout_measured(&sentence, second.as_ref(), &options, &measure).into_ts()?)
}
