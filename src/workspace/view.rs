//! What a screen shows of a workspace.

use serde::{Deserialize, Serialize};

use super::Workspace;
use super::answers::mistakes;
use super::item::{Item, ItemId, Status};
use super::parsing::{Moved, moves};
use super::state::Title;
use crate::corpus::{Detail, Sentence};
use crate::sort::StableSort;

/// The state of the work at a glance.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Summary {
    /// The name and credit.
    pub title: Title,
    /// Sentences in the queue.
    pub waiting: usize,
    /// Sentences set aside.
    pub skipped: usize,
    /// Sentences approved, wholly or in part.
    pub approved: usize,
    /// Those of them that are approved in part.
    pub partial: usize,
    /// Those of them whose tree is a prepared answer that was fed in.
    pub prepared: usize,
    /// Sentences in the test set.
    pub test: usize,
    /// Sentences on which merged workspaces disagree.
    pub disputed: usize,
    /// Waiting sentences whose prepared answer can be fed in.
    pub answers: usize,
    /// What undo would take back.
    pub undo: Option<String>,
    /// What redo would repeat.
    pub redo: Option<String>,
}

/// A list of sentences.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Shelf {
    /// The queue, best first.
    Waiting,
    /// Those set aside.
    Skipped,
    /// Those approved, latest first.
    Approved,
    /// The test set.
    Test,
    /// Those on which merged workspaces disagree.
    Disputed,
}

/// A sentence in a list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Row {
    /// Which sentence.
    pub id: ItemId,
    /// Its place in the text, from 1.
    pub number: usize,
    /// Its text.
    pub text: String,
    /// Where it stands.
    pub status: Status,
    /// Whether the user has worked on it.
    pub edited: bool,
}

/// A sentence as the editor shows it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Card {
    /// Which sentence.
    pub id: ItemId,
    /// Where it stands.
    pub status: Status,
    /// Its place in the text, from 1.
    pub number: usize,
    /// The tree to show.
    pub sentence: Sentence,
    /// Whether a sentence follows it in the text, which an edit may append to it.
    pub has_next: bool,
    /// For each word, whether its arc is pinned.
    pub checked: Vec<bool>,
    /// The probability of each arc, if the tree is the parser's proposal.
    pub confidence: Option<Vec<f32>>,
    /// The words and pins, for the parser to complete; `None` if it has nothing to add.
    pub question: Option<Sentence>,
    /// Whether every word has an arc, so that the tree can be approved.
    pub complete: bool,
    /// What the parser has changed since the user last acted on the sentence.
    pub moved: Vec<Moved>,
    /// For each word, the columns besides its tag and arc that are left to the parser.
    pub predicted: Vec<Vec<Detail>>,
    /// Whether arcs that are not pinned are kept all the same.
    pub held: bool,
    /// Whether it came with the user's own tags or arcs.
    pub own: bool,
    /// Whether the user has worked on it.
    pub edited: bool,
    /// Whether it came with a prepared answer.
    pub answer: bool,
    /// How many words differ from that answer, if it has the same words.
    pub mistakes: Option<usize>,
    /// Readings from merged workspaces that contradict this one.
    pub rivals: Vec<RivalTree>,
}

/// Another workspace's tree for a sentence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RivalTree {
    /// The name of that workspace.
    pub from: String,
    /// Where the sentence stood there.
    pub status: Status,
    /// Its tree.
    pub sentence: Sentence,
    /// The numbers of the words whose head, label or tag differs; `None` if the words do.
    pub differing: Option<Vec<usize>>,
}

impl Workspace {
    /// Counts the sentences of each kind.
    pub fn summary(&self) -> Summary {
        let mut summary = Summary {
            title: self.title.clone(),
            undo: self.past.last().map(|step| step.action.clone()),
            redo: self.future.last().map(|step| step.action.clone()),
            ..Summary::default()
        };
        for item in self.items.values() {
            *match item.status {
                Status::Waiting => &mut summary.waiting,
                Status::Skipped => &mut summary.skipped,
                Status::Partial | Status::Approved => &mut summary.approved,
                Status::Test => &mut summary.test,
            } += 1;
            summary.partial += usize::from(item.status == Status::Partial);
            summary.prepared += usize::from(item.prepared);
            summary.disputed += usize::from(!item.rivals.is_empty());
            summary.answers += usize::from(item.can_feed_answer());
        }
        summary
    }

