//! `select`: a new model from the source documents that are most like the raw text (Plank 2011,
//! chapter 7).

use super::retrain::retrain;
use super::{AdaptError, Job, Need, Spec};
use crate::analyze::similarity::{Distance, Index, Representation, documents, first_sentences};
use crate::model::Model;

pub(super) const SPEC: Spec = Spec {
    name: "select",
    summary: "Retrains on the half of the source treebank that is most like the raw text",
    needs: &[Need::Unlabelled, Need::Source],
    takes: &[Need::Annotated],
    run,
};

fn run(job: &Job) -> Result<Model, AdaptError> {
    let source = job.material.source;
    let documents = documents(source);
    let index = Index::new(
        &documents,
        Representation::default(),
        job.options.seed,
        job.executor,
    );
    let ranking = index.rank(job.material.unlabelled, Distance::default());
    let nearest = first_sentences(&documents, &ranking, source.len().div_ceil(2));
    let mut job = *job;
    job.material.source = &nearest;
    retrain(&job, |_| ())
}
