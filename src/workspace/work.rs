//! A sentence unpacked for work: its tree, and which parts of it the parser may not touch.

use super::WorkspaceError;
use super::item::Draft;
use super::packed::Packed;
use super::pins::{PinnedColumns, carry, has_gaps};
use crate::corpus::{Edit, Edited, Sentence};

#[derive(Clone, Debug)]
pub(super) struct Work {
    pub tree: Sentence,
    /// What the user has corrected or checked.
    pub pins: PinnedColumns,
    /// What stays though nobody has checked it: arcs and tags that came with the sentence or were
    /// held, and every LEMMA, XPOS and FEATS that is not the parser's, even an empty one.
    pub kept: PinnedColumns,
}

impl Work {
    pub fn pack(self) -> Result<Option<Box<Draft>>, WorkspaceError> {
        Ok(Some(Box::new(Draft {
            tree: Packed::new(&self.tree)?,
            pins: self.pins,
            kept: Some(self.kept),
        })))
    }

    /// The same work with all its tags and arcs kept as they are.
    pub fn held(mut self) -> Self {
        self.kept.extend(&PinnedColumns::all(&self.tree));
        self
    }

    /// The sentence with only what the user vouches for: the `whole` tree, or else the pins.
    pub fn claims(mut self, whole: bool) -> Sentence {
        self.kept.free_tree();
        if whole { self.held() } else { self }.known()
    }

    /// The sentence without the parser's guesses.
    pub fn known(&self) -> Sentence {
        let (mut sentence, mut fixed) = (self.tree.clone(), self.kept.clone());
        fixed.extend(&self.pins);
        fixed.keep_only(&mut sentence);
        sentence
    }

    /// What to ask the parser, if anything is left to it.
    pub fn question(&self) -> Option<Sentence> {
        let known = self.known();
        (has_gaps(&known) || !self.kept.has_all_details(known.words.len())).then_some(known)
    }

    /// The tree with the parser's guesses from `answer`, if that is an answer to the question.
    pub fn answered(&self, answer: &Sentence) -> Option<Sentence> {
        let mut tree = self.known();
        if tree.words.len() != answer.words.len() {
            return None;
        }
        let enhanced = tree.has_enhanced_graph();
        let mut relinked = false;
        for (index, (word, guess)) in tree.words.iter_mut().zip(&answer.words).enumerate() {
            let fits = word.form == guess.form
                && (word.head.is_none() || word.head == guess.head)
                && (word.deprel.is_none() || word.deprel == guess.deprel)
                && (word.upos.is_none() || word.upos == guess.upos);
            if !fits {
                return None;
            }
            self.kept.fill(index + 1, word, guess);
            let old = &self.tree.words[index];
            if enhanced && (old.head, &old.deprel) != (word.head, &word.deprel) {
                word.copy_arc_to_deps();
                relinked = true;
            }
        }
        if relinked {
            tree.mend_enhanced_graph();
        }
        Some(tree)
    }

    /// The work on each sentence after an edit of the first of `before`, which pins what it set.
    pub fn edited(before: &[Self], edit: &Edit) -> Result<Vec<Self>, WorkspaceError> {
        let edited = edit.apply(&before[0].tree, before.get(1).map(|next| &next.tree))?;
        let mut after = Self::carried(before, edited);
        let (old, new) = (&before[0].tree, &mut after[0]);
        new.pins.record(edit);
        match *edit {
            Edit::Detail { word, column, .. } => new.kept.keep_detail(word, column),
            Edit::Source { .. } => {
                new.kept.extend(&PinnedColumns::all(&new.tree));
                new.kept.keep_new_details(old, &new.tree);
            }
            Edit::Tag { word, .. } | Edit::Form { word, .. } => new.forget_details(word),
            _ => {}
        }
        Ok(after)
    }

    /// The work on each sentence of `edited`, with the pins that outlast the edit.
    pub fn carried(before: &[Self], edited: Edited) -> Vec<Self> {
        let carry = |of: fn(&Self) -> &PinnedColumns| {
            let pairs = Vec::from_iter(before.iter().map(|work| (&work.tree, of(work))));
            carry(&pairs, &edited)
        };
        let pins = carry(|work| &work.pins).into_iter();
        let pins = pins.zip(carry(|work| &work.kept));
        let work = |(tree, (pins, kept))| Self { tree, pins, kept };
        edited.sentences.into_iter().zip(pins).map(work).collect()
    }

    /// Drops what the parser derived from a word's old tag or spelling.
    pub fn forget_details(&mut self, word: usize) {
        (self.kept).keep_only_details(word, &mut self.tree.words[word - 1]);
    }
}
