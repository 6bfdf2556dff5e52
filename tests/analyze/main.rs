//! Breakdowns, explanations of arcs, and the analyses of domains.

mod breakdowns;
#[cfg(feature = "cli")]
mod commands;
mod domains;
mod explanations;
// The rules by which the experiments judge a claim.
#[allow(dead_code)]
#[path = "../../benches/experiments/verdict.rs"]
mod verdict;

use std::sync::LazyLock;

use regraft::Model;
use regraft::corpus::{Sentence, Word, read_conllu};

static ENGLISH: LazyLock<Model> = LazyLock::new(Model::english);
static LINEAR: LazyLock<Model> = LazyLock::new(Model::english_linear);

/// A file under `www/domains/`, such as `recipes/pool`.
fn domain(name: &str) -> Vec<Sentence> {
    let text = std::fs::read_to_string(format!("www/domains/{name}.conllu")).unwrap();
    read_conllu(&text).unwrap().sentences
}

/// A sentence from words written `form/TAG/head/label`.
fn tree(text: &str) -> Sentence {
    let mut sentence = Sentence::default();
    for word in text.split_whitespace() {
        let mut fields = word.split('/').map(str::to_owned);
        sentence.words.push(Word {
            form: fields.next().unwrap(),
            upos: fields.next(),
            head: fields.next().and_then(|head| head.parse().ok()),
            deprel: fields.next(),
            ..Word::default()
        });
    }
    sentence
}

#[track_caller]
fn assert_near(found: impl Into<f64>, expected: impl Into<f64>) {
    let (found, expected) = (found.into(), expected.into());
    assert!((found - expected).abs() < 0.002, "{found} ≠ {expected}");
}
