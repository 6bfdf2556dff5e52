//! What parsers learn from.

use super::Pins;
use super::decode::crossing::crossing_arcs;
use crate::features::View;

/// A tagged sentence and what is known of its tree.
#[derive(Clone)]
pub(crate) struct Gold<'a> {
    pub view: View<'a>,
    pub pins: Pins,
    /// The index of the annotated sentence that it shows. Several may show the same one.
    pub origin: usize,
    /// Whether the trained parser must reproduce it.
    pub must_hold: bool,
}

impl Gold<'_> {
    /// The tree, if every head is known.
    pub(crate) fn tree(&self) -> Option<Vec<usize>> {
        std::iter::once(Some(0))
            .chain((1..=self.view.len()).map(|word| self.pins.head(word)))
            .collect()
    }

    pub(super) fn crosses(&self) -> bool {
        self.tree().is_some_and(|tree| crossing_arcs(&tree) > 0)
    }
}

pub(super) fn count_words(golds: &[Gold]) -> usize {
    golds.iter().map(|gold| gold.view.len()).sum()
}
