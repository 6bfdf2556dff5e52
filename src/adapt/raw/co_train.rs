//! `co-train`: learn from the sentences on which different parsers agree (Chen, Wu and Isahara
//! 2008, §6.3).

use super::student::{self, Lesson};
use super::{into_base, labelled, map_all, retrain_with, run};
use crate::adapt::{AdaptError, Job, Need, Spec};
use crate::corpus::Sentence;
use crate::model::{Base, Model, ParserKind};

pub(in crate::adapt) const SPEC: Spec = Spec {
    name: "co-train",
    summary: "Retrains with the raw sentences on which a forward and a backward parser agree",
    needs: &[Need::Unlabelled, Need::Source],
    takes: &[Need::Annotated],
    run: |job| run(job, with_source),
};

pub(in crate::adapt) const OF_MODELS: Spec = Spec {
    name: "co-train-models",
    summary: "Learns from the arcs of the raw text on which all the given models agree",
    needs: &[Need::Unlabelled, Need::Models],
    takes: &[Need::Annotated],
    run: |job| run(job, with_models),
};

fn with_source(job: &Job, text: &[Sentence]) -> Result<Base, AdaptError> {
    let own = job.model.parser_kind();
    let beam = match own {
        ParserKind::Transition { beam, .. } => beam,
        ParserKind::Graph => 1,
    };
    let reading = |backward| match (ParserKind::Transition { backward, beam }) {
        kind if kind == own => Ok(job.model.base()),
        kind => retrain_with(job, &[], |options| {
            options.parser = kind;
            options.templates = crate::features::with_moves(&options.templates);
        }),
    };
    let (forward, backward) = (reading(false)?, reading(true)?);
    let agreed = map_all(job.executor, "parsing", text, |sentence| {
        let (one, other) = (labelled(&forward, sentence), labelled(&backward, sentence));
        let mut pairs = one.words.iter().zip(&other.words);
        pairs
            .all(|(a, b)| (a.head, &a.deprel) == (b.head, &b.deprel))
            .then_some(one)
    });
    let agreed: Vec<_> = agreed.into_iter().flatten().collect();
    retrain_with(job, &agreed, |_| ()).map(into_base)
}

fn with_models(job: &Job, text: &[Sentence]) -> Result<Base, AdaptError> {
    let own = job.model.base();
    let parse = |model: &Model, sentence: &Sentence| {
        let mut parsed = sentence.clone();
        model.parse(&mut parsed);
        parsed
    };
    let agreed = map_all(
        job.executor,
        "parsing",
        student::sample(text, job).as_ref(),
        |sentence| {
            let mut parsed = parse(&own, sentence);
            for other in job.material.models {
                for (word, other) in parsed.words.iter_mut().zip(parse(other, sentence).words) {
                    word.head = word.head.filter(|_| word.head == other.head);
                    word.deprel = None;
                }
            }
            parsed
        },
    );
    let mut base = Base::clone(&own.base);
    let lessons: Vec<_> = agreed.iter().map(Lesson::of).collect();
    student::teach_parser(&mut base, &lessons, job);
    Ok(base)
}
