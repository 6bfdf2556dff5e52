//! The transition parser and the raw-text methods, on small treebanks.

#[cfg(feature = "cli")]
mod commands;
mod methods;
mod transition;

use regraft::analyze::Tally;
use regraft::corpus::{Sentence, read_conllu};
use regraft::model::{ParserKind, TrainOptions};
use regraft::{Model, SingleThread};

const GREEDY: ParserKind = ParserKind::Transition {
    backward: false,
    beam: 1,
};

/// A file under `www/domains/`.
fn domain(file: &str) -> Vec<Sentence> {
    let text = std::fs::read_to_string(format!("www/domains/{file}.conllu")).unwrap();
    read_conllu(&text).unwrap().sentences
}

fn shipped(name: &str) -> Model {
    Model::from_bytes(&std::fs::read(format!("models/{name}.regraft")).unwrap()).unwrap()
}

fn trained(treebank: &[Sentence], parser: ParserKind) -> Model {
    let mut options = TrainOptions::default();
    options.parser = parser;
    Model::train(treebank, &options, &SingleThread).unwrap()
}

fn parsed(model: &Model, sentences: &[Sentence]) -> Vec<Sentence> {
    let mut sentences = sentences.to_vec();
    sentences
        .iter_mut()
        .for_each(|sentence| model.parse(sentence));
    sentences
}

fn uas(model: &Model, gold: &[Sentence]) -> f64 {
    let pairs = gold.iter().zip(parsed(&model.without_lookup(), gold));
    pairs
        .map(|(gold, parsed)| Tally::of(gold, &parsed))
        .sum::<Tally>()
        .uas()
}

fn heads(sentence: &Sentence) -> Vec<usize> {
    sentence
        .words
        .iter()
        .map(|word| word.head.unwrap())
        .collect()
}
