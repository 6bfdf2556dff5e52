//! The part-of-speech tagger.
//!
//! It reads a sentence twice. The first pass guesses each word's fine tag from left to right.
//! The second chooses the universal tag with the guesses on both sides in view.

mod induction;
mod lexicon;
mod tagger;
mod tagset;
mod training;

pub(crate) use tagger::{Guesses, Tagger, choose};
pub(crate) use training::{Sample, train};
