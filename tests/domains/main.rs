//! Similarity, selection, sensitivity and joint inference.

mod commands;
mod joint;
mod sensitivity;
mod similarity;

use regraft::Model;
use regraft::corpus::{Sentence, read_conllu};

/// One sentence for each part of `text` between `|`.
fn text(text: &str) -> Vec<Sentence> {
    let sentence = |words: &str| Sentence::from_forms(words.split_whitespace());
    text.split('|').map(sentence).collect()
}

/// A file of a built-in domain, such as `recipes/pool`.
fn domain(name: &str) -> Vec<Sentence> {
    let file = std::fs::read_to_string(format!("www/domains/{name}.conllu")).unwrap();
    read_conllu(&file).unwrap().sentences
}

fn shipped(name: &str) -> Model {
    Model::from_bytes(&std::fs::read(format!("models/{name}.regraft")).unwrap()).unwrap()
}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-9, "{found} is not {expected}");
}
