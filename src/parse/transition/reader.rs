//! One sentence as a transition parser sees it: the features of each state.

use super::system::{Move, Node, State};
use crate::features::{Section, View};
use crate::learn::{Classifier, best, hash};
use crate::parse::Pins;

#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    pub view: &'a View<'a>,
    pub backward: bool,
}

impl Reader<'_> {
    /// Turns a word's number in the order of reading into its position, or back. 0 stays 0.
    pub(super) fn turn(self, word: usize) -> usize {
        if self.backward && word != 0 {
            self.view.len() + 1 - word
        } else {
            word
        }
    }

    /// The position for a role that word number `word` fills; 0 is no word.
    fn place(self, word: usize) -> usize {
        match word {
            0 => self.view.nowhere(),
            _ => self.turn(word),
        }
    }

    /// Each word's head, given by position, in the order of reading.
    pub(super) fn wanted(self, head: impl Fn(usize) -> Option<usize>) -> Vec<Option<usize>> {
        (0..=self.view.len())
            .map(|word| Some(self.turn(head(self.turn(word))?)))
            .collect()
    }

    /// [`Reader::wanted`] for pins; empty if there are none.
    pub(super) fn pinned(self, pins: &Pins) -> Vec<Option<usize>> {
        if pins.is_empty() {
            return Vec::new();
        }
        self.wanted(|word| pins.head(word))
    }

    /// Replaces `keys` with the features for choosing a move.
    pub(super) fn move_keys(self, state: &State, keys: &mut Vec<u32>) {
        let nobody = Node::default();
        let mut stack = state.stack.iter().rev();
        let [top, second, third] = std::array::from_fn(|_| stack.next().unwrap_or(&nobody));
        let front = state.front.as_ref().unwrap_or(&nobody);
        let mut unread = state.unread.clone();
        let [c, d, e] = std::array::from_fn(|_| unread.next().unwrap_or(0));
        let ([l, k], [r, q], [m, n]) = (top.left.outer, top.right.outer, front.left.outer);
        let (s, b, p, g) = (top.word, front.word, second.word, third.word);
        let words = [s, b, p, g, c, d, e, l.word, r.word, m.word, n.word];
        let open = state.stack.iter().filter(|node| node.label.is_none());
        let notes = [
            top.label.unwrap_or(0),
            second.label.unwrap_or(0),
            l.label,
            k.label,
            r.label,
            q.label,
            m.label,
            n.label,
            top.left.labels,
            top.right.labels,
            front.left.labels,
            hash::mix(top.right.count.min(4)),
            hash::mix(open.take(4).count() as u32),
        ];
        let pair = match (s, b) {
            (0, _) | (_, 0) => (0, 1),
            _ => (self.turn(s), self.turn(b)),
        };
        self.keys(Section::Move, words, pair, &notes, keys);
    }

    /// Replaces `keys` with the features for labelling a new arc.
    pub(super) fn label_keys(self, (head, dependent): (&Node, &Node), keys: &mut Vec<u32>) {
        let beside = if dependent.word < head.word {
            &head.left
        } else {
            &head.right
        };
        let first = dependent.left.outer[0];
        let notes = [
            first.label,
            dependent.left.labels.wrapping_add(dependent.right.labels),
            beside.outer[0].label,
            head.left.labels,
        ];
        let words = [head.word, dependent.word, first.word];
        let pair = (self.turn(head.word), self.turn(dependent.word));
        self.keys(Section::MoveLabel, words, pair, &notes, keys);
    }

    fn keys<const ROLES: usize>(
        self,
        section: Section,
        words: [usize; ROLES],
        pair: (usize, usize),
        notes: &[u32],
        keys: &mut Vec<u32>,
    ) {
        let templates = self.view.templates(section);
        keys.clear();
        templates.keys(self.view, &words.map(|word| self.place(word)), pair, keys);
        templates.add_notes(notes, keys);
    }

    /// Makes a legal move, with the best label for any arc, and returns that label's index.
    pub(super) fn advance(
        self,
        state: &mut State,
        step: Move,
        labeller: &Classifier,
        keys: &mut Vec<u32>,
    ) -> usize {
        let label = state.arc(step).map_or(0, |arc| {
            self.label_keys(arc, keys);
            best(&labeller.scores(keys))
        });
        state.apply(step, label);
        label
    }

    /// The tree that a whole run of moves builds, by position.
    pub(super) fn heads(self, moves: &[Move]) -> Vec<usize> {
        let mut heads = vec![0; self.view.len() + 1];
        let mut state = State::new(self.view.len());
        for &step in moves {
            if let Some((head, dependent)) = state.arc(step) {
                heads[self.turn(dependent.word)] = self.turn(head.word);
            }
            state.apply(step, 0);
        }
        heads
    }
}
