//! Fits a graft to approved sentences, stage by stage, by a method's recipe.

mod labeller;
mod tagger;

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Job;
use crate::corpus::{ROOT_LABEL, Sentence};
use crate::learn::{Choice, Classifier, Grafted, Patience, Progress, Schedule, Terms, fit_choices};
use crate::model::{Adaptation, Domain, Graft, Model, Purpose, forms};
use crate::parse::{Gold, GraftPlan, ParserGraft};
use crate::sort::CollectBTree;
use labeller::fit_labeller;
use tagger::fit_tagger;

/// The terms and schedule of each stage.
#[derive(Clone, Copy)]
pub(super) struct Recipe {
    pub tagger: (Terms, Schedule),
    pub parser: GraftPlan,
    pub labeller: (Terms, Schedule),
    /// The parser also sees the sentences in this many parts, each as a graft that was fitted to
    /// the others tags it. It may be 0.
    pub folds: usize,
    /// The share of heads that the graft is expected to move. With one, it counts for less on
    /// sentences unlike the approved ones.
    pub upheaval: Option<f32>,
}

impl Recipe {
    pub(super) fn terms_mut(&mut self) -> [&mut Terms; 3] {
        [
            &mut self.tagger.0,
            &mut self.parser.terms,
            &mut self.labeller.0,
        ]
    }
}

pub(crate) fn has_annotation(sentence: &Sentence) -> bool {
    sentence
        .words
        .iter()
        .any(|word| word.upos.is_some() || word.head.is_some() || word.deprel.is_some())
}

/// The annotated sentences in a fixed order, with only what is learned from. Of those with the
/// same words, the last stays.
pub(super) fn canonical(earlier: &[Sentence], later: &[Sentence]) -> Vec<Sentence> {
    let annotated = earlier
        .iter()
        .chain(later)
        .filter(|sentence| has_annotation(sentence));
    let distinct: BTreeMap<_, _> = annotated
        .map(|sentence| (forms(sentence), sentence))
        .collect_btree();
    distinct.into_values().map(Sentence::essence).collect()
}

/// Fits every stage by the recipe, with a vote for each of the job's further sources.
pub(super) fn fit(job: &Job, recipe: &Recipe) -> Model {
    let mut recipe = *recipe;
    for terms in recipe.terms_mut() {
        terms.sources += job.material.models.len() + job.material.outside.len();
    }
    let parser = &job.model.base.parser;
    fit_with_parser(job, &recipe, &|golds| parser.graft(golds, recipe.parser))
}

/// Fits the tagger and the labeller by the recipe, and between them the parser by `fit_parser`.
pub(super) fn fit_with_parser(
    job: &Job,
    recipe: &Recipe,
    fit_parser: &dyn Fn(&[Gold]) -> ParserGraft,
) -> Model {
    let Job { model, options, .. } = *job;
    let approved = job.material.annotated;
    let progress = Progress::start(job.executor, "adapting", 3);
    let base = &*model.base;
    let words = approved.iter().flat_map(|sentence| &sentence.words);
    let tags = extended(
        base.scorer.tags(),
        words.clone().filter_map(|word| word.upos.as_ref()),
    );
    let labels = extended(
        base.scorer.labels(),
        words
            .filter_map(|word| word.deprel.as_ref())
            .filter(|label| *label != ROOT_LABEL),
    );

    let (sources, outside) = (job.material.models, job.material.outside.len());
    let voter = model.with_outside_trees(job.material.outside);
    let poll = |sentence: &Sentence| voter.votes((sources, outside), (&tags, &labels), sentence);

    // Without their tags, as they will come when they are parsed.
    let purpose = Purpose {
        is_lesson: true,
        has_graft: true,
        recurs: true,
    };
    let mut drafts = base.draft(&Vec::from_iter(approved), purpose);
    for (draft, sentence) in drafts.iter_mut().zip(approved) {
        draft.view.votes = poll(sentence);
    }
    let local = |upheaval| Domain::of(&base.covariance, &drafts, upheaval);
    let domain = recipe.upheaval.map(local).unwrap_or_default();
    let (tagger, golds) = fit_tagger(drafts, approved, &tags, recipe);
    progress.step();
    let parser = fit_parser(&golds);
    progress.step();
    let labeller = fit_labeller(base, &parser, approved, golds, &labels, recipe);
    progress.step();
    let graft = Graft {
        adaptation: Adaptation {
            method: options.method.name().to_owned(),
            seed: options.seed,
            sentences: approved.len(),
            looked_up: 0,
            sources: sources
                .iter()
                .map(|source| source.base.provenance.name.clone())
                .collect(),
            outside_parsers: outside,
        },
        tokenizer: base.tokenizer.corrected(approved),
        domain,
        memorised: Default::default(),
        sources: sources.to_vec(),
        approved: approved.to_vec(),
        tags,
        labels,
        tagger,
        parser,
        labeller,
    };
    Model::new(Arc::clone(&model.base), Some(graft))
}

/// `known`, then those of `seen` that are new.
fn extended<'a>(known: &[String], seen: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut all = known.to_vec();
    for name in seen {
        if !all.contains(name) {
            all.push(name.clone());
        }
    }
    all
}

/// Fits one classifier's graft. With nothing to learn from, it keeps the base's scores.
fn fit_classifier(
    classes: usize,
    choices: &[&Choice],
    (mut terms, schedule): (Terms, Schedule),
    patience: Option<Patience>,
) -> Grafted<Classifier> {
    if choices.is_empty() {
        terms.base_weight = 1.0;
    }
    fit_choices(classes, choices, terms, schedule, patience)
}
