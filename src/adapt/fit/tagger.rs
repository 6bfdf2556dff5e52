//! The tagger's graft.

use super::{Recipe, fit_classifier};
use crate::corpus::{Sentence, Word};
use crate::learn::{Choice, Classifier, Grafted};
use crate::model::Draft;
use crate::parse::{Gold, Pins};

/// A sentence whose tags are to be chosen. Each word has a choice, tagged or not.
#[derive(Clone)]
struct Lesson<'a> {
    draft: Draft<'a>,
    choices: Vec<Choice>,
}

/// Returns the tagger's graft, and the sentences for the parser to learn from. Each comes with
/// its approved tags, and again as a graft that never saw it tags it, if that differs: the parser
/// will meet such mistakes in new text.
pub(super) fn fit_tagger<'a>(
    drafts: Vec<Draft<'a>>,
    approved: &[Sentence],
    tags: &[String],
    recipe: &Recipe,
) -> (Grafted<Classifier>, Vec<Gold<'a>>) {
    let (plan, folds) = (recipe.tagger, recipe.folds);
    let lesson = |(draft, sentence): (Draft<'a>, &Sentence)| {
        let of_word = |(at, word): (usize, &Word)| {
            let gold = tags.iter().position(|tag| Some(tag) == word.upos.as_ref());
            Choice {
                gold: gold.unwrap_or(tags.len()),
                ..draft.choice(at).rounded()
            }
        };
        let choices = (1..).zip(&sentence.words).map(of_word).collect();
        Lesson { draft, choices }
    };
    let lessons: Vec<Lesson> = drafts.into_iter().zip(approved).map(lesson).collect();
    let fit_without = |fold: Option<usize>| {
        let kept = lessons
            .iter()
            .enumerate()
            .filter(|(origin, _)| fold.is_none_or(|fold| origin % folds != fold));
        let choices: Vec<_> = kept
            .flat_map(|(_, sentence)| &sentence.choices)
            .filter(|choice| choice.gold < tags.len())
            .collect();
        fit_classifier(
            tags.len(),
            &choices,
            plan,
            fold.is_none().then_some(recipe.parser.patience),
        )
    };
    let tag = |tagger: &Grafted<Classifier>, origin: usize, lesson: Lesson<'a>, must_hold: bool| {
        let Lesson { draft, choices } = lesson;
        let score = |choice: &Choice| tagger.class_scores(tags.len(), choice, &choice.keys);
        let scores: Vec<_> = choices.iter().map(score).collect();
        let pin = |index: usize| {
            approved[origin].words[index]
                .upos
                .as_deref()
                .filter(|_| must_hold)
        };
        let (view, chosen) = draft.into_view(tags, &scores, &pin);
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
    let mut mistagged = Vec::new();
    for fold in 0..folds.min(approved.len()) {
        let stranger = fit_without(Some(fold));
        let origins = (fold..approved.len()).step_by(folds);
        mistagged.extend(origins.map(|at| tag(&stranger, at, lessons[at].clone(), false)));
    }
    // Each lesson's memory serves for the sentences after it.
    let (mut golds, approved_tags): (Vec<_>, Vec<_>) = (lessons.into_iter().enumerate())
        .map(|(origin, lesson)| tag(&tagger, origin, lesson, true))
        .unzip();
    mistagged.retain(|(gold, chosen)| *chosen != approved_tags[gold.origin]);
    golds.extend(mistagged.into_iter().map(|(gold, _)| gold));
    (tagger, golds)
}
