//! A sentence held as CoNLL-U text, which is compact, quick to copy and ready to save.

use std::sync::Arc;

use serde::{Deserialize, Serialize, Serializer};
use unicode_normalization::UnicodeNormalization;

use super::WorkspaceError;
use crate::corpus::{Sentence, read_conllu, write_conllu};
use crate::search::Row;

/// One sentence that is known to read back, with the facts that lists and samples need.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Packed {
    conllu: Arc<str>,
    /// Whether the text needs no repair, so that its rows can be read where they lie.
    plain: bool,
    /// The number of words.
    pub words: usize,
    /// Whether the heads make one tree, and every arc has a label.
    pub has_tree: bool,
    /// A hash of the characters, however they are split into words.
    pub spelling: u64,
    /// A hash of the letters and digits alone, without case or accents. Sentences that share it
    /// are too alike for one to test a model that was trained on the other.
    pub likeness: u64,
}

impl Packed {
    pub fn new(sentence: &Sentence) -> Result<Self, WorkspaceError> {
        write_conllu(std::slice::from_ref(sentence)).try_into()
    }

    pub fn unpack(&self) -> Sentence {
        read_one(&self.conllu).expect("the same text was read when it was packed")
    }

    /// The words without tags, heads or labels.
    pub fn bare(&self) -> Sentence {
        let mut sentence = self.unpack();
        sentence.clear_annotation();
        sentence
    }

    /// Whether any word has a tag, a head or a label.
    pub fn is_annotated(&self) -> bool {
        let has = |row: &Row| row.upos.is_some() || row.head.is_some() || row.deprel.is_some();
        self.with_rows(|rows| rows.iter().any(has))
    }

    /// Lends its words to `read`. This is many times faster than unpacking.
    pub fn with_rows<T>(&self, read: impl FnOnce(&mut [Row]) -> T) -> T {
        let unpacked = (!self.plain).then(|| self.unpack());
        let mut rows = Vec::with_capacity(self.words);
        match &unpacked {
            Some(sentence) => rows.extend(sentence.words.iter().map(Row::from)),
            None => rows.extend(Row::all_in(&self.conllu)),
        }
        read(&mut rows)
    }

    /// Continues the hash `seed` with everything about the sentence.
    pub fn fingerprint(&self, seed: u64) -> u64 {
        hash(seed, self.conllu.chars())
    }
}

impl TryFrom<String> for Packed {
    type Error = WorkspaceError;

    fn try_from(conllu: String) -> Result<Self, WorkspaceError> {
        let sentence = read_one(&conllu)?;
        let characters = || sentence.words.iter().flat_map(|word| word.form.chars());
        let letters = characters().nfkd().filter(|c| c.is_alphanumeric());
        let labelled = sentence.words.iter().all(|word| word.deprel.is_some());
        let plain = Row::all_in(&conllu).eq(sentence.words.iter().map(Row::from));
        Ok(Self {
            plain,
            words: sentence.words.len(),
            has_tree: sentence.check_tree().is_ok() && labelled,
            spelling: hash(0, characters().filter(|c| !c.is_whitespace())),
            likeness: hash(0, letters.flat_map(char::to_lowercase)),
            conllu: conllu.into(),
        })
    }
}

impl Serialize for Packed {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.conllu)
    }
}

fn read_one(conllu: &str) -> Result<Sentence, WorkspaceError> {
    let document =
        read_conllu(conllu).map_err(|error| WorkspaceError::BadSentence(error.to_string()))?;
    let [sentence] = <[Sentence; 1]>::try_from(document.sentences).map_err(|found| {
        WorkspaceError::BadSentence(format!("expected one sentence, found {}", found.len()))
    })?;
    Ok(sentence)
}

/// A multiply-and-shift hash that is the same on every platform.
pub(super) fn hash(seed: u64, characters: impl Iterator<Item = char>) -> u64 {
    characters.fold(!seed, |state, character| {
        let mixed = (state ^ u64::from(character)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        mixed ^ (mixed >> 29)
    })
}
