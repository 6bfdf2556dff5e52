//! `short-deps`: how often short arcs joined two words in the parsed raw text becomes a feature
//! for longer arcs between them (Chen, Wu and Isahara 2008, §4).

use super::{analyse, into_base, map_all, retrain_with, run, student};
use crate::adapt::{AdaptError, Job, Need, Spec};
use crate::corpus::Sentence;
use crate::features::{PairCounter, Pairs, TemplateTable};
use crate::model::{Base, TrainError};

/// The probability from which an arc is learned, when there is no source treebank.
const SURE: f32 = 0.8;

pub(in crate::adapt) const SPEC: Spec = Spec {
    name: "short-deps",
    summary: "Lets word pairs that short arcs join in the raw text speak for longer arcs",
    needs: &[Need::Unlabelled],
    takes: &[Need::Source, Need::Annotated],
    run: |job| run(job, learn),
};

/// The paper's three features, alone and with the tags, which its kernel would pair them with.
const TEMPLATES: &str = "
[arc]
seen dir | seen+1 dir | seen-1 dir | seen h.t d.t dir | seen seen+1 seen-1 dir
[move]
seen | seen+1 | seen-1 | seen s.t b.t | seen seen+1 seen-1
";

fn learn(job: &Job, text: &[Sentence]) -> Result<Base, AdaptError> {
    let base = &*job.model.base;
    let mut templates = match job.material.source {
        [] => base.templates.text().to_owned(),
        _ => job.model.linear_templates().to_owned(),
    };
    if !templates.contains(TEMPLATES) {
        templates += TEMPLATES;
    }
    let trees = map_all(job.executor, "parsing", text, |one| {
        analyse(base, one).1.heads
    });
    let count = |step: usize| -> Pairs {
        let mut counter = PairCounter::default();
        for (sentence, heads) in text.iter().zip(&trees).step_by(step) {
            counter.add(&base.templates, sentence, heads);
        }
        counter.finish()
    };
    if !job.material.source.is_empty() {
        let model = retrain_with(job, &[], |options| {
            (options.templates, options.aids.pairs) = (templates, count(1));
        });
        return model.map(into_base);
    }
    // With no treebank, the weights come from one half of the text and the counts from the other,
    // so that no arc speaks for itself.
    let mut taught = base.clone();
    taught.templates = TemplateTable::parse(&templates).map_err(TrainError::from)?;
    taught.templates.pairs = count(2);
    let others: Vec<_> = text.iter().skip(1).step_by(2).cloned().collect();
    student::teach_itself(&mut taught, &student::sample(&others, job), SURE, job);
    taught.templates.pairs = count(1);
    Ok(taught)
}
