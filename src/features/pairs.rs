//! How often two words were joined by a short arc in parsed text (Chen, Wu and Isahara, 2008).

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Attribute, TemplateTable, View};
use crate::corpus::Sentence;
use crate::learn::hash;

/// Longer arcs are too often wrong to be counted.
const LONGEST: usize = 7;
/// The highest count of each bucket but the last.
const BUCKETS: [u32; 4] = [0, 2, 8, 15];
const BUCKET_PHRASES: [&str; 5] = [
    "never",
    "once or twice",
    "3 to 8 times",
    "9 to 15 times",
    "over 15 times",
];

/// Counts arcs by their two words, their length and their direction.
#[derive(Default)]
pub(crate) struct PairCounter(BTreeMap<u32, [[u32; 2]; LONGEST]>);

impl PairCounter {
    pub(crate) fn add(&mut self, table: &TemplateTable, sentence: &Sentence, heads: &[usize]) {
        let view = &View::new(table, sentence);
        for (dependent, &head) in heads.iter().enumerate().skip(1) {
            let length = head.abs_diff(dependent);
            if head != 0 && length <= LONGEST {
                let counts = self.0.entry(key(view, head, dependent)).or_default();
                counts[length - 1][usize::from(head < dependent)] += 1;
            }
        }
    }

    pub(crate) fn finish(self) -> Pairs {
        let pack = |counts: &[[u32; 2]; LONGEST]| {
            let (mut sums, mut packed) = ([0; 2], 0);
            for (length, counts) in counts.iter().enumerate() {
                sums = [sums[0] + counts[0], sums[1] + counts[1]];
                let most = sums[0].max(sums[1]);
                let bucket = BUCKETS.partition_point(|&highest| highest < most) as u32;
                packed |= (bucket | u32::from(sums[1] > sums[0]) << 3) << (4 * length);
            }
            packed
        };
        Pairs(
            self.0
                .iter()
                .map(|(&key, counts)| (key, pack(counts)))
                .collect(),
        )
    }
}

fn key(view: &View, one: usize, other: usize) -> u32 {
    let word = |at| view.get(at, Attribute::Word);
    hash::pair(word(one.min(other)), word(one.max(other)))
}

/// Pairs of words in key order, each with four bits a length: the bucket of its commoner direction
/// among the arcs up to that long, and whether the left word is then the head.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Pairs(Vec<(u32, u32)>);

/// What arcs shorter than their distance say about two words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Sighting {
    bucket: u32,
    first_is_head: bool,
}

impl Pairs {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Eq. 1 and 2 for the first word of `pair` and the word `beyond` places past the second.
    pub(super) fn sighting(&self, view: &View, pair: (usize, usize), beyond: isize) -> Sighting {
        let first = pair.0;
        let second = pair
            .1
            .wrapping_add_signed(if pair.1 < first { -beyond } else { beyond });
        let words = 1..=view.len();
        if first == second || !words.contains(&first) || !words.contains(&second) {
            return Sighting::default();
        }
        let wanted = key(view, first, second);
        let found = self.0.binary_search_by_key(&wanted, |entry| entry.0);
        let shorter = (first.abs_diff(second) - 1).clamp(1, LONGEST);
        let bits = found.map_or(0, |index| self.0[index].1 >> (4 * (shorter - 1)));
        let bucket = (bits & 7).min(BUCKETS.len() as u32);
        Sighting {
            bucket,
            first_is_head: bucket > 0 && (bits & 8 != 0) == (first < second),
        }
    }
}

impl Sighting {
    /// The value of the feature for a pair, whose distance counts as 1, 2 or more.
    pub(super) fn value(self, pair: (usize, usize)) -> u32 {
        let distance = pair.0.abs_diff(pair.1).min(3) as u32;
        hash::mix(self.bucket | u32::from(self.first_is_head) << 3 | distance << 4)
    }

    pub(super) fn phrase(self, beyond: isize) -> String {
        let second = match beyond {
            0 => "the second word",
            1.. => "the word past the second",
            _ => "the word short of the second",
        };
        let role = match (self.bucket, self.first_is_head) {
            (0, _) => "joined to",
            (_, true) => "the head of",
            (_, false) => "a dependent of",
        };
        let count = BUCKET_PHRASES[self.bucket as usize];
        format!("in the raw text the first word was {role} {second} {count} at shorter range")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_shorter_arcs_speak_for_a_pair() {
        let table = TemplateTable::parse("").unwrap();
        let words = |text: &str| Sentence::from_forms(text.split(' '));
        let mut counter = PairCounter::default();
        for _ in 0..2 {
            counter.add(&table, &words("a hat"), &[0, 2, 0]);
        }
        counter.add(&table, &words("a red hat"), &[0, 3, 3, 0]);
        let pairs = counter.finish();
        let seen = |text, pair, beyond| {
            let sighting = pairs.sighting(&View::new(&table, &words(text)), pair, beyond);
            (sighting.bucket, sighting.first_is_head)
        };
        assert_eq!(seen("a hat", (2, 1), 0), (1, true));
        assert_eq!(seen("a red hat", (1, 3), 0), (1, false));
        assert_eq!(seen("a big red hat", (4, 1), 0), (2, true));
        assert_eq!(seen("a big red hat", (1, 3), 1), (2, false));
        assert_eq!(seen("hat a", (1, 2), 0), (0, false));
        assert_eq!(seen("a hat", (1, 2), 1), (0, false));
    }
}
