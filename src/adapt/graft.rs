//! `graft`: Eq. 2 started from the base model's scores, so that one sentence can do little harm,
//! and with target weights for every kind of part.

use super::fit::{Recipe, fit};
use super::{Job, Need, Spec};
use crate::learn::{Patience, Schedule, Terms};
use crate::model::BaseKind;
use crate::parse::GraftPlan;

pub(super) const SPEC: Spec = Spec {
    name: "graft",
    summary: "Out-domain features, started from the base model's scores: learns where to trust them",
    needs: &[Need::Annotated],
    takes: &[Need::Models, Need::Outside],
    run: |job| Ok(fit(job, &recipe(job))),
};

/// How a graft learns on one kind of base.
struct Settings {
    /// The base's usual share of wrong heads, and the share at which text is clearly foreign.
    errors: (f32, f32),
    /// For the tagger, the parser and the labeller.
    stages: [Stage; 3],
    /// See [`Recipe::folds`]. A network gains nothing by them.
    folds: usize,
}

/// Epochs, margin, largest step, dropout, [`Terms::vector_weight`], and by how many times their
/// size at home the margin and the step grow on foreign text.
type Stage = (usize, f32, f32, f32, f32, f32);

const LINEAR: Settings = Settings {
    errors: (0.14, 0.22),
    stages: [
        (6, 2.0, 0.025, 0.2, 0.0, 3.0),
        (5, 1.0, 0.0025, 0.1, 0.0, 3.0),
        (5, 1.5, 0.02, 0.2, 0.0, 3.0),
    ],
    folds: 3,
};

const NEURAL: Settings = Settings {
    errors: (0.10, 0.18),
    stages: [
        (5, 1.5, 0.02, 0.2, 40.0, 1.5),
        (7, 1.2, 0.006, 0.3, 40.0, 4.0),
        (4, 1.5, 0.012, 0.2, 30.0, 1.5),
    ],
    folds: 0,
};

/// The usual share counts as much as this many words, so that one bad sentence proves little.
const PRIOR_WORDS: f32 = 40.0;
/// From this many sentences on, the error counts in full.
const CONVINCING: usize = 5;
/// Enough sentences to measure the error on.
const SAMPLE: usize = 40;
/// Between these numbers of sentences, a graft on a network changes how it learns arcs.
const FEW_AND_MANY: (usize, usize) = (10, 40);
/// Above this many words there are fewer passes, since the user is waiting.
const MANY_WORDS: usize = 2000;

/// From 0 to 1: how foreign the annotated sentences are to the base model. Near home, large
/// steps would only add noise; far from it, small ones would waste the corrections.
fn boldness(job: &Job, (at_home, abroad): (f32, f32)) -> f32 {
    let (base, annotated) = (job.model.base(), job.material.annotated);
    let (mut wrong, mut known) = (at_home * PRIOR_WORDS, PRIOR_WORDS);
    for gold in annotated
        .iter()
        .step_by(annotated.len().div_ceil(SAMPLE).max(1))
    {
        let mut parsed = gold.clone();
        parsed.clear_annotation();
        base.complete_tree(&mut parsed);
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
    let foreign = ((wrong / known - at_home) / (abroad - at_home)).clamp(0.0, 1.0);
    // Mistakes in one sentence come together, so however long it is, it says little of its domain.
    foreign * (annotated.len().clamp(1, CONVINCING) - 1) as f32 / (CONVINCING - 1) as f32
}

/// Adjusts how a graft on a network learns arcs from `count` sentences.
fn suit_to_count(count: usize, boldness: f32, terms: &mut Terms, schedule: &mut Schedule) {
    // With nothing to balance it, whatever one correction overshoots by lands on other sentences.
    if count == 1 {
        (schedule.margin, schedule.dropout) = (0.6 * schedule.margin, 0.0);
    }
    // With more sentences the features can take over from the vectors. Near home, a wider margin
    // then learns from the arcs that are right too, which steadies the weights.
    let (few, many) = FEW_AND_MANY;
    let plenty = (count.clamp(few, many) - few) as f32 / (many - few) as f32;
    terms.vector_weight *= 1.0 - plenty / 2.0;
    schedule.dropout *= 1.0 - plenty / 2.0;
    schedule.margin *= 1.0 + plenty * (1.0 - boldness);
}

pub(super) fn recipe(job: &Job) -> Recipe {
    let settings = match job.model.base_kind() {
        BaseKind::Linear => LINEAR,
        BaseKind::Neural => NEURAL,
    };
    let words: usize = job
        .material
        .annotated
        .iter()
        .map(|sentence| sentence.words.len())
        .sum();
    let (boldness, is_much) = (boldness(job, settings.errors), words > MANY_WORDS);
    let plan = |(epochs, margin, max_step, dropout, vector_weight, growth): Stage| {
        let scale = 1.0 + growth * boldness;
        let terms = Terms {
            base_weight: 1.0,
            sources: 1,
            by_feature: true,
            vector_weight,
        };
        let schedule = Schedule {
            epochs: if is_much { epochs * 2 / 3 } else { epochs },
            margin: margin * scale,
            max_step: max_step * scale,
            dropout,
            seed: job.options.seed,
        };
        (terms, schedule)
    };
    let [tagger, (mut terms, mut schedule), labeller] = settings.stages.map(plan);
    if job.model.base_kind() == BaseKind::Neural {
        let count = job.material.annotated.len();
        suit_to_count(count, boldness, &mut terms, &mut schedule);
    }
    Recipe {
        tagger,
        parser: GraftPlan {
            terms,
            schedule,
            patience: if is_much {
                Patience::SHORT
            } else {
                Patience::FULL
            },
        },
        labeller,
        folds: settings.folds,
        is_local: true,
    }
}
