//! The features that UD's guidelines derive from the tree, which are therefore not learned.

use crate::corpus::{Sentence, Word};

const EXTERNAL_TAG: &str = "ExtPos=";
const TYPO: &str = "Typo=Yes";

fn relation(word: &Word) -> &str {
    let label = word.deprel.as_deref().unwrap_or("");
    label
        .split_once(':')
        .map_or(label, |(relation, _)| relation)
}

/// Whether the word is a later piece of one that was written apart. It has no lemma or features.
pub(super) fn is_piece(word: &Word) -> bool {
    word.deprel
        .as_deref()
        .is_some_and(|label| label.starts_with("goeswith"))
}

/// The part that the tree gives a word.
#[derive(Clone, Copy, Default)]
pub(super) struct Role {
    /// It is the first piece of a word that was written apart.
    is_broken: bool,
    /// It is the first word of a fixed expression.
    is_fixed: bool,
}

impl Role {
    /// One for each word.
    pub(super) fn all(sentence: &Sentence) -> Vec<Self> {
        let mut roles = vec![Self::default(); sentence.words.len()];
        for word in &sentence.words {
            let head = word
                .head
                .and_then(|head| roles.get_mut(head.checked_sub(1)?));
            if let (Some(head), Some(label)) = (head, &word.deprel) {
                head.is_broken |= is_piece(word);
                head.is_fixed |= label.starts_with("fixed");
            }
        }
        roles
    }

    /// The features of `word` that are its own.
    pub(super) fn strip(self, word: &Word) -> Option<String> {
        let features = word.feats.as_deref()?.split('|');
        let is_derived = |f: &str| f.starts_with(EXTERNAL_TAG) || self.is_broken && f == TYPO;
        let own: Vec<_> = features.filter(|feature| !is_derived(feature)).collect();
        (!own.is_empty()).then(|| own.join("|"))
    }

    /// The features `own` of `word`, with those that follow from the tree.
    pub(super) fn complete(self, word: &Word, own: Option<&str>) -> Option<String> {
        if !self.is_broken && !self.is_fixed {
            return own.map(String::from);
        }
        let external = external_tag(word).filter(|_| self.is_fixed);
        let external = external.map(|tag| [EXTERNAL_TAG, tag].concat());
        let mut features: Vec<_> = own.iter().flat_map(|own| own.split('|')).collect();
        for feature in external
            .as_deref()
            .into_iter()
            .chain(self.is_broken.then_some(TYPO))
        {
            if !features.contains(&feature) {
                let name = feature.to_lowercase();
                let place = features.partition_point(|other| other.to_lowercase() < name);
                features.insert(place, feature);
            }
        }
        (!features.is_empty()).then(|| features.join("|"))
    }
}

/// The tag of a fixed expression as a whole, which its label decides.
fn external_tag(word: &Word) -> Option<&'static str> {
    Some(match relation(word) {
        "case" => "ADP",
        "mark" => "SCONJ",
        "cc" => "CCONJ",
        "det" => "DET",
        "nummod" => "NUM",
        "amod" => "ADJ",
        "aux" | "cop" => "AUX",
        "discourse" => "INTJ",
        "nsubj" | "obj" | "iobj" | "obl" | "nmod" | "expl" => "PRON",
        "punct" => return None,
        _ => "ADV",
    })
}
