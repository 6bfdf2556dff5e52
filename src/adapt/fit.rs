//! Fits a graft to approved sentences, stage by stage, by a method's recipe.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Job;
use crate::corpus::{Sentence, Word};
use crate::features::{View, Vote};
use crate::learn::{Choice, Classifier, Grafted, Progress, Schedule, Terms, best, fit_choices};
use crate::model::{Adaptation, Base, Graft, Model, forms};
use crate::parse::{Family, Gold, GraftPlan, ParserGraft, Pins, ROOT_LABEL};
use crate::tag::{Guesses, Tagger};

/// The approved sentences are tagged in this many parts, each by a graft fitted to the others.
const FOLDS: usize = 3;

/// The terms and schedule of each stage.
#[derive(Clone, Copy)]
pub(super) struct Recipe {
    pub tagger: (Terms, Schedule),
    pub parser: GraftPlan,
    pub labeller: (Terms, Schedule),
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
        .collect();
    let essence = |word: &Word| {
        let misc = (!word.space_after()).then(|| "SpaceAfter=No".to_owned());
        Word {
            lemma: None,
            xpos: None,
            feats: None,
            deps: None,
            misc,
            ..word.clone()
        }
    };
    let stripped = |sentence: &Sentence| Sentence {
        words: sentence.words.iter().map(essence).collect(),
        multiwords: sentence.multiwords.clone(),
        ..Sentence::default()
    };
    distinct.into_values().map(stripped).collect()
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
    let approved = job.material.annotated.to_vec();
    let progress = Progress::start(job.host, "adapting", 3);
    let base = &*model.base;
    let words = approved.iter().flat_map(|sentence| &sentence.words);
    let tags = extended(
        base.tagger.tags(),
        words.clone().filter_map(|word| word.upos.as_ref()),
    );
    let labels = extended(
        base.labeller.labels(),
        words
            .filter_map(|word| word.deprel.as_ref())
            .filter(|label| *label != ROOT_LABEL),
    );

    let (sources, outside) = (job.material.models, job.material.outside.len());
    let voter = model.with_outside_trees(job.material.outside);
    let poll = |sentence: &Sentence| {
        let mut bare = sentence.clone();
        bare.clear_annotation();
        voter.votes((sources, outside), (&tags, &labels), &bare)
    };

    let (tagger, golds) = fit_tagger(base, &approved, &poll, &tags, recipe.tagger);
    progress.step();
    let parser = fit_parser(&golds);
    progress.step();
    let labeller = fit_labeller(base, &parser, &approved, &golds, &labels, recipe.labeller);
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
        tokenizer: base.tokenizer.corrected(&approved),
        stubborn: Vec::new(),
        sources: sources.to_vec(),
        approved,
        tags,
        labels,
        tagger,
        parser,
        labeller,
    };
    with_last_resort(Model::new(Arc::clone(&model.base), Some(graft)))
}

/// Notes the approved sentences that the model does not parse as approved.
fn with_last_resort(mut model: Model) -> Model {
    fn keeps<T: PartialEq>(approved: &Option<T>, parsed: &Option<T>) -> bool {
        approved.is_none() || approved == parsed
    }
    let fails = |approved: &&Sentence| {
        let mut parsed = (*approved).clone();
        model.parse(&mut parsed);
        !approved.words.iter().zip(&parsed.words).all(|(a, p)| {
            keeps(&a.upos, &p.upos) && keeps(&a.head, &p.head) && keeps(&a.deprel, &p.deprel)
        })
    };
    let stubborn: Vec<_> = model
        .graft
        .iter()
        .flat_map(|graft| &graft.approved)
        .filter(fails)
        .cloned()
        .collect();
    if let Some(graft) = model.graft.as_mut().map(Arc::make_mut) {
        (graft.adaptation.looked_up, graft.stubborn) = (stubborn.len(), stubborn);
    }
    model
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

fn choice(keys: Vec<u32>, base: Vec<f32>, votes: Vec<Option<usize>>, gold: usize) -> Choice {
    Choice {
        votes,
        keys,
        base,
        gold,
        extra: false,
    }
}

/// A sentence ready for the tagger's second pass. Each word has a choice, tagged or not.
struct Glanced<'a> {
    view: View<'a>,
    guesses: Guesses,
    choices: Vec<Choice>,
}

