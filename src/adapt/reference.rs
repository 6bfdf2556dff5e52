//! `reference`: as `auxiliary`, but the base parser's distribution is the fixed reference from
//! which the new one departs as little as it can (Hara et al. 2005, as in Plank 2011, §4.5.1).

use super::{Spec, auxiliary};
use crate::parse::Guidance;

pub(super) const SPEC: Spec = Spec {
    name: "reference",
    summary: "Chooses among the base parser's best trees, starting from its probabilities",
    run: |job| Ok(auxiliary::rerank(job, Guidance::Reference)),
    ..auxiliary::ONE_FEATURE
};
