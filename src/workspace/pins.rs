//! The parts of a tree that the user has fixed, which the parser must keep.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::packed::hash;
use crate::corpus::{Edit, Edited, Sentence, Word};
use crate::sort::Gather;

/// The numbers, from 1, of the words whose head, label or tag is pinned.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Pins {
    pub heads: BTreeSet<usize>,
    pub labels: BTreeSet<usize>,
    pub tags: BTreeSet<usize>,
}

impl Pins {
    /// Pins everything that `sentence` has.
    pub fn all(sentence: &Sentence) -> Self {
        let numbers = |has: fn(&Word) -> bool| {
            let numbered = (1..).zip(&sentence.words);
            numbered.filter(|(_, w)| has(w)).map(|(n, _)| n).gather()
        };
        Self {
            heads: numbers(|word| word.head.is_some()),
            labels: numbers(|word| word.deprel.is_some()),
            tags: numbers(|word| word.upos.is_some()),
        }
    }

    fn sets(&self) -> [&BTreeSet<usize>; 3] {
        [&self.heads, &self.labels, &self.tags]
    }

    /// Whether every pin names one of `words` words.
    pub fn fit(&self, words: usize) -> bool {
        (self.sets().into_iter().flatten()).all(|number| (1..=words).contains(number))
    }

    /// Pins a word's arc, or frees the word altogether.
    pub fn check(&mut self, word: usize, checked: bool) {
        if checked {
            self.heads.insert(word);
            self.labels.insert(word);
        } else {
            for set in [&mut self.heads, &mut self.labels, &mut self.tags] {
                set.remove(&word);
            }
        }
    }

    /// Pins what `edit` set. A new head leaves its label to the parser, unless that is pinned.
    pub fn record(&mut self, edit: &Edit) {
        match *edit {
            Edit::Head { word, .. } | Edit::Root { word } => _ = self.heads.insert(word),
            Edit::Label { word, .. } => self.check(word, true),
            Edit::Tag { word, .. } => _ = self.tags.insert(word),
            _ => {}
        }
    }

    /// Blanks every tag, head and label that is not pinned.
    pub fn keep_only(&self, sentence: &mut Sentence) {
        for (number, word) in (1..).zip(&mut sentence.words) {
            word.head.take_if(|_| !self.heads.contains(&number));
            word.deprel.take_if(|_| !self.labels.contains(&number));
            word.upos.take_if(|_| !self.tags.contains(&number));
        }
    }

    pub fn fingerprint(&self, seed: u64) -> u64 {
        hash(seed, format!("{:?}", self.sets()).chars())
    }
}

/// Whether any word lacks a tag, a head or a label.
pub(super) fn has_gaps(sentence: &Sentence) -> bool {
    let lacks = |word: &Word| word.upos.is_none() || word.head.is_none() || word.deprel.is_none();
    sentence.words.iter().any(lacks)
}

/// Carries pins across an edit of the sentences `before`, giving those of each new sentence.
///
/// A pin follows its word, and lasts only if the edit left what it pinned as it was.
pub(super) fn carry(before: &[(Sentence, Pins)], edited: &Edited) -> Vec<Pins> {
    let mut carried = vec![Pins::default(); edited.sentences.len()];
    let mut moved = edited.moved.as_slice();
    for (sentence, from) in before {
        let places;
        (places, moved) = moved.split_at(sentence.words.len());
        for (number, (was, place)) in (1..).zip(sentence.words.iter().zip(places)) {
            let is = &edited.sentences[place.sentence].words[place.word - 1];
            let old_head = was.head.and_then(|head| match head {
                0 => Some(0),
                _ => Some(places[head - 1])
                    .filter(|head| head.sentence == place.sentence)
                    .map(|head| head.word),
            });
            let guessed = edited.guessed.contains(place);
            let same_head = old_head == is.head && !guessed;
            let same_label = was.deprel == is.deprel && !guessed;
            let to = &mut carried[place.sentence];
            for (from, to, same) in [
                (&from.heads, &mut to.heads, same_head),
                (&from.labels, &mut to.labels, same_label),
                (&from.tags, &mut to.tags, was.upos == is.upos),
            ] {
                if same && from.contains(&number) {
                    to.insert(place.word);
                }
            }
        }
    }
    carried
}
