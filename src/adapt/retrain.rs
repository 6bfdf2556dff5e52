//! What the methods share that train a new base model in place of a graft.

use std::sync::Arc;

use super::{AdaptError, Job};
use crate::corpus::Sentence;
use crate::model::{Blend, Model, TrainOptions};
use crate::sort::StableSort;

/// Trains a model like the job's own on the annotated sentences and any source treebank.
/// `adjust` may change how. The tokenizer is the old one, corrected, and the morphology stays.
/// The new model is linear, whatever the old one was.
pub(super) fn retrain(
    job: &Job,
    adjust: impl FnOnce(&mut TrainOptions),
) -> Result<Model, AdaptError> {
    let (source, target) = (job.material.source, job.material.annotated);
    let (treebank, in_source) = interleaved(source, target);
    let mut provenance = job.model.base.provenance.clone();
    provenance.name = job.options.method.name().to_owned();
    provenance.training_data = format!(
        "{} annotated sentences and {} of a source treebank",
        target.len(),
        source.len()
    );
    let mut options = TrainOptions {
        provenance,
        templates: job.model.linear_templates().to_owned(),
        seed: job.options.seed,
        parser: job.model.parser_kind(),
        blend: Blend {
            in_source,
            target_repeats: 0,
            is_retraining: true,
        },
        ..TrainOptions::default()
    };
    adjust(&mut options);
    let mut model = Model::train(&treebank, &options, job.executor)?;
    let base = Arc::make_mut(&mut model.base);
    base.tokenizer = job.model.base.tokenizer.corrected(target);
    base.morphology.clone_from(&job.model.base.morphology);
    Ok(model)
}

/// The target's sentences spread evenly among the source's, so that every fold of the tagger's
/// training has some, and whether each sentence is the source's.
fn interleaved(source: &[Sentence], target: &[Sentence]) -> (Vec<Sentence>, Vec<bool>) {
    let place = |index: usize, others: usize| (2 * index as u64 + 1) * others as u64;
    let mut all = Vec::new();
    for (sentences, others, in_source) in [(source, target, true), (target, source, false)] {
        let placed = sentences.iter().enumerate();
        all.extend(placed.map(|(at, sentence)| (place(at, others.len()), sentence, in_source)));
    }
    all.stable_sort_by_key(|entry| entry.0);
    let entries = all.into_iter();
    entries.map(|entry| (entry.1.clone(), entry.2)).unzip()
}
