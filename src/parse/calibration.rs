//! Fits the factor that turns scores into probabilities.

use super::{Gold, Parser, Pins, Search};

/// Used when too little text was held out to fit one.
pub(super) const USUAL_INVERSE_TEMPERATURE: f32 = 1.0;
const FEWEST_WORDS: usize = 300;

impl Parser {
    /// The inverse temperature at which the chosen arcs of unseen sentences are, on average, as probable as
    /// they are often right.
    pub(crate) fn calibrated(&self, held_out: &[&Gold]) -> f32 {
        let parses: Vec<Search> = held_out
            .iter()
            .map(|gold| self.parse(&gold.view, &Pins::default()))
            .collect();
        if held_out.iter().map(|gold| gold.view.len()).sum::<usize>() < FEWEST_WORDS {
            return USUAL_INVERSE_TEMPERATURE;
        }
        let overconfidence = |inverse_temperature: f32| {
            let mut excess = 0.0;
            for (parse, gold) in parses.iter().zip(held_out) {
                for (word, confidence) in (1..).zip(parse.confidence(inverse_temperature)) {
                    excess += gold.pins.head(word).map_or(0.0, |head| {
                        confidence - f32::from(head == parse.heads[word])
                    });
                }
            }
            excess
        };
        bisect(overconfidence)
    }
}

/// The inverse temperature at which `overconfidence`, which grows with it, is 0.
pub(super) fn bisect(overconfidence: impl Fn(f32) -> f32) -> f32 {
    let (mut low, mut high) = (0.1_f32, 10.0);
    for _ in 0..9 {
        let middle = (low * high).sqrt();
        if overconfidence(middle) > 0.0 {
            high = middle
        } else {
            low = middle
        }
    }
    (low * high).sqrt()
}
