//! The paper's experiments on word coverage, feature coverage and sign flips: sections 2.3 and
//! 2.4. As there, the parsers are first-order, use gold tags, and have only the features that occur
//! on their gold trees.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::pairs::{PairFeatures, each_gold_key, plain_view};
use super::{DomainError, check};
use crate::Model;
use crate::analyze::score::percentage;
use crate::analyze::{Randomisation, Tally};
use crate::corpus::Sentence;
use crate::features::{Attribute, TemplateTable, View};
use crate::learn::{Executor, Progress, hash, random, run_all, train_online};
use crate::parse::FirstOrder;

const EPOCHS: usize = 4;
/// The parsers trained: two domains, with three sets of features.
const PARSERS: usize = 6;

/// The UAS of two parsers on the target's test set.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trial {
    /// Trained on the target.
    pub in_domain: f64,
    /// Trained on the source.
    pub out_domain: f64,
    /// The p-value of the gap.
    pub p: f64,
}

/// What is left of the gap between an in-domain and an out-domain parser as the differences between
/// them are taken away.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Retraining {
    /// The percentage of test words that the target's and the source's training text lack.
    pub unknown: (f64, f64),
    /// How many features occur on the source's gold trees.
    pub source_features: usize,
    /// How many occur on the target's.
    pub target_features: usize,
    /// How many occur on both.
    pub shared_features: usize,
    /// How many of those have weights of opposite signs in the two parsers.
    pub flipped_features: usize,
    /// Each parser with all its features.
    pub all: Trial,
    /// The same, but the in-domain parser cannot read the words that the source lacks.
    pub same_words: Trial,
    /// Both retrained on the shared features.
    pub shared: Trial,
    /// Both retrained on the shared features that do not flip.
    pub same_sign: Trial,
    /// The p-value of the out-domain parser's change from `shared` to `same_sign`.
    pub flip_p: f64,
}

/// The sentences of a treebank that have a complete, tagged tree.
struct Trees<'a> {
    trees: Vec<(View<'a>, Vec<usize>)>,
    features: FxHashSet<u32>,
    vocabulary: FxHashSet<u32>,
}

impl<'a> Trees<'a> {
    fn new(
        table: &'a TemplateTable,
        sentences: &[Sentence],
        set: &'static str,
    ) -> Result<Self, DomainError> {
        check(sentences, set)?;
        let (mut features, mut vocabulary) = (FxHashSet::default(), FxHashSet::default());
        let mut trees = Vec::new();
        for sentence in sentences.iter().filter(|s| s.check_tree().is_ok()) {
            let heads = sentence
                .words
                .iter()
                .map(|word| word.upos.as_ref().and(word.head));
            let Some(heads) = std::iter::once(Some(0)).chain(heads).collect() else {
                continue;
            };
            let view = plain_view(table, sentence);
            each_gold_key(sentence, &view, &mut |key| {
                features.insert(key);
            });
            vocabulary.extend(spellings(&view));
            trees.push((view, heads));
        }
        match features.is_empty() {
            true => Err(DomainError::NoCompleteTrees(set)),
            false => Ok(Self {
                trees,
                features,
                vocabulary,
            }),
        }
    }

    fn train(&self, allowed: &FxHashSet<u32>, seed: u64, progress: &Progress) -> FirstOrder {
        // With room to spare, few features find their slot taken.
        let (mut parser, mut random) = (FirstOrder::new(4 * allowed.len()), random(seed));
        train_online(self.trees.len(), EPOCHS, &mut random, &mut |turn, _| {
            let (view, heads) = &self.trees[turn.index];
            parser.learn(heads, &mut arc_keys(view), &|key| allowed.contains(&key));
            if turn.closes_epoch {
                progress.step();
            }
        });
        parser.averaged()
    }

