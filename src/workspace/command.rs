//! What a user can do to the sentences of a workspace.

use serde::{Deserialize, Serialize};

use super::item::{Item, ItemId, Status};
use super::packed::Packed;
use super::work::Work;
use super::{Workspace, WorkspaceError};
use crate::corpus::Edit;

/// One step of the history. It acts on the tree that [`Workspace::card`] shows.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Command {
    /// Corrects the tree or the words, and pins the correction. An approved sentence is reopened.
    Edit {
        /// The sentence.
        item: ItemId,
        /// The correction.
        edit: Edit,
    },
    /// Pins a word's arc as it is, or frees the word of all its pins.
    Check {
        /// The sentence.
        item: ItemId,
        /// The word's number, from 1.
        word: usize,
        /// Whether to pin or to free.
        checked: bool,
    },
    /// Keeps the tree as the user left it, taking back what the parser has moved since; or lets
    /// the parser have all that is not pinned, even of a tree that came with the sentence.
    Hold {
        /// The sentence.
        item: ItemId,
        /// Whether to keep or to let go.
        held: bool,
    },
    /// Approves the whole tree.
    Approve {
        /// The sentence.
        item: ItemId,
    },
    /// Approves only the pinned arcs, with their labels, and the pinned tags.
    ApproveChecked {
        /// The sentence.
        item: ItemId,
    },
    /// Sets a sentence aside.
    Skip {
        /// The sentence.
        item: ItemId,
    },
    /// Puts an approved or skipped sentence back in the queue, with its corrections.
    Reopen {
        /// The sentence.
        item: ItemId,
    },
    /// Removes a sentence.
    Delete {
        /// The sentence.
        item: ItemId,
    },
    /// Corrects and pins one word as the prepared answer has it.
    Hint {
        /// The sentence.
        item: ItemId,
    },
    /// Replaces the tree with the one that came with the sentence, without approving it.
    ShowAnswer {
        /// The sentence.
        item: ItemId,
    },
    /// Approves the prepared answer of a waiting sentence that the user has not worked on.
    FeedAnswer {
        /// The sentence to take if it is such a one; otherwise the first in the queue is taken.
        item: Option<ItemId>,
    },
    /// Returns every sentence whose answer was fed in to the queue. The user's own work stays.
    TakeBackAnswers,
    /// Settles a disagreement between merged workspaces.
    Resolve {
        /// The sentence.
        item: ItemId,
        /// An index into [`Card::rivals`](super::Card::rivals), or `None` for the tree here.
        rival: Option<usize>,
    },
}

/// What follows from a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Outcome {
    /// The sentence to show next; `None` when the queue is empty.
    pub show: Option<ItemId>,
    /// False if the training set is certain to be as it was, and the ranking may stand.
    pub retrain: bool,
}

impl Workspace {
    /// Carries out a command. If it is refused, nothing changes.
    pub fn run(&mut self, command: &Command) -> Result<Outcome, WorkspaceError> {
        let waiting = |id| (self.item(id)).is_ok_and(|item| item.status == Status::Waiting);
        let retrain = match *command {
            Command::Edit { item, ref edit } => !waiting(item) || *edit == Edit::MergeSentences,
            Command::Check { item, .. }
            | Command::Hold { item, .. }
            | Command::Hint { item }
            | Command::ShowAnswer { item } => !waiting(item),
            _ => true,
        };
        let stay = match *command {
            Command::Edit { item, ref edit } => self.edit(item, edit).map(|()| Some(item)),
            Command::Check {
                item,
                word,
                checked,
            } => self.check(item, word, checked).map(|()| Some(item)),
            Command::Hold { item, held } => self.hold(item, held).map(|()| Some(item)),
            Command::Approve { item } => self.approve(item, Status::Approved).map(|()| None),
            Command::ApproveChecked { item } => self.approve(item, Status::Partial).map(|()| None),
            Command::Skip { item } => self.shelve(item, Status::Skipped).map(|()| None),
            Command::Reopen { item } => self.shelve(item, Status::Waiting).map(|()| Some(item)),
            Command::Delete { item } => self.delete(item).map(|()| None),
            Command::Hint { item } => self.hint(item).map(|()| Some(item)),
            Command::ShowAnswer { item } => self.show_answer(item).map(|()| Some(item)),
            Command::FeedAnswer { item } => self.feed_answer(item).map(|()| None),
            Command::TakeBackAnswers => Ok(self.take_back_answers()),
            Command::Resolve { item, rival } => self.resolve(item, rival),
        }?;
        let show = stay.or_else(|| self.next_waiting());
        Ok(Outcome { show, retrain })
    }

    /// The sentence that [`Edit::MergeSentences`] would append to `id`.
    pub(super) fn following(&self, id: ItemId) -> Option<ItemId> {
        let mut later = self.items.range(id..).skip(1);
        later.find_map(|(&id, item)| (item.status != Status::Test).then_some(id))
    }

