//! A summary of a corpus in a few kilobytes, to tell how near a text is without the corpus.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::distance::{ALPHA, Distance};
use super::distribution::{Distribution, count};
use crate::corpus::fold;
use crate::model::{DataFile, DataFileError};
use crate::sort::StableSort;

const FILE: DataFile = DataFile {
    name: "profile",
    magic: b"RGPROFIL",
    version: 1,
};

/// How many of a corpus's 4-grams its profile keeps.
const KEPT: usize = 8000;

/// The commonest 4-grams of a corpus.
///
/// Only letters count, in lower case, so tokenizing and punctuation make no difference. The
/// 4-grams are of UTF-8 bytes: four characters of English, and one or two of Chinese, where a
/// short text would share no run of four characters with anything.
///
/// ```
/// use regraft::analyze::similarity::Profile;
///
/// let profile = Profile::of("Which flights leave Oslo on Monday morning?");
/// assert!(profile.nearness("morning flights") > profile.nearness("mutant mice"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Profile {
    counts: Vec<(u32, u32)>,
    /// The count of all 4-grams, kept or not.
    total: u64,
}

/// The steps between 4-grams are stored apart from the counts, which compresses better.
#[derive(Serialize, Deserialize)]
struct Stored {
    steps: Vec<u32>,
    counts: Vec<u32>,
    total: u64,
}

impl Profile {
    /// The profile of a corpus.
    pub fn of(corpus: &str) -> Self {
        let grams = grams(corpus);
        let total = grams.len() as u64;
        let mut counts = count(grams);
        counts.stable_sort_by_key(|&(_, count)| Reverse(count));
        counts.truncate(KEPT);
        counts.stable_sort();
        Self { counts, total }
    }

    /// From 0, if `text` shares no 4-gram with the corpus, to 1, if it has the same distribution:
    /// one less the skew divergence as a share of its greatest value. It grows with the length of
    /// a text, so compare one text's nearness to several profiles.
    pub fn nearness(&self, text: &str) -> f64 {
        let corpus = Distribution::shares(&self.counts, self.total);
        let divergence = Distance::Skew.between(&Distribution::of(grams(text)), &corpus);
        (1.0 + divergence / libm::log(1.0 - ALPHA)).max(0.0)
    }

    /// The profile as a file.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut last = 0;
        let step = |&(gram, _): &(u32, u32)| gram - std::mem::replace(&mut last, gram);
        FILE.write(&Stored {
            steps: self.counts.iter().map(step).collect(),
            counts: self.counts.iter().map(|&(_, count)| count).collect(),
            total: self.total,
        })
    }

    /// Reads a profile's file.
    ///
    /// # Errors
    /// If the bytes are not a profile, are damaged, or come from a later release.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, DataFileError> {
        let stored: Stored = FILE.read(bytes)?;
        let kept: u64 = stored.counts.iter().copied().map(u64::from).sum();
        if stored.steps.len() != stored.counts.len() || stored.total < kept.max(1) {
            return Err(FILE.damaged());
        }
        let grams = stored.steps.iter().scan(0_u32, |gram, &step| {
            *gram = gram.saturating_add(step);
            Some(*gram)
        });
        Ok(Self {
            counts: grams.zip(stored.counts).collect(),
            total: stored.total,
        })
    }

    /// Whether the corpus had too few letters for a single 4-gram.
    pub fn is_empty(&self) -> bool {
        self.counts.is_empty()
    }
}

fn grams(text: &str) -> Vec<u32> {
    let mut letters = vec![b' '];
    let text = fold(text);
    let runs = text.split(|character: char| !character.is_alphabetic());
    for run in runs.filter(|run| !run.is_empty()) {
        letters.extend(run.bytes().chain([b' ']));
    }
    let number = |gram: &[u8]| u32::from_be_bytes([gram[0], gram[1], gram[2], gram[3]]);
    letters.windows(4).map(number).collect()
}
