//! The gaps at which a treebank hardly ever starts a sentence, such as between two lower-case
//! words in English. They are most of any text, and are not put to the classifier.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::gold::Gold;
use super::key_map::Keyed;
use super::keys::combine;
use crate::tokenize::text::passage::{Piece, near};

/// A kind of gap is unlikely if a sentence starts at no more than one in this many.
const RARITY: usize = 100;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct UnlikelyBreaks(Keyed<bool>);

impl UnlikelyBreaks {
    pub fn learn(passages: &[Gold]) -> Self {
        let mut counts = FxHashMap::<u32, (usize, usize)>::default();
        for gold in passages {
            for (at, answer) in gold.answers.iter().enumerate().skip(1) {
                let (gaps, breaks) = counts.entry(kind_of_gap(&gold.tokens, at)).or_default();
                *gaps += 1;
                *breaks += usize::from(answer.starts_sentence);
            }
        }
        let unlikely = counts
            .into_iter()
            .filter(|(_, (gaps, breaks))| (breaks + 1) * RARITY <= *gaps);
        Self(unlikely.map(|(key, _)| (key, true)).collect())
    }

    /// Whether the gap before token `at` is unlikely.
    pub fn contains(&self, tokens: &[Piece], at: usize) -> bool {
        self.0.get(kind_of_gap(tokens, at)) == Some(&true)
    }
}

fn kind_of_gap(tokens: &[Piece], at: usize) -> u32 {
    combine(
        tokens[at].spaced.into(),
        &[near(tokens, at, -1).class(), tokens[at].class()],
    )
}
