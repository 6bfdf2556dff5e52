//! Prepared answers: the trees that came with the pool, hidden until they are asked for.

use super::item::{Draft, Item, ItemId, Status};
use super::pins::PinnedColumns;
use super::view::differing_words;
use super::work::Work;
use super::{Workspace, WorkspaceError};
use crate::corpus::{Edit, Sentence};

/// The words of `tree` that differ from the item's answer, if it has one with the same words.
pub(super) fn mistakes(item: &Item, tree: &Sentence) -> Option<Vec<usize>> {
    let answer = item.has_answer().then(|| item.source.unpack())?;
    differing_words(&answer, tree)
}

impl Workspace {
    /// Mends the mistake nearest the root, since mending that one often mends those below it.
    pub(super) fn hint(&mut self, id: ItemId) -> Result<(), WorkspaceError> {
        let (item, tree) = (self.editable(id)?, self.shown(id)?);
        let answer = item.source.unpack();
        let depth =
            |&word: &usize| std::iter::successors(Some(word), |&at| answer.head_of(at)).count();
        let word = (mistakes(item, &tree)
            .into_iter()
            .flatten()
            .min_by_key(depth))
        .ok_or(WorkspaceError::NoAnswer)?;
        let right = &answer.words[word - 1];

        let head = right.head.unwrap_or_default();
        let edited = Edit::Head { word, head }.apply(&tree, None)?;
        let mut work = Work::carried(&[self.reopened(id)?], edited).remove(0);
        work.pins.check(word, true);
        work.tree.words[word - 1].deprel.clone_from(&right.deprel);
        if right.upos.is_some() {
            work.tree.words[word - 1].upos.clone_from(&right.upos);
            work.pins.tags.insert(word);
            work.forget_details(word);
        }
        work.tree.drop_stale_annotation();
        self.replace("the fix", id, item.with(Status::Waiting, work.pack()?));
        Ok(())
    }

    pub(super) fn show_answer(&mut self, id: ItemId) -> Result<(), WorkspaceError> {
        let item = self.editable(id)?;
        let (action, draft) = if item.own {
            ("going back", None)
        } else if item.has_answer() {
            let pins = PinnedColumns::all(&item.source.unpack());
            (
                "showing the answer",
                Draft::boxed(item.source.clone(), pins),
            )
        } else {
            return Err(WorkspaceError::NoAnswer);
        };
        self.replace(action, id, item.with(Status::Waiting, draft));
        Ok(())
    }

    pub(super) fn feed_answer(&mut self, preferred: Option<ItemId>) -> Result<(), WorkspaceError> {
        let preferred = preferred.and_then(|id| Some((id, self.items.get(&id)?)));
        let (id, item) = (preferred.into_iter().chain(self.queue()))
            .find(|(_, item)| item.can_feed_answer())
            .ok_or(WorkspaceError::NoAnswer)?;
        let draft = Draft::boxed(item.source.clone(), PinnedColumns::default());
        let item = Item {
            turn: self.next_turn(),
            prepared: true,
            ..item.with(Status::Approved, draft)
        };
        self.replace("the prepared answer", id, item);
        Ok(())
    }

    /// Returns the sentence that was fed in first.
    pub(super) fn take_back_answers(&mut self) -> Option<ItemId> {
        let mut fed = self.learned();
        fed.retain(|(_, item)| item.prepared);
        let fresh = |(id, item): &(ItemId, &Item)| (*id, Some(item.with(Status::Waiting, None)));
        let (first, changes) = (
            fed.first().map(|(id, _)| *id),
            fed.iter().map(fresh).collect(),
        );
        self.commit("the reset", changes);
        first
    }
}
