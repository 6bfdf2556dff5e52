//! Joint inference: two parsers, trained on different schemes, parse a sentence together (Zhou
//! and Zhao 2013).
//!
//! Each first parses alone. Then, round after round, each parses again with a reward for the
//! subtrees that the other's k best trees have too. Both keep their own scheme.
//!
//! ```
//! use regraft::{Model, corpus::Sentence, joint::Joint};
//!
//! let load = |name| Model::from_bytes(&std::fs::read(format!("models/{name}.regraft")).unwrap());
//! let (ud, craft) = (load("en_ewt")?, load("en_craft")?);
//! let joint = Joint::from_bytes([&ud, &craft], &std::fs::read("models/en_ewt-en_craft.joint")?)?;
//!
//! let [ud, craft] = joint.parse(&Sentence::from_forms(["Mice", "live", "in", "cages", "."]), 4);
//! assert_eq!(ud.words[2].deprel.as_deref(), Some("case"));
//! assert_eq!(craft.words[2].deprel.as_deref(), Some("prep"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod consensus;
mod error;
mod member;
mod weights;

use serde::{Deserialize, Serialize};

pub use consensus::Feature;
pub use error::JointError;
use member::Member;
use weights::{Example, JointWeights};

use crate::Model;
use crate::corpus::{MAX_WORDS, Sentence};
use crate::learn::{Executor, Progress, run_all};
use crate::model::DataFile;
use crate::parse::Search;

const FILE: DataFile = DataFile {
    name: "joint weights file",
    magic: b"RGJOINT\0",
    version: 1,
};

/// The number of rounds that the paper found best.
pub const ROUNDS: usize = 4;
/// The longest list of trees that parsers may exchange.
pub const MOST_BEST: usize = 100;

/// How to learn the weights.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The kinds of consensus to use; all by default.
    pub features: Vec<Feature>,
    /// How many trees each parser shows the other, from 1 to [`MOST_BEST`]; 16 by default.
    pub best: usize,
    /// Seeds the order of the held-out sentences.
    pub seed: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            features: Feature::ALL.to_vec(),
            best: 16,
            seed: 0,
        }
    }
}

/// All that is learned for a pair of models.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Learned {
    /// What each model is called, to catch a mix-up.
    names: [String; 2],
    features: Vec<Feature>,
    best: usize,
    trust: [JointWeights; 2],
}

/// Two models, and how far each trusts the other.
#[derive(Clone, Debug)]
pub struct Joint {
    models: [Model; 2],
    learned: Learned,
}

impl Joint {
    /// Learns the weights. Each model needs sentences in its own scheme that it was not trained
    /// on; a few hundred will do.
    ///
    /// # Errors
    /// If a model's sentences have no heads, or something passes a limit.
    pub fn fit(
        models: [&Model; 2],
        held_out: [&[Sentence]; 2],
        options: &Options,
        executor: &dyn Executor,
    ) -> Result<Self, JointError> {
        if !(1..=MOST_BEST).contains(&options.best) {
            return Err(JointError::Best(options.best));
        }
        for (side, sentences) in held_out.into_iter().enumerate() {
            let mut words = sentences.iter().flat_map(|sentence| &sentence.words);
            if words.all(|word| word.head.is_none()) {
                return Err(JointError::NoTrees(side));
            }
            if sentences.iter().any(|gold| gold.words.len() > MAX_WORDS) {
                return Err(JointError::TooLong(side));
            }
        }
        let models = models.map(Model::without_lookup);
        let total = held_out[0].len() + held_out[1].len();
        let progress = Progress::start(executor, "joint weights", total);
        let trust = run_all(executor, 2, |side| {
            let example = |gold| {
                progress.step();
                let [own, other] = [side, 1 - side].map(|side| Member::new(&models[side], gold));
                let (own, other) = (own?, other?);
                let heard = other.consensus(&other.alone, options.best);
                let shared = heard.shared_with(&own.alone, &options.features);
                Some(Example::new(own, &shared, gold))
            };
            let examples: Vec<_> = held_out[side].iter().filter_map(example).collect();
            JointWeights::fit(&examples, options)
        });
        let learned = Learned {
            names: models.each_ref().map(name),
            features: options.features.clone(),
            best: options.best,
            trust: trust.try_into().expect("there is one for each side"),
        };
        Ok(Self { models, learned })
    }

