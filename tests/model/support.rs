//! Models and sentences that several tests use.

use std::sync::LazyLock;

use regraft::Model;
use regraft::analyze::Tally;
use regraft::corpus::{Sentence, read_conllu};
use regraft::model::TrainOptions;

pub static ENGLISH: LazyLock<Model> = LazyLock::new(Model::english);
pub static LINEAR: LazyLock<Model> = LazyLock::new(Model::english_linear);

/// Trained on 60 sentences.
pub static SMALL: LazyLock<Model> = LazyLock::new(|| train(&domain("recipes/pool")));

pub fn train(treebank: &[Sentence]) -> Model {
    Model::train(treebank, &TrainOptions::default(), &regraft::SingleThread).unwrap()
}

pub fn read(path: &str) -> Vec<Sentence> {
    read_conllu(&std::fs::read_to_string(path).unwrap())
        .unwrap()
        .sentences
}

pub fn domain(name: &str) -> Vec<Sentence> {
    read(&format!("www/domains/{name}.conllu"))
}

pub fn words(text: &str) -> Sentence {
    Sentence::from_forms(text.split(' '))
}

pub fn parsed(model: &Model, sentence: &Sentence) -> Sentence {
    let mut sentence = sentence.clone();
    model.parse(&mut sentence);
    sentence
}

pub fn heads(sentence: &Sentence) -> Vec<usize> {
    sentence
        .words
        .iter()
        .map(|word| word.head.unwrap())
        .collect()
}

pub fn tally(model: &Model, gold: &[Sentence]) -> Tally {
    let model = model.without_lookup();
    gold.iter()
        .map(|gold| Tally::of(gold, &parsed(&model, gold)))
        .sum()
}

/// One root, no cycle, and the label `root` on that word alone.
pub fn assert_is_tree(sentence: &Sentence) {
    sentence.check_tree().unwrap();
    for word in &sentence.words {
        assert!(word.upos.is_some());
        assert_eq!(
            word.head == Some(0),
            word.deprel.as_deref().unwrap() == "root"
        );
    }
}
