use regraft::adapt::{AdaptError, Material, Method, Need, Options, Selection, adapt, adapt_with};
use regraft::corpus::Sentence;
use regraft::model::ParserKind;
use regraft::{Model, SingleThread};

use super::*;

fn learn(
    model: &Model,
    text: &[Sentence],
    source: &[Sentence],
    options: &Options,
) -> Result<Model, AdaptError> {
    let mut material = Material::default();
    (material.unlabelled, material.source) = (text, source);
    adapt_with(model, &material, options, &SingleThread)
}

fn confidences(model: &Model, sentences: &[Sentence]) -> Vec<Vec<f32>> {
    let of_sentence = |sentence: &Sentence| {
        let mut sentence = sentence.clone();
        sentence.clear_annotation();
        model.complete_with_confidence(&mut sentence)
    };
    sentences.iter().map(of_sentence).collect()
}

#[test]
fn each_form_changes_the_model_keeps_its_skill_and_survives_its_file() {
    let pool = domain("questions/pool");
    let ((source, text), test) = (pool.split_at(25), domain("questions/test"));
    let mut retrained = Vec::new();
    for kind in [ParserKind::Graph, GREEDY] {
        let base = trained(source, kind);
        for (method, source) in [
            (Method::SelfTrain, &[][..]),
            (Method::ShortDeps, &[]),
            (Method::SelfTrain, source),
            (Method::CoTrain, source),
            (Method::ShortDeps, source),
            (Method::Scl, source),
        ] {
            let case = format!(
                "{method} on {kind:?} with {} source sentences",
                source.len()
            );
            let outcome = learn(&base, text, source, &Options::new(method, 0));
            if (method, kind) == (Method::Scl, GREEDY) {
                assert_eq!(outcome.unwrap_err(), AdaptError::NeedsGraph(method));
                continue;
            }
            let model = outcome.unwrap();
            let gain = uas(&model, &test) - uas(&base, &test);
            match source.is_empty() {
                true => assert!(gain > -0.5, "{case}: {gain}"),
                false => retrained.push(gain),
            }
            let read = Model::from_bytes(&model.to_bytes()).unwrap();
            assert_eq!(
                confidences(&read, &test),
                confidences(&model, &test),
                "{case}"
            );
            assert_eq!(read.parser_kind(), kind, "{case}");
            assert_eq!(read.header().raw_text.unwrap().method, method.name());
            if method != Method::CoTrain {
                assert_ne!(
                    confidences(&model, &test),
                    confidences(&base, &test),
                    "{case}"
                );
            }
        }
    }
    // Training afresh on 25 sentences moves a score by three points either way.
    assert!(retrained.iter().all(|&gain| gain > -4.0), "{retrained:?}");
    assert!(retrained.iter().sum::<f64>() > 0.0, "{retrained:?}");
}

#[test]
fn bootstrap_leaves_the_model_alone_when_a_varied_text_is_short() {
    let (base, test) = (Model::english_linear(), domain("biomedical/test"));
    let reposted = [domain("biomedical/pool"), domain("biomedical/pool")].concat();
    let model = learn(&base, &reposted, &[], &Options::new(Method::Bootstrap, 0)).unwrap();
    assert_eq!(model.header().raw_text.unwrap().sentences, 0);
    assert_eq!(confidences(&model, &test), confidences(&base, &test));
}

#[test]
fn self_training_adds_the_share_that_was_asked_for() {
    let pool = domain("questions/pool");
    let (source, text) = (&pool[..6], &pool[6..16]);
    let base = trained(source, ParserKind::Graph);
    let mut lengths: Vec<_> = text.iter().map(|sentence| sentence.words.len()).collect();
    lengths.sort_unstable();
    for &selection in Selection::ALL {
        let mut options = Options::new(Method::SelfTrain, 0);
        (options.raw.selection, options.raw.share, options.raw.rounds) = (selection, 0.3, 2);
        let after = learn(&base, text, source, &options)
            .unwrap()
            .header()
            .provenance;
        let added = if selection == Selection::All { 10 } else { 3 };
        assert_eq!(after.sentences, 6 + added, "{selection}");
        if selection == Selection::Shortest {
            let added = after.words - base.header().provenance.words;
            assert_eq!(added, lengths[..3].iter().sum::<usize>());
        }
    }
}

#[test]
fn annotation_in_the_raw_text_is_never_seen() {
    let pool = domain("questions/pool");
    let (source, gold) = (&pool[..6], &pool[6..16]);
    let bare =
        |one: &Sentence| Sentence::from_forms(one.words.iter().map(|word| word.form.clone()));
    let bare: Vec<_> = gold.iter().map(bare).collect();
    let base = trained(source, ParserKind::Graph);
    for (method, source) in [(Method::Bootstrap, &[][..]), (Method::SelfTrain, source)] {
        let bytes = |text| {
            learn(&base, text, source, &Options::new(method, 0))
                .unwrap()
                .to_bytes()
        };
        assert!(bytes(gold) == bytes(&bare), "{method}");
    }
}

#[test]
fn raw_text_and_corrections_combine_in_either_order() {
    let pool = domain("questions/pool");
    let (base, annotated, text) = (
        trained(&pool[..10], ParserKind::Graph),
        &pool[10..13],
        &pool[13..],
    );
    let (raw, graft) = (Options::new(Method::Bootstrap, 0), Options::default());
    let raw_first = adapt(&learn(&base, text, &[], &raw).unwrap(), annotated, &graft).unwrap();
    let raw_last = learn(&adapt(&base, annotated, &graft).unwrap(), text, &[], &raw).unwrap();
    assert!(raw_first.to_bytes() == raw_last.to_bytes());
    for (parsed, gold) in parsed(&raw_last, annotated).iter().zip(annotated) {
        assert_eq!(heads(parsed), heads(gold));
    }
}

#[test]
fn odd_text_is_learned_from_or_refused_without_a_panic() {
    let source = &domain("questions/pool")[..4];
    let base = trained(source, ParserKind::Graph);
    for method in [
        Method::Bootstrap,
        Method::SelfTrain,
        Method::CoTrain,
        Method::ShortDeps,
        Method::Scl,
    ] {
        let source = if method.needs().contains(&Need::Source) {
            source
        } else {
            &[]
        };
        let options = Options::new(method, 0);
        let model = learn(&base, &[Sentence::from_forms(["🙂"])], source, &options).unwrap();
        Model::from_bytes(&model.to_bytes()).unwrap();
        let error = learn(&base, &[Sentence::default()], source, &options).unwrap_err();
        assert_eq!(error, AdaptError::Missing(method, Need::Unlabelled));
    }
}
