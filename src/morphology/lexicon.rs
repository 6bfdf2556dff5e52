//! What the treebank says about each word.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::casing::Casing;
use crate::sort::StableSort;

/// Hash bits that are dropped: they would cost space and tell almost no words apart.
const KEY_SHIFT: u32 = 5;
/// A reading is kept if it has one in this many uses of its word and tag.
const RAREST_USE: usize = 150;
/// Context is ignored where it would change the analysis less than once in this many uses.
const RAREST_SURPRISE: usize = 120;

/// One way in which a word is used. The numbers index the lists of tags, analyses and scripts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Reading {
    pub tag: u16,
    pub analysis: Option<u16>,
    pub lemma: Option<(u32, Casing)>,
}

/// Words that behave alike share an entry.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Entry {
    /// By tag, and the commonest first.
    pub readings: Vec<Reading>,
    /// The tags under which the word's analysis needs no context.
    pub unambiguous: Vec<u16>,
    /// The tags of the words whose lemma it is.
    pub lemma_of: Vec<u16>,
}

impl Entry {
    pub(super) fn under(&self, tag: u16) -> impl Iterator<Item = &Reading> {
        self.readings
            .iter()
            .filter(move |reading| reading.tag == tag)
    }
}

/// A word of the treebank.
#[derive(Clone, Copy, Debug)]
pub(super) struct Use {
    /// The hash of the word in lower case.
    pub word: u32,
    pub reading: Reading,
    /// The hash of its lemma in lower case.
    pub lemma: Option<u32>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(from = "Stored", into = "Stored")]
pub(super) struct Lexicon {
    stored: Stored,
    /// From a word's shifted hash to the index of its entry.
    index: FxHashMap<u32, u32>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Stored {
    entries: Vec<Entry>,
    /// The steps between the words' shifted hashes, which ascend.
    key_gaps: Vec<u32>,
    word_entries: Vec<u32>,
}

impl From<Stored> for Lexicon {
    fn from(stored: Stored) -> Self {
        let keys = stored.key_gaps.iter().scan(0_u32, |key, gap| {
            *key = key.wrapping_add(*gap);
            Some(*key)
        });
        Self {
            index: keys.zip(stored.word_entries.iter().copied()).collect(),
            stored,
        }
    }
}

impl From<Lexicon> for Stored {
    fn from(lexicon: Lexicon) -> Self {
        lexicon.stored
    }
}

/// The uses of one word under one tag: each reading with its count.
type Counts = Vec<(Reading, usize)>;

impl Lexicon {
    pub(super) fn new(uses: &mut dyn Iterator<Item = &Use>, tags: usize) -> Self {
        let mut counts = BTreeMap::<(u32, u16), Counts>::new();
        let mut words = BTreeMap::<u32, Entry>::new();
        for used in uses {
            let (reading, tag) = (used.reading, used.reading.tag);
            let counts = counts.entry((used.word >> KEY_SHIFT, tag)).or_default();
            if let Some(count) = counts.iter_mut().find(|count| count.0 == reading) {
                count.1 += 1;
                continue;
            }
            counts.push((reading, 1));
            if let Some(lemma) = used.lemma {
                let tags = &mut words.entry(lemma >> KEY_SHIFT).or_default().lemma_of;
                if let Err(place) = tags.binary_search(&tag) {
                    tags.insert(place, tag);
                }
            }
        }
        for counts in counts.values_mut().filter(|counts| counts.len() > 1) {
            let total = total(counts);
            counts.stable_sort_by_key(|&(reading, count)| (total - count, reading));
            counts.truncate(counts.partition_point(|c| c.1 * RAREST_USE >= total).max(1));
        }
        let enough: Vec<_> = (0..tags as u16)
            .map(|tag| enough_uses(&counts, tag))
            .collect();
        for (&(word, tag), counts) in &counts {
            let entry = words.entry(word).or_default();
            entry.readings.extend(counts.iter().map(|count| count.0));
            if dissent(counts) == 0 && total(counts) >= enough[usize::from(tag)] {
                entry.unambiguous.push(tag);
            }
        }
        let (mut stored, mut previous) = (Stored::default(), 0);
        let mut places = BTreeMap::new();
        for (word, entry) in words {
            stored
                .key_gaps
                .push(word - std::mem::replace(&mut previous, word));
            let place = places.entry(entry).or_insert_with_key(|entry| {
                stored.entries.push(entry.clone());
                stored.entries.len() as u32 - 1
            });
            stored.word_entries.push(*place);
        }
        stored.into()
    }

    /// The entry of the word with this hash, which is empty if the word is new.
    pub(super) fn get(&self, word: u32) -> &Entry {
        static UNKNOWN: Entry = Entry {
            readings: Vec::new(),
            unambiguous: Vec::new(),
            lemma_of: Vec::new(),
        };
        let place = self.index.get(&(word >> KEY_SHIFT));
        let entry = place.and_then(|&place| self.stored.entries.get(place as usize));
        entry.unwrap_or(&UNKNOWN)
    }

    pub(super) fn readings(&self) -> impl Iterator<Item = &Reading> {
        self.stored.entries.iter().flat_map(|entry| &entry.readings)
    }
}

fn total(counts: &Counts) -> usize {
    counts.iter().map(|count| count.1).sum()
}

/// How many uses have another analysis than the commonest reading's.
fn dissent(counts: &Counts) -> usize {
    let others = counts
        .iter()
        .filter(|c| c.0.analysis != counts[0].0.analysis);
    others.map(|count| count.1).sum()
}

/// How many uses with one analysis, and none with another, settle a word under `tag`. It is found
/// by leaving each use out in turn: two may do for English nouns, and no number for verbs.
fn enough_uses(counts: &BTreeMap<(u32, u16), Counts>, tag: u16) -> usize {
    let is_safe = |&least: &usize| {
        let (mut foreseen, mut surprises) = (0, 1);
        for (_, counts) in counts.iter().filter(|(key, _)| key.1 == tag) {
            match (total(counts), dissent(counts)) {
                (total, 0) if total > least => foreseen += total,
                (total, 1) if total > least => surprises += 1,
                _ => {}
            }
        }
        surprises * RAREST_SURPRISE <= foreseen
    };
    [2, 4, 8, 16, 64]
        .into_iter()
        .find(is_safe)
        .unwrap_or(usize::MAX)
}
