//! The arcs that a parse must keep.

use super::decode::crossing::is_below;
use super::decode::matrix::{IMPOSSIBLE, Matrix};
use crate::corpus::{ROOT_LABEL, Sentence, is_emoji};

/// Constraints that some tree is sure to meet. The default has none.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pins {
    /// The pinned head of each word, by number.
    heads: Vec<Option<usize>>,
    /// The words that may not be the root.
    dependent: Vec<bool>,
}

impl Pins {
    /// The sentence's heads, and what its labels say about the root. A head that is out of range,
    /// closes a cycle or makes a second root is left out. An emoji is the root only if no other
    /// word can be.
    pub(crate) fn of(sentence: &Sentence) -> Self {
        if sentence
            .words
            .iter()
            .all(|word| word.head.is_none() && word.deprel.is_none() && !is_emoji(&word.form))
        {
            return Self::default();
        }
        let size = sentence.words.len() + 1;
        let mut pins = Self {
            heads: vec![None; size],
            dependent: vec![false; size],
        };
        let mut forest = vec![0; size];
        for (number, word) in (1..).zip(&sentence.words) {
            let is_root = word.deprel.as_deref().map(|label| label == ROOT_LABEL);
            let head = word.head.or((is_root == Some(true)).then_some(0));
            pins.dependent[number] = is_root.map_or(is_emoji(&word.form), |is_root| !is_root);
            pins.heads[number] = head.filter(|&head| match head {
                0 => !pins.heads.contains(&Some(0)),
                _ => head < size && !is_below(&forest, head, number),
            });
            forest[number] = pins.heads[number].unwrap_or(0);
        }
        if pins.heads.contains(&Some(0)) {
            pins.dependent.fill(true);
        } else if (1..size).all(|word| pins.heads[word].is_some() || pins.dependent[word]) {
            pins.dependent.fill(false);
        }
        pins
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.heads.is_empty()
    }

    pub(crate) fn head(&self, dependent: usize) -> Option<usize> {
        self.heads.get(dependent).copied().flatten()
    }

    pub(super) fn allows(&self, head: usize, dependent: usize) -> bool {
        if self.is_empty() {
            return true;
        }
        let mut above = std::iter::successors(Some(head), |&word| self.head(word));
        match self.heads[dependent] {
            Some(pinned) => head == pinned,
            None if head == 0 => !self.dependent[dependent],
            None => above.all(|word| word != dependent),
        }
    }

    /// `matrix` without the arcs that break a pin.
    pub(super) fn restrict(&self, matrix: &Matrix) -> Matrix {
        let score = |head, dependent| {
            if self.allows(head, dependent) {
                matrix.get(head, dependent)
            } else {
                IMPOSSIBLE
            }
        };
        Matrix::new(matrix.words(), score).levelled()
    }
}
