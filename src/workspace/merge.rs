//! Merging workspaces, and finding where they disagree.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::item::{Draft, Item, ItemId, Rival, Status};
use super::pins::PinnedColumns;
use super::view::differing_words;
use super::{Workspace, WorkspaceError};
use crate::corpus::{Sentence, Word};

/// What a merge did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MergeReport {
    /// Sentences that were new.
    pub added: usize,
    /// Sentences that took over the other workspace's corrections or approval.
    pub updated: usize,
    /// Sentences that gained a reading that contradicts the one here.
    pub disputed: usize,
}

impl Workspace {
    /// Takes in the sentences and corrections of `other`, as one step of the history.
    ///
    /// Sentences are matched by their characters. Of two readings, one replaces the other only
    /// if it says all that the other says. Otherwise both are kept, and the sentence is not
    /// learned until [`Command::Resolve`](super::Command::Resolve) picks one.
    pub fn merge(&mut self, other: &Workspace) -> Result<MergeReport, WorkspaceError> {
        let key = |item: &Item| (item.status == Status::Test, item.source.spelling);
        // A sentence that occurs twice is matched first with first and second with second.
        let mut unmatched: FxHashMap<_, VecDeque<ItemId>> = FxHashMap::default();
        for (&id, item) in &self.items {
            unmatched.entry(key(item)).or_default().push_back(id);
        }

        let mut report = MergeReport::default();
        let (mut changes, mut added) = (Vec::new(), Vec::new());
        let last_turn = self.next_turn() - 1;
        for theirs in other.items.values() {
            let mut theirs = theirs.clone();
            if theirs.status.is_approved() {
                theirs.turn = theirs.turn.saturating_add(last_turn);
            }
            let twin = unmatched.get_mut(&key(&theirs));
            let Some(id) = twin.and_then(VecDeque::pop_front) else {
                added.push(Some(theirs));
                continue;
            };
            let ours = &self.items[&id];
            let merged = combine(ours.clone(), theirs, &other.title.name);
            if merged.rivals.len() > ours.rivals.len() {
                report.disputed += 1;
            } else if merged != *ours {
                report.updated += 1;
            } else {
                continue;
            }
            changes.push((id, Some(merged)));
        }
        report.added = added.len();
        changes.extend(self.fresh_ids(added.len())?.into_iter().zip(added));
        self.commit("the merge", changes);
        Ok(report)
    }
}

fn combine(mut ours: Item, mut theirs: Item, from: &str) -> Item {
    if !ours.source.has_tree && (theirs.source.has_tree || theirs.own && !ours.own) {
        (ours.source, ours.own) = (theirs.source, theirs.own);
    } else if (ours.own || theirs.own)
        && theirs.source.has_tree
        && differing_words(&ours.source.unpack(), &theirs.source.unpack()) != Some(Vec::new())
    {
        // Each came with another tree, so an own one counts as a reading even if untouched.
        for item in [&mut ours, &mut theirs] {
            if item.own && item.draft.is_none() {
                item.draft = Draft::boxed(
                    item.source.clone(),
                    PinnedColumns::all(&item.source.unpack()),
                );
            }
        }
    }
    let their_own = theirs.draft.map(|draft| Rival {
        from: from.into(),
        status: theirs.status,
        draft: *draft,
    });
    for reading in their_own.into_iter().chain(theirs.rivals) {
        let offered = (reading.status, reading.draft.claims(reading.status));
        let held = (ours.status, ours.claims());
        let known =
            |rival: &Rival| covers(&(rival.status, rival.draft.claims(rival.status)), &offered);
        if ours.draft.is_some() && covers(&held, &offered) || ours.rivals.iter().any(known) {
            continue;
        }
        if ours.draft.is_none() || covers(&offered, &held) {
            ours.status = reading.status;
            ours.draft = Some(Box::new(reading.draft));
            (ours.turn, ours.prepared) = (theirs.turn, theirs.prepared && ours.turn == 0);
        } else {
            ours.rivals.push(reading);
        }
    }
    ours
}

/// Whether the reading `more` claims all that `less` claims, and is approved if `less` is.
fn covers(more: &(Status, Sentence), less: &(Status, Sentence)) -> bool {
    let firmness =
        |status: Status| u8::from(status == Status::Approved) + u8::from(status.is_approved());
    let word_covers = |(more, less): (&Word, &Word)| {
        more.form == less.form
            && (less.head.is_none() || less.head == more.head)
            && (columns(more).into_iter().zip(columns(less)))
                .all(|(more, less)| less.is_none() || less == more)
    };
    firmness(more.0) >= firmness(less.0)
        && more.1.words.len() == less.1.words.len()
        && more.1.words.iter().zip(&less.1.words).all(word_covers)
}

fn columns(word: &Word) -> [&Option<String>; 6] {
    [
        &word.deprel,
        &word.upos,
        &word.lemma,
        &word.xpos,
        &word.feats,
        &word.misc,
    ]
}
