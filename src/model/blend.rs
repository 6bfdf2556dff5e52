//! Training on a treebank that blends two domains.

use crate::tag::Sample;

/// How the sentences of a treebank differ in their part in training. By default they do not.
#[derive(Clone, Debug, Default)]
pub(crate) struct Blend {
    /// Whether each sentence is of the source domain; the rest are of the target.
    pub in_source: Vec<bool>,
    /// How many further times each target sentence is seen in an epoch.
    pub target_repeats: usize,
    /// Whether the caller has a tokenizer and a morphology, so that neither need be trained.
    pub is_retraining: bool,
}

impl Blend {
    /// Marks and repeats the samples. A repeat keeps its origin, and so its fold.
    pub(super) fn apply(&self, samples: Vec<Sample>) -> Vec<Sample> {
        let repeated = |mut sample: Sample| {
            sample.in_source = self.in_source.get(sample.origin) == Some(&true);
            let repeats = self.target_repeats * usize::from(!sample.in_source);
            std::iter::repeat_n(sample, 1 + repeats)
        };
        samples.into_iter().flat_map(repeated).collect()
    }
}
