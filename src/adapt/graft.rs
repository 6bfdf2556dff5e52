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
    /// By rising number of words.
    efforts: &'static [Effort],
}

/// Margin, largest step, dropout, [`Terms::vector_weight`], and by how many times their size at
/// home the margin and the step grow on foreign text.
type Stage = (f32, f32, f32, f32, f32);

/// The more words there are, the fewer passes they get, since the user is waiting. From this many
/// words on: each stage's epochs, and the patience.
type Effort = (usize, [usize; 3], Patience);

const LINEAR: Settings = Settings {
    errors: (0.14, 0.22),
    stages: [
        (2.0, 0.025, 0.2, 0.0, 3.0),
        (1.0, 0.0025, 0.1, 0.0, 3.0),
        (1.5, 0.02, 0.2, 0.0, 3.0),
    ],
    folds: 3,
    efforts: &[
        (0, [6, 5, 5], Patience::FULL),
        (2001, [4, 3, 3], Patience::SHORT),
    ],
};

const NEURAL: Settings = Settings {
    errors: (0.10, 0.18),
    stages: [
        (1.5, 0.02, 0.2, 40.0, 1.5),
        (1.2, 0.006, 0.3, 40.0, 4.0),
        (1.5, 0.012, 0.2, 30.0, 1.5),
    ],
    folds: 0,
    efforts: &[
        (0, [5, 7, 4], Patience::FULL),
        (400, [3, 5, 3], Patience::FULL),
        (2000, [3, 4, 2], Patience::SHORT),
        (4000, [2, 3, 2], Patience::SHORT),
    ],
};

/// The usual share counts as much as this many words, so that one bad sentence proves little.
const PRIOR_WORDS: f32 = 40.0;
/// From this many sentences on, the error counts in full.
const CONVINCING: usize = 5;
/// Enough sentences to measure the error on.
const SAMPLE: usize = 40;
/// Between these numbers of sentences, a graft on a network changes how it learns arcs.
const FEW_AND_MANY: (usize, usize) = (10, 40);
/// See [`GraftPlan::resemblance_step`]. A few examples must be able to overrule the network.
const RESEMBLANCE_STEP: f32 = 2.0;

/// The share of the annotated heads that the base model gets wrong, beyond its share `at_home`.
fn excess_error(job: &Job, at_home: f32) -> f32 {
    let (base, annotated) = (job.model.base(), job.material.annotated);
    let (mut wrong, mut known) = (at_home * PRIOR_WORDS, PRIOR_WORDS);
    for gold in annotated
        .iter()
        .step_by(annotated.len().div_ceil(SAMPLE).max(1))
    {
        let mut parsed = gold.clone();
        parsed.clear_annotation();
        base.complete_tree(&mut parsed);
        let pairs = gold.words.iter().zip(&parsed.words);
        for (gold, parsed) in pairs.filter(|(gold, _)| gold.head.is_some()) {
            wrong += f32::from(gold.head != parsed.head);
            known += 1.0;
        }
    }
    wrong / known - at_home
}

/// From 0 to 1: how much `count` sentences say of their domain. Mistakes in one sentence come
/// together, so however long it is, it says little.
fn conviction(count: usize) -> f32 {
    ramp(count, (1, CONVINCING))
}

/// 0 up to `start`, and 1 from `end` on.
fn ramp(count: usize, (start, end): (usize, usize)) -> f32 {
    (count.clamp(start, end) - start) as f32 / (end - start) as f32
}

/// Adjusts how a graft on a network learns tags and arcs from `count` sentences.
fn suit_to_count(recipe: &mut Recipe, count: usize, boldness: f32) {
    let GraftPlan {
        terms,
        schedule: parser,
        attained_margin,
        resemblance_step,
        ..
    } = &mut recipe.parser;
    // With nothing to balance it, whatever one correction overshoots by lands on other sentences.
    if count == 1 {
        (parser.margin, parser.dropout) = (0.6 * parser.margin, 0.0);
    }
    // With more sentences the features can take over from the vectors.
    let plenty = ramp(count, FEW_AND_MANY);
    terms.vector_weight *= 1.0 - plenty / 2.0;
    parser.dropout *= 1.0 - plenty / 2.0;
    // Its two weights bear on every sentence, so a few must not set them.
    *resemblance_step = plenty * RESEMBLANCE_STEP;
    // Near home the base's mistakes have little in common, and learning from them alone does harm.
    // A wider margin learns from the right choices too, which steadies the weights.
    let nearness = conviction(count) - boldness;
    recipe.tagger.1.margin *= 1.0 + nearness;
    parser.margin *= 1.0 + nearness * (1.0 + plenty);
    // Steps are small there, so the scores do not grow to match.
    *attained_margin = parser.margin / (1.0 + nearness);
}

/// Makes up for the passes that a graft on a network saves on many words.
fn suit_to_effort(recipe: &mut Recipe, boldness: f32) {
    let [of_tagger, _, of_labeller] = NEURAL.efforts[0].1;
    for ((_, schedule), most) in [
        (&mut recipe.tagger, of_tagger),
        (&mut recipe.labeller, of_labeller),
    ] {
        schedule.max_step *= most as f32 / schedule.epochs as f32;
    }
    // Larger steps do not help the parser, but a margin that it can reach sooner does.
    if recipe.parser.patience != Patience::FULL {
        recipe.parser.schedule.margin *= 1.0 - 0.3 * boldness;
    }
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
    let reached = settings.efforts.iter().rfind(|effort| effort.0 <= words);
    let &(_, epochs, patience) = reached.unwrap_or(&settings.efforts[0]);
    let (count, (at_home, abroad)) = (job.material.annotated.len(), settings.errors);
    let excess = excess_error(job, at_home);
    // Near home, large steps would only add noise; far from it, small ones would waste corrections.
    let boldness = (excess / (abroad - at_home)).clamp(0.0, 1.0) * conviction(count);
    let plan = |stage: usize| {
        let (margin, max_step, dropout, vector_weight, growth) = settings.stages[stage];
        let scale = 1.0 + growth * boldness;
        let terms = Terms {
            base_weight: 1.0,
            sources: 1,
            by_feature: true,
            vector_weight,
        };
        let schedule = Schedule {
            epochs: epochs[stage],
            margin: margin * scale,
            max_step: max_step * scale,
            dropout,
            seed: job.options.seed,
        };
        (terms, schedule)
    };
    let [tagger, (terms, schedule), labeller] = [0, 1, 2].map(plan);
    let mut recipe = Recipe {
        tagger,
        parser: GraftPlan::new(terms, schedule, patience),
        labeller,
        folds: settings.folds,
        upheaval: Some(excess),
    };
    if job.model.base_kind() == BaseKind::Neural {
        suit_to_effort(&mut recipe, boldness);
        suit_to_count(&mut recipe, count, boldness);
    }
    recipe
}
