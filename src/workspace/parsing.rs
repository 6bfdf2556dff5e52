//! What the parser adds to a workspace's sentences, and how the user holds it back.

use serde::{Deserialize, Serialize};

use super::item::{Item, ItemId, Status};
use super::work::Work;
use super::{Workspace, WorkspaceError};
use crate::corpus::Sentence;

/// The parser's tree for an open sentence. It is shown but not saved until the user acts on it.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Proposal {
    /// The sentence that it is for.
    pub item: ItemId,
    /// The best tree around the pins.
    pub sentence: Sentence,
    /// The probability of each word's arc.
    pub confidence: Vec<f32>,
}

impl Proposal {
    /// The tree `sentence`, with the probability of each arc, as a proposal for `item`.
    pub fn new(item: ItemId, sentence: Sentence, confidence: Vec<f32>) -> Self {
        Self {
            item,
            sentence,
            confidence,
        }
    }
}

/// A word that the parser has changed since the user last acted on its sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Moved {
    /// Its number.
    pub word: usize,
    /// Whether it has another head.
    pub head: bool,
    /// Whether it has another label.
    pub label: bool,
    /// Whether it has another tag.
    pub tag: bool,
}

/// What `after` has otherwise than `before`. Filling a gap is no change.
pub(super) fn moves(before: &Sentence, after: &Sentence) -> Vec<Moved> {
    let words = (1..).zip(before.words.iter().zip(&after.words));
    let moves = words.map(|(word, (old, new))| Moved {
        word,
        head: old.head.is_some() && old.head != new.head,
        label: old.deprel.is_some() && old.deprel != new.deprel,
        tag: old.upos.is_some() && old.upos != new.upos,
    });
    moves.filter(|m| m.head || m.label || m.tag).collect()
}

impl Workspace {
    /// Shows the parser's tree for a sentence. Returns false, and changes nothing, if the
    /// sentence has since been approved or edited so that the tree no longer fits it.
    pub fn propose(&mut self, mut proposal: Proposal) -> bool {
        let open = |item: &&Item| matches!(item.status, Status::Waiting | Status::Skipped);
        let item = self.items.get(&proposal.item).filter(open);
        let tree = item.and_then(|item| self.as_asked(item).answered(&proposal.sentence));
        tree.is_some_and(|tree| {
            proposal.sentence = tree;
            self.proposal = Some(proposal);
            true
        })
    }

    /// Sets whether the rest of a tree is parsed again after a correction. At first it is.
    pub fn set_reparsing(&mut self, on: bool) {
        self.frozen = !on;
        let edited = |id| self.items.get(&id).is_some_and(|item| item.draft.is_some());
        self.proposal.take_if(|shown| !on && edited(shown.item));
    }

    /// An approved sentence whose predicted LEMMA, XPOS or FEATS are missing, as a question for
    /// the parser. Each is handed out once; [`fill`](Self::fill) takes the answer.
    pub fn take_unfilled(&mut self) -> Option<Proposal> {
        loop {
            let id = self.unfilled.pop_first()?;
            let item = (self.items.get(&id)).filter(|item| item.status == Status::Approved);
            if let Some(question) = item.and_then(|item| item.work().held().question()) {
                return Some(Proposal::new(id, question, Vec::new()));
            }
        }
    }

    /// Stores the predicted columns of an approved sentence, unless it has changed meanwhile.
    /// This is no step of the history.
    pub fn fill(&mut self, answer: &Proposal) {
        let item = self.items.get_mut(&answer.item);
        if let Some(item) = item.filter(|item| item.status == Status::Approved)
            && let work = item.work()
            && let Some(tree) = work.clone().held().answered(&answer.sentence)
            && let Ok(draft) = (Work { tree, ..work }).pack()
        {
            item.draft = draft;
            self.unsaved.insert(super::file::page_of(answer.item));
        }
    }

    /// The work on `item`, with all that the parser must leave alone at present.
    pub(super) fn as_asked(&self, item: &Item) -> Work {
        match self.frozen && item.draft.is_some() {
            true => item.work().held(),
            false => item.work(),
        }
    }

    pub(super) fn hold(&mut self, id: ItemId, held: bool) -> Result<(), WorkspaceError> {
        let item = self.editable(id)?;
        if item.status == Status::Approved {
            return Ok(());
        }
        let mut work = item.work();
        let action = if held {
            work = work.held();
            "keeping only your edit"
        } else {
            work.kept.free_tree();
            "parsing again"
        };
        let status = match item.status {
            Status::Skipped => Status::Skipped,
            _ => Status::Waiting,
        };
        self.replace(action, id, item.with(status, work.pack()?));
        Ok(())
    }
}
