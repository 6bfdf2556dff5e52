//! `auxiliary`: a maximum-entropy choice among the base parser's best trees, with that parser's
//! log-probability as one feature, or as one for each class of templates (Plank 2011, §4.2).
//!
//! The method is about the choice of a tree, so tags and labels are adapted as by `graft`.

use super::fit::fit_with_parser;
use super::{Job, Need, Spec, graft};
use crate::model::Model;
use crate::parse::{Guidance, ShortlistPlan};

const TREES: u8 = 32;
pub(super) const VARIANCE: f32 = 0.1;

pub(super) const ONE_FEATURE: Spec = Spec {
    name: "auxiliary",
    summary: "Chooses among the base parser's best trees, with its opinion as one feature",
    needs: &[Need::Annotated],
    takes: &[],
    run: |job| Ok(rerank(job, Guidance::Auxiliary)),
};

pub(super) const BY_CLASS: Spec = Spec {
    name: "auxiliary-classes",
    summary: "Chooses among the base parser's best trees, with its opinion split into five features",
    run: |job| Ok(rerank(job, Guidance::AuxiliaryByClass)),
    ..ONE_FEATURE
};

pub(super) fn rerank(job: &Job, guidance: Guidance) -> Model {
    let plan = ShortlistPlan {
        guidance,
        size: TREES,
        variance: VARIANCE,
    };
    fit_with_parser(job, &graft::recipe(job), &|golds| {
        job.model.base.parser.shortlist(golds, plan)
    })
}
