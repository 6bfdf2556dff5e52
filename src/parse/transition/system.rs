//! The arc-eager system (Nivre, 2003), with the Unshift of Nivre and Fernández-González (2014),
//! which makes every run end in one tree.
//!
//! Words are numbered from 1 in the order of reading, which a backward parser reverses.

use serde::Serialize;

use crate::learn::hash;

/// One move of a transition parser. Left and right are in the order of reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Move {
    /// The next word becomes the head of the stack's top, which is popped.
    LeftArc,
    /// The stack's top becomes the head of the next word, which is pushed.
    RightArc,
    /// The next word is pushed.
    Shift,
    /// The stack's top, which has its head, is popped.
    Reduce,
    /// The words have run out, and the stack's top goes back to find a head.
    Unshift,
}

impl Move {
    /// In the order in which equally good moves are preferred.
    pub(super) const ALL: [Self; 5] = [
        Self::LeftArc,
        Self::RightArc,
        Self::Shift,
        Self::Reduce,
        Self::Unshift,
    ];
}

/// A word, and the hash of its label.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Child {
    /// 0 if there is none.
    pub word: usize,
    pub label: u32,
}

/// A word's dependents on one side.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Children {
    /// The outermost, and the next one inwards.
    pub outer: [Child; 2],
    pub count: u32,
    /// The sum of their labels, which stands for the whole bag.
    pub labels: u32,
}

impl Children {
    fn add(&mut self, word: usize, label: u32) {
        self.outer = [Child { word, label }, self.outer[0]];
        self.count += 1;
        self.labels = self.labels.wrapping_add(label);
    }
}

/// A word that can still gain arcs. If it has a head, that is the word below it on the stack.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Node {
    pub word: usize,
    /// The label of its arc, once it has one.
    pub label: Option<u32>,
    pub left: Children,
    pub right: Children,
}

#[derive(Clone, Debug)]
pub(super) struct State {
    pub stack: Vec<Node>,
    /// The first word of the buffer.
    pub front: Option<Node>,
    /// The rest of the buffer.
    pub unread: std::ops::Range<usize>,
    /// Whether the words have run out once.
    ended: bool,
}

impl State {
    pub(super) fn new(words: usize) -> Self {
        let mut state = Self {
            stack: Vec::new(),
            front: None,
            unread: 1..words + 1,
            ended: false,
        };
        state.read();
        state
    }

    fn read(&mut self) {
        self.front = self.unread.next().map(|word| Node {
            word,
            ..Node::default()
        });
    }

    /// Whether only the root is left.
    pub(super) fn is_final(&self) -> bool {
        self.front.is_none() && self.stack.len() <= 1
    }

    pub(super) fn legal(&self) -> impl Iterator<Item = Move> + Clone + use<> {
        let has_front = self.front.is_some();
        let has_head = self.stack.last().map(|top| top.label.is_some());
        let allowed = [
            has_front && has_head == Some(false),
            has_front && has_head.is_some(),
            has_front && (!self.ended || has_head.is_none()),
            has_head == Some(true),
            !has_front && has_head == Some(false) && self.stack.len() > 1,
        ];
        Move::ALL
            .into_iter()
            .filter(move |&step| allowed[step as usize])
    }

    /// The head and dependent of the arc that a legal move makes.
    pub(super) fn arc(&self, step: Move) -> Option<(&Node, &Node)> {
        let (top, front) = (self.stack.last()?, self.front.as_ref()?);
        match step {
            Move::LeftArc => Some((front, top)),
            Move::RightArc => Some((top, front)),
            _ => None,
        }
    }

    /// Makes a legal move. `label` is the index of the label of any arc.
    pub(super) fn apply(&mut self, step: Move, label: usize) {
        let label = hash::mix(label as u32 + 1);
        match (step, self.stack.last_mut(), &mut self.front) {
            (Move::LeftArc, Some(top), Some(front)) => {
                front.left.add(top.word, label);
                self.stack.pop();
            }
            (Move::RightArc, Some(top), Some(front)) => {
                top.right.add(front.word, label);
                front.label = Some(label);
                self.apply(Move::Shift, 0);
            }
            (Move::Shift, ..) => {
                self.stack.extend(self.front);
                self.read();
            }
            (Move::Unshift, ..) => (self.front, self.ended) = (self.stack.pop(), true),
            _ => drop(self.stack.pop()),
        }
    }

    /// How many of the `wanted` heads, by word, a legal move puts out of reach: the dynamic
    /// oracle of Goldberg and Nivre (2012).
    pub(super) fn cost(&self, step: Move, wanted: &[Option<usize>]) -> usize {
        let (Some(top), Some(front)) = (self.stack.last(), &self.front) else {
            return 0;
        };
        let (top, front) = (top.word, front.word);
        let is_ahead = |head: usize| head == 0 || self.unread.contains(&head);
        let is_stacked = |head: usize| self.stack.iter().any(|node| node.word == head);
        let orphans_of_top = || {
            let buffer = std::iter::once(front).chain(self.unread.clone());
            buffer.filter(|&word| wanted[word] == Some(top)).count()
        };
        let orphans_of_front = || {
            let waits = |node: &&Node| node.label.is_none() && wanted[node.word] == Some(front);
            self.stack.iter().filter(waits).count()
        };
        match step {
            Move::LeftArc => usize::from(wanted[top].is_some_and(is_ahead)) + orphans_of_top(),
            Move::RightArc => {
                let is_other = |head| head != top && (is_ahead(head) || is_stacked(head));
                usize::from(wanted[front].is_some_and(is_other)) + orphans_of_front()
            }
            Move::Shift => usize::from(wanted[front].is_some_and(is_stacked)) + orphans_of_front(),
            Move::Reduce => orphans_of_top(),
            Move::Unshift => 0,
        }
    }

    /// The legal moves that lose the fewest of the `wanted` heads; all of them if that is empty.
    pub(super) fn cheapest(
        &self,
        wanted: &[Option<usize>],
    ) -> impl Iterator<Item = Move> + Clone + use<> {
        let mut costs = [usize::MAX; Move::ALL.len()];
        for step in self.legal() {
            costs[step as usize] = match wanted {
                [] => 0,
                _ => self.cost(step, wanted),
            };
        }
        let least = costs.into_iter().min();
        self.legal()
            .filter(move |&step| Some(costs[step as usize]) == least)
    }
}
