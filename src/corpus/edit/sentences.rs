//! Edits of the boundary between two sentences.

use std::ops::RangeInclusive;

use super::{Draft, EditError, Edited};
use crate::corpus::Sentence;

/// UD's label for a clause set beside another.
const ADJOINED_LABEL: &str = "parataxis";

/// Comments that a sentence may have only once.
const OWN_COMMENTS: [&str; 5] = ["sent_id", "text", "newdoc", "newpar", "parallel_id"];

impl Draft {
    pub(super) fn split_sentence(mut self, before: usize) -> Result<Edited, EditError> {
        self.word(before)?;
        if before == 1 {
            return Err(EditError::AlreadyFirst);
        }
        if self.token_of(before - 1) == self.token_of(before) {
            self.refuse_token(before)?;
        }
        let mut tail = self.clone();
        tail.sentence.comments.clear();
        if let Some(id) = self.sentence.comment("sent_id") {
            tail.sentence
                .set_comment("sent_id", &format!("{id}-{before}"));
        }
        tail.keep(before..=self.sentence.words.len());
        self.keep(1..=before - 1);
        let (mut edited, tail) = (self.finish(0), tail.finish(1));
        edited.sentences.extend(tail.sentences);
        edited.moved.extend(tail.moved);
        edited.guessed.extend(tail.guessed);
        Ok(edited)
    }

    /// Cuts the sentence down to `kept`. If the root goes, the word that lost its head and
    /// has most words under it takes over.
    fn keep(&mut self, kept: RangeInclusive<usize>) {
        let dropped = kept.start() - 1;
        let gone = |head| head != 0 && !kept.contains(&head);
        let orphans = kept
            .clone()
            .filter(|&word| self.sentence.head_of(word).is_some_and(gone));
        let orphans: Vec<usize> = orphans.map(|word| word - dropped).collect();
        let number = |old| (kept.contains(&old) || old + dropped == 0).then(|| old - dropped);
        self.renumber(number, number, &[]);
        self.sentence.words.truncate(*kept.end());
        self.sentence.words.drain(..dropped);

        let sentence = &self.sentence;
        let size = |orphan: &usize| {
            let words = 1..=sentence.words.len();
            words
                .filter(|&word| sentence.dominates(*orphan, word))
                .count()
        };
        let root = sentence
            .root()
            .or(orphans.iter().copied().rev().max_by_key(size));
        for orphan in orphans {
            self.guess(orphan, if root == Some(orphan) { Some(0) } else { root });
        }
        self.sentence.set_comment("text", &self.sentence.text());
    }

    pub(super) fn append(&mut self, next: &Sentence) -> Result<(), EditError> {
        let mut next = Self::new(next)?;
        let count = self.sentence.words.len();
        let shift = |old: usize| old.checked_add(count);
        next.renumber(shift, shift, &self.sentence.empty_nodes);
        self.moved.extend(next.moved);
        self.guessed.extend(next.guessed);
        self.enhanced |= next.enhanced;
        self.graph_changed = true;

        let (sentence, next) = (&mut self.sentence, next.sentence);
        let own = |comment: &str| {
            let key = comment
                .trim_start_matches(['#', ' '])
                .split([' ', '='])
                .next();
            key.is_some_and(|key| OWN_COMMENTS.contains(&key))
        };
        for comment in next.comments {
            if !own(&comment) && !sentence.comments.contains(&comment) {
                sentence.comments.push(comment);
            }
        }
        sentence.words.extend(next.words);
        sentence.multiwords.extend(next.multiwords);
        sentence.empty_nodes.extend(next.empty_nodes);
        if let Some(root) = sentence.root() {
            self.demote_roots(root, ADJOINED_LABEL);
        }
        Ok(())
    }
}
