//! The ways to divide gold words into groups.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::Serialize;

use super::{Marked, Percentages, sum};
use crate::analyze::Tally;
use crate::analyze::score::relation;
use crate::sort::StableSort;

/// The least length in each group.
const ARC_LENGTHS: [usize; 9] = [1, 2, 3, 4, 5, 6, 7, 8, 13];
const SENTENCE_LENGTHS: [usize; 6] = [1, 6, 11, 21, 31, 41];

/// What words are grouped by. It is always read from the gold tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Grouping {
    /// The distance to the head, in words.
    ArcLength,
    /// The number of words in the sentence.
    SentenceLength,
    /// The label, without its subtype.
    Label,
    /// The tags of the head and the dependent.
    TagPair,
    /// Whether the word was seen in training.
    Vocabulary,
}

/// Some gold words, and the scores on them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BreakdownGroup {
    /// What they have in common, such as `8–12` or `VERB → NOUN`.
    pub name: String,
    /// How many they are.
    pub words: usize,
    /// The system's scores.
    pub system: Percentages,
    /// The baseline's, if there is one.
    pub baseline: Option<Percentages>,
}

/// One division of the words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BreakdownTable {
    /// What they are grouped by.
    pub by: Grouping,
    /// The groups that have words: lengths in order, labels and tag pairs commonest first.
    pub groups: Vec<BreakdownGroup>,
}

impl BreakdownGroup {
    pub(super) fn new(name: String, [system, baseline]: [Tally; 2], compared: bool) -> Self {
        Self {
            name,
            words: system.words,
            system: system.into(),
            baseline: compared.then(|| baseline.into()),
        }
    }
}

impl Grouping {
    /// Every grouping.
    pub const ALL: &[Self] = &[
        Self::ArcLength,
        Self::SentenceLength,
        Self::Label,
        Self::TagPair,
        Self::Vocabulary,
    ];

    /// A word's group: its place in the order, if the groups have one, and its name.
    fn group(self, sentence: &Marked, index: usize, head: usize) -> (usize, String) {
        let words = &sentence.gold.words;
        let tag = |index: usize| words.get(index).and_then(|word| word.upos.as_deref());
        match self {
            Self::ArcLength if head == 0 => (0, "root".into()),
            Self::ArcLength => band(&ARC_LENGTHS, head.abs_diff(index + 1)),
            Self::SentenceLength => band(&SENTENCE_LENGTHS, words.len()),
            Self::Label => (0, relation(&words[index]).unwrap_or("_").into()),
            Self::TagPair => {
                let above = head.checked_sub(1).map_or(Some("root"), tag);
                let [above, below] = [above, tag(index)].map(|tag| tag.unwrap_or("_"));
                (0, format!("{above} → {below}"))
            }
            Self::Vocabulary if sentence.unknown[index] => (1, "unknown".into()),
            Self::Vocabulary => (0, "known".into()),
        }
    }

    pub(super) fn table(self, sentences: &[Marked], compared: bool) -> BreakdownTable {
        let mut totals = BTreeMap::<_, [Tally; 2]>::new();
        for sentence in sentences {
            for (index, tallies) in sentence.tallies.iter().enumerate() {
                let head = sentence.gold.words[index].head;
                if let Some(head) = head.filter(|_| tallies[0].words > 0) {
                    let total = totals.entry(self.group(sentence, index, head)).or_default();
                    *total = sum([&*total, tallies]);
                }
            }
        }
        let group = |((_, name), total)| BreakdownGroup::new(name, total, compared);
        let mut groups: Vec<_> = totals.into_iter().map(group).collect();
        if matches!(self, Self::Label | Self::TagPair) {
            groups.stable_sort_by_key(|group| Reverse(group.words));
        }
        BreakdownTable { by: self, groups }
    }
}

/// The band that holds `value`, given the least value of each: its number, from 1, and its name.
pub(super) fn band(starts: &[usize], value: usize) -> (usize, String) {
    let number = starts.partition_point(|&start| start <= value).max(1);
    let start = starts[number - 1];
    let name = match starts.get(number) {
        None => format!("{start}+"),
        Some(next) if next - start == 1 => start.to_string(),
        Some(next) => format!("{start}–{}", next - 1),
    };
    (number, name)
}
