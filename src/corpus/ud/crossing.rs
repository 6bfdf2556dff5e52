//! Non-projectivity around one arc.

use std::ops::Range;

use super::Node;
use super::tree::Family;

fn between(one: usize, other: usize) -> Range<usize> {
    one.min(other) + 1..one.max(other)
}

fn head_of(nodes: &[Node], word: usize) -> Option<usize> {
    nodes.get(word.checked_sub(1)?)?.head
}

/// Whether the heads above `word` are all known, and `ancestor` is not among them.
fn is_outside(nodes: &[Node], word: usize, ancestor: usize) -> bool {
    let path = std::iter::successors(Some(word), |&word| head_of(nodes, word));
    let mut path = path.take(nodes.len() + 1);
    path.find(|&word| word == ancestor || word == 0) == Some(0) && ancestor != 0
}

/// Whether any arc crosses that from `head` to `word`.
pub(super) fn is_crossed(nodes: &[Node], families: &[Family], word: usize, head: usize) -> bool {
    let is_beyond = |end: usize| end < word.min(head) || end > word.max(head);
    between(word, head).any(|inner| {
        let dependents = families[inner - 1].outermost;
        nodes[inner - 1].head.is_some_and(is_beyond)
            || dependents.is_some_and(|(first, last)| is_beyond(first) || is_beyond(last))
    })
}

/// A word under the arc to `word` that does not descend from the arc's head.
pub(super) fn gap(nodes: &[Node], word: usize) -> Option<usize> {
    let head = head_of(nodes, word).filter(|&head| head <= nodes.len())?;
    between(word, head).find(|&inner| is_outside(nodes, inner, head))
}

/// A word whose arc passes over `word` but not over `head`, and so has `word` in its gap.
pub(super) fn displaced(nodes: &[Node], word: usize, head: usize) -> Option<usize> {
    (1..=nodes.len()).find(|&other| {
        head_of(nodes, other).is_some_and(|its_head| {
            let span = between(other, its_head);
            span.contains(&word)
                && !span.contains(&head)
                && other != head
                && is_outside(nodes, word, its_head)
        })
    })
}
