//! Trains the tagger, and tags its training text as if it were new (jackknifing).

use super::lexicon::Lexicon;
use super::tagger::{Tagger, choose, guess, guess_keys};
use super::tagset::Tagset;
use crate::corpus::Sentence;
use crate::features::{Attribute, TemplateTable, View};
use crate::learn::{
    Choice, Classifier, Executor, Progress, Schedule, hash, run_all, select_features,
    train_classifier,
};

const FOLDS: usize = 5;
/// The taggers of the folds are thrown away, so they train for less long.
const FOLD_EPOCHS: usize = 3;
const EPOCHS: usize = 10;
const MOST_FEATURES: usize = 90_000;
const SMALLEST_WEIGHT: f32 = 0.02;

/// A sentence to train on: one of the treebank's, or a variant of one.
#[derive(Clone)]
pub(crate) struct Sample {
    pub sentence: Sentence,
    /// The index in the treebank of the sentence that it was made from.
    pub origin: usize,
    /// Whether templates that look at the domain see the source's.
    pub in_source: bool,
}

/// Returns the tagger, and each sample as tagged by a tagger that never saw it.
pub(crate) fn train<'a>(
    table: &'a TemplateTable,
    treebank: &[Sentence],
    samples: &[Sample],
    seed: u64,
    executor: &dyn Executor,
) -> (Tagger, Vec<View<'a>>) {
    let progress = Progress::start(executor, "tagger", 2 * (FOLDS + 1));
    let tagset = Tagset::collect(treebank);
    // Folds are runs of sentences, so that a document's own words are unknown outside its fold.
    let fold_of = |origin: usize| origin * FOLDS / treebank.len();
    let folds: Vec<usize> = samples
        .iter()
        .map(|sample| fold_of(sample.origin))
        .collect();
    let mut uses = Vec::new();
    for (origin, sentence) in treebank.iter().enumerate() {
        let view = View::new(table, sentence);
        for (at, word) in (1..).zip(&sentence.words) {
            uses.extend(
                tagset
                    .fine_of(word)
                    .map(|fine| (fold_of(origin), (view.get(at, Attribute::Word), fine))),
            );
        }
    }
    let lexicon_without = |fold| {
        Lexicon::new(
            uses.iter()
                .filter(|entry| entry.0 != fold)
                .map(|entry| entry.1),
            &tagset,
        )
    };
    let mut lexicons = run_all(executor, FOLDS + 1, lexicon_without);

    let mut views: Vec<View> = samples
        .iter()
        .map(|sample| View::new(table, &sample.sentence))
        .collect();
    let mut golds = Vec::new();
    for ((view, sample), &fold) in views.iter_mut().zip(samples).zip(&folds) {
        if sample.in_source {
            view.mark_as_source();
        }
        lexicons[fold].annotate(view);
        golds.push(
            sample
                .sentence
                .words
                .iter()
                .map(|word| tagset.fine_of(word))
                .collect::<Vec<_>>(),
        );
    }
    let pass = Pass {
        folds: &folds,
        golds: &golds,
        lexicons: &lexicons,
        seed,
        executor,
        progress: &progress,
    };

    // The first pass learns with the right tags to its left.
    for (view, golds) in views.iter_mut().zip(&golds) {
        for (at, fine) in (1..).zip(golds) {
            if let Some(fine) = *fine {
                view.set(at, Attribute::Fine, hash::text(&tagset.fine[fine].name));
            }
        }
    }
    let mut guessers = pass.train(&views, guess_keys, tagset.fine.len(), |fine| fine);
    let guesses: Vec<_> = views
        .iter_mut()
        .zip(&folds)
        .map(|(view, &fold)| guess(&tagset, &guessers[fold], view))
        .collect();

    let mut choosers = pass.train(&views, Tagger::keys, tagset.tags.len(), |fine| {
        tagset.tag_of(fine)
    });
    let mut keys = Vec::new();
    for ((view, guesses), &fold) in views.iter_mut().zip(&guesses).zip(&folds) {
        let score = |at| {
            Tagger::keys(view, at, &mut keys);
            choosers[fold].scores(&keys)
        };
        let scores: Vec<_> = (1..=view.len()).map(score).collect();
        let fine = |index, tag| guesses.fine_tag(&tagset, index, tag);
        choose(view, &tagset.tags, &scores, &|_| None, &fine);
    }
    let (lexicon, guesser, chooser) = (
        lexicons.remove(FOLDS),
        guessers.remove(FOLDS),
        choosers.remove(FOLDS),
    );
    (
        Tagger {
            tagset,
            lexicon,
            guesser,
            chooser,
        },
        views,
    )
}

/// What both passes train on.
struct Pass<'a> {
    folds: &'a [usize],
    golds: &'a [Vec<Option<usize>>],
    lexicons: &'a [Lexicon],
    seed: u64,
    executor: &'a dyn Executor,
    progress: &'a Progress<'a>,
}

impl Pass<'_> {
    /// One classifier without each fold, then one with all of them.
    fn train(
        &self,
        views: &[View],
        keys: fn(&View, usize, &mut Vec<u32>),
        classes: usize,
        class_of: impl Fn(usize) -> usize,
    ) -> Vec<Classifier> {
        let (mut choices, mut all, mut unaffected) = (Vec::new(), Vec::new(), Vec::new());
        for ((view, golds), &fold) in views.iter().zip(self.golds).zip(self.folds) {
            // An unknown word has no weights of its own when the tagger is used, so it gets none here.
            let mut masked = view.clone();
            for at in 1..=view.len() {
                if !self.lexicons[fold].knows(view.get(at, Attribute::Word)) {
                    masked.set(at, Attribute::Word, 0);
                }
            }
            for (at, gold) in (1..).zip(golds) {
                if let Some(fine) = *gold {
                    keys(view, at, &mut all);
                    keys(&masked, at, &mut unaffected);
                    let kept = all
                        .iter()
                        .zip(&unaffected)
                        .filter(|(key, other)| key == other);
                    let keys = kept.map(|(key, _)| *key).collect();
                    choices.push((
                        fold,
                        Choice {
                            keys,
                            gold: class_of(fine),
                            ..Choice::default()
                        },
                    ));
                }
            }
        }
        let schedule = Schedule {
            epochs: FOLD_EPOCHS,
            margin: 2.0,
            max_step: 0.02,
            dropout: 0.15,
            seed: self.seed,
        };
        let (folds, mut choices): (Vec<usize>, Vec<Choice>) = choices.into_iter().unzip();
        select_features(
            classes,
            &mut choices,
            Schedule {
                epochs: 2,
                ..schedule
            },
            MOST_FEATURES,
        );
        // The longest job goes first.
        let mut classifiers = run_all(self.executor, FOLDS + 1, |job| {
            let held_out = FOLDS - job;
            let chosen: Vec<_> = choices
                .iter()
                .zip(&folds)
                .filter(|(_, fold)| **fold != held_out)
                .map(|(choice, _)| choice)
                .collect();
            let epochs = if held_out == FOLDS {
                EPOCHS
            } else {
                schedule.epochs
            };
            let classifier = train_classifier(
                classes,
                &chosen,
                Schedule { epochs, ..schedule },
                SMALLEST_WEIGHT,
            );
            self.progress.step();
            classifier
        });
        classifiers.reverse();
        classifiers
    }
}
