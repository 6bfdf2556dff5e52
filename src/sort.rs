//! Sorting that compiles once.
//!
//! The standard sorts are copied for each type and comparison, some 7 KB of wasm a time, and
//! collecting into a B-tree brings a copy too. Only lists of plain integers use them directly.

use std::cmp::Ordering;

/// Stable sorts of a slice.
pub(crate) trait StableSort<T> {
    fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn stable_sort_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.stable_sort_by(|a, b| key(a).cmp(&key(b)));
    }

    fn stable_sort(&mut self)
    where
        T: Ord,
    {
        self.stable_sort_by(T::cmp);
    }
}

impl<T> StableSort<T> for [T] {
    fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let order = order(self.len(), &|a, b| compare(&self[a], &self[b]));
        permute(order, &mut |a, b| self.swap(a, b));
    }
}

#[inline(never)]
fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&a, &b| compare(a, b));
    order
}

/// Brings the item at `order[place]` to each place, one cycle after another.
#[inline(never)]
fn permute(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut place = start;
        while order[place] != start {
            let next = std::mem::replace(&mut order[place], place);
            swap(place, next);
            place = next;
        }
        order[place] = place;
    }
}

/// `collect` for B-trees.
pub(crate) trait CollectBTree: Iterator + Sized {
    fn collect_btree<C: Default + Extend<Self::Item>>(self) -> C {
        let mut collection = C::default();
        collection.extend(self);
        collection
    }
}

impl<I: Iterator> CollectBTree for I {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::learn::{random, shuffled};

    #[test]
    fn agrees_with_the_standard_stable_sort() {
        for count in 0..60 {
            let mut ours = shuffled(count, &mut random(count as u64));
            let mut standard = ours.clone();
            ours.stable_sort_by_key(|number| number / 4);
            standard.sort_by_key(|number| number / 4);
            assert_eq!(ours, standard);
        }
    }
}
