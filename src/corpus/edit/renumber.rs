//! Keeps every reference to a word true when words come and go.

use super::Draft;
use crate::corpus::EmptyNode;
use crate::corpus::enhanced::Node;

impl Draft {
    /// Rewrites all word numbers; the caller then moves the words themselves.
    ///
    /// `start` and `end` give the first and last new word that an old word becomes, or `None`
    /// if it leaves the sentence; `end(0)` is where the sentence begins. `earlier` are the
    /// empty nodes that will stand before this sentence's own.
    pub(super) fn renumber(
        &mut self,
        start: impl Fn(usize) -> Option<usize>,
        end: impl Fn(usize) -> Option<usize>,
        earlier: &[EmptyNode],
    ) {
        let sentence = &mut self.sentence;
        let old_nodes = Node::of_empty(sentence.empty_nodes.iter().map(|empty| empty.after));
        let kept: Vec<Node> = old_nodes
            .into_iter()
            .filter(|n| end(n.word).is_some())
            .collect();
        sentence
            .empty_nodes
            .retain_mut(|empty| end(empty.after).map(|n| empty.after = n).is_some());
        let anchors = earlier
            .iter()
            .chain(&sentence.empty_nodes)
            .map(|empty| empty.after);
        let new_nodes = Node::of_empty(anchors).split_off(earlier.len());

        let head = |old| if old == 0 { Some(0) } else { start(old) };
        let node = |old: Node| match old.index {
            0 => head(old.word).map(Node::word),
            _ => Some(new_nodes[kept.iter().position(|&node| node == old)?]),
        };
        for word in &mut sentence.words {
            word.head = word.head.and_then(head);
            word.redirect_deps(node);
        }
        for empty in &mut sentence.empty_nodes {
            empty.node.redirect_deps(node);
        }
        sentence.multiwords.retain_mut(|range| {
            let ends = start(range.first).zip(end(range.last));
            ends.map(|ends| (range.first, range.last) = ends).is_some()
        });
        for numbers in [&mut self.moved, &mut self.guessed] {
            *numbers = numbers.iter().filter_map(|&old| start(old)).collect();
        }
        self.graph_changed = true;
    }
}