    pub(super) fn editable(&self, id: ItemId) -> Result<&Item, WorkspaceError> {
        match self.item(id)? {
            item if item.status == Status::Test => Err(WorkspaceError::InTestSet),
            item if !item.rivals.is_empty() => Err(WorkspaceError::Disputed),
            item => Ok(item),
        }
    }

    pub(super) fn replace(&mut self, action: &str, id: ItemId, item: Item) {
        self.commit(action, vec![(id, Some(item))]);
    }

    fn edit(&mut self, id: ItemId, edit: &Edit) -> Result<(), WorkspaceError> {
        let absorbed = (self.following(id)).filter(|_| *edit == Edit::MergeSentences);
        let before = (std::iter::once(id).chain(absorbed))
            .map(|id| self.reopened(id))
            .collect::<Result<Vec<_>, WorkspaceError>>()?;
        let after = Work::edited(&before, edit)?;

        let mut ids = vec![id];
        if let [first, second] = after.as_slice() {
            let (kept, moved) = (first.tree.words.len(), second.tree.words.len());
            ids.push((self.id_within(id, kept, kept + moved)).ok_or(WorkspaceError::Full)?);
        }
        // A prepared answer is for the sentence as it came, so it ends when the bounds move.
        let same_bounds = absorbed.is_none() && ids.len() == 1;
        let mut changes = Vec::new();
        for (id, work) in ids.into_iter().zip(after) {
            let blank = match same_bounds {
                true => self.item(id)?.with(Status::Waiting, None),
                false => {
                    let mut bare = work.known();
                    bare.clear_annotation();
                    Item::new(Status::Waiting, Packed::new(&bare)?)
                }
            };
            let draft = work.pack()?;
            changes.push((id, Some(Item { draft, ..blank })));
        }
        changes.extend(absorbed.map(|id| (id, None)));
        self.commit("the edit", changes);
        Ok(())
    }

    fn check(&mut self, id: ItemId, word: usize, checked: bool) -> Result<(), WorkspaceError> {
        let mut work = self.reopened(id)?;
        if work.tree.head_of(word).is_none() {
            return Err(WorkspaceError::NoArc { word });
        }
        work.pins.check(word, checked);
        let item = self.item(id)?.with(Status::Waiting, work.pack()?);
        self.replace("the check", id, item);
        Ok(())
    }

    fn approve(&mut self, id: ItemId, status: Status) -> Result<(), WorkspaceError> {
        let Some(item) = self.approval(id, status)? else {
            return Ok(());
        };
        // The parser has not yet answered the last edit.
        if self.proposal_for(id).is_none() {
            self.unfilled.insert(id);
        }
        self.replace("the approval", id, item);
        Ok(())
    }

    /// The sentence once it is approved with this status; `None` if it already is.
    pub(super) fn approval(
        &self,
        id: ItemId,
        status: Status,
    ) -> Result<Option<Item>, WorkspaceError> {
        let (item, tree) = (self.editable(id)?, self.shown(id)?);
        if item.status == status {
            return Ok(None);
        }
        let mut work = Work {
            tree,
            ..item.work()
        };
        if status == Status::Partial {
            if work.pins.heads.is_empty() {
                return Err(WorkspaceError::NothingChecked);
            }
            work.pins.labels.extend(work.pins.heads.clone());
        }
        let item = Item {
            turn: self.next_turn(),
            ..item.with(status, work.pack()?)
        };
        if status == Status::Approved && !item.latest().has_tree {
            return Err(WorkspaceError::Unfinished);
        }
        Ok(Some(item))
    }

    fn shelve(&mut self, id: ItemId, status: Status) -> Result<(), WorkspaceError> {
        let item = self.editable(id)?;
        let mut draft = item.draft.clone();
        if let Some(draft) = &mut draft {
            draft.pins = item.pins_when_reopened();
        }
        let action = match status {
            Status::Skipped => "skipping",
            _ => "reopening",
        };
        self.replace(action, id, item.with(status, draft));
        Ok(())
    }

    fn delete(&mut self, id: ItemId) -> Result<(), WorkspaceError> {
        self.item(id)?;
        self.commit("deleting", vec![(id, None)]);
        Ok(())
    }

    /// Returns the next sentence in dispute.
    fn resolve(
        &mut self,
        id: ItemId,
        rival: Option<usize>,
    ) -> Result<Option<ItemId>, WorkspaceError> {
        let item = self.item(id)?;
        let (status, draft) = match rival.map(|index| item.rivals.get(index)) {
            Some(Some(rival)) => (rival.status, Some(Box::new(rival.draft.clone()))),
            None if !item.rivals.is_empty() => (item.status, item.draft.clone()),
            _ => return Err(WorkspaceError::NoSuchReading),
        };
        let item = Item {
            turn: self.next_turn(),
            ..item.with(status, draft)
        };
        self.replace("the choice", id, item);
        let mut disputed = self.having(|item| !item.rivals.is_empty());
        Ok(disputed.next().map(|(id, _)| id))
    }
}
