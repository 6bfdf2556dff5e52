//! The tokenizer and the intake path, through the public API.

mod corrections;
mod intake;
mod learning;
mod notation;
mod offsets;
mod pasted;
mod properties;
mod treebanks;
mod typed;
