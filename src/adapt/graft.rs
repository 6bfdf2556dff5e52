//! `graft`: Eq. 2 started from the base model's scores, so that one sentence can do little harm,
//! and with target weights for every kind of part.

use super::fit::{Recipe, fit};
use super::{Need, Spec};
use crate::knob;
use crate::learn::{Schedule, Terms};
use crate::parse::GraftPlan;

pub(super) const SPEC: Spec = Spec {
    name: "graft",
    summary: "Starts from the base model's scores and learns where to trust them",
    needs: &[Need::Annotated],
    takes: &[Need::Models, Need::Outside],
    run: |job| Ok(fit(job, &recipe(job.options.seed))),
};

pub(super) fn recipe(seed: u64) -> Recipe {
    let terms = |base_weight| Terms {
        base_weight,
        sources: 1,
        by_feature: knob("GBF", 1.0) > 0.0,
    };
    let schedule = |epochs: f32, max_step, dropout| Schedule {
        epochs: epochs as usize,
        max_step,
        dropout,
        seed,
    };
    Recipe {
        tagger: (
            terms(knob("GTB", 0.7)),
            schedule(knob("GTE", 8.0), knob("GTC", 0.02), knob("GTD", 0.2)),
        ),
        parser: GraftPlan {
            terms: terms(knob("GB", 0.7)),
            arcs_only: false,
            schedule: schedule(knob("GE", 5.0), knob("GC", 0.005), knob("GD", 0.1)),
        },
        labeller: (
            terms(knob("GLB", 0.7)),
            schedule(knob("GLE", 6.0), knob("GLC", 0.02), knob("GLD", 0.2)),
        ),
    }
}
