//! The workspace itself: its sentences, and the history that makes every change reversible.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::file::page_of;
use super::item::{Item, ItemId};
use super::work::Work;
use super::{Proposal, WorkspaceError};
use crate::corpus::Sentence;

/// The gap between the ids of new sentences. It leaves room to split each into single words.
const ID_SPACING: u32 = 1024;

/// What a workspace is called, and whom to thank for its text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Title {
    /// The name that the user sees.
    pub name: String,
    /// Where the text and its prepared answers come from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub credit: Option<String>,
}

/// Sentences to correct, the corrections so far, and a test set.
///
/// It needs no model: a [`Coach`](super::Coach) does the parsing and learning.
#[derive(Clone, Debug, Default)]
pub struct Workspace {
    /// Its name and credit, which undo leaves alone.
    pub title: Title,
    pub(super) items: BTreeMap<ItemId, Item>,
    pub(super) past: Vec<Step>,
    pub(super) future: Vec<Step>,
    /// The pages that have changed since they were last handed out for saving.
    pub(super) unsaved: BTreeSet<u32>,
    /// Waiting sentences in the order to offer them; any others follow in the order of the text.
    pub(super) ranking: Vec<ItemId>,
    pub(super) proposal: Option<Proposal>,
    /// Whether the parser leaves a tree alone once the user has touched it.
    pub(super) frozen: bool,
    /// Approved sentences whose predicted columns are yet to be made.
    pub(super) unfilled: BTreeSet<ItemId>,
}

/// Items to put in place; `None` removes one.
pub(super) type Changes = Vec<(ItemId, Option<Item>)>;

/// One entry of the history. Swapping its items with the workspace's undoes it, or redoes it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Step {
    /// What the user did, in words that can follow "Undo".
    pub action: String,
    pub changes: Changes,
}

impl Workspace {
    /// An empty workspace.
    pub fn new(name: impl Into<String>) -> Self {
        let mut workspace = Self::default();
        workspace.title.name = name.into();
        workspace
    }

    /// Takes back the last change, if there is one, and returns the first sentence it touched.
    pub fn undo(&mut self) -> Option<ItemId> {
        let mut step = self.past.pop()?;
        let first = self.swap(&mut step.changes);
        self.future.push(step);
        first
    }

    /// Repeats the last change that was undone, and returns the first sentence it touches.
    pub fn redo(&mut self) -> Option<ItemId> {
        let mut step = self.future.pop()?;
        let first = self.swap(&mut step.changes);
        self.past.push(step);
        first
    }

    /// Makes the changes so far permanent.
    pub fn forget_history(&mut self) {
        self.past.clear();
        self.future.clear();
    }

    /// Sets the order in which waiting sentences are offered.
    pub fn set_ranking(&mut self, ranking: Vec<ItemId>) {
        self.ranking = ranking;
    }

    pub(super) fn item(&self, id: ItemId) -> Result<&Item, WorkspaceError> {
        self.items.get(&id).ok_or(WorkspaceError::NoSuchSentence)
    }

    pub(super) fn proposal_for(&self, id: ItemId) -> Option<&Proposal> {
        self.proposal.as_ref().filter(|shown| shown.item == id)
    }

    /// The tree that the user is looking at.
    pub(super) fn shown(&self, id: ItemId) -> Result<Sentence, WorkspaceError> {
        Ok(match self.proposal_for(id) {
            Some(proposal) => proposal.sentence.clone(),
            None => self.item(id)?.stored_tree(),
        })
    }

    /// That tree, to go on editing. Approval vouched for all of it, so it pins all.
    pub(super) fn reopened(&self, id: ItemId) -> Result<Work, WorkspaceError> {
        let item = self.editable(id)?;
        Ok(Work {
            tree: self.shown(id)?,
            pins: item.pins_when_reopened(),
            kept: item.work().kept,
        })
    }

    pub(super) fn next_turn(&self) -> u64 {
        let last = self.items.values().map(|item| item.turn).max();
        last.unwrap_or(0).saturating_add(1)
    }

    /// Ids for `count` sentences after the last.
    pub(super) fn fresh_ids(&self, count: usize) -> Result<Vec<ItemId>, WorkspaceError> {
        let last = self.items.keys().next_back().map_or(0, |id| id.0);
        let first = last / ID_SPACING + 1;
        let ids = (first..).map(|slot| slot.checked_mul(ID_SPACING).map(ItemId));
        (ids.take(count).collect::<Option<_>>()).ok_or(WorkspaceError::Full)
    }

    /// An id for the words that are split off `id`, which keeps `kept` of its `words` words.
    pub(super) fn id_within(&self, id: ItemId, kept: usize, words: usize) -> Option<ItemId> {
        let next = self.items.range(id..).nth(1).map(|(next, _)| next.0);
        let gap = next.unwrap_or(id.0.saturating_add(ID_SPACING)) - id.0;
        let step = (u64::from(gap) * kept as u64 / words.max(1) as u64).max(1) as u32;
        (step < gap).then(|| ItemId(id.0 + step))
    }

    /// Makes `changes` as one step of the history. Those that change nothing leave no step.
    pub(super) fn commit(&mut self, action: &str, mut changes: Changes) {
        changes.retain(|(id, item)| self.items.get(id) != item.as_ref());
        if self.swap(&mut changes).is_some() {
            let action = action.into();
            self.past.push(Step { action, changes });
            self.future.clear();
        }
    }

    fn swap(&mut self, changes: &mut Changes) -> Option<ItemId> {
        for (id, item) in changes.iter_mut() {
            *item = match item.take() {
                Some(item) => self.items.insert(*id, item),
                None => self.items.remove(id),
            };
            self.unsaved.insert(page_of(*id));
            self.proposal.take_if(|shown| shown.item == *id);
        }
        changes.first().map(|(id, _)| *id)
    }
}
