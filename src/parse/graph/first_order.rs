//! The textbook graph parser, for experiments on which features it may use: arcs scored one by
//! one, Eisner's decoder, and averaged MIRA.

use crate::learn::{Changes, TableLearner, Trainable, Weights, step_size};
use crate::parse::decode::eisner;
use crate::parse::decode::matrix::Matrix;

/// Writes the keys of an arc, given its head and dependent, over the contents of the list.
pub(crate) type ArcKeys<'a> = &'a mut dyn FnMut(usize, usize, &mut Vec<u32>);

const MAX_STEP: f32 = 0.02;

pub(crate) struct FirstOrder {
    weights: TableLearner,
    time: f32,
}

impl FirstOrder {
    pub(crate) fn new(slots: usize) -> Self {
        Self {
            weights: TableLearner::new(slots),
            time: 0.0,
        }
    }

    pub(crate) fn weight(&self, key: u32) -> f32 {
        self.weights.sum(&[key])
    }

    /// The best tree without crossing arcs.
    pub(crate) fn parse(&self, words: usize, arc: ArcKeys) -> Vec<usize> {
        let matrix = self.scores(words, arc, &|_, _| 0.0);
        eisner::decode(&matrix).unwrap_or_else(|| vec![0; words + 1])
    }

    fn scores(&self, words: usize, arc: ArcKeys, bonus: &dyn Fn(usize, usize) -> f32) -> Matrix {
        let mut keys = Vec::new();
        Matrix::new(words, |head, dependent| {
            arc(head, dependent, &mut keys);
            self.weights.sum(&keys) + bonus(head, dependent)
        })
    }

    /// One cost-augmented update towards `gold`. Only the features that are `allowed` get weights.
    pub(crate) fn learn(&mut self, gold: &[usize], arc: ArcKeys, allowed: &dyn Fn(u32) -> bool) {
        let cost = |head, dependent: usize| f32::from(gold[dependent] != head);
        let matrix = self.scores(gold.len() - 1, arc, &cost);
        let rival = eisner::decode(&matrix).unwrap_or_else(|| gold.to_vec());
        let (mut loss, mut changes, mut keys) = (0.0, Changes::default(), Vec::new());
        for word in (1..gold.len()).filter(|&word| gold[word] != rival[word]) {
            for (head, sign) in [(gold[word], 1_i32), (rival[word], -1)] {
                loss -= sign as f32 * matrix.get(head, word);
                arc(head, word, &mut keys);
                let usable = keys.iter().filter(|&&key| allowed(key));
                changes.count(usable.copied(), 0, sign);
            }
        }
        let changes = changes.net();
        let length = changes.iter().map(|change| change.2.pow(2) as f32).sum();
        let step = step_size(loss, length, MAX_STEP);
        for (key, _, count) in changes {
            self.weights.add(key, step * count as f32, self.time);
        }
        self.time += 1.0;
    }

    /// Ends training: each weight becomes its average.
    pub(crate) fn averaged(mut self) -> Self {
        self.weights.average(self.time);
        self
    }
}