/// Returns the tagger's graft, and the sentences for the parser to learn from. Each comes with
/// its approved tags, and again as a graft that never saw it tags it, if that differs: the parser
/// will meet such mistakes in new text.
fn fit_tagger<'a>(
    base: &'a Base,
    approved: &[Sentence],
    poll: &dyn Fn(&Sentence) -> Vec<Vote>,
    tags: &[String],
    (terms, schedule): (Terms, Schedule),
) -> (Grafted<Classifier>, Vec<Gold<'a>>) {
    let glance = |sentence: &Sentence| {
        let (mut view, guesses) = base.glance(sentence);
        view.votes = poll(sentence);
        let of_word = |(at, word): (usize, &Word)| {
            let mut keys = Vec::new();
            Tagger::keys(&view, at, &mut keys);
            let scores = base.tagger.scores(&keys);
            let votes = view.tag_votes(at, best(&scores));
            choice(
                keys,
                scores,
                votes,
                tags.iter()
                    .position(|tag| Some(tag) == word.upos.as_ref())
                    .unwrap_or(tags.len()),
            )
        };
        Glanced {
            choices: (1..).zip(&sentence.words).map(of_word).collect(),
            view,
            guesses,
        }
    };
    let glanced: Vec<Glanced> = approved.iter().map(glance).collect();
    let fit_without = |fold: Option<usize>| {
        let kept = glanced
            .iter()
            .enumerate()
            .filter(|(origin, _)| Some(origin % FOLDS) != fold);
        let choices: Vec<_> = kept
            .flat_map(|(_, sentence)| &sentence.choices)
            .filter(|choice| choice.gold < tags.len())
            .collect();
        let terms = if choices.is_empty() {
            Terms {
                base_weight: 1.0,
                ..terms
            }
        } else {
            terms
        };
        fit_choices(tags.len(), &choices, terms, schedule, fold.is_none())
    };
    let tag = |tagger: &Grafted<Classifier>, origin: usize, must_hold: bool| {
        let Glanced {
            view,
            guesses,
            choices,
        } = &glanced[origin];
        let scores: Vec<_> = choices
            .iter()
            .map(|choice| {
                tagger.class_scores(tags.len(), &choice.keys, &choice.base, &choice.votes)
            })
            .collect();
        let mut view = view.clone();
        let pin = |index: usize| {
            approved[origin].words[index]
                .upos
                .as_deref()
                .filter(|_| must_hold)
        };
        let chosen = base.tagger.settle(&mut view, guesses, tags, &scores, pin);
        (
            Gold {
                view,
                pins: Pins::of(&approved[origin]),
                origin,
                must_hold,
            },
            chosen,
        )
    };
    let tagger = fit_without(None);
    let (mut golds, approved_tags): (Vec<_>, Vec<_>) = (0..approved.len())
        .map(|origin| tag(&tagger, origin, true))
        .unzip();
    for fold in 0..FOLDS.min(approved.len()) {
        let stranger = fit_without(Some(fold));
        let tagged = (fold..approved.len())
            .step_by(FOLDS)
            .map(|origin| tag(&stranger, origin, false));
        golds.extend(
            tagged
                .filter(|(gold, chosen)| *chosen != approved_tags[gold.origin])
                .map(|(gold, _)| gold),
        );
    }
    (tagger, golds)
}

fn fit_labeller(
    base: &Base,
    parser: &ParserGraft,
    approved: &[Sentence],
    golds: &[Gold],
    labels: &[String],
    (terms, schedule): (Terms, Schedule),
) -> Grafted<Classifier> {
    let mut choices = Vec::new();
    for gold in golds {
        let heads = gold.tree().unwrap_or_else(|| {
            base.parser
                .parse_grafted(parser, &gold.view, &gold.pins)
                .heads
        });
        let family = Family::new(&gold.view, &heads);
        for (dependent, word) in (1..)
            .zip(&approved[gold.origin].words)
            .filter(|(dependent, _)| heads[*dependent] != 0)
        {
            if let Some(label) = labels
                .iter()
                .position(|label| Some(label) == word.deprel.as_ref())
            {
                let mut keys = Vec::new();
                family.keys(dependent, &mut keys);
                let scores = base.labeller.scores(&keys);
                let votes = gold.view.label_votes(dependent, best(&scores));
                choices.push(Choice {
                    extra: !gold.must_hold,
                    ..choice(keys, scores, votes, label)
                });
            }
        }
    }
    let terms = if choices.is_empty() {
        Terms {
            base_weight: 1.0,
            ..terms
        }
    } else {
        terms
    };
    fit_choices(
        labels.len(),
        &choices.iter().collect::<Vec<_>>(),
        terms,
        schedule,
        true,
    )
}
