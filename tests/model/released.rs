//! Files that a release has saved, and the models that ship.

use regraft::Model;
use regraft::corpus::Sentence;
use regraft::intake::{Format, read_text};
use regraft::model::BaseKind;

use crate::support::*;

fn open(path: &str) -> Model {
    Model::from_bytes(&std::fs::read(path).unwrap()).unwrap()
}

fn split(model: &Model, text: &str) -> Vec<Sentence> {
    let document = read_text(text, Format::Text, model.tokenizer());
    document.unwrap().sentences
}

#[test]
fn models_of_version_one_open_whole_and_parse_as_they_did() {
    for (kind, method, sources) in [("graph", "graft", 1), ("transition", "auxiliary", 0)] {
        let model = open(&format!("tests/fixtures/version-1-{kind}.regraft"));
        let header = model.header();
        let adaptation = header.adaptation.unwrap();
        assert_eq!((&*adaptation.method, adaptation.sentences), (method, 3));
        assert_eq!(adaptation.sources.len(), sources);
        assert_eq!(header.raw_text.is_some(), kind == "transition");

        assert_parses_as_it_did(&model.without_repair(), &format!("version-1-{kind}"));
    }
}

#[test]
fn models_of_version_two_open_whole_and_parse_as_they_did() {
    for (name, kind) in [("linear", BaseKind::Linear), ("neural", BaseKind::Neural)] {
        let model = open(&format!("tests/fixtures/version-2-{name}.regraft"));
        assert_eq!(model.base_kind(), kind);
        assert_eq!(model.header().adaptation.unwrap().sentences, 3);
        assert_parses_as_it_did(&model, &format!("version-2-{name}"));
    }
}

fn assert_parses_as_it_did(model: &Model, name: &str) {
    let text = "Don't stir the soup. Which pan holds 2 large eggs, or more?";
    let mut sentences = split(model, text);
    for sentence in &mut sentences {
        let confidence = model.complete_with_confidence(sentence);
        for (word, confidence) in sentence.words.iter_mut().zip(confidence) {
            word.set_misc("Confidence", &format!("{confidence:.3}"));
        }
    }
    let expected = read(&format!("tests/fixtures/{name}.conllu"));
    let words = |all: Vec<Sentence>| Vec::from_iter(all.into_iter().map(|one| one.words));
    assert_eq!(words(sentences), words(expected));
}

#[test]
fn each_small_language_model_splits_and_parses_its_language() {
    for (name, text, root) in [
        ("ko_gsd", "할아버지는 마당에 작은 나무를 심었다.", "심었다"),
        (
            "nl_lassysmall",
            "Welke trein stopt niet in Utrecht?",
            "stopt",
        ),
        ("zh_gsdsimp", "政府在1990年建立了这个公园。", "建立"),
    ] {
        let model = open(&format!("models/{name}.regraft"));
        assert_eq!(model.header().provenance.language, name[..2]);
        let tree = parsed(&model, &split(&model, text)[0]);
        assert_is_tree(&tree);
        assert_eq!(tree.words[tree.root().unwrap() - 1].form, root);
    }
}
