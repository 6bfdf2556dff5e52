//! Lists of what a treebank uses.

use std::collections::BTreeMap;

use crate::sort::StableSort;

/// Up to `most` of the distinct `items`, the commonest first.
pub(super) fn commonest<T: Ord>(items: impl Iterator<Item = T>, most: usize) -> Vec<T> {
    let mut counts = BTreeMap::<T, usize>::new();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.stable_sort_by(|a, b| b.1.cmp(&a.1));
    counts
        .into_iter()
        .take(most)
        .map(|(item, _)| item)
        .collect()
}
