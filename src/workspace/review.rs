//! A look over the pool after a refit: which trees changed, and what to correct next.

use serde::Serialize;

use super::item::{Item, ItemId};
use super::queue::{Order, rank};
use super::{Coach, Workspace};
use crate::corpus::{Sentence, Word};
use crate::sort::StableSort;

/// The most changed sentences that a review carries.
const CHANGES_SHOWN: usize = 12;

/// What the latest model makes of the pool.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Review {
    /// The waiting sentences that were looked at, best first.
    pub ranking: Vec<ItemId>,
    /// How many sentences the latest model has learned.
    pub learned: usize,
    /// How many the earlier model, which it is compared with, had learned.
    pub since: usize,
    /// How many sentences were looked at.
    pub compared: usize,
    /// How many of them the two models parse differently.
    pub changed: usize,
    /// In all of those, how many arcs have come to agree with a prepared answer.
    pub mended: usize,
    /// How many have ceased to.
    pub broken: usize,
    /// Some of those sentences: the most improved first, then the most changed for their length.
    pub changes: Vec<Change>,
}

/// A waiting sentence whose tree has changed.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Change {
    /// Which sentence.
    pub item: ItemId,
    /// The earlier model's tree.
    pub before: Sentence,
    /// The latest model's tree.
    pub after: Sentence,
    /// The number of arcs whose head or label changed.
    pub arcs: usize,
    /// How many of them now agree with the prepared answer, if there is one.
    pub mended: Option<usize>,
    /// How many of them agreed with it before.
    pub broken: Option<usize>,
}

impl Coach {
    /// Ranks a bounded sample of the queue, and finds which of it the last refit changed.
    pub fn review(&mut self, workspace: &Workspace, order: Order) -> Review {
        let pool = workspace.pool_sample();
        let refitted = self.current.fingerprint != self.previous.fingerprint;
        let after = self.current.parse(&pool);
        let before = match refitted {
            true => self.previous.parse(&pool),
            false => Vec::new(),
        };
        let trees = pool.iter().zip(before.iter().zip(&after));
        let mut changes: Vec<Change> = trees
            .filter_map(|(&(id, item), (old, new))| change(id, item, &old.sentence, &new.sentence))
            .collect();
        let changed = changes.len();
        let mended = changes.iter().filter_map(|change| change.mended).sum();
        let broken = changes.iter().filter_map(|change| change.broken).sum();
        let gain = |c: &Change| c.mended.unwrap_or(0) as isize - c.broken.unwrap_or(0) as isize;
        let share = |a: &Change, b: &Change| a.arcs * b.after.words.len();
        changes.stable_sort_by(|a, b| (gain(b), share(b, a)).cmp(&(gain(a), share(a, b))));
        changes.truncate(CHANGES_SHOWN);

        let ranking = match order {
            Order::Text => Vec::new(),
            _ => rank(&after, &workspace.training_set(), order),
        };
        Review {
            ranking: ranking.into_iter().map(|index| pool[index].0).collect(),
            learned: self.current.learned,
            since: self.previous.learned,
            compared: pool.len(),
            changed,
            mended,
            broken,
            changes,
        }
    }
}

fn change(id: ItemId, item: &Item, before: &Sentence, after: &Sentence) -> Option<Change> {
    let same_arc = |a: &Word, b: &Word| a.head == b.head && a.deprel == b.deprel;
    let moved: Vec<usize> = (0..after.words.len())
        .filter(|&index| !same_arc(&before.words[index], &after.words[index]))
        .collect();
    if moved.is_empty() {
        return None;
    }
    let answer = (item.source.has_tree.then(|| item.source.unpack()))
        .filter(|answer| answer.words.len() == after.words.len());
    let right_in = |tree: &Sentence| {
        let answer = answer.as_ref()?;
        let right = |&&index: &&usize| same_arc(&tree.words[index], &answer.words[index]);
        Some(moved.iter().filter(right).count())
    };
    Some(Change {
        item: id,
        arcs: moved.len(),
        mended: right_in(after),
        broken: right_in(before),
        before: before.clone(),
        after: after.clone(),
    })
}
