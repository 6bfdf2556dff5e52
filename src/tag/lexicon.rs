//! Word classes induced from the training text: the tags that each word was seen with.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::tagset::Tagset;
use crate::features::{Attribute, View};
use crate::learn::hash;
use crate::sort::{CollectBTree, StableSort};

/// A tag counts as possible for a word if it has one in this many of the word's uses.
const RAREST_USE: u32 = 25;
const SHORTEST_STEM: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Class {
    /// Such as `NOUN or VERB`.
    possible: String,
    /// The name of the commonest fine tag.
    usual: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Stored {
    classes: Vec<Class>,
    /// The hashes of the words, ascending.
    words: Vec<[u8; 4]>,
    /// For each word, an index into `classes`.
    word_classes: Vec<u32>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(from = "Stored", into = "Stored")]
pub(super) struct Lexicon {
    stored: Stored,
    /// From a word's hash to those of its class's two names.
    values: FxHashMap<u32, [u32; 2]>,
}

impl From<Stored> for Lexicon {
    fn from(stored: Stored) -> Self {
        let classes: Vec<_> = stored
            .classes
            .iter()
            .map(|class| [hash::text(&class.possible), hash::text(&class.usual)])
            .collect();
        let words = stored.words.iter().zip(&stored.word_classes);
        let values = words
            .filter_map(|(&word, &class)| {
                Some((u32::from_be_bytes(word), *classes.get(class as usize)?))
            })
            .collect();
        Self { stored, values }
    }
}

impl From<Lexicon> for Stored {
    fn from(lexicon: Lexicon) -> Self {
        lexicon.stored
    }
}

impl Lexicon {
    /// Builds it from uses of words: each a word's hash and its fine tag.
    pub(super) fn new(uses: impl Iterator<Item = (u32, usize)>, tagset: &Tagset) -> Self {
        let mut counts: BTreeMap<u32, BTreeMap<usize, u32>> = BTreeMap::new();
        for (word, fine) in uses {
            *counts.entry(word).or_default().entry(fine).or_default() += 1;
        }
        let class_of = |uses: &BTreeMap<usize, u32>| {
            let mut by_tag = vec![0; tagset.tags.len()];
            for (&fine, count) in uses {
                by_tag[tagset.tag_of(fine)] += count;
            }
            let total: u32 = by_tag.iter().sum();
            let possible = tagset
                .tags
                .iter()
                .zip(by_tag)
                .filter(|(_, count)| count * RAREST_USE >= total);
            let usual = uses
                .iter()
                .rev()
                .max_by_key(|(_, count)| **count)
                .map_or(0, |(fine, _)| *fine);
            Class {
                possible: possible
                    .map(|(tag, _)| tag.as_str())
                    .collect::<Vec<_>>()
                    .join(" or "),
                usual: tagset.fine[usual].name.clone(),
            }
        };
        let of_words: Vec<Class> = counts.values().map(class_of).collect();
        let mut classes = of_words.clone();
        classes.stable_sort();
        classes.dedup();
        Self::from(Stored {
            words: counts.keys().map(|word| word.to_be_bytes()).collect(),
            word_classes: of_words
                .iter()
                .map(|class| classes.partition_point(|other| other < class) as u32)
                .collect(),
            classes,
        })
    }

    /// Takes in the words of `other`, which must be new to this lexicon.
    pub(super) fn extend(&mut self, other: Self) {
        let (own, other) = (&self.stored, other.stored);
        let offset = own.classes.len() as u32;
        let added = other.word_classes.iter().map(|class| class + offset);
        let words = own.words.iter().chain(&other.words).copied();
        let entries: BTreeMap<_, _> = words
            .zip(own.word_classes.iter().copied().chain(added))
            .collect_btree();
        *self = Self::from(Stored {
            classes: [&own.classes[..], &other.classes].concat(),
            words: entries.keys().copied().collect(),
            word_classes: entries.into_values().collect(),
        });
    }

    pub(super) fn knows(&self, word: u32) -> bool {
        self.values.contains_key(&word)
    }

    /// Sets what is known of each word; for an unknown one, what is known of its stem.
    pub(super) fn annotate(&self, view: &mut View) {
        for at in 1..=view.len() {
            if let Some(&[possible, usual]) = self.values.get(&view.get(at, Attribute::Word)) {
                view.set(at, Attribute::Possible, possible);
                view.set(at, Attribute::Usual, usual);
            } else if let Some(&[_, usual]) = self.stem(view.spelling(at)) {
                view.set(at, Attribute::Stem, usual);
            }
        }
    }

    fn stem(&self, spelling: &str) -> Option<&[u32; 2]> {
        let mut cuts = spelling
            .char_indices()
            .rev()
            .take(4)
            .filter(|(cut, _)| *cut >= SHORTEST_STEM);
        cuts.find_map(|(cut, _)| self.values.get(&hash::text(&spelling[..cut])))
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.stored
            .classes
            .iter()
            .map(|class| class.possible.as_str())
    }
}
