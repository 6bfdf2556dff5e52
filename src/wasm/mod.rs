//! The library as JavaScript sees it. This layer converts values and holds no logic.
//!
//! Plain data crosses as [`tsify::Ts`], which also writes its TypeScript declaration; `None`
//! crosses as `undefined`. An error crosses as a thrown `Error` with the same message.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
