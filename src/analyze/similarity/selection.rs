//! Cutting a treebank into documents, and taking sentences from the chosen ones.

use super::Neighbour;
use crate::corpus::Sentence;

/// The length of a document where the treebank marks none.
const BLOCK: usize = 20;

/// The documents of a treebank, each of which begins at a `# newdoc` comment. Sentences before
/// the first such comment are taken 20 at a time.
pub fn documents(treebank: &[Sentence]) -> Vec<&[Sentence]> {
    let unmarked = treebank.iter().position(Sentence::begins_document);
    let (unmarked, marked) = treebank.split_at(unmarked.unwrap_or(treebank.len()));
    let marked = marked.chunk_by(|_, next| !next.begins_document());
    unmarked.chunks(BLOCK).chain(marked).collect()
}

/// The first `count` sentences of `documents` in the order of `ranking`, so that only the last
/// document taken may be cut short.
pub fn first_sentences(
    documents: &[&[Sentence]],
    ranking: &[Neighbour],
    count: usize,
) -> Vec<Sentence> {
    let ranked = ranking
        .iter()
        .filter_map(|near| documents.get(near.document));
    ranked.copied().flatten().take(count).cloned().collect()
}

impl Sentence {
    /// Whether it has a `# newdoc` comment, with or without an id.
    pub(crate) fn begins_document(&self) -> bool {
        self.comments.iter().any(|line| {
            let mut words = line.trim_start_matches('#').split_whitespace();
            words.next() == Some("newdoc")
        })
    }
}
