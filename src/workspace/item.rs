//! One sentence of a workspace, and what the user has said about it.

use serde::{Deserialize, Serialize};

use super::packed::Packed;
use super::pins::PinnedColumns;
use super::work::Work;
use crate::corpus::Sentence;

/// Names a sentence within its workspace. Ids rise in the order of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ItemId(pub(crate) u32);

/// Where a sentence stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// In the queue.
    Waiting,
    /// Set aside for now.
    Skipped,
    /// Approved for its checked arcs only.
    Partial,
    /// Approved as a whole.
    Approved,
    /// Part of the test set: scored, never learned.
    Test,
}

impl Status {
    pub(super) fn is_approved(self) -> bool {
        matches!(self, Self::Partial | Self::Approved)
    }
}

/// The tree as the user left it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Draft {
    pub tree: Packed,
    #[serde(default)]
    pub pins: PinnedColumns,
    /// See [`Work::kept`]. `None`, as in version 1, means that no column was predicted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kept: Option<PinnedColumns>,
}

/// Another workspace's reading of the same sentence, which contradicts this one's.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Rival {
    /// The name of that workspace.
    pub from: String,
    pub status: Status,
    pub draft: Draft,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Item {
    pub status: Status,
    /// The sentence as it came. If it has a tree that is not `own`, that is the prepared answer.
    pub source: Packed,
    /// Whether the tags and arcs of `source` are the user's own, to be shown and kept.
    #[serde(default, skip_serializing_if = "is_default")]
    pub own: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub draft: Option<Box<Draft>>,
    /// Rises with each approval, so that the curve follows the order of the work.
    #[serde(default, skip_serializing_if = "is_default")]
    pub turn: u64,
    /// Whether the approved tree is the prepared answer, fed in without being looked at.
    #[serde(default, skip_serializing_if = "is_default")]
    pub prepared: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rivals: Vec<Rival>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Draft {
    /// A draft of a tree in which nothing is the parser's.
    pub fn boxed(tree: Packed, pins: PinnedColumns) -> Option<Box<Self>> {
        let kept = None;
        Some(Box::new(Self { tree, pins, kept }))
    }

    fn work(&self) -> Work {
        let tree = self.tree.unpack();
        Work {
            pins: self.pins.clone(),
            kept: (self.kept.clone()).unwrap_or_else(|| PinnedColumns::details(&tree, false)),
            tree,
        }
    }

    /// The sentence with only what the user vouches for when it has this `status`.
    pub fn claims(&self, status: Status) -> Sentence {
        self.work().claims(status == Status::Approved)
    }

    fn check(&self, status: Status) -> Result<(), &'static str> {
        if !(self.kept.iter().chain([&self.pins])).all(|pins| pins.fit(self.tree.words)) {
            return Err("a pin names a word that the sentence does not have");
        }
        if status == Status::Approved && !self.tree.has_tree {
            return Err("an approved sentence has no complete tree");
        }
        Ok(())
    }
}

impl Item {
    pub fn new(status: Status, source: Packed) -> Self {
        Self {
            status,
            source,
            own: false,
            draft: None,
            turn: 0,
            prepared: false,
            rivals: Vec::new(),
        }
    }

    /// The sentence with its present words.
    pub fn latest(&self) -> &Packed {
        self.draft
            .as_ref()
            .map_or(&self.source, |draft| &draft.tree)
    }

    /// The sentence with only what the user vouches for.
    pub fn claims(&self) -> Sentence {
        match &self.draft {
            Some(draft) => draft.claims(self.status),
            None if self.status == Status::Test => self.source.unpack(),
            None => self.source.bare(),
        }
    }

    /// The tree to show when the parser has proposed none.
    pub fn stored_tree(&self) -> Sentence {
        match &self.draft {
            Some(draft) => draft.tree.unpack(),
            None if self.hides_source() => self.source.bare(),
            None => self.source.unpack(),
        }
    }

    /// Whether it is untouched, and any tags and arcs that it came with are not to be seen.
    pub fn hides_source(&self) -> bool {
        self.draft.is_none() && !self.own && self.status != Status::Test
    }

    pub fn has_answer(&self) -> bool {
        self.source.has_tree && !self.own
    }

    /// The stored tree and its pins. The user's own whole tree is kept even where it is empty.
    pub fn work(&self) -> Work {
        if let Some(draft) = &self.draft {
            return draft.work();
        }
        let tree = self.stored_tree();
        let work = Work {
            pins: PinnedColumns::default(),
            kept: PinnedColumns::details(&tree, self.own && self.source.has_tree),
            tree,
        };
        work.held()
    }

    pub fn pins(&self) -> PinnedColumns {
        let pins = self.draft.as_ref().map(|draft| draft.pins.clone());
        pins.unwrap_or_default()
    }

    /// The pins to go on editing with. Approval vouched for the whole tree, so it pins all.
    pub fn pins_when_reopened(&self) -> PinnedColumns {
        match self.status {
            Status::Approved => PinnedColumns::all(&self.stored_tree()),
            _ => self.pins(),
        }
    }

    /// The same sentence with another status and tree.
    pub fn with(&self, status: Status, draft: Option<Box<Draft>>) -> Self {
        Self {
            draft,
            own: self.own,
            ..Self::new(status, self.source.clone())
        }
    }

    /// Whether the parser learns from it: approved, and not in dispute.
    pub fn is_learned(&self) -> bool {
        self.status.is_approved() && self.rivals.is_empty()
    }

    /// Whether its prepared answer can be approved without overwriting the user's work.
    pub fn can_feed_answer(&self) -> bool {
        self.status == Status::Waiting && self.has_answer() && self.draft.is_none()
    }

    /// Continues the hash `seed` with all that decides the tags and arcs of [`Self::claims`].
    pub fn fingerprint(&self, seed: u64) -> u64 {
        match self.status {
            // Approval vouches for the whole tree, whatever is pinned.
            Status::Approved => self.latest().fingerprint(seed ^ 1),
            _ => self.pins().fingerprint(self.latest().fingerprint(seed)),
        }
    }

    /// Says what is wrong with an item that was read from a file.
    pub fn check(&self) -> Result<(), &'static str> {
        match (&self.draft, self.status) {
            (None, Status::Approved | Status::Partial) => Err("an approved sentence has no tree"),
            (None, Status::Test) if !self.source.has_tree => Err("a test sentence has no tree"),
            (Some(_), Status::Test) => Err("a test sentence has corrections"),
            (None, _) if !self.rivals.is_empty() => Err("a disputed sentence has no tree"),
            (None, _) => Ok(()),
            (Some(draft), status) => draft.check(status),
        }?;
        self.rivals.iter().try_for_each(|rival| match rival.status {
            Status::Test => Err("a test sentence is in dispute"),
            status => rival.draft.check(status),
        })
    }
}
