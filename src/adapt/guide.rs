//! `guide`: Eq. 2 without φ and θ, so that each source has one weight, μ, for being agreed with
//! (McDonald and Nivre 2011, as in Yu, Zhao and Bai 2013, §4.1).

use super::fit::{Recipe, fit};
use super::{Spec, out_domain};

pub(super) const SPEC: Spec = Spec {
    name: "guide",
    summary: "Learns afresh, with one weight for agreeing with the source model",
    run: |job| Ok(fit(job, &recipe(job.options.seed))),
    ..out_domain::SPEC
};

pub(super) fn recipe(seed: u64) -> Recipe {
    let mut recipe = out_domain::recipe(seed);
    for terms in recipe.terms_mut() {
        terms.by_feature = false;
    }
    recipe
}
