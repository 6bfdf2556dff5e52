//! `out-domain`: Eq. 2 of Yu, Zhao and Bai (2013), for the tagger, the parser and the labeller.
//!
//! A decision's score is λ·f, plus φ·f + μ if the base model made it too, or θ·f if not. Only
//! features seen more than once on gold decisions have φ and θ. Each further source has its
//! own φ, θ and μ, which is Eq. 3.

use super::fit::{Recipe, fit};
use super::{Need, Spec};
use crate::learn::{Patience, Schedule, Terms};
use crate::parse::GraftPlan;

pub(super) const SPEC: Spec = Spec {
    name: "out-domain",
    summary: "Learns afresh, with the source model's choices as features",
    needs: &[Need::Annotated],
    takes: &[Need::Models, Need::Outside],
    run: |job| Ok(fit(job, &recipe(job.options.seed))),
};

pub(super) fn recipe(seed: u64) -> Recipe {
    let terms = Terms {
        base_weight: 0.0,
        sources: 1,
        by_feature: true,
        vector_weight: 0.0,
    };
    let schedule = Schedule {
        epochs: 8,
        margin: 3.0,
        max_step: 0.02,
        dropout: 0.0,
        seed,
    };
    Recipe {
        tagger: (terms, schedule),
        parser: GraftPlan::new(terms, schedule, Patience::FULL),
        labeller: (terms, schedule),
        folds: 3,
        upheaval: None,
    }
}
