//! Brings sentences from any mix of sources up to what UD's validator asks of one file.

use std::collections::BTreeSet;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::corpus::{SINGLE_KEYS, Sentence, Word, has_stray_space, key_of, opening, value_of};

/// Makes up no tag, head or label: a sentence that was never parsed stays unparsed.
pub(super) fn standardize(sentences: &[Sentence]) -> Vec<Sentence> {
    let written = sentences
        .iter()
        .filter(|sentence| !sentence.words.is_empty());
    let mut sentences: Vec<Sentence> = written.cloned().collect();
    sentences.iter_mut().for_each(compose);
    sentences.iter_mut().for_each(tidy);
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
        if before_break {
            sentence.end_document();
        }
        before_break = sentence.openings().next().is_some();
    }
    sentences
}

/// Drops stray spaces, and the repeats and misplaced spacing that UD's validator objects to.
fn tidy(sentence: &mut Sentence) {
    let mut seen = BTreeSet::new();
    sentence.comments.retain_mut(|line| {
        let key = ["sent_id", "text"]
            .into_iter()
            .find(|key| value_of(line, key).is_some());
        if key.is_some() {
            line.truncate(line.trim_end().len());
        }
        key.or(opening(line))
            .is_none_or(|key| seen.insert(key.to_owned()))
    });
    for (number, word) in (1..).zip(&mut sentence.words) {
        let covered = sentence
            .multiwords
            .iter()
            .any(|range| (range.first..=range.last).contains(&number));
        tidy_row(word, !covered);
    }
    sentence
        .multiwords
        .iter_mut()
        .for_each(|range| tidy_row(&mut range.token, true));
    sentence
        .empty_nodes
        .iter_mut()
        .for_each(|empty| tidy_row(&mut empty.node, false));
}

fn tidy_row(row: &mut Word, is_token: bool) {
    let mut seen = BTreeSet::new();
    let items = row.misc_items().map(|item| {
        if item == "NoSpaceAfter=Yes" {
            "SpaceAfter=No"
        } else {
            item
        }
    });
    let items = items
        .filter(|item| !item.starts_with("SpaceAfter=") || (is_token && *item == "SpaceAfter=No"));
    let items: Vec<&str> = items
        .filter(|item| !SINGLE_KEYS.contains(&key_of(item)) || seen.insert(key_of(item)))
        .collect();
    row.misc = (!items.is_empty()).then(|| items.join("|"));
    for cell in [Some(&mut row.form), row.lemma.as_mut(), row.misc.as_mut()]
        .into_iter()
        .flatten()
    {
        if has_stray_space(cell) {
            *cell = cell.split_whitespace().collect::<Vec<_>>().join(" ");
        }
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
        let slashes = old.matches('/').count();
        let id = old.replace(
            |c: char| c.is_whitespace() || (c == '/' && slashes > 1),
            "_",
        );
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
