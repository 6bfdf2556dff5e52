//! What further source models make of a sentence.

use super::View;

/// One source's parse. Tags and labels are indices into the adapted model's, or `None` if it
/// lacks them.
#[derive(Clone, Debug)]
pub(crate) struct Vote {
    /// By word number, as in every tree.
    pub heads: Vec<usize>,
    pub tags: Vec<Option<usize>>,
    pub labels: Vec<Option<usize>>,
}

impl View<'_> {
    /// Each source's tag for the word at `position`, the base's first.
    pub(crate) fn tag_votes(&self, position: usize, base: usize) -> Vec<Option<usize>> {
        let others = self.votes.iter().map(|vote| vote.tags[position - 1]);
        std::iter::once(Some(base)).chain(others).collect()
    }

    /// Each source's label for the word at `position`, the base's first.
    pub(crate) fn label_votes(&self, position: usize, base: usize) -> Vec<Option<usize>> {
        let others = self.votes.iter().map(|vote| vote.labels[position - 1]);
        std::iter::once(Some(base)).chain(others).collect()
    }

    /// Each source's tree, the base's first.
    pub(crate) fn tree_votes<'a>(&'a self, base: &'a [usize]) -> impl Iterator<Item = &'a [usize]> {
        std::iter::once(base).chain(self.votes.iter().map(|vote| vote.heads.as_slice()))
    }
}
