//! The tagger's graft.

use super::fit_classifier;
use crate::corpus::{Sentence, Word};
use crate::features::{View, Vote};
use crate::learn::{Choice, Classifier, Grafted, Schedule, Terms, best};
use crate::model::Base;
use crate::parse::{Gold, Pins};
use crate::tag::{Guesses, Tagger};

/// The approved sentences are tagged in this many parts, each by a graft fitted to the others.
const FOLDS: usize = 3;

/// A sentence ready for the tagger's second pass. Each word has a choice, tagged or not.
struct Glanced<'a> {
    view: View<'a>,
    guesses: Guesses,
    choices: Vec<Choice>,
}

/// Returns the tagger's graft, and the sentences for the parser to learn from. Each comes with
/// its approved tags, and again as a graft that never saw it tags it, if that differs: the parser
/// will meet such mistakes in new text.
pub(super) fn fit_tagger<'a>(
    base: &'a Base,
    approved: &[Sentence],
    poll: &dyn Fn(&Sentence) -> Vec<Vote>,
    tags: &[String],
    plan: (Terms, Schedule),
) -> (Grafted<Classifier>, Vec<Gold<'a>>) {
    let glance = |sentence: &Sentence| {
        let (mut view, guesses) = base.glance(sentence);
        view.votes = poll(sentence);
        let of_word = |(at, word): (usize, &Word)| {
            let mut keys = Vec::new();
            Tagger::keys(&view, at, &mut keys);
            let scores = base.tagger.scores(&keys);
            let gold = tags.iter().position(|tag| Some(tag) == word.upos.as_ref());
            Choice {
                votes: view.tag_votes(at, best(&scores)),
                keys,
                base: scores,
                gold: gold.unwrap_or(tags.len()),
                extra: false,
            }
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
        fit_classifier(tags.len(), &choices, plan, fold.is_none())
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
