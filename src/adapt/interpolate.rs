//! `interpolate`: the base parser's probability times that of a parser trained on the annotated
//! sentences, with equal or fitted weights (Plank 2011, §4.2.3).
//!
//! The method is about the choice of a tree, so tags and labels are adapted as by `graft`.

use super::fit::fit_with_parser;
use super::{Job, Need, Spec, graft, out_domain};
use crate::learn::{Schedule, Terms, run_all};
use crate::model::Model;
use crate::parse::{Gold, GraftPlan, Mixture, fit_mixture};

const FOLDS: usize = 3;
const EQUAL_WEIGHTS: Mixture = [1.0; 2];

pub(super) const EQUAL: Spec = Spec {
    name: "interpolate",
    summary: "Mixes the base parser with one trained on the annotated sentences, half and half",
    needs: &[Need::Annotated],
    takes: &[],
    run: |job| Ok(interpolate(job, false)),
};

pub(super) const FITTED: Spec = Spec {
    name: "interpolate-fitted",
    summary: "Mixes the base parser with a newly trained one, in fitted shares",
    run: |job| Ok(interpolate(job, true)),
    ..EQUAL
};

fn interpolate(job: &Job, fitted: bool) -> Model {
    let (base, recipe) = (&job.model.base.parser, graft::recipe(job));
    let afresh = out_domain::recipe(job.options.seed).parser;
    // The base's margin, so that a point of either score means the same.
    let schedule = Schedule {
        margin: 1.0,
        ..afresh.schedule
    };
    let plan = GraftPlan::new(Terms::default(), schedule, afresh.patience);
    // A target parser is sure of its own training sentences, so the weights are fitted on others.
    let held_out_events = |golds: &[Gold], fold: usize| {
        let all = golds.iter().cloned();
        let (held_out, kept): (Vec<_>, Vec<_>) = all.partition(|gold| gold.origin % FOLDS == fold);
        let equal = base.graft(&kept, plan).mixed(EQUAL_WEIGHTS);
        let originals = held_out.iter().filter(|gold| gold.must_hold);
        let events = originals.map(|gold| base.mixture_event(&equal, gold));
        events.collect::<Vec<_>>()
    };
    fit_with_parser(job, &recipe, &|golds| {
        let weights = if fitted {
            fit_mixture(&run_all(job.executor, FOLDS, |fold| held_out_events(golds, fold)).concat())
        } else {
            EQUAL_WEIGHTS
        };
        base.graft(golds, plan).mixed(weights)
    })
}
