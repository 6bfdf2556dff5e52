//! The library as JavaScript sees it. This layer converts values and holds no logic.
//!
//! Plain data crosses as [`tsify::Ts`], which also writes its TypeScript declaration; `None`
//! crosses as `undefined`. An error crosses as a thrown `Error` with the same message.

mod compare;
mod domains;
mod draw;
mod edit;
mod export;
mod joint;
mod parser;
mod progress;
mod random;
mod raw;
mod steps;
mod teach;
mod text;
mod train;
mod why;
mod workspace;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Converts an argument that may be left out.
fn optional<T>(value: Option<Ts<T>>) -> Result<Option<T>, tsify::Error>
where
    T: Tsify<JsType: Clone> + DeserializeOwned,
{
    value.as_ref().map(Ts::to_rust).transpose()
}

/// Converts a result for JavaScript.
fn to_js<T: Tsify + Serialize>(value: T) -> Result<Ts<T>, JsError> {
    Ok(value.into_ts()?)
}

fn all_to_js<T: Tsify + Serialize>(values: &[T]) -> Result<Vec<Ts<T>>, JsError> {
    values.iter().map(|one| Ok(Ts::from_rust(one)?)).collect()
}

fn all_from_js<T>(values: &[Ts<T>]) -> Result<Vec<T>, tsify::Error>
where
    T: Tsify<JsType: Clone> + DeserializeOwned,
{
    values.iter().map(Ts::to_rust).collect()
}
