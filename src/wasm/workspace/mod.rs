//! Workspaces for the Adapt view. The page holds the workspace; its worker holds the coach.

mod coach;
mod intake;
mod state;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Converts a result for JavaScript.
fn to_js<T: Tsify + Serialize>(value: T) -> Result<Ts<T>, JsError> {
    Ok(value.into_ts()?)
}
