//! Text as the tokenizer holds it: characters, atoms, tokens and their places.

pub(super) mod characters;
pub(super) mod offsets;
pub(super) mod passage;
pub(super) mod split;
