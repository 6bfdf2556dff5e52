//! Learning from model-labelled sentences with no treebank at hand: the base's weights stand in
//! for it, and what is learned is added to them.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::{analyse, bare, map_all};
use crate::adapt::Job;
use crate::corpus::{Sentence, Word};
use crate::learn::{hash, random, shuffled};
use crate::model::Base;
use crate::parse::{Gold, Pins};
use crate::sort::StableSort;

/// The most words that are learned from at once. It bounds time and memory.
const MOST_WORDS: usize = 250_000;

/// A text is repetitive if this share of its first so many pairs of neighbours occur again there.
const REPETITIVE: (f32, usize) = (0.75, 25_000);
/// The weight of a residual table that comes from any other text.
const CAUTION: f32 = 0.25;

/// Whether the text says the same things again and again, so that the places where the model is
/// right can outvote those where it is wrong. From varied text it also learns its own errors.
/// Copies of one sentence, such as reposts, are all wrong together, so they count once.
pub(super) fn is_repetitive(text: &[Sentence]) -> bool {
    let key = |word: &Word| hash::text(&word.form.to_lowercase());
    let mut seen = FxHashSet::default();
    let distinct = text
        .iter()
        .filter(|sentence| seen.insert(sentence.words.iter().map(key).fold(0, hash::pair)));
    let pairs = distinct.flat_map(|sentence| sentence.words.windows(2));
    let mut pairs: Vec<_> = pairs
        .take(REPETITIVE.1)
        .map(|pair| (key(&pair[0]), key(&pair[1])))
        .collect();
    pairs.stable_sort();
    let recurring = pairs
        .chunk_by(|a, b| a == b)
        .map(<[_]>::len)
        .filter(|&uses| uses > 1);
    recurring.sum::<usize>() as f32 > REPETITIVE.0 * pairs.len() as f32
}

/// A sentence, and the heads that are to be learned.
pub(super) struct Lesson<'a> {
    sentence: &'a Sentence,
    pins: Pins,
}

impl<'a> Lesson<'a> {
    pub(super) fn of(sentence: &'a Sentence) -> Self {
        Self {
            sentence,
            pins: Pins::of(sentence),
        }
    }
}

/// The text, or a random part of it that is within the limit.
pub(super) fn sample<'a>(text: &'a [Sentence], job: &Job) -> Cow<'a, [Sentence]> {
    let chosen = within_limit(text.iter().map(|one| one.words.len()).collect(), job);
    if chosen.len() == text.len() {
        return Cow::Borrowed(text);
    }
    chosen.into_iter().map(|at| text[at].clone()).collect()
}

fn within_limit(lengths: Vec<usize>, job: &Job) -> Vec<usize> {
    let mut words = 0;
    let mut order = shuffled(lengths.len(), &mut random(job.options.seed));
    order.retain(|&at| {
        words += lengths[at];
        words <= MOST_WORDS
    });
    order
}

/// Teaches the parser the arcs of `text` to which it gives a probability of `sure` or more.
pub(super) fn teach_itself(base: &mut Base, text: &[Sentence], sure: f32, job: &Job) {
    let lessons = map_all(job.executor, "parsing", text, |sentence| {
        let (_, search) = analyse(base, sentence);
        let mut doubted = sentence.clone();
        let arcs = search.heads[1..]
            .iter()
            .zip(search.confidence(base.parser.inverse_temperature));
        for (word, (&head, confidence)) in doubted.words.iter_mut().zip(arcs) {
            word.head = (confidence >= sure).then_some(head);
        }
        Lesson {
            sentence,
            pins: Pins::of(&doubted),
        }
    });
    teach_parser(base, &lessons, job);
}

/// Gives the parser a residual table, in place of any earlier one, that is fitted to `lessons`.
pub(super) fn teach_parser(base: &mut Base, lessons: &[Lesson], job: &Job) {
    let lengths = lessons.iter().map(|lesson| lesson.sentence.words.len());
    let gold = |origin: usize| Gold {
        view: base.tag(&bare(std::slice::from_ref(lessons[origin].sentence))[0]),
        pins: lessons[origin].pins.clone(),
        origin,
        must_hold: false,
    };
    let golds: Vec<_> = within_limit(lengths.collect(), job)
        .into_iter()
        .map(gold)
        .collect();
    let is_bold = is_repetitive(job.material.unlabelled);
    let weight = if is_bold { 1.0 } else { CAUTION };
    let parser = base
        .parser
        .with_residual(&golds, weight, job.options.seed, job.executor);
    drop(golds);
    base.parser = parser;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_repetitive_if_most_of_its_word_pairs_recur() {
        let text = |lines: [&str; 2]| lines.map(|line| Sentence::from_forms(line.split(' ')));
        assert!(is_repetitive(&text([
            "Show me all the trains today",
            "show me all the trains now"
        ])));
        assert!(!is_repetitive(&text([
            "Show me all the trains",
            "show me a map"
        ])));
        assert!(!is_repetitive(&text(["Show me a map", "show me a map"])));
    }
}
