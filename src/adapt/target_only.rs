//! `target-only`: a new model from the annotated sentences alone (Plank 2011, §3.3.4).

use super::retrain::retrain;
use super::{Need, Spec};

pub(super) const SPEC: Spec = Spec {
    name: "target-only",
    summary: "Forgets the base model and trains on the annotated sentences alone",
    needs: &[Need::Annotated],
    takes: &[],
    run: |job| retrain(job, |_| ()),
};
