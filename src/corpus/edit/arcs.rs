//! Edits of heads and labels.

use super::{Draft, EditError};
use crate::corpus::{ROOT_LABEL, UNKNOWN_LABEL};

/// A tag or label as typed, if a file can hold it.
pub(super) fn name(typed: &str) -> Result<String, EditError> {
    let name = typed.trim();
    let breaks_file = |c: char| c.is_whitespace() || c.is_control() || c == '|';
    match name.is_empty() || name == "_" || name.contains(breaks_file) {
        true => Err(EditError::BadName),
        false => Ok(name.to_owned()),
    }
}

/// Older schemes write it in capitals.
pub(super) fn is_root_label(label: &str) -> bool {
    label.eq_ignore_ascii_case(ROOT_LABEL)
}

impl Draft {
    pub(super) fn set_head(&mut self, word: usize, head: usize) -> Result<(), EditError> {
        self.word(head)?;
        let old = self.word(word)?.clone();
        if word == head {
            return Err(EditError::OwnHead);
        }
        if self.sentence.dominates(word, head) {
            self.sentence.words[head - 1].deprel = old.deprel;
            self.guess(head, old.head);
            self.sentence.words[word - 1].deprel = Some(UNKNOWN_LABEL.into());
        }
        if old.head != Some(head) {
            self.attach(word, Some(head));
        }
        self.guessed.retain(|&guessed| guessed != word);
        Ok(())
    }

    pub(super) fn set_root(&mut self, word: usize) -> Result<(), EditError> {
        self.word(word)?;
        if self.sentence.head_of(word) != Some(0) {
            self.attach(word, Some(0));
            self.demote_roots(word, UNKNOWN_LABEL);
        }
        self.guessed.retain(|&guessed| guessed != word);
        Ok(())
    }

    pub(super) fn set_label(&mut self, number: usize, label: &str) -> Result<(), EditError> {
        let label = name(label)?;
        let word = self.word(number)?;
        let head = word.head;
        if is_root_label(&label) != (head == Some(0)) {
            return Err(EditError::RootLabel);
        }
        if word.deprel.replace(label.clone()) != Some(label) {
            self.attach(number, head);
        }
        Ok(())
    }

    /// Attaches every other word with head 0 to `root`.
    pub(super) fn demote_roots(&mut self, root: usize, label: &str) {
        for word in 1..=self.sentence.words.len() {
            if word != root && self.sentence.head_of(word) == Some(0) {
                let deprel = &mut self.sentence.words[word - 1].deprel;
                deprel.take_if(|old| is_root_label(old));
                deprel.get_or_insert_with(|| label.to_owned());
                self.guess(word, Some(root));
            }
        }
    }

    /// Attaches a word that the edit did not name.
    pub(super) fn guess(&mut self, word: usize, head: Option<usize>) {
        self.attach(word, head);
        self.guessed.push(word);
    }

    /// Sets a head, and keeps the word's label and DEPS true to it.
    fn attach(&mut self, number: usize, head: Option<usize>) {
        let word = &mut self.sentence.words[number - 1];
        word.head = head;
        let is_root = head == Some(0);
        if word.deprel.as_deref().is_some_and(is_root_label) != is_root {
            word.deprel = Some(if is_root { ROOT_LABEL } else { UNKNOWN_LABEL }.into());
        }
        if self.enhanced {
            word.copy_arc_to_deps();
        }
        self.graph_changed = true;
    }
}
