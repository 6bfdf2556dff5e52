//! Brings sentences from any mix of sources up to what UD's validator asks of one file.

use std::collections::BTreeSet;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::corpus::{Sentence, Word};

/// Makes up no tag, head or label: a sentence that was never parsed stays unparsed.
pub(super) fn standardize(sentences: &[Sentence]) -> Vec<Sentence> {
    let written = sentences
        .iter()
        .filter(|sentence| !sentence.words.is_empty());
    let mut sentences: Vec<Sentence> = written.cloned().collect();
    sentences.iter_mut().for_each(compose);
    assign_ids(&mut sentences);
    let enhanced = sentences.iter().any(Sentence::has_enhanced_graph);
    let mut before_break = false;
    for sentence in sentences.iter_mut().rev() {
        if enhanced && !sentence.has_enhanced_graph() {
            sentence.mend_enhanced_graph();
        }
        if !sentence.text_comment_fits() {
            sentence.set_comment("text", &sentence.text());
        }
        if before_break && let Some(token) = last_token(sentence) {
            token.set_space_after(true);
        }
        let starts_block =
            |line: &String| line.starts_with("# newpar") || line.starts_with("# newdoc");
        before_break = sentence.comments.iter().any(starts_block);
    }
    sentences
}

fn last_token(sentence: &mut Sentence) -> Option<&mut Word> {
    match sentence.multiwords.last_mut() {
        Some(range) if range.last == sentence.words.len() => Some(&mut range.token),
        _ => sentence.words.last_mut(),
    }
}

/// Puts the free text of a sentence in normal form C.
fn compose(sentence: &mut Sentence) {
    let tokens = sentence.multiwords.iter_mut().map(|range| &mut range.token);
    let nodes = sentence.empty_nodes.iter_mut().map(|empty| &mut empty.node);
    let rows = sentence.words.iter_mut().chain(tokens).chain(nodes);
    let cells = rows.flat_map(|row| [Some(&mut row.form), row.lemma.as_mut(), row.misc.as_mut()]);
    for text in cells.flatten().chain(&mut sentence.comments) {
        if !is_nfc(text) {
            *text = text.nfc().collect();
        }
    }
}

/// The first sentence to have an ID keeps it. The others get their place in the file.
fn assign_ids(sentences: &mut [Sentence]) {
    let mut taken = BTreeSet::new();
    let mut lacking = Vec::new();
    for (place, sentence) in (1..).zip(sentences) {
        let old = sentence.comment("sent_id").unwrap_or_default();
        let id = old.replace(char::is_whitespace, "_");
        if id.is_empty() || id != old || !taken.insert(id.clone()) {
            lacking.push((place, id, sentence));
        }
    }
    for (place, old, sentence) in lacking {
        let had_none = sentence.comment("sent_id").is_none();
        let mut id = if old.is_empty() {
            place.to_string()
        } else {
            old
        };
        while !taken.insert(id.clone()) {
            id = format!("{id}-{place}");
        }
        sentence.set_comment("sent_id", &id);
        let text = sentence
            .comments
            .iter()
            .position(|line| line.starts_with("# text"));
        if let Some(text) = text.filter(|_| had_none) {
            sentence.comments[text..].rotate_right(1);
        }
    }
}
