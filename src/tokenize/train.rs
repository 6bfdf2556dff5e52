//! Learns the three decisions from a treebank.

use super::affixes::Affixes;
use super::breaks::Breaks;
use super::cuts::Gaps;
use super::gold::{Gold, Style, paragraphs};
use super::keys::Features;
use super::learned::Learned;
use super::lexicon::Lexicon;
use crate::corpus::Sentence;
use crate::learn::{Random, Table, TableLearner, Weights, random, shuffled};
use rand::Rng;

/// Each part of the treebank is described with a lexicon of the other parts, so that training
/// meets unknown words as often as real text will.
const FOLDS: usize = 8;
/// Longer paragraphs are cut, so that a treebank that marks none still has parts.
const MOST_SENTENCES: usize = 25;

pub(super) fn train(sentences: &[Sentence], seed: u64) -> Learned {
    let parts = || paragraphs(sentences).flat_map(|paragraph| paragraph.chunks(MOST_SENTENCES));
    let written: Vec<Gold> = parts()
        .map(|part| Gold::new(part, Style::AsWritten))
        .collect();
    let affixes = Affixes::learn(&written);
    let words = || sentences.iter().flat_map(|sentence| &sentence.words);
    let is_rare = |count: usize| count * 1000 <= words().count();
    let spaced_words = !is_rare(words().filter(|word| word.form.contains(' ')).count());
    let lost_spacing = is_rare(words().filter(|word| !word.space_after()).count());

    let mut lessons = Lessons::default();
    let fold_of = |index: usize| (index as u64 * FOLDS as u64 / written.len() as u64) as usize;
    for fold in 0..FOLDS {
        let others = written
            .iter()
            .enumerate()
            .filter(|(index, _)| fold_of(*index) != fold);
        let lexicon = Lexicon::learn(others.map(|(_, gold)| gold));
        for (index, part) in parts()
            .enumerate()
            .filter(|(index, _)| fold_of(*index) == fold)
        {
            let mut add = |gold: &Gold| lessons.add(gold, &lexicon, &affixes, spaced_words);
            add(&written[index]);
            if lost_spacing {
                add(&Gold::new(part, Style::Attached));
            }
            if index % 4 == 0 {
                add(&Gold::new(part, Style::LowerCase));
            }
        }
    }
    let random = &mut random(seed);
    Learned {
        cuts: lessons.cuts.fit(1 << 15, random),
        splits: lessons.splits.fit(1 << 14, random),
        breaks: lessons.breaks.fit(1 << 16, random),
        lexicon: Lexicon::learn(written.iter()),
        affixes,
        spaced_words,
    }
}

#[derive(Default)]
struct Lessons {
    cuts: Examples,
    splits: Examples,
    breaks: Examples,
}

impl Lessons {
    fn add(&mut self, gold: &Gold, lexicon: &Lexicon, affixes: &Affixes, spaced_words: bool) {
        let (passage, features) = (&gold.passage, &mut Features::default());
        let gaps = Gaps::new(passage, lexicon, spaced_words);
        for (at, &cut) in gold
            .cuts
            .iter()
            .enumerate()
            .filter(|(at, _)| !gaps.is_certain(*at))
        {
            let guess = gaps.describe(at, features);
            self.cuts.add(features, cut != guess);
        }
        let mut breaks = Breaks::new(passage, &gold.tokens, lexicon);
        for (at, (token, answer)) in gold.tokens.iter().zip(&gold.answers).enumerate() {
            for candidate in affixes.candidates(passage, token) {
                candidate.describe(passage, &gold.tokens, at, lexicon, features);
                self.splits
                    .add(features, answer.split == Some(candidate.split()));
            }
            if at > 0 {
                let guess = breaks.describe(at, features);
                self.breaks.add(features, answer.starts_sentence != guess);
            }
            breaks.advance(at, answer.starts_sentence);
        }
    }
}

/// Questions with a yes or no answer, all with the same number of features.
#[derive(Default)]
struct Examples {
    keys: Vec<u32>,
    answers: Vec<bool>,
}

impl Examples {
    fn add(&mut self, features: &Features, answer: bool) {
        self.keys.extend(features.keys());
        self.answers.push(answer);
    }

    /// Trains once to find the features that deserve one of `slots`, and again on those alone.
    fn fit(&self, slots: usize, random: &mut Random) -> Table {
        let slots = slots.min(self.keys.len() * 4);
        let mut roomy = TableLearner::new(slots * 32);
        self.teach(&mut roomy, random);
        let mut chosen = roomy.select(slots);
        self.teach(&mut chosen, random);
        chosen.freeze(63)
    }

    /// Averaged updates towards a margin of 1, with some features hidden each time.
    fn teach(&self, learner: &mut TableLearner, random: &mut Random) {
        let width = self.keys.len() / self.answers.len().max(1);
        let (mut time, mut keys) = (0u32, Vec::new());
        let (drop, step) = ((0.2 * u32::MAX as f32) as u32, 0.02);
        for _ in 0..6 {
            for index in shuffled(self.answers.len(), random) {
                keys.clear();
                keys.extend(
                    self.keys[index * width..][..width]
                        .iter()
                        .filter(|_| random.random::<u32>() >= drop),
                );
                let sign = if self.answers[index] { 1.0 } else { -1.0 };
                let loss = 1.0 - sign * learner.sum(&keys);
                if loss > 0.0 {
                    let change = sign * crate::learn::step_size(loss, keys.len() as f32, step);
                    keys.iter()
                        .for_each(|&key| learner.add(key, change, time as f32));
                }
                time = time.saturating_add(1);
            }
        }
        learner.average(time as f32);
    }
}
