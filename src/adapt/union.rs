//! `union`: a new model from the source treebank and the annotated sentences together (Plank
//! 2011, §3.3.4).

use super::retrain::retrain;
use super::{Material, Need, Spec};
use crate::corpus::Sentence;

pub(super) const PLAIN: Spec = Spec {
    name: "union",
    summary: "Retrains on the source treebank and the annotated sentences together",
    needs: &[Need::Annotated, Need::Source],
    takes: &[],
    run: |job| retrain(job, |_| ()),
};

pub(super) const WEIGHTED: Spec = Spec {
    name: "union-weighted",
    summary: "Retrains on both, with the annotated sentences weighing as much as the source",
    run: |job| {
        retrain(job, |options| {
            options.blend.target_repeats = weight(&job.material) - 1;
        })
    },
    ..PLAIN
};

/// How often the target must be seen to have about as many words as the source.
pub(super) fn weight(material: &Material) -> usize {
    let words = |sentences: &[Sentence]| sentences.iter().map(|s| s.words.len()).sum::<usize>();
    (words(material.source) / words(material.annotated).max(1)).max(1)
}
