//! How well a model suits some gold trees: sections 2.2 and 2.3 and Figure 1 of the paper.

use serde::{Deserialize, Serialize};

use super::pairs::gold_arcs;
use crate::Model;
use crate::analyze::score::percentage;
use crate::analyze::{Percentages, Tally};
use crate::corpus::Sentence;
use crate::model::heads_of;

const BINS: usize = 20;

/// What a model makes of a set of gold trees. Shares are percentages.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fitness {
    /// How many sentences there are.
    pub sentences: usize,
    /// How many words have a gold head. Only these count below.
    pub words: usize,
    /// The scores with the model's own tags.
    pub predicted_tags: Percentages,
    /// The scores with the gold tags. Everything below uses these too.
    pub gold_tags: Percentages,
    /// The share of words that the model's training text lacks.
    pub unknown: f64,
    /// The UAS of the other words.
    pub known_uas: f64,
    /// The UAS of the unknown words, if there are any.
    pub unknown_uas: Option<f64>,
    /// The share of gold arcs by the probability that the model gives them, in 20 equal bins.
    pub histogram: Vec<f64>,
    /// The share of the missed gold arcs that lie in the first bin, under 5%.
    pub overlooked: f64,
}

impl Fitness {
    /// Also returns the heads that the model gives each sentence under gold tags.
    pub(super) fn measure(model: &Model, gold: &[Sentence]) -> (Self, Vec<Vec<usize>>) {
        let (mut predicted, mut given) = (Tally::default(), Tally::default());
        // Right and all, for known and for unknown words.
        let mut by_vocabulary = [(0, 0); 2];
        let (mut bins, mut overlooked) = ([0; BINS], 0);
        let mut parses = Vec::with_capacity(gold.len());
        for gold in gold {
            let mut parsed = gold.clone();
            model.parse(&mut parsed);
            predicted += Tally::of(gold, &parsed);
            for (word, gold) in parsed.words.iter_mut().zip(&gold.words) {
                (word.upos, word.head, word.deprel) = (gold.upos.clone(), None, None);
            }
            let Some((view, search)) = model.search(&mut parsed) else {
                parses.push(Vec::new());
                continue;
            };
            model.attach(&mut parsed, &view, &search);
            let heads = heads_of(&parsed);
            given += Tally::of(gold, &parsed);
            let unknown = model.unknown_words(gold);
            let probabilities = search.head_probabilities(model.inverse_temperature());
            for (head, dependent) in gold_arcs(gold) {
                let is_right = heads[dependent] == head;
                let (right, all) = &mut by_vocabulary[usize::from(unknown[dependent - 1])];
                (*right, *all) = (*right + usize::from(is_right), *all + 1);
                let mut considered = probabilities[dependent - 1].iter();
                let probability = considered.find(|arc| arc.0 == head).map_or(0.0, |a| a.1);
                let bin = ((probability * BINS as f32) as usize).min(BINS - 1);
                bins[bin] += 1;
                overlooked += usize::from(bin == 0 && !is_right);
            }
            parses.push(heads);
        }
        let [known, unknown] = by_vocabulary;
        let words = known.1 + unknown.1;
        let fitness = Self {
            sentences: gold.len(),
            words,
            predicted_tags: predicted.into(),
            gold_tags: given.into(),
            unknown: percentage(unknown.1, words),
            known_uas: percentage(known.0, known.1),
            unknown_uas: (unknown.1 > 0).then(|| percentage(unknown.0, unknown.1)),
            histogram: bins.map(|arcs| percentage(arcs, words)).into(),
            overlooked: percentage(overlooked, words - known.0 - unknown.0),
        };
        (fitness, parses)
    }
}