    /// The right heads in each sentence.
    fn test(&self, parser: &FirstOrder) -> Vec<Tally> {
        let tally = |(view, gold): &(View, Vec<usize>)| {
            let heads = parser.parse(view.len(), &mut arc_keys(view));
            Tally {
                words: view.len(),
                heads: (1..gold.len()).filter(|&at| heads[at] == gold[at]).count(),
                ..Tally::default()
            }
        };
        self.trees.iter().map(tally).collect()
    }

    /// The percentage of words that `training` lacks.
    fn unknown_to(&self, training: &Self) -> f64 {
        let words = || self.trees.iter().flat_map(|(view, _)| spellings(view));
        let unknown = words().filter(|word| !training.vocabulary.contains(word));
        percentage(unknown.count(), words().count())
    }

    /// Scrambles each word that `training` lacks, and its four-letter stem.
    fn hide_words_unknown_to(&mut self, training: &Self) {
        for (view, _) in &mut self.trees {
            for at in 1..=view.len() {
                if !training.vocabulary.contains(&view.get(at, Attribute::Word)) {
                    for attribute in [Attribute::Word, Attribute::Prefix4] {
                        view.set(at, attribute, hash::mix(view.get(at, attribute)));
                    }
                }
            }
            view.derive_context();
        }
    }
}

fn spellings<'a>(view: &'a View) -> impl Iterator<Item = u32> + 'a {
    (1..=view.len()).map(|at| view.get(at, Attribute::Word))
}

fn arc_keys<'a>(view: &'a View<'a>) -> impl FnMut(usize, usize, &mut Vec<u32>) + 'a {
    let mut features = PairFeatures::new(view);
    move |head, dependent, keys| {
        keys.clear();
        keys.extend_from_slice(features.keys(head, dependent));
    }
}

/// Trains three parsers on `source` and three on `target`, with the arc templates of `model`, and
/// scores them on `test`, which is more of the target.
///
/// # Errors
/// If a set has no complete, tagged tree, or too long a sentence.
pub fn retrain(
    model: &Model,
    [source, target, test]: [&[Sentence]; 3],
    seed: u64,
    executor: &dyn Executor,
) -> Result<Retraining, DomainError> {
    let table = &model.base.templates;
    let target = Trees::new(table, target, "target training")?;
    let source = Trees::new(table, source, "source")?;
    let mut test = Trees::new(table, test, "target")?;
    let progress = Progress::start(executor, "retraining", PARSERS * EPOCHS);
    let train_both = |allowed: [&FxHashSet<u32>; 2]| {
        run_all(executor, 2, |side| {
            [&target, &source][side].train(allowed[side], seed, &progress)
        })
    };
    let test_both = |parsers: &[FirstOrder]| [0, 1].map(|side| test.test(&parsers[side]));

    let with_all = train_both([&target.features, &source.features]);
    let shared = &target.features & &source.features;
    let with_shared = train_both([&shared; 2]);
    let mut steady = shared.clone();
    steady.retain(|&key| with_shared[0].weight(key) * with_shared[1].weight(key) >= 0.0);
    let same_sign = test_both(&train_both([&steady; 2]));
    let (all, only_shared) = (test_both(&with_all), test_both(&with_shared));

    let unknown = (test.unknown_to(&target), test.unknown_to(&source));
    test.hide_words_unknown_to(&source);
    let same_words = [test.test(&with_all[0]), all[1].clone()];

    let p = |a: &[Tally], b: &[Tally]| {
        Randomisation::default().compare(a, b, crate::analyze::Metric::Uas)
    };
    let uas = |tallies: &[Tally]| tallies.iter().copied().sum::<Tally>().uas();
    let trial = |[own, other]: &[Vec<Tally>; 2]| Trial {
        in_domain: uas(own),
        out_domain: uas(other),
        p: p(own, other),
    };
    Ok(Retraining {
        unknown,
        source_features: source.features.len(),
        target_features: target.features.len(),
        shared_features: shared.len(),
        flipped_features: shared.len() - steady.len(),
        all: trial(&all),
        same_words: trial(&same_words),
        shared: trial(&only_shared),
        same_sign: trial(&same_sign),
        flip_p: p(&only_shared[1], &same_sign[1]),
    })
}
