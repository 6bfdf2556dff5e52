//! Randomness from the system. It only ever chooses seeds and names, so results stay repeatable.

use wasm_bindgen::prelude::*;

/// A seed that is short enough to read out in class.
#[wasm_bindgen(js_name = randomSeed)]
pub fn random_seed() -> Result<u32, JsError> {
    Ok(random()? % 1_000_000)
}

/// A name that no other workspace has.
#[wasm_bindgen(js_name = newId)]
pub fn new_id() -> Result<String, JsError> {
    Ok(format!("{}-{}-{}", random()?, random()?, random()?))
}

fn random() -> Result<u32, JsError> {
    getrandom::u32().map_err(|error| JsError::new(&error.to_string()))
}
