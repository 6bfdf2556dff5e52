//! The enhanced graph in the DEPS column, which must follow the basic tree when that changes.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Deref;

use super::conllu::Id;
use super::{Sentence, Word};
use crate::sort::CollectBTree;

/// A word (`index` 0) or an empty node, ordered as DEPS orders them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Node {
    pub(super) word: usize,
    pub(super) index: usize,
}

impl Node {
    pub(super) fn word(word: usize) -> Self {
        Self { word, index: 0 }
    }

    /// The empty nodes that follow the given words.
    pub(super) fn of_empty(anchors: impl Iterator<Item = usize>) -> Vec<Self> {
        let mut nodes: Vec<Self> = Vec::new();
        for word in anchors {
            let previous = nodes.last().filter(|previous| previous.word == word);
            let index = previous.map_or(1, |previous| previous.index + 1);
            nodes.push(Self { word, index });
        }
        nodes
    }

    /// Whether a sentence with this many `words` and these `empty` nodes has this node.
    pub(super) fn is_among(self, words: usize, empty: &[Self]) -> bool {
        (self.index == 0 && self.word <= words) || empty.contains(&self)
    }

    pub(super) fn from_id(id: Id) -> Option<Self> {
        match id {
            Id::Word(word) => Some(Self::word(word)),
            Id::Empty(word, index) => (index > 0).then_some(Self { word, index }),
            Id::Range(..) => None,
        }
    }

    pub(super) fn id(self) -> Id {
        match self.index {
            0 => Id::Word(self.word),
            index => Id::Empty(self.word, index),
        }
    }
}

/// The head and label in one item of DEPS.
pub(super) fn parse_link(item: &str) -> Option<(Node, &str)> {
    let (head, label) = item.split_once(':')?;
    Some((Node::from_id(Id::parse(head)?)?, label))
}

impl Sentence {
    /// Call this after predicting a new tree: it removes what the old tree left behind.
    ///
    /// In a sentence with an enhanced graph, each word's DEPS becomes a copy of its head and
    /// label. Blanking them would not do: UD's validator wants a graph in every sentence of a
    /// file or in none, and wants one wherever there is an empty node. Empty nodes stay, but
    /// no word depends on them any more.
    pub fn drop_stale_annotation(&mut self) {
        if self.has_enhanced_graph() {
            self.words.iter_mut().for_each(Word::copy_arc_to_deps);
            self.mend_enhanced_graph();
        }
    }

    pub(crate) fn has_enhanced_graph(&self) -> bool {
        !self.empty_nodes.is_empty() || self.words.iter().any(|word| word.deps.is_some())
    }

    /// Drops loops and links to nothing, then gives each word that the root no longer reaches
    /// its basic arc, and hangs each such empty node on the root.
    pub(crate) fn mend_enhanced_graph(&mut self) {
        let (count, root) = (self.words.len(), self.root());
        let empty = Node::of_empty(self.empty_nodes.iter().map(|empty| empty.after));
        let exists = |node: Node| node.is_among(count, &empty);
        let nodes = self.empty_nodes.iter_mut().map(|empty| &mut empty.node);
        let words = (1..).map(Node::word).zip(&mut self.words);
        let mut rows: Vec<(Node, &mut Word)> =
            words.chain(empty.iter().copied().zip(nodes)).collect();
        for (own, row) in &mut rows {
            row.redirect_deps(|head| Some(head).filter(|head| head != own && exists(*head)));
        }
        let reached = reachable(&rows);
        for (_, word) in rows[..count]
            .iter_mut()
            .filter(|(own, _)| !reached.contains(own))
        {
            word.copy_arc_to_deps();
        }
        let reached = reachable(&rows);
        for (_, node) in rows[count..]
            .iter_mut()
            .filter(|(own, _)| !reached.contains(own))
        {
            node.deps = root.map(|root| format!("{root}:dep"));
        }
    }
}

/// The nodes that the root reaches through DEPS.
pub(super) fn reachable(rows: &[(Node, impl Deref<Target = Word>)]) -> BTreeSet<Node> {
    let mut dependents: BTreeMap<Node, Vec<Node>> = BTreeMap::new();
    for (own, row) in rows {
        for (head, _) in row.links() {
            dependents.entry(head).or_default().push(*own);
        }
    }
    let (mut reached, mut pending) = (BTreeSet::new(), vec![Node::word(0)]);
    while let Some(node) = pending.pop() {
        reached.insert(node);
        pending.extend(dependents.remove(&node).unwrap_or_default());
    }
    reached
}

impl Word {
    fn links(&self) -> impl Iterator<Item = (Node, &str)> {
        let items = self.deps.iter().flat_map(|deps| deps.split('|'));
        items.filter_map(parse_link)
    }

    pub(crate) fn copy_arc_to_deps(&mut self) {
        let label = self.deprel.as_deref().unwrap_or(super::UNKNOWN_LABEL);
        self.deps = self.head.map(|head| format!("{head}:{label}"));
    }

    /// Moves each link in DEPS to a new head, or with `None` drops it.
    pub(super) fn redirect_deps(&mut self, new_head: impl Fn(Node) -> Option<Node>) {
        let moved = self
            .links()
            .filter_map(|(head, label)| Some((new_head(head)?, label)));
        let links: BTreeSet<(Node, &str)> = moved.collect_btree();
        let items: Vec<String> = links
            .iter()
            .map(|(head, label)| format!("{}:{label}", head.id()))
            .collect();
        self.deps = (!items.is_empty()).then(|| items.join("|"));
    }
}
