//! The methods that learn from annotated sentences, and racing them, on the English model.

mod adapted;
#[cfg(feature = "cli")]
mod commands;
mod racing;

use std::sync::LazyLock;

use regraft::Model;
use regraft::corpus::{Sentence, read_conllu};

static ENGLISH: LazyLock<Model> = LazyLock::new(Model::english);

/// The first sentences of a file under `www/domains/`.
fn domain(file: &str, count: usize) -> Vec<Sentence> {
    let text = std::fs::read_to_string(format!("www/domains/{file}.conllu")).unwrap();
    read_conllu(&text).unwrap().sentences[..count].to_vec()
}
