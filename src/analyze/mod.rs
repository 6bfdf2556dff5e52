//! Measures of how well a parser does.

mod breakdown;
mod domains;
mod explain;
mod score;
pub mod sensitivity;
mod significance;
pub mod similarity;

pub use breakdown::{
    Breakdown, BreakdownGroup, BreakdownOptions, BreakdownTable, Contrast, Grouping, PValues,
    Percentages, Shifts, breakdown, breakdown_of_model,
};
pub use domains::{
    Ambiguity, AmbiguousFeature, CountsError, CountsOptions, Differences, DomainError, DomainLoss,
    ExampleArc, FeatureTests, Fitness, PairCount, Retraining, SourceComparison, SourceCounts,
    Trial, differences, even_sample, retrain,
};
pub use explain::{
    ArcExplanation, ArcQuestion, Contest, Decision, Equation, Evidence, ExplainError, PossibleHead,
    Reason, ScoreTerms, Teacher, explain,
};
pub use score::{Measure, ScoreError, ScoreOptions, Scores, Tally, score};
pub use significance::{Metric, Randomisation};

pub use crate::features::Theme;
