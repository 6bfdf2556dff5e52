//! Training, scoring and testing gaps, as the sections on choosing data and schemes share them.

use regraft::Model;
use regraft::analyze::{Metric, ScoreOptions, Tally};
use regraft::corpus::Sentence;
use regraft::model::TrainOptions;

use crate::verdict::Gain;

/// The usual training, with one run of the parser in place of the mean of several.
pub fn training() -> TrainOptions {
    let mut options = TrainOptions::default();
    options.runs = 1;
    options
}

/// Arcs are scored without punctuation, as in both papers. Tags are scored on every word.
pub fn tally(gold: &Sentence, parsed: &Sentence) -> Tally {
    let mut tally =
        Tally::with_options(gold, parsed, &ScoreOptions::default().without_punctuation());
    let all = Tally::of(gold, parsed);
    (tally.tags, tally.tagged) = (all.tags, all.tagged);
    tally
}

/// A model's tally on each gold sentence, with its own tags.
pub fn tallies(model: &Model, gold: &[Sentence]) -> Vec<Tally> {
    let mut parsed = gold.to_vec();
    model.parse_all(&mut parsed);
    gold.iter()
        .zip(&parsed)
        .map(|(gold, parsed)| tally(gold, parsed))
        .collect()
}

pub fn total(tallies: &[Tally], metric: Metric) -> f64 {
    metric.of(&tallies.iter().copied().sum())
}

/// The gain of `system` over the mean of several draws of a baseline, on the same sentences.
pub fn gain(system: &[Tally], draws: &[&[Tally]], metric: Metric) -> Gain {
    Gain::of(&[system], draws, metric)
}

/// Gains, parted by commas.
pub fn listed(gains: &[Gain]) -> String {
    let gains: Vec<_> = gains.iter().map(Gain::to_string).collect();
    gains.join(", ")
}

pub fn words(sentences: &[Sentence]) -> usize {
    sentences.iter().map(|sentence| sentence.words.len()).sum()
}
