//! JSON: an array with one sentence on each line.

use serde::Serialize;

use crate::corpus::{EmptyNode, Multiword, Sentence, Word};

/// A [`Sentence`] with its text and word numbers spelled out.
#[derive(Serialize)]
struct Item<'a> {
    text: String,
    comments: &'a [String],
    words: Vec<Numbered<'a>>,
    multiwords: &'a [Multiword],
    empty_nodes: &'a [EmptyNode],
}

#[derive(Serialize)]
struct Numbered<'a> {
    id: usize,
    #[serde(flatten)]
    word: &'a Word,
}

/// A sentence, after whatever must come between it and the `index` sentences before it.
pub(super) fn item(index: usize, sentence: &Sentence) -> String {
    let item = Item {
        text: sentence.text(),
        comments: &sentence.comments,
        words: (1..)
            .zip(&sentence.words)
            .map(|(id, word)| Numbered { id, word })
            .collect(),
        multiwords: &sentence.multiwords,
        empty_nodes: &sentence.empty_nodes,
    };
    let json = serde_json::to_string(&item).expect("strings and numbers always serialise");
    format!("{}\n{json}", if index == 0 { "[" } else { "," })
}

pub(super) fn end(count: usize) -> &'static str {
    if count == 0 { "[]\n" } else { "\n]\n" }
}
