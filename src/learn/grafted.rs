//! The weights of Eq. 2 and 3 of Yu, Zhao and Bai (2013), for any stage of the pipeline.

use serde::{Deserialize, Serialize};

use super::{Dense, is_sane};

/// Which terms of the equation a learner may use.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Terms {
    /// The share of the base model's own score that the new score starts from.
    pub base_weight: f32,
    /// How many source models vote on each decision.
    pub sources: usize,
    /// Whether frequent features get the weights φ and θ.
    pub by_feature: bool,
    /// How many features the base's own vector counts as, if it has one.
    pub vector_weight: f32,
}

/// A score by the terms of the equation: the base's, λ, μ, and φ or θ.
pub(crate) type Split = [f32; 4];

/// What was learned about one source model.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Reliance<T> {
    /// φ: added for a decision that the source also made.
    pub agree: T,
    /// θ: added for a decision that the source did not make.
    pub differ: T,
    /// μ: added once for agreeing with the source.
    pub guide: f32,
}

/// Target weights, and how far to rely on each source model.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Grafted<T> {
    /// See [`Terms::base_weight`]. The paper has 0.
    pub base_weight: f32,
    /// λ: the target domain's own weights.
    pub own: T,
    pub sources: Vec<Reliance<T>>,
    /// More of λ, on the base's own vectors. It is stored apart.
    #[serde(skip)]
    pub dense: Dense,
    /// For the parser, yet more: on the resemblance of an arc's ends, if the dependent is on the
    /// left and if on the right. It is stored apart.
    #[serde(skip)]
    pub resemblance: [f32; 2],
}

impl<T> Grafted<T> {
    pub(crate) fn new(terms: Terms, own: T, empty: impl Fn() -> T) -> Self {
        let reliance = |_| Reliance {
            agree: empty(),
            differ: empty(),
            guide: 0.0,
        };
        Self {
            base_weight: terms.base_weight,
            own,
            sources: (0..terms.sources).map(reliance).collect(),
            dense: Dense::default(),
            resemblance: [0.0; 2],
        }
    }

    pub(crate) fn map<U>(&self, convert: impl Fn(&T) -> U) -> Grafted<U> {
        let reliance = |source: &Reliance<T>| Reliance {
            agree: convert(&source.agree),
            differ: convert(&source.differ),
            guide: source.guide,
        };
        Grafted {
            base_weight: self.base_weight,
            own: convert(&self.own),
            sources: self.sources.iter().map(reliance).collect(),
            dense: self.dense.clone(),
            resemblance: self.resemblance,
        }
    }

    /// Whether stored factors are small enough that no score can overflow.
    pub(crate) fn is_consistent(&self) -> bool {
        is_sane(self.base_weight)
            && self.dense.is_consistent()
            && self.resemblance.into_iter().all(is_sane)
            && self.sources.iter().all(|source| is_sane(source.guide))
    }

    pub(crate) fn tables_mut(&mut self) -> impl Iterator<Item = &mut T> {
        let of_sources = self
            .sources
            .iter_mut()
            .flat_map(|source| [&mut source.agree, &mut source.differ]);
        std::iter::once(&mut self.own).chain(of_sources)
    }
}

impl<T> Reliance<T> {
    /// φ or θ.
    #[inline]
    pub(crate) fn side(&self, agrees: bool) -> &T {
        if agrees { &self.agree } else { &self.differ }
    }

    pub(crate) fn side_mut(&mut self, agrees: bool) -> &mut T {
        if agrees {
            &mut self.agree
        } else {
            &mut self.differ
        }
    }
}
