//! `self-train`: learn from a selection of the model's own parses (Yu and Bohnet 2015, §3; Plank
//! 2011, §5.2.1).

use std::sync::Arc;

use super::selection::rank;
use super::student::{self, Lesson};
use super::{Selection, into_base, labelled, map_all, retrain_with, run};
use crate::adapt::{AdaptError, Job, Need, Spec};
use crate::corpus::Sentence;
use crate::model::{Base, Model};

pub(in crate::adapt) const SPEC: Spec = Spec {
    name: "self-train",
    summary: "Learns from its own most confident parses of the raw text",
    needs: &[Need::Unlabelled],
    takes: &[Need::Source, Need::Annotated],
    run: |job| run(job, learn),
};

fn learn(job: &Job, text: &[Sentence]) -> Result<Base, AdaptError> {
    let options = &job.options.raw;
    let wanted = match options.selection {
        Selection::All => text.len(),
        _ => (libm::roundf(text.len() as f32 * options.share) as usize).clamp(1, text.len()),
    };
    let rounds = options.rounds.min(wanted);
    let (mut model, mut pool, mut added) = (job.model.base(), text.to_vec(), Vec::new());
    for round in 0..rounds {
        let order = rank(&model.base, &pool, options, job.options.seed, job.executor);
        let mut chosen: Vec<_> = order
            .iter()
            .map(|&at| std::mem::take(&mut pool[at]))
            .collect();
        pool = chosen.split_off((wanted - added.len()) / (rounds - round));
        added.extend(map_all(job.executor, "parsing", &chosen, |one| {
            labelled(&model, one)
        }));
        model = if job.material.source.is_empty() {
            let lessons: Vec<_> = added.iter().map(Lesson::of).collect();
            let mut base = Base::clone(&job.model.base);
            student::teach_parser(&mut base, &lessons, job);
            Model::new(Arc::new(base), None)
        } else {
            retrain_with(job, &added, |_| ())?
        };
    }
    Ok(into_base(model))
}
