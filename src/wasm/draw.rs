//! The geometry of a tree, with its text measured by the browser.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::optional;
use crate::corpus::Sentence;
use crate::draw::{Layout, LayoutOptions, TextRole, layout_measured};

/// The font size of a ruler, in pixels.
const RULER_SIZE: f64 = 100.0;

#[wasm_bindgen]
extern "C" {
    /// Measures text in one font.
    #[wasm_bindgen(typescript_type = "{ widthOf(text: string): number }")]
    pub type Ruler;

    #[wasm_bindgen(method, js_name = widthOf)]
    fn width_of(this: &Ruler, text: &str) -> f64;
}

/// Lays out `sentence`, with a `second` tree under its words. The rulers are for the font of the
/// words and for that of all other text, at 100 pixels.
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
        ruler.width_of(text) * options.size_of(role) / RULER_SIZE
    };
    let (sentence, second) = (sentence.to_rust()?, optional(second)?);
    Ok(layout_measured(&sentence, second.as_ref(), &options, &measure).into_ts()?)
}
