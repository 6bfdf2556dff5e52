//! Measures of how well a parser does.

mod score;

pub use score::{Measure, ScoreError, ScoreOptions, Scores, Tally, score};
