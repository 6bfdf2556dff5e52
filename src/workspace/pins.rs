//! The parts of a tree that the user has fixed, which the parser must keep.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::packed::hash;
use crate::corpus::{Detail, Edit, Edited, Sentence, Word};
use crate::sort::CollectBTree;

/// The columns that the parser predicts besides tags and arcs.
const DETAILS: [Detail; 3] = [Detail::Lemma, Detail::Xpos, Detail::Feats];

fn details_of(word: &Word) -> [&Option<String>; 3] {
    [&word.lemma, &word.xpos, &word.feats]
}

/// For each column that the parser predicts, the numbers of the words in which it may not.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct PinnedColumns {
    pub heads: BTreeSet<usize>,
    pub labels: BTreeSet<usize>,
    pub tags: BTreeSet<usize>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    lemmas: BTreeSet<usize>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    xpos: BTreeSet<usize>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    feats: BTreeSet<usize>,
}

impl PinnedColumns {
    /// Pins every tag, head and label that `sentence` has.
    pub fn all(sentence: &Sentence) -> Self {
        let numbers = |has: fn(&Word) -> bool| {
            let numbered = (1..).zip(&sentence.words);
            numbered
                .filter(|(_, w)| has(w))
                .map(|(n, _)| n)
                .collect_btree()
        };
        Self {
            heads: numbers(|word| word.head.is_some()),
            labels: numbers(|word| word.deprel.is_some()),
            tags: numbers(|word| word.upos.is_some()),
            ..Self::default()
        }
    }

    /// Pins each of LEMMA, XPOS and FEATS that any word has, or with `every` all three, in all words.
    pub fn details(sentence: &Sentence, every: bool) -> Self {
        let mut pins = Self::default();
        for (index, set) in pins.sets_mut()[3..].iter_mut().enumerate() {
            let words = &sentence.words;
            if every || words.iter().any(|word| details_of(word)[index].is_some()) {
                set.extend(1..=words.len());
            }
        }
        pins
    }

    /// Heads, labels and tags, and then the [`DETAILS`].
    fn sets(&self) -> [&BTreeSet<usize>; 6] {
        [
            &self.heads,
            &self.labels,
            &self.tags,
            &self.lemmas,
            &self.xpos,
            &self.feats,
        ]
    }

    fn sets_mut(&mut self) -> [&mut BTreeSet<usize>; 6] {
        let Self {
            heads,
            labels,
            tags,
            lemmas,
            xpos,
            feats,
        } = self;
        [heads, labels, tags, lemmas, xpos, feats]
    }

    pub fn extend(&mut self, other: &Self) {
        for (set, more) in self.sets_mut().into_iter().zip(other.sets()) {
            set.extend(more);
        }
    }

    /// Frees every head, label and tag.
    pub fn free_tree(&mut self) {
        self.sets_mut()[..3].iter_mut().for_each(|set| set.clear());
    }

    pub fn has_all_details(&self, words: usize) -> bool {
        self.sets()[3..].iter().all(|set| set.len() == words)
    }

    /// Those of a word's [`DETAILS`] that are not pinned.
    pub fn open_details(&self, word: usize) -> impl Iterator<Item = Detail> {
        let sets = DETAILS.into_iter().zip(self.sets().into_iter().skip(3));
        sets.filter_map(move |(detail, set)| (!set.contains(&word)).then_some(detail))
    }

    pub fn keep_detail(&mut self, word: usize, column: Detail) {
        if let Some(index) = DETAILS.iter().position(|&detail| detail == column) {
            self.sets_mut()[3 + index].insert(word);
        }
    }

    /// Pins the details of `new` that `old` does not have for the same word.
    pub fn keep_new_details(&mut self, old: &Sentence, new: &Sentence) {
        for (index, word) in new.words.iter().enumerate() {
            let in_place = old.words.get(index).into_iter();
            let was = in_place.chain(&old.words).find(|was| was.form == word.form);
            for (column, value) in details_of(word).into_iter().enumerate() {
                if was.map_or(&None, |was| details_of(was)[column]) != value {
                    self.keep_detail(index + 1, DETAILS[column]);
                }
            }
        }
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

    /// Blanks everything that is not pinned.
    pub fn keep_only(&self, sentence: &mut Sentence) {
        for (number, word) in (1..).zip(&mut sentence.words) {
            word.head.take_if(|_| !self.heads.contains(&number));
            word.deprel.take_if(|_| !self.labels.contains(&number));
            word.upos.take_if(|_| !self.tags.contains(&number));
            self.keep_only_details(number, word);
        }
    }

    pub fn keep_only_details(&self, number: usize, word: &mut Word) {
        for detail in self.open_details(number) {
            *detail.of_mut(word) = None;
        }
    }

    /// Gives `word` the tag and arc of `guess`, and its details where they are not pinned.
    pub fn fill(&self, number: usize, word: &mut Word, guess: &Word) {
        let mut guess = guess.clone();
        for detail in self.open_details(number) {
            *detail.of_mut(word) = detail.of_mut(&mut guess).take();
        }
        (word.upos, word.head, word.deprel) = (guess.upos, guess.head, guess.deprel);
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
/// A pin follows its word. That of a head, label or tag lasts only if the edit left it as it was.
pub(super) fn carry(before: &[(&Sentence, &PinnedColumns)], edited: &Edited) -> Vec<PinnedColumns> {
    let mut carried = vec![PinnedColumns::default(); edited.sentences.len()];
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
            let same = [same_head, same_label, was.upos == is.upos, true, true, true];
            let to = carried[place.sentence].sets_mut();
            for ((from, to), same) in from.sets().into_iter().zip(to).zip(same) {
                if same && from.contains(&number) {
                    to.insert(place.word);
                }
            }
        }
    }
    carried
}