    /// Joins two models by the weights that [`Joint::to_bytes`] wrote for them. Given
    /// [`Model::english`] and weights for [`Model::english_linear`], it uses the latter.
    ///
    /// # Errors
    /// If the bytes are not such weights, or were learned for models with other names.
    pub fn from_bytes(models: [&Model; 2], bytes: &[u8]) -> Result<Self, JointError> {
        let learned: Learned = FILE.read(bytes)?;
        if !(1..=MOST_BEST).contains(&learned.best)
            || !learned.trust.iter().all(JointWeights::is_consistent)
        {
            return Err(FILE.damaged().into());
        }
        let models = [0, 1].map(|side| {
            let is_other = name(models[side]) != learned.names[side];
            let stand_in = is_other.then(|| models[side].linear_stand_in()).flatten();
            stand_in.unwrap_or_else(|| models[side].without_lookup())
        });
        let given = models.each_ref().map(name);
        if given != learned.names {
            return Err(JointError::OtherModels {
                learned: learned.names,
                given,
            });
        }
        Ok(Self { models, learned })
    }

    /// The two models at work.
    pub fn models(&self) -> [&Model; 2] {
        self.models.each_ref()
    }

    /// The weights as a file, without the models.
    pub fn to_bytes(&self) -> Vec<u8> {
        FILE.write(&self.learned)
    }

    /// Each parser's weight for a kind of consensus, before any context is taken into account.
    pub fn weights(&self, feature: Feature) -> [f32; 2] {
        let trust = self.learned.trust.each_ref();
        trust.map(|trust| trust.plain(feature))
    }

    /// The sentence in each model's scheme after `rounds` exchanges. Any annotation that it has
    /// is ignored.
    pub fn parse(&self, sentence: &Sentence, rounds: usize) -> [Sentence; 2] {
        let last = self.trees(sentence, rounds, rounds).pop();
        last.unwrap_or_else(|| [sentence.clone(), sentence.clone()])
    }

    /// The two trees before any exchange, then after each of `rounds`. A sentence with no words
    /// has none.
    pub fn steps(&self, sentence: &Sentence, rounds: usize) -> Vec<[Sentence; 2]> {
        self.trees(sentence, 0, rounds)
    }

    /// Algorithm 1, which labels the trees of the rounds from `first` to `last`.
    fn trees(&self, sentence: &Sentence, first: usize, last: usize) -> Vec<[Sentence; 2]> {
        let [Some(one), Some(other)] = self
            .models
            .each_ref()
            .map(|model| Member::new(model, sentence))
        else {
            return Vec::new();
        };
        let members = [one, other];
        let Learned {
            features,
            best,
            trust,
            ..
        } = &self.learned;
        let mut searches: Option<[Search; 2]> = None;
        let mut trees = Vec::new();
        for round in 0..=last {
            let latest = match &searches {
                Some(searches) => searches.each_ref(),
                None => members.each_ref().map(|member| &member.alone),
            };
            if round >= first {
                trees.push([0, 1].map(|side| members[side].tree(&latest[side].heads)));
            }
            let reply = |side: usize| {
                let heard = members[1 - side].consensus(latest[1 - side], *best);
                let shared = heard.shared_with(&members[side].alone, features);
                trust[side].reparse(&members[side], &shared)
            };
            searches = (round < last).then(|| [0, 1].map(reply));
        }
        trees
    }
}

fn name(model: &Model) -> String {
    model.base.provenance.name.clone()
}
