//! Quick counts for two trees over the same words.

use std::iter::Sum;
use std::ops::{Add, AddAssign};

use serde::{Deserialize, Serialize};

use super::{ScoreOptions, percentage, relation};
use crate::corpus::{Sentence, Word};

/// Counts of right answers, which add up over sentences. What the gold sentence leaves
/// unknown is not counted, so it may be half annotated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tally {
    /// Words with a gold head.
    pub words: usize,
    /// Those of them with the right head.
    pub heads: usize,
    /// Those with the right label too. A subtype, after `:`, is ignored.
    pub labelled: usize,
    /// Words with a gold tag.
    pub tagged: usize,
    /// Those of them with the right tag.
    pub tags: usize,
}

impl Tally {
    /// Compares two sentences word by word, punctuation included.
    pub fn of(gold: &Sentence, system: &Sentence) -> Self {
        Self::with_options(gold, system, &ScoreOptions::default())
    }

    /// Compares two sentences word by word. A word that `system` lacks is wrong.
    pub fn with_options(gold: &Sentence, system: &Sentence, options: &ScoreOptions) -> Self {
        let of_word = |(index, gold)| Self::of_word(gold, system.words.get(index), options);
        gold.words.iter().enumerate().map(of_word).sum()
    }

    pub(crate) fn of_word(gold: &Word, system: Option<&Word>, options: &ScoreOptions) -> Self {
        if !options.counts(gold) {
            return Self::default();
        }
        let attached = system.filter(|word| gold.head.is_some() && word.head == gold.head);
        let same_label = |word| gold.deprel.is_none() || relation(word) == relation(gold);
        let tagged = system.filter(|word| gold.upos.is_some() && word.upos == gold.upos);
        Self {
            words: gold.head.is_some().into(),
            heads: attached.is_some().into(),
            labelled: attached.is_some_and(same_label).into(),
            tagged: gold.upos.is_some().into(),
            tags: tagged.is_some().into(),
        }
    }

    /// The percentage of right tags.
    pub fn upos(&self) -> f64 {
        percentage(self.tags, self.tagged)
    }

    /// The percentage of right heads.
    pub fn uas(&self) -> f64 {
        percentage(self.heads, self.words)
    }

    /// The percentage of right heads with right labels.
    pub fn las(&self) -> f64 {
        percentage(self.labelled, self.words)
    }
}

impl Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            words: self.words + other.words,
            heads: self.heads + other.heads,
            labelled: self.labelled + other.labelled,
            tagged: self.tagged + other.tagged,
            tags: self.tags + other.tags,
        }
    }
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), Self::add)
    }
}
