//! The one job of `wasm-bindgen-cli` that the site needs. It compiles several times faster, and
//! the shared lock file keeps it at the same version as the `wasm-bindgen` crate.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, folder] = arguments.as_slice() else {
        bail!("usage: bindgen MODULE.wasm FOLDER");
    };
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        // With it, the npm package starts afresh after a trap.
        .reset_state_function(true)
        .omit_default_module_path(true)
        .generate(folder)
}