    /// Up to `limit` sentences of a list, after the first `skip`.
    pub fn list(&self, shelf: Shelf, skip: usize, limit: usize) -> Vec<Row> {
        let with = |status| self.having(move |item| item.status == status);
        let items: Box<dyn Iterator<Item = (ItemId, &Item)>> = match shelf {
            Shelf::Waiting => Box::new(self.queue()),
            Shelf::Skipped => Box::new(with(Status::Skipped)),
            Shelf::Test => Box::new(with(Status::Test)),
            Shelf::Disputed => Box::new(self.having(|item| !item.rivals.is_empty())),
            Shelf::Approved => {
                let mut all: Vec<_> = self.having(|item| item.status.is_approved()).collect();
                all.stable_sort_by_key(|(_, item)| item.turn);
                Box::new(all.into_iter().rev())
            }
        };
        let ids = Vec::from_iter(self.items.keys());
        let row = |(id, item): (ItemId, &Item)| Row {
            id,
            number: ids.partition_point(|&&other| other <= id),
            text: item.latest().unpack().text(),
            status: item.status,
            edited: item.draft.is_some(),
        };
        items.skip(skip).take(limit).map(row).collect()
    }

    /// The sentence at the front of the queue.
    pub fn next_waiting(&self) -> Option<ItemId> {
        self.queue().next().map(|(id, _)| id)
    }

    /// A sentence for the editor, if the workspace has it.
    pub fn card(&self, id: ItemId) -> Option<Card> {
        let (item, sentence) = (self.items.get(&id)?, self.shown(id).ok()?);
        let (work, asked) = (item.work(), self.as_asked(item));
        let open = matches!(item.status, Status::Waiting | Status::Skipped);
        let rivals = item.rivals.iter().map(|rival| {
            let theirs = rival.draft.tree.unpack();
            RivalTree {
                from: rival.from.clone(),
                status: rival.status,
                differing: differing_words(&sentence, &theirs),
                sentence: theirs,
            }
        });
        let numbers = 1..=sentence.words.len();
        Some(Card {
            id,
            status: item.status,
            has_next: self.following(id).is_some(),
            number: self.items.range(..=id).count(),
            checked: Vec::from_iter(numbers.clone().map(|word| work.pins.heads.contains(&word))),
            confidence: (self
                .proposal_for(id)
                .filter(|_| asked.kept.heads.is_empty()))
            .map(|proposal| proposal.confidence.clone()),
            question: asked.question().filter(|_| open && item.rivals.is_empty()),
            moved: moves(&work.tree, &sentence),
            predicted: Vec::from_iter(numbers.map(|word| work.kept.open_details(word).collect())),
            held: !work.kept.heads.is_empty(),
            own: item.own,
            edited: item.draft.is_some(),
            complete: sentence.check_tree().is_ok(),
            answer: item.has_answer(),
            mistakes: mistakes(item, &sentence).map(|words| words.len()),
            rivals: rivals.collect(),
            sentence,
        })
    }

    /// The waiting sentences: those that were ranked, then the rest in the order of the text.
    pub(super) fn queue(&self) -> impl Iterator<Item = (ItemId, &Item)> {
        let ranked = (self.ranking.iter()).filter_map(|id| Some((*id, self.items.get(id)?)));
        let mut sorted = self.ranking.clone();
        sorted.sort_unstable();
        let rest = (self.having(|_| true)).filter(move |(id, _)| sorted.binary_search(id).is_err());
        (ranked.chain(rest)).filter(|(_, item)| item.status == Status::Waiting)
    }
}

/// The words on which `tree` departs from `standard`, whose tags count only where it has them.
pub(super) fn differing_words(standard: &Sentence, tree: &Sentence) -> Option<Vec<usize>> {
    let pairs = || standard.words.iter().zip(&tree.words);
    let same_words =
        standard.words.len() == tree.words.len() && pairs().all(|(a, b)| a.form == b.form);
    let differing = (1..).zip(pairs()).filter(|(_, (a, b))| {
        a.head != b.head || a.deprel != b.deprel || a.upos.is_some() && a.upos != b.upos
    });
    same_words.then(|| differing.map(|(number, _)| number).collect())
}
