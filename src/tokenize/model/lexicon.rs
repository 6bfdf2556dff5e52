//! What the treebank says about each of its commoner spellings.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::gold::Gold;
use super::key_map::Keyed;
use super::keys::key_of;
use crate::sort::StableSort;
use crate::tokenize::text::passage::{Kind, Piece};

/// The most spellings that are kept.
const CAPACITY: usize = 12_000;

/// The universal parts of speech; verbs come first, as `Entry::is_verb` expects.
const TAGS: [&str; 17] = [
    "VERB", "AUX", "ADJ", "ADP", "ADV", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON",
    "PROPN", "PUNCT", "SCONJ", "SYM", "X",
];

/// The facts about one spelling; all zero for an unknown one.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Entry {
    /// Its commonest part of speech, counting from 1.
    pub tag: u8,
    /// Inside a sentence it is capitalised seldom (1), sometimes (2) or mostly (3).
    pub capitals: u8,
    /// It was a word once (1), a few times (2) or often (3).
    pub frequency: u8,
}

impl Entry {
    pub fn is_verb(self) -> bool {
        matches!(self.tag, 1 | 2)
    }

    pub fn is_common(self) -> bool {
        self.frequency >= 3
    }

    fn upos(self) -> &'static str {
        TAGS.get(usize::from(self.tag).wrapping_sub(1))
            .unwrap_or(&"")
    }

    pub fn is_conjunction(self) -> bool {
        self.upos() == "CCONJ"
    }

    pub fn is_function_word(self) -> bool {
        matches!(
            self.upos(),
            "ADP" | "AUX" | "CCONJ" | "DET" | "PART" | "PRON" | "SCONJ"
        )
    }

    /// Roughly, the log of how much likelier it is at the end of a sentence than elsewhere.
    pub fn ending_odds(self) -> f32 {
        match self.upos() {
            "CCONJ" | "DET" | "PART" | "SCONJ" => -4.0,
            "ADP" | "AUX" => -2.5,
            "PRON" | "VERB" => -0.2,
            "ADV" | "INTJ" | "NOUN" | "NUM" | "PROPN" => 0.8,
            _ => 0.0,
        }
    }

    /// The same for the start of a sentence.
    pub fn opening_odds(self) -> f32 {
        match self.upos() {
            "ADP" | "PART" => -1.5,
            "ADJ" | "CCONJ" | "NOUN" => -0.8,
            "ADV" | "AUX" | "VERB" => 0.4,
            "INTJ" | "PRON" => 1.2,
            _ => 0.0,
        }
    }
}

#[derive(Default)]
struct Counts {
    tags: [u32; TAGS.len() + 1],
    as_word: u32,
    inside: u32,
    capitalised: u32,
}

impl Counts {
    fn add_tag(&mut self, upos: Option<&str>) {
        let index = TAGS.iter().position(|&tag| Some(tag) == upos);
        self.tags[index.unwrap_or(TAGS.len())] += 1;
    }

    fn entry(&self) -> Entry {
        let tag = (0..self.tags.len())
            .max_by_key(|&tag| self.tags[tag])
            .unwrap_or(0);
        let capitals = match self.capitalised {
            _ if self.inside == 0 => 0,
            count if count * 6 <= self.inside => 1,
            count if count * 4 <= self.inside * 3 => 2,
            _ => 3,
        };
        let frequency = [1, 2, 10]
            .iter()
            .filter(|&&least| self.as_word >= least)
            .count();
        Entry {
            tag: tag as u8 + 1,
            capitals,
            frequency: frequency as u8,
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Lexicon(Keyed<Entry>);

impl Lexicon {
    pub fn learn<'a>(passages: impl Iterator<Item = &'a Gold<'a>>) -> Self {
        let mut counts = BTreeMap::<u32, Counts>::new();
        for gold in passages {
            for (token, answer) in gold.tokens.iter().zip(&gold.answers) {
                let whole = counts.entry(token.key).or_default();
                whole.add_tag(answer.words[0].upos.as_deref());
                if !answer.starts_sentence {
                    whole.inside += 1;
                    whole.capitalised += u32::from(matches!(token.kind, Kind::Title | Kind::Upper));
                }
                let Some(split) = &answer.split else {
                    whole.as_word += 1;
                    continue;
                };
                for (folded, word) in split.words.iter().zip(&answer.words) {
                    let part = counts.entry(key_of(folded)).or_default();
                    part.add_tag(word.upos.as_deref());
                    part.as_word += 1;
                }
            }
        }
        let mut counts: Vec<_> = counts.into_iter().collect();
        counts.stable_sort_by_key(|(_, counts)| std::cmp::Reverse(counts.tags.iter().sum::<u32>()));
        Self(
            counts
                .iter()
                .take(CAPACITY)
                .map(|(key, counts)| (*key, counts.entry()))
                .collect(),
        )
    }

    pub fn entry(&self, key: u32) -> Entry {
        self.0.get(key).copied().unwrap_or_default()
    }

    /// Whether a piece has a capital that it seldom has inside a sentence.
    pub fn is_opener(&self, piece: &Piece) -> bool {
        piece.kind == Kind::Title && self.entry(piece.key).capitals == 1
    }

    pub fn knows(&self, key: u32) -> bool {
        self.0.get(key).is_some()
    }
}
