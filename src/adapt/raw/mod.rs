//! The methods that learn from raw text.
//!
//! Each makes a new base model, and any annotated sentences are then grafted onto that. So what
//! was learned from raw text outlasts later corrections, and never depends on them.

pub(super) mod bootstrap;
pub(super) mod co_train;
mod options;
pub(super) mod scl;
mod selection;
pub(super) mod self_train;
pub(super) mod short_deps;
mod student;

use std::sync::Arc;

pub use options::{RawOptions, Selection};
pub use selection::tune_length_penalty;

use super::retrain::retrain;
use super::{AdaptError, Job, Material, graft};
use crate::corpus::Sentence;
use crate::features::View;
use crate::learn::{Executor, Progress, run_all};
use crate::model::{AnyScorer, Base, Model, RawText, TrainOptions};
use crate::parse::Search;

/// Sentences are handed to threads, and counted as progress, this many at a time.
const BATCH: usize = 100;

/// Runs `learn` on the bare words of the raw text, then grafts any annotated sentences.
fn run(
    job: &Job,
    learn: fn(&Job, &[Sentence]) -> Result<Base, AdaptError>,
) -> Result<Model, AdaptError> {
    job.options.raw.check()?;
    let text = bare(job.material.unlabelled);
    if text.is_empty() {
        return Err(AdaptError::Missing(
            job.options.method,
            super::Need::Unlabelled,
        ));
    }
    finish(job, learn(job, &text)?, text.len())
}

/// Notes how many `sentences` the base has learned from, and grafts any annotated ones.
fn finish(job: &Job, mut base: Base, sentences: usize) -> Result<Model, AdaptError> {
    base.raw_text = Some(RawText {
        method: job.options.method.name().to_owned(),
        sentences,
    });
    let model = Model::new(Arc::new(base), None);
    if job.material.annotated.is_empty() {
        return Ok(model);
    }
    (graft::SPEC.run)(&Job {
        model: &model,
        material: Material::annotated(job.material.annotated),
        options: &super::Options::new(super::Method::Graft, job.options.seed),
        executor: job.executor,
    })
}

/// The sentences that have words, with nothing but those.
fn bare(sentences: &[Sentence]) -> Vec<Sentence> {
    let worded = sentences.iter().filter(|one| !one.words.is_empty());
    worded
        .map(|one| Sentence::from_forms(one.words.iter().map(|word| word.form.as_str())))
        .collect()
}

/// What `work` makes of each sentence, in order.
fn map_all<'s, T: Send + Sync>(
    executor: &dyn Executor,
    stage: &str,
    sentences: &'s [Sentence],
    work: impl Fn(&'s Sentence) -> T + Sync,
) -> Vec<T> {
    let batches: Vec<_> = sentences.chunks(BATCH).collect();
    let progress = Progress::start(executor, stage, batches.len());
    let results = run_all(executor, batches.len(), |index| {
        let results: Vec<T> = batches[index].iter().map(&work).collect();
        progress.step();
        results
    });
    results.into_iter().flatten().collect()
}

/// A bare sentence as a base model tags and parses it.
fn analyse<'a>(base: &'a Base, sentence: &Sentence) -> (View<'a>, Search) {
    let view = base.tag(sentence);
    let search = base.parser.parse(&view, &Default::default());
    (view, search)
}

/// A bare sentence with all that training needs filled in by a base model, fine tags included.
fn labelled(model: &Model, sentence: &Sentence) -> Sentence {
    let mut sentence = sentence.clone();
    if let Some((view, search)) = model.search(&mut sentence) {
        model.attach(&mut sentence, &view, &search);
        if let AnyScorer::Linear(linear) = &model.base.scorer {
            for (at, word) in (1..).zip(&mut sentence.words) {
                word.xpos = linear.tagger.xpos(&view, at).map(String::from);
            }
        }
    }
    sentence
}

/// Trains a model like the job's own on the source treebank and the `added` sentences.
fn retrain_with(
    job: &Job,
    added: &[Sentence],
    adjust: impl FnOnce(&mut TrainOptions),
) -> Result<Model, AdaptError> {
    let source = job.material.source;
    let joined;
    let treebank = if added.is_empty() {
        source
    } else {
        joined = [source, added].concat();
        &joined
    };
    let material = Material {
        source: treebank,
        ..Material::default()
    };
    retrain(&Job { material, ..*job }, |options| {
        options.provenance.training_data = format!(
            "{} sentences of a source treebank and {} model-labelled ones",
            source.len(),
            added.len()
        );
        adjust(options);
    })
}

fn into_base(model: Model) -> Base {
    Arc::unwrap_or_clone(model.base)
}
