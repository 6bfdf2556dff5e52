//! Model files, and the model that is built in.

use std::fmt::Display;
use std::io::{Read, Write};
use std::path::Path;

use regraft::Model;
use regraft::model::MAX_UNPACKED_BYTES;

use super::failure::{Failure, Outcome};
use super::input::Input;
use super::output::Output;

/// No path means the built-in English model.
pub fn load(path: Option<&Path>) -> Outcome<Model> {
    match path {
        Some(path) => read(path, Model::from_bytes),
        None => Ok(Model::english()),
    }
}

/// Reads a model, or a file that goes with one, through `open`.
pub fn read<T, E: Display>(path: &Path, open: impl FnOnce(&[u8]) -> Result<T, E>) -> Outcome<T> {
    let mut input = Input::open(Some(path))?;
    let mut bytes = Vec::new();
    let read = input
        .by_ref()
        .take(2 * MAX_UNPACKED_BYTES as u64)
        .read_to_end(&mut bytes);
    read.map_err(|error| Failure::about(&input, error))?;
    open(&bytes).map_err(|error| Failure::about(&input, error))
}

pub fn save(model: &Model, mut output: Output) -> Outcome {
    output.write_all(&model.to_bytes())?;
    output.finish()
}
