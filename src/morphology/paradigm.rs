//! The analyses (XPOS with features) that one tag allows, and the classifier that chooses one.
//!
//! An analysis scores the sum of its parts, such as `Number=Plur`. So rare analyses learn from
//! common ones, and the weights do not grow with the number of analyses.

use serde::{Deserialize, Serialize};

use super::inventory::commonest;
use crate::learn::{
    Choice, ClassRows, ClassWeights, Classifier, Dropout, Schedule, hash, random, step_size,
    train_online,
};

/// The most parts that have weights. Rarer ones score nothing.
const MOST_PARTS: usize = 128;
/// After these epochs, only the strongest features stay: one for every few examples.
const OPEN_EPOCHS: usize = 2;
const EXAMPLES_A_FEATURE: usize = 4;
const FEATURES: std::ops::RangeInclusive<usize> = 500..=20_000;
const SMALLEST_WEIGHT: f32 = 0.03;
const LEVELS: u8 = 15;

/// The XPOS and FEATS of a word.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Analysis {
    pub xpos: Option<String>,
    pub feats: Option<String>,
}

impl Analysis {
    fn features(&self) -> impl Iterator<Item = &str> {
        self.feats.iter().flat_map(|feats| feats.split('|'))
    }

    /// The hash of each feature, and of each piece of an XPOS like `NNG+JKO` with its place.
    fn parts(&self) -> impl Iterator<Item = u32> {
        let pieces = self.xpos.iter().flat_map(|xpos| xpos.rsplit(['+', '|']));
        let placed = (0..)
            .zip(pieces)
            .map(|(place, piece)| hash::pair(place, hash::text(piece)));
        placed.chain(self.features().map(hash::text))
    }
}

/// An analysis, ready for scoring.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Cell {
    pub analysis: Analysis,
    /// The classifier's columns for its parts.
    parts: Vec<u8>,
    /// The hash of its number and person; 0 if it has neither.
    pub agreement: u32,
}

impl Cell {
    /// Its first part, which is its XPOS if it has one.
    pub(super) fn kind(&self) -> u32 {
        self.parts.first().map_or(0, |&part| u32::from(part) + 1)
    }

    /// How many parts only one of the two has.
    pub(super) fn distance(&self, other: &Self) -> usize {
        self.without(other).count() + other.without(self).count()
    }

    fn without<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = usize> + 'a {
        let own = self.parts.iter().filter(|part| !other.parts.contains(part));
        own.map(|&part| part.into())
    }

    fn score(&self, scores: &[f32; 256]) -> f32 {
        self.parts
            .iter()
            .map(|&part| scores[usize::from(part)])
            .sum()
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Paradigm {
    /// The hash of the tag.
    pub tag: u32,
    /// The commonest first.
    pub cells: Vec<Cell>,
    classifier: Classifier,
}

impl Paradigm {
    /// An untrained paradigm.
    pub(super) fn new(tag: u32, analyses: Vec<Analysis>) -> Self {
        let columns = commonest(analyses.iter().flat_map(Analysis::parts), MOST_PARTS);
        let column = |part| Some(columns.iter().position(|&other| other == part)? as u8);
        let agrees =
            |feature: &&str| feature.starts_with("Number=") || feature.starts_with("Person=");
        let cell = |analysis: Analysis| Cell {
            parts: analysis.parts().filter_map(column).collect(),
            agreement: (analysis.features().filter(agrees)).fold(0, |all, f| all ^ hash::text(f)),
            analysis,
        };
        Self {
            tag,
            cells: analyses.into_iter().map(cell).collect(),
            classifier: ClassRows::new(columns.len().max(1)).freeze(0.0, LEVELS),
        }
    }

    /// The index of the best analysis.
    pub(super) fn choose(&self, keys: &[u32]) -> usize {
        let mut scores = [0.0; 256];
        self.classifier
            .add_scores(keys, &mut scores[..self.classifier.classes().min(256)]);
        self.best(&scores, usize::MAX).0
    }

    fn best(&self, scores: &[f32; 256], except: usize) -> (usize, f32) {
        let mut top = (0, f32::NEG_INFINITY);
        for (index, cell) in self.cells.iter().enumerate() {
            let score = cell.score(scores);
            if score > top.1 && index != except {
                top = (index, score);
            }
        }
        top
    }

    /// Averaged MIRA, which moves only the parts in which the right analysis and its rival differ.
    pub(super) fn train(&mut self, choices: &[Choice], schedule: Schedule) {
        let mut rows = ClassRows::new(self.classifier.classes());
        let (mut random, mut keys) = (random(schedule.seed), Vec::new());
        let time = train_online(
            choices.len(),
            schedule.epochs,
            &mut random,
            &mut |turn, random| {
                let (choice, mut scores) = (&choices[turn.index], [0.0; 256]);
                let (dropout, time) = (Dropout::new(schedule.dropout, random), turn.time + 1.0);
                keys.clone_from(&choice.keys);
                keys.retain(|&key| !dropout.hides(key));
                rows.add_scores(&keys, &mut scores);
                let (rival, rival_score) = self.best(&scores, choice.gold);
                let (gold, rival) = (&self.cells[choice.gold], &self.cells[rival]);
                let loss = schedule.margin - (gold.score(&scores) - rival_score);
                let length = (keys.len() * gold.distance(rival)) as f32;
                let step = step_size(loss, length, schedule.max_step);
                for (cell, other, change) in [(gold, rival, step), (rival, gold, -step)] {
                    for part in cell.without(other).filter(|_| step > 0.0) {
                        keys.iter()
                            .for_each(|&key| rows.add(key, part, change, time));
                    }
                }
                if turn.closes_epoch && turn.epoch + 1 == OPEN_EPOCHS {
                    let most = choices.len() / EXAMPLES_A_FEATURE;
                    rows.keep(most.clamp(*FEATURES.start(), *FEATURES.end()), time);
                }
            },
        );
        self.classifier = rows.averaged(time).freeze(SMALLEST_WEIGHT, LEVELS);
    }
}
