//! Edits of the columns that no arc depends on, of comments, and of the whole source.

use serde::{Deserialize, Serialize};

use super::arcs::{is_root_label, name};
use super::{Draft, EditError};
use crate::corpus::{Sentence, Word, read_conllu};
use crate::sort::StableSort;

/// A column that describes a word and leaves the tree alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Detail {
    /// The dictionary form.
    Lemma,
    /// The treebank's own tag.
    Xpos,
    /// Morphological features.
    Feats,
    /// Anything else.
    Misc,
}

impl Detail {
    pub(crate) fn of_mut(self, word: &mut Word) -> &mut Option<String> {
        match self {
            Self::Lemma => &mut word.lemma,
            Self::Xpos => &mut word.xpos,
            Self::Feats => &mut word.feats,
            Self::Misc => &mut word.misc,
        }
    }
}

impl Draft {
    pub(super) fn set_detail(
        &mut self,
        word: usize,
        column: Detail,
        typed: &str,
    ) -> Result<(), EditError> {
        let value = match (typed.trim(), column) {
            ("" | "_", _) => None,
            (typed, _) if typed.contains(char::is_control) => return Err(EditError::BadValue),
            (typed, Detail::Feats) => Some(features(typed)?),
            (typed, Detail::Xpos) if typed.contains(' ') => return Err(EditError::BadName),
            (typed, _) => Some(typed.to_owned()),
        };
        *column.of_mut(self.word(word)?) = value;
        Ok(())
    }

    pub(super) fn set_comments(&mut self, typed: &str) {
        let lines = typed.lines().map(str::trim).filter(|line| !line.is_empty());
        let marked = |line: &str| match line.starts_with('#') {
            true => line.to_owned(),
            false => format!("# {line}"),
        };
        self.sentence.comments = lines.map(marked).collect();
    }

    pub(super) fn set_source(&mut self, conllu: &str) -> Result<(), EditError> {
        let document = read_conllu(conllu).map_err(|e| EditError::BadSource(e.to_string()))?;
        let [new] = <[Sentence; 1]>::try_from(document.sentences).map_err(|found| {
            EditError::BadSource(format!("it holds {} sentences, not one", found.len()))
        })?;
        (new.check_partial_tree()).map_err(|fault| EditError::BadSource(fault.to_string()))?;
        let misnames_root = |word: &Word| {
            let arc = word.head.zip(word.deprel.as_deref());
            arc.is_some_and(|(head, label)| (head == 0) != is_root_label(label))
        };
        if new.words.iter().any(misnames_root) {
            return Err(EditError::RootLabel);
        }
        self.moved = align(&self.sentence.words, &new.words);
        self.guessed.clear();
        self.graph_changed = false;
        self.sentence = new;
        Ok(())
    }
}

/// FEATS in UD's order, however the items were parted or ordered when they were typed.
fn features(typed: &str) -> Result<String, EditError> {
    let mut items = Vec::new();
    for item in typed.split(['|', ' ']).filter(|item| !item.is_empty()) {
        let bad = || EditError::BadFeature(item.to_owned());
        let (key, value) = item.split_once('=').ok_or_else(bad)?;
        if name(key).is_err() || name(value).is_err() {
            return Err(bad());
        }
        items.push((key.to_lowercase(), item));
    }
    items.stable_sort();
    if let Some(twice) = items.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Err(EditError::BadFeature(twice[1].1.to_owned()));
    }
    Ok(Vec::from_iter(items.into_iter().map(|(_, item)| item)).join("|"))
}

/// The new number of each old word. Those that end both sentences alike count from the end.
fn align(old: &[Word], new: &[Word]) -> Vec<usize> {
    let from_end = old.iter().rev().zip(new.iter().rev());
    let tail = from_end.take_while(|(a, b)| a.form == b.form).count();
    let place = |number: usize| match number + tail > old.len() {
        true => number + new.len() - old.len(),
        false => number.min(new.len() - tail).max(1),
    };
    (1..=old.len()).map(place).collect()
}
