//! `bootstrap`: the tagger pools the uses of each word in the raw text, and the parser then learns
//! from the arcs that it is sure of. It needs nothing but the base model.

use super::{run, student};
use crate::adapt::{AdaptError, Job, Need, Spec};
use crate::corpus::Sentence;
use crate::model::Base;

pub(in crate::adapt) const SPEC: Spec = Spec {
    name: "bootstrap",
    summary: "Learns the raw text's words, then its own surest tags and arcs",
    needs: &[Need::Unlabelled],
    takes: &[Need::Annotated],
    run: |job| run(job, learn),
};

fn learn(job: &Job, text: &[Sentence]) -> Result<Base, AdaptError> {
    let mut base = Base::clone(&job.model.base);
    let sample = student::sample(text, job);
    if student::is_repetitive(text) {
        base.tagger
            .teach_itself(&base.templates, &sample, job.options.seed, job.host);
    }
    base.tagger.induce_classes(&base.templates, text, job.host);
    student::teach_itself(&mut base, &sample, job);
    Ok(base)
}
