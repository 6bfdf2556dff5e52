//! What the analyses need of a model's source treebank, in a file that holds none of its text.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::ambiguity::{FeatureTests, control_tests};
use super::pairs::{each_gold_key, each_pair, tagged_view};
use super::{DomainError, Fitness, check};
use crate::Model;
use crate::corpus::Sentence;
use crate::learn::{Executor, Progress};
use crate::model::{DataFile, DataFileError};
use crate::sort::StableSort;

const FILE: DataFile = DataFile {
    name: "file of feature counts",
    magic: b"REGRAFTC",
    version: 1,
};

/// How often a feature occurs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PairCount {
    /// On how many pairs of a word and a possible head.
    pub pairs: u32,
    /// How many of those pairs are gold arcs.
    pub arcs: u32,
}

impl PairCount {
    fn add(&mut self, is_arc: bool) {
        self.pairs = self.pairs.saturating_add(1);
        self.arcs = self.arcs.saturating_add(is_arc.into());
    }

    /// The share of the pairs that are arcs.
    pub fn rate(self) -> f64 {
        f64::from(self.arcs) / f64::from(self.pairs.max(1))
    }
}

/// The counts of a list of features in one text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Census {
    /// Every pair, whatever its features.
    pub all: PairCount,
    pub features: Vec<PairCount>,
}

/// The place of each key in a list of features.
pub(super) type Index = FxHashMap<u32, u32>;

impl Census {
    pub(super) fn take(
        model: &Model,
        index: &Index,
        sentences: &mut dyn Iterator<Item = &Sentence>,
    ) -> Self {
        let mut all = PairCount::default();
        let mut features = vec![all; index.len()];
        for sentence in sentences {
            each_pair(
                sentence,
                &tagged_view(model, sentence),
                &mut |pair, keys| {
                    all.add(pair.is_arc);
                    for &place in keys.iter().filter_map(|key| index.get(key)) {
                        features[place as usize].add(pair.is_arc);
                    }
                },
            );
        }
        Self { all, features }
    }
}

/// Why counts cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CountsError {
    /// The file cannot be read.
    #[error(transparent)]
    File(#[from] DataFileError),
    /// They were made with another base model, which had this name.
    #[error(
        "the feature counts belong to another model, or another version of it (“{0}”): make them again with `regraft analyze counts`"
    )]
    OtherModel(String),
}

/// How to count.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct CountsOptions {
    /// The most features to keep. Those on the fewest gold arcs go first.
    pub most_features: usize,
    /// Seeds the samples of the control.
    pub seed: u64,
}

impl Default for CountsOptions {
    fn default() -> Self {
        Self {
            most_features: 80_000,
            seed: 0,
        }
    }
}

/// How often each common feature marks an arc in a model's training text, and every measurement
/// of a control: more text of that kind, which the model has not seen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SourceCounts {
    model_name: String,
    model_checksum: u32,
    /// Each key less the one before it, which takes fewer bytes.
    key_steps: Vec<u32>,
    pub(super) source: Census,
    pub(super) held_out: Census,
    pub(super) control: Fitness,
    /// The tests on samples of the control, of many sizes.
    pub(super) control_tests: Vec<FeatureTests>,
}

impl SourceCounts {
    /// Counts the features of `source`, which the base of `model` was trained on, and measures
    /// `control`.
    ///
    /// # Errors
    /// If either has no heads, or too long a sentence.
    pub fn new(
        model: &Model,
        source: &[Sentence],
        control: &[Sentence],
        options: &CountsOptions,
        executor: &dyn Executor,
    ) -> Result<Self, DomainError> {
        check(source, "source")?;
        check(control, "control")?;
        let model = &model.base();
        let keys = commonest_keys(model, source, options.most_features);
        let index = keys.iter().copied().zip(0..).collect();
        let progress = Progress::start(executor, "counting", source.len());
        let mut sentences = source.iter().inspect(|_| progress.step());
        let source = Census::take(model, &index, &mut sentences);
        let before = std::iter::once(&0).chain(&keys);
        Ok(Self {
            model_name: model.base.provenance.name.clone(),
            model_checksum: model.base_checksum(),
            key_steps: keys
                .iter()
                .zip(before)
                .map(|(key, last)| key - last)
                .collect(),
            held_out: Census::take(model, &index, &mut control.iter()),
            control: Fitness::measure(model, control).0,
            control_tests: control_tests(model, &index, &source, control, options.seed, executor),
            source,
        })
    }

    /// Reads a file of counts.
    ///
    /// # Errors
    /// If the bytes are something else, are damaged, or come from a later release.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, CountsError> {
        let counts: Self = FILE.read(bytes)?;
        let lengths = [&counts.source, &counts.held_out].map(|census| census.features.len());
        let is_whole = lengths == [counts.features(); 2]
            && counts.index().len() == counts.features()
            && !counts.control_tests.is_empty();
        Ok(is_whole.then_some(counts).ok_or(FILE.damaged())?)
    }

    /// The counts as a file.
    pub fn to_bytes(&self) -> Vec<u8> {
        FILE.write(self)
    }

    /// How many features are counted.
    pub fn features(&self) -> usize {
        self.key_steps.len()
    }

    /// Checks that the counts can be used with `model`; see [`SourceCounts::model_for`].
    ///
    /// # Errors
    /// If they cannot.
    pub fn check(&self, model: &Model) -> Result<(), CountsError> {
        self.model_for(model).map(|_| ())
    }

    /// The base of `model`, if the counts were made with it. For [`Model::english`], counts of
    /// [`Model::english_linear`] will do too, and give that model.
    ///
    /// # Errors
    /// If they were made with another.
    pub fn model_for(&self, model: &Model) -> Result<Model, CountsError> {
        let fits = |model: &Model| self.model_checksum == model.base_checksum();
        let found = Some(model.base()).filter(fits);
        (found.or_else(|| model.linear_stand_in().filter(fits)))
            .ok_or_else(|| CountsError::OtherModel(self.model_name.clone()))
    }

    pub(super) fn keys(&self) -> impl Iterator<Item = u32> + '_ {
        self.key_steps.iter().scan(0_u32, |key, &step| {
            *key = key.wrapping_add(step);
            Some(*key)
        })
    }

    pub(super) fn index(&self) -> Index {
        self.keys().zip(0..).collect()
    }
}

/// The keys on at least so many gold arcs that no more than `most` are left, in order.
fn commonest_keys(model: &Model, source: &[Sentence], most: usize) -> Vec<u32> {
    let mut arcs = FxHashMap::<u32, u32>::default();
    for sentence in source {
        let view = tagged_view(model, sentence);
        each_gold_key(sentence, &view, &mut |key| {
            *arcs.entry(key).or_default() += 1;
        });
    }
    let mut counts: Vec<u32> = arcs.values().copied().collect();
    counts.stable_sort();
    let too_few = counts.into_iter().rev().nth(most).unwrap_or(0);
    arcs.retain(|_, &mut count| count > too_few);
    let mut keys: Vec<u32> = arcs.into_keys().collect();
    keys.sort_unstable();
    keys
}
