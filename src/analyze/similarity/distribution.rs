//! Texts as counts of events, and as relative frequencies.

use crate::corpus::{Sentence, fold};
use crate::learn::hash;

/// Each distinct event with its count, in order of event.
pub(super) fn count(mut events: Vec<u32>) -> Vec<(u32, u32)> {
    events.sort_unstable();
    let runs = events.chunk_by(|a, b| a == b);
    runs.map(|run| (run[0], run.len() as u32)).collect()
}

/// The hash of each word, in lower case.
pub(super) fn words(text: &[Sentence]) -> Vec<u32> {
    let words = text.iter().flat_map(|sentence| &sentence.words);
    words.map(|word| hash::text(&fold(&word.form))).collect()
}

/// The hash of each run of four characters, in lower case and with a space around every word.
pub(super) fn tetragrams(text: &[Sentence]) -> Vec<u32> {
    let mut events = Vec::new();
    for sentence in text {
        let mut characters = vec![' '];
        for word in &sentence.words {
            characters.extend(fold(&word.form).chars().chain([' ']));
        }
        let hash = |gram: &[char]| gram.iter().copied().map(u32::from).fold(0, hash::pair);
        events.extend(characters.windows(4).map(hash));
    }
    events
}

/// Events with their probabilities, in order of event. Those left out have none.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Distribution(Vec<(u32, f64)>);

impl Distribution {
    /// The unsmoothed relative frequencies of `events`.
    pub(super) fn of(events: Vec<u32>) -> Self {
        let total = events.len() as u64;
        Self::shares(&count(events), total)
    }

    /// Each count as a share of `total`.
    pub(super) fn shares(counts: &[(u32, u32)], total: u64) -> Self {
        let share = |&(event, count)| (event, f64::from(count) / total as f64);
        Self(counts.iter().map(share).collect())
    }

    /// The probabilities of the events 0, 1, 2 and so on.
    pub(super) fn dense(probabilities: impl IntoIterator<Item = f64>) -> Self {
        Self((0..).zip(probabilities).collect())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The sum of `term(own probability, other's)` over the events that either has.
    pub(super) fn sum_with(&self, other: &Self, term: &dyn Fn(f64, f64) -> f64) -> f64 {
        let mut others = other.0.iter().peekable();
        let mut sum = 0.0;
        for &(event, own) in &self.0 {
            while let Some(earlier) = others.next_if(|other| other.0 < event) {
                sum += term(0.0, earlier.1);
            }
            let same = others.next_if(|other| other.0 == event);
            sum += term(own, same.map_or(0.0, |same| same.1));
        }
        others.fold(sum, |sum, later| sum + term(0.0, later.1))
    }
}
