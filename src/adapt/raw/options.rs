//! The settings of the raw-text methods.

use std::fmt;
use std::str::FromStr;

use crate::adapt::AdaptError;

const MOST_ROUNDS: usize = 100;

/// Which parsed sentences self-training learns from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Selection {
    /// Those with the highest mean score, less a penalty for length (Yu and Bohnet, 2015).
    #[default]
    Confident,
    /// Every one.
    All,
    /// A random share.
    Random,
    /// Those with the fewest words.
    Shortest,
    /// Those whose best trees have the lowest entropy (Plank, 2011).
    Entropy,
}

impl Selection {
    /// Every selection.
    pub const ALL: &[Self] = &[
        Self::Confident,
        Self::All,
        Self::Random,
        Self::Shortest,
        Self::Entropy,
    ];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Confident => "confident",
            Self::All => "all",
            Self::Random => "random",
            Self::Shortest => "shortest",
            Self::Entropy => "entropy",
        }
    }
}

impl fmt::Display for Selection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Selection {
    type Err = AdaptError;

    fn from_str(name: &str) -> Result<Self, AdaptError> {
        let found = Self::ALL.iter().find(|one| one.name() == name);
        found.copied().ok_or(AdaptError::Setting(
            "the selection must be confident, all, random, shortest or entropy",
        ))
    }
}

/// The settings that only one raw-text method reads.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RawOptions {
    /// `self-train`: which sentences it learns from.
    pub selection: Selection,
    /// `self-train`: the share of the text that it learns from in all, above 0 and up to 1.
    pub share: f32,
    /// `self-train`: in how many rounds it takes them, parsing the rest afresh each time.
    pub rounds: usize,
    /// `self-train`: the *d* of [`Selection::Confident`]; see [`super::tune_length_penalty`].
    pub length_penalty: f32,
    /// `scl`: whether each type of feature gets a projection of its own.
    pub by_block: bool,
}

impl Default for RawOptions {
    fn default() -> Self {
        Self {
            selection: Selection::default(),
            share: 0.5,
            rounds: 1,
            length_penalty: 0.015,
            by_block: false,
        }
    }
}

impl RawOptions {
    /// Checks that each setting is within its range.
    ///
    /// # Errors
    /// [`AdaptError::Setting`].
    pub fn check(&self) -> Result<(), AdaptError> {
        let fault = if !(self.share > 0.0 && self.share <= 1.0) {
            "the share must be above 0 and at most 1"
        } else if !(1..=MOST_ROUNDS).contains(&self.rounds) {
            "there must be from 1 to 100 rounds"
        } else if !(0.0..=1000.0).contains(&self.length_penalty) {
            "the length penalty must be from 0 to 1000"
        } else {
            return Ok(());
        };
        Err(AdaptError::Setting(fault))
    }
}
