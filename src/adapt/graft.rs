//! `graft`: Eq. 2 started from the base model's scores, so that one sentence can do little harm,
//! and with target weights for every kind of part.

use super::fit::{Recipe, fit};
use super::{Job, Need, Spec};
use crate::learn::{Schedule, Terms};
use crate::parse::GraftPlan;

pub(super) const SPEC: Spec = Spec {
    name: "graft",
    summary: "Out-domain features, started from the base model's scores: learns where to trust them",
    needs: &[Need::Annotated],
    takes: &[Need::Models, Need::Outside],
    run: |job| Ok(fit(job, &recipe(job))),
};

/// The base parser's usual share of wrong heads, and the share at which text is clearly foreign.
const HOME_ERROR: f32 = 0.14;
const FOREIGN_ERROR: f32 = 0.22;
/// The usual share counts as much as this many words, so that one bad sentence proves little.
const PRIOR_WORDS: f32 = 40.0;
/// From this many sentences on, the error counts in full.
const CONVINCING: usize = 5;
/// Enough sentences to measure the error on.
const SAMPLE: usize = 40;
/// On foreign text, margins and steps grow by this many times their size at home.
const BOLDEST: f32 = 3.0;
const MANY_WORDS: usize = 2000;

/// From 0 to 1: how foreign the annotated sentences are to the base model. Near home, large
/// steps would only add noise; far from it, small ones would waste the corrections.
fn boldness(job: &Job) -> f32 {
    let (base, annotated) = (job.model.base(), job.material.annotated);
    let (mut wrong, mut known) = (HOME_ERROR * PRIOR_WORDS, PRIOR_WORDS);
    for gold in annotated
        .iter()
        .step_by(annotated.len().div_ceil(SAMPLE).max(1))
    {
        let mut parsed = gold.clone();
        base.parse(&mut parsed);
        for (gold, parsed) in gold
            .words
            .iter()
            .zip(&parsed.words)
            .filter(|(gold, _)| gold.head.is_some())
        {
            wrong += f32::from(gold.head != parsed.head);
            known += 1.0;
        }
    }
    let foreign = ((wrong / known - HOME_ERROR) / (FOREIGN_ERROR - HOME_ERROR)).clamp(0.0, 1.0);
    // Mistakes in one sentence come together, so however long it is, it says little of its domain.
    foreign * (annotated.len().clamp(1, CONVINCING) - 1) as f32 / (CONVINCING - 1) as f32
}

pub(super) fn recipe(job: &Job) -> Recipe {
    let terms = Terms {
        base_weight: 1.0,
        sources: 1,
        by_feature: true,
    };
    let words: usize = job
        .material
        .annotated
        .iter()
        .map(|sentence| sentence.words.len())
        .sum();
    let scale = 1.0 + BOLDEST * boldness(job);
    // Much text needs fewer passes, and the user is waiting.
    let passes = |epochs: usize| {
        if words > MANY_WORDS {
            epochs * 2 / 3
        } else {
            epochs
        }
    };
    let schedule = |epochs, margin: f32, max_step: f32, dropout| Schedule {
        epochs: passes(epochs),
        margin: margin * scale,
        max_step: max_step * scale,
        dropout,
        seed: job.options.seed,
    };
    Recipe {
        tagger: (terms, schedule(6, 2.0, 0.025, 0.2)),
        parser: GraftPlan {
            terms,
            schedule: schedule(5, 1.0, 0.0025, 0.1),
        },
        labeller: (terms, schedule(5, 1.5, 0.02, 0.2)),
    }
}
