//! Documents ranked by their distance from a target text.

use super::Distance;
use super::distribution::{Distribution, tetragrams, words};
use super::topics::TopicModel;
use crate::corpus::Sentence;
use crate::learn::Executor;
use crate::sort::StableSort;

/// What a text is taken to be a distribution over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Representation {
    /// Words, in lower case
    #[default]
    Words,
    /// Runs of four characters
    Characters,
    /// 100 topics, fitted to the documents by latent Dirichlet allocation
    Topics,
}

impl Representation {
    /// Every representation.
    pub const ALL: &[Self] = &[Self::Words, Self::Characters, Self::Topics];
}

/// A document, and how far it is from the target.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Neighbour {
    /// Its place among the documents of the [`Index`], from 0.
    pub document: usize,
    /// 0 or more, and perhaps infinite.
    pub distance: f64,
}

#[derive(Clone, Debug)]
enum Encoder {
    Words,
    Characters,
    Topics(Box<TopicModel>),
}

impl Encoder {
    fn encode(&self, text: &[Sentence]) -> Distribution {
        match self {
            Self::Words => Distribution::of(words(text)),
            Self::Characters => Distribution::of(tetragrams(text)),
            Self::Topics(model) => model.mixture(words(text)),
        }
    }
}

/// Documents in one representation, ready to be ranked for any number of targets.
#[derive(Clone, Debug)]
pub struct Index {
    encoder: Encoder,
    documents: Vec<Distribution>,
}

impl Index {
    /// Only topics take long, and only they depend on `seed`.
    pub fn new(
        documents: &[&[Sentence]],
        representation: Representation,
        seed: u64,
        executor: &dyn Executor,
    ) -> Self {
        let encoder = match representation {
            Representation::Words => Encoder::Words,
            Representation::Characters => Encoder::Characters,
            Representation::Topics => {
                let documents: Vec<_> = documents.iter().copied().map(words).collect();
                Encoder::Topics(Box::new(TopicModel::fit(&documents, seed, executor)))
            }
        };
        let documents = documents.iter().map(|text| encoder.encode(text)).collect();
        Self { encoder, documents }
    }

    /// Every document, nearest first. Those equally far keep their order.
    pub fn rank(&self, target: &[Sentence], distance: Distance) -> Vec<Neighbour> {
        let target = self.encoder.encode(target);
        let neighbour = |(document, other)| Neighbour {
            document,
            distance: distance.between(&target, other),
        };
        let mut ranking: Vec<_> = self.documents.iter().enumerate().map(neighbour).collect();
        ranking.stable_sort_by(|a, b| a.distance.total_cmp(&b.distance));
        ranking
    }
}
