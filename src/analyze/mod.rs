//! Measures of how well a parser does.

mod score;
mod significance;

pub use score::{Measure, ScoreError, ScoreOptions, Scores, Tally, score};
pub use significance::{Metric, Randomisation};
