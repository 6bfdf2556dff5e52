//! Learns the three decisions from a treebank.

use super::Learned;
use super::classifier::Examples;
use super::gold::{Gold, Style, paragraphs};
use super::keys::Features;
use super::lexicon::Lexicon;
use super::multiwords::Affixes;
use super::sentence_starts::Breaks;
use super::token_starts::Gaps;
use super::unlikely_breaks::UnlikelyBreaks;
use crate::corpus::{Sentence, Word};
use crate::learn::random;
use crate::tokenize::text::characters::is_terminal;

/// Each part of the treebank is described with a lexicon of the other parts, so that training
/// meets unknown words as often as real text will.
const FOLDS: usize = 8;
/// Longer paragraphs are cut, so that a treebank that marks none still has parts.
const MOST_SENTENCES: usize = 25;
/// One paragraph in this many is also learned in lower case.
const LOWER_CASE_EVERY: usize = 3;

pub(crate) fn train(sentences: &[Sentence], seed: u64) -> Learned {
    let parts = || paragraphs(sentences).flat_map(|paragraph| paragraph.chunks(MOST_SENTENCES));
    let written: Vec<Gold> = parts()
        .map(|part| Gold::new(part, Style::AsWritten))
        .collect();
    let affixes = Affixes::learn(&written);
    let unlikely = UnlikelyBreaks::learn(&written);
    let words = || sentences.iter().flat_map(|sentence| &sentence.words);
    let is_rare = |count: usize| count * 1000 <= words().count();
    let spaced_words = !is_rare(words().filter(|word| word.form.contains(' ')).count());
    let lost_spacing = is_rare(words().filter(|word| !word.space_after()).count());

    let stops = words().filter(|word| word.form.chars().all(is_terminal));
    let lost_stops = stops.count() * 20 < sentences.len();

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
            let mut add =
                |gold: &Gold| lessons.add(gold, &lexicon, &affixes, &unlikely, spaced_words);
            add(&written[index]);
            if lost_spacing {
                add(&Gold::new(part, Style::Attached));
            }
            if lost_stops {
                let stopped: Vec<Sentence> = part.iter().map(with_full_stop).collect();
                add(&Gold::new(&stopped, Style::Attached));
            }
            if index % LOWER_CASE_EVERY == 0 {
                add(&Gold::new(part, Style::LowerCase));
            }
        }
    }
    let random = &mut random(seed);
    Learned {
        cuts: lessons.cuts.fit(1 << 15, 0.05, random),
        splits: lessons.splits.fit(1 << 14, 0.1, random),
        breaks: lessons.breaks.fit(1 << 16, 0.02, random),
        lexicon: Lexicon::learn(written.iter()),
        affixes,
        unlikely,
        spaced_words,
    }
}

fn with_full_stop(sentence: &Sentence) -> Sentence {
    let mut stopped = sentence.clone();
    stopped.words.push(Word::new("."));
    stopped
}

#[derive(Default)]
struct Lessons {
    cuts: Examples,
    splits: Examples,
    breaks: Examples,
}

impl Lessons {
    fn add(
        &mut self,
        gold: &Gold,
        lexicon: &Lexicon,
        affixes: &Affixes,
        unlikely: &UnlikelyBreaks,
        spaced_words: bool,
    ) {
        let (passage, features) = (&gold.passage, &mut Features::default());
        let gaps = Gaps::new(passage, lexicon, spaced_words);
        for (at, &cut) in gold
            .cuts
            .iter()
            .enumerate()
            .filter(|(at, _)| !gaps.is_certain(*at))
        {
            let guess = gaps.describe(at, features);
            self.cuts.add(features, guess, cut);
        }
        let mut breaks = Breaks::new(passage, &gold.tokens, lexicon);
        for (at, (token, answer)) in gold.tokens.iter().zip(&gold.answers).enumerate() {
            for candidate in affixes.candidates(passage, token) {
                let guess = candidate.describe(passage, &gold.tokens, at, lexicon, features);
                self.splits
                    .add(features, guess, answer.split == Some(candidate.split()));
            }
            if breaks.is_possible(at, unlikely) {
                let guess = breaks.describe(at, features);
                self.breaks.add(features, guess, answer.starts_sentence);
            }
            breaks.advance(at, answer.starts_sentence);
        }
    }
}
