//! Which sentences are learned, scored and looked over. All but the training set are bounded,
//! so the work after an approval does not grow with the pool.

use super::Workspace;
use super::item::{Item, ItemId, Status};
use super::pins::has_gaps;
use crate::corpus::Sentence;
use crate::sort::StableSort;

/// The most words of the test set that one point of the curve is scored on.
const TEST_WORDS: usize = 2000;
/// The most words of the pool that are ranked and checked for changes after an approval.
const POOL_WORDS: usize = 2500;

pub(super) type Items<'a> = Vec<(ItemId, &'a Item)>;

impl Workspace {
    /// What the parser learns from, in the order of approval: whole trees for approved
    /// sentences, and the checked arcs alone for partly approved ones.
    pub fn training_set(&self) -> Vec<Sentence> {
        (self.learned().iter().map(|(_, item)| item.claims())).collect()
    }

    /// The training set and a sample of the test set: all that a base model can be measured on.
    pub fn annotated(&self) -> Vec<Sentence> {
        let items = [self.learned(), self.test_sample()].into_iter().flatten();
        items.map(|(_, item)| item.claims()).collect()
    }

    /// The sentences that are approved as a whole and not in dispute, in the order of the text.
    pub fn treebank(&self) -> Vec<Sentence> {
        let whole = self.having(|item| item.is_learned() && item.status == Status::Approved);
        whole.map(|(_, item)| item.stored_tree()).collect()
    }

    /// Up to `limit` sentences outside the test set, after the first `skip`, in the order of the
    /// text. Each is whole, or else without the parser's guesses and ready for it to complete.
    /// A `sent_id` that is missing, or a mere number, becomes the sentence's place in the text.
    pub fn sentences(&self, skip: usize, limit: usize) -> Vec<Sentence> {
        let pool = self.having(|item| item.status != Status::Test);
        let numbered = (1_usize..).zip(pool).skip(skip).take(limit);
        let sentences = numbered.map(|(place, (_, item))| {
            let work = self.as_asked(item);
            let open = |known: &Sentence| item.status != Status::Approved && has_gaps(known);
            let mut sentence = Some(work.known()).filter(open).unwrap_or(work.tree);
            let id = sentence.comment("sent_id").unwrap_or_default();
            if id.bytes().all(|byte| byte.is_ascii_digit()) {
                sentence.set_comment("sent_id", &place.to_string());
            }
            sentence
        });
        sentences.collect()
    }

    /// A copy without the history. It shares the sentences' text, so it is cheap.
    pub fn snapshot(&self) -> Workspace {
        Workspace {
            title: self.title.clone(),
            items: self.items.clone(),
            frozen: self.frozen,
            ..Workspace::default()
        }
    }

    /// A copy with only what a [`Coach`](super::Coach) reads, to send to another thread.
    pub fn excerpt(&self) -> Workspace {
        let parts = [self.learned(), self.test_sample(), self.pool_sample()];
        let items = parts.into_iter().flatten();
        Workspace {
            items: items.map(|(id, item)| (id, item.clone())).collect(),
            ..Workspace::default()
        }
    }

    pub(super) fn having(
        &self,
        wanted: impl Fn(&Item) -> bool,
    ) -> impl Iterator<Item = (ItemId, &Item)> {
        let items = self.items.iter().map(|(&id, item)| (id, item));
        items.filter(move |(_, item)| wanted(item))
    }

    pub(super) fn learned(&self) -> Items<'_> {
        let mut learned: Items = self.having(Item::is_learned).collect();
        learned.stable_sort_by_key(|(_, item)| item.turn);
        learned
    }

    pub(super) fn test_sample(&self) -> Items<'_> {
        self.sample(Status::Test, TEST_WORDS)
    }

    pub(super) fn pool_sample(&self) -> Items<'_> {
        self.sample(Status::Waiting, POOL_WORDS)
    }

    /// The sentences with the lowest hashes, up to `budget` words, in the order of the text.
    /// That is a fair sample, and it barely changes when a sentence is added or taken away.
    fn sample(&self, status: Status, budget: usize) -> Items<'_> {
        let mut sample: Items = self.having(|item| item.status == status).collect();
        let lot = |&(id, item): &(ItemId, &Item)| (item.source.spelling, id);
        if sample.len() > budget {
            sample.select_nth_unstable_by_key(budget, lot);
            sample.truncate(budget);
        }
        sample.stable_sort_by_key(lot);
        let mut words = 0;
        sample.retain(|(_, item)| {
            words += item.latest().words;
            words <= budget
        });
        sample.stable_sort_by_key(|(id, _)| *id);
        sample
    }
}
