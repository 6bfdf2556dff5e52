//! `easy-adapt`: the union, with a shared, a source and a target copy of each feature (Daumé
//! 2007, as in Plank 2011, §4.5.2).
//!
//! Each template gains a twin that also looks at the sentence's domain. Only training marks a
//! sentence as the source's, so new text meets the shared and the target copies.

use super::retrain::retrain;
use super::{Need, Spec};
use crate::features::with_domain_twins;

pub(super) const SPEC: Spec = Spec {
    name: "easy-adapt",
    summary: "Retrains on both, with a shared, a source and a target copy of each feature",
    needs: &[Need::Annotated, Need::Source],
    takes: &[],
    run: |job| {
        retrain(job, |options| {
            options.templates = with_domain_twins(&options.templates);
        })
    },
};
