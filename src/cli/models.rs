//! Model files, and the model that is built in.

use std::fmt::Display;
use std::io::{Read, Write};
use std::path::Path;

use regraft::Model;
use regraft::model::MAX_UNPACKED_BYTES;

use super::failure::{Failure, Outcome, say};
use super::input::Input;
use super::output::Output;

/// No path means the built-in English model.
pub fn load(path: Option<&Path>) -> Outcome<Model> {
    match path {
        Some(path) => read(path, Model::from_bytes),
        None => Ok(Model::english()),
    }
}

/// [`load`] for work that only a linear model can do, where no path means the linear English one.
pub fn load_linear(path: Option<&Path>, work: &str) -> Outcome<Model> {
    if path.is_some() {
        return load(path);
    }
    note_linear(work);
    Ok(Model::english_linear())
}

/// Says so if the library has put the linear English model in the place of `given`.
pub fn note_stand_in(given: &Model, used: &Model, work: &str) {
    if given.base_kind() != used.base_kind() {
        note_linear(work);
    }
}

fn note_linear(work: &str) {
    say(format_args!(
        "note: using the linear English model, which {work}"
    ));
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
