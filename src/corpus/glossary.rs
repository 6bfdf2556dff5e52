//! A line of explanation for each tag and label. The lines are in `glossary/`, one entry a
//! row: name, full name, explanation, example.

use serde::Serialize;

const TAGS: &str = include_str!("glossary/tags.tsv");
const LABELS: &str = include_str!("glossary/labels.tsv");
const OLDER_LABELS: &str = include_str!("glossary/older-labels.tsv");

/// What a tag or label means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GlossaryEntry {
    /// As written in a file: `nsubj`.
    pub name: &'static str,
    /// In full: `subject`.
    pub title: &'static str,
    /// One plain sentence.
    pub meaning: &'static str,
    /// An English example, with the word in question between asterisks.
    pub example: &'static str,
}

fn entries(table: &'static str) -> impl Iterator<Item = GlossaryEntry> {
    table.lines().filter_map(|row| {
        let mut cells = row.split('\t');
        Some(GlossaryEntry {
            name: cells.next()?,
            title: cells.next()?,
            meaning: cells.next()?,
            example: cells.next()?,
        })
    })
}

/// The 17 universal parts of speech.
pub fn tags() -> impl Iterator<Item = GlossaryEntry> {
    entries(TAGS)
}

/// The 37 relations of UD version 2, and their common subtypes.
pub fn labels() -> impl Iterator<Item = GlossaryEntry> {
    entries(LABELS)
}

/// Labels of UD version 1 and of the Stanford scheme that version 2 does not have.
pub fn older_labels() -> impl Iterator<Item = GlossaryEntry> {
    entries(OLDER_LABELS)
}

/// Explains a tag.
pub fn tag(name: &str) -> Option<GlossaryEntry> {
    let name = if name == "CONJ" { "CCONJ" } else { name };
    tags().find(|entry| entry.name == name)
}

/// Explains a label of any of the schemes. An unknown subtype gets its relation's entry.
///
/// ```
/// let entry = regraft::corpus::glossary::label("obl:arg");
/// assert_eq!(entry.map(|entry| entry.name), Some("obl"));
/// ```
pub fn label(name: &str) -> Option<GlossaryEntry> {
    let find = |name| {
        labels()
            .chain(older_labels())
            .find(|e| e.name.eq_ignore_ascii_case(name))
    };
    find(name).or_else(|| find(name.split_once(':')?.0))
}
