//! Sentences to CoNLL-U.

use super::Id;
use crate::corpus::{Sentence, Word};

/// Writes sentences as CoNLL-U, adding and dropping nothing. Each ends with its blank line,
/// so the results of several calls can be joined.
pub fn write_conllu(sentences: &[Sentence]) -> String {
    let mut out = String::new();
    for sentence in sentences.iter().filter(|s| !s.words.is_empty()) {
        for comment in &sentence.comments {
            if !comment.starts_with('#') {
                out.push_str("# ");
            }
            push_without(&mut out, comment, &['\n', '\r', '\0']);
            out.push('\n');
        }
        for (id, word) in sentence.rows() {
            push_row(&mut out, id, word);
        }
        out.push('\n');
    }
    out
}

fn push_row(out: &mut String, id: Id, word: &Word) {
    out.push_str(&id.to_string());
    let head = word.head.map(|head| head.to_string());
    let columns = [
        Some(&word.form),
        word.lemma.as_ref(),
        word.upos.as_ref(),
        word.xpos.as_ref(),
        word.feats.as_ref(),
        head.as_ref(),
        word.deprel.as_ref(),
        word.deps.as_ref(),
        word.misc.as_ref(),
    ];
    for column in columns {
        out.push('\t');
        let column = column.filter(|column| !column.is_empty());
        push_without(out, column.map_or("_", |c| c), &['\t', '\n', '\r', '\0']);
    }
    out.push('\n');
}

/// Appends `text` with a space for each character that would break the file's structure.
fn push_without(out: &mut String, text: &str, breaking: &[char]) {
    if text.bytes().any(|byte| byte < b' ') {
        out.push_str(&text.replace(breaking, " "));
    } else {
        out.push_str(text);
    }
}

impl Sentence {
    /// Words, multiword tokens and empty nodes, in the order of the file.
    pub(crate) fn rows(&self) -> Vec<(Id, &Word)> {
        let mut rows = Vec::with_capacity(self.words.len());
        let mut ranges = self.multiwords.iter().peekable();
        let mut nodes = self.empty_nodes.iter().peekable();
        for number in 0..=self.words.len() {
            if let Some(range) = ranges.next_if(|range| range.first <= number) {
                rows.push((Id::Range(range.first, range.last), &range.token));
            }
            if number > 0 {
                rows.push((Id::Word(number), &self.words[number - 1]));
            }
            let following = std::iter::from_fn(|| nodes.next_if(|node| node.after <= number));
            for (index, empty) in (1..).zip(following) {
                rows.push((Id::Empty(number, index), &empty.node));
            }
        }
        rows
    }
}
