//! One feature's weights while a classifier is trained.

use wide::f32x4;

/// The most classes that a row holds without a place for every class.
const FEW: usize = 3;

/// A weight for each class, and its drift: the sum of each change times its time, from which the
/// average follows.
#[derive(Clone)]
pub(super) enum Row {
    /// Most features are rare, and are only ever updated for two or three classes.
    Few {
        used: u8,
        /// In rising order. An unused place has class 0 and no weight.
        classes: [u16; FEW],
        weights: [f32; FEW],
        drifts: [f32; FEW],
    },
    /// Every class's weight, then every class's drift.
    All(Box<[f32]>),
}

impl Row {
    pub(super) const EMPTY: Self = Self::Few {
        used: 0,
        classes: [0; FEW],
        weights: [0.0; FEW],
        drifts: [0.0; FEW],
    };

    /// Changes the weight of `class`, which is one of `count`.
    #[inline]
    pub(super) fn add(&mut self, (class, count): (usize, usize), change: f32, time: f32) {
        let place = self.place_of(class, count);
        let (weights, drifts) = self.numbers_mut();
        weights[place] += change;
        drifts[place] += change * time;
    }

    /// Finds or makes room for `class`.
    #[inline]
    fn place_of(&mut self, class: usize, count: usize) -> usize {
        let Self::Few {
            used,
            classes,
            weights,
            drifts,
        } = self
        else {
            return class;
        };
        let end = usize::from(*used);
        let is_before = |other: &&u16| usize::from(**other) < class;
        let place = classes[..end].iter().filter(is_before).count();
        if place < end && usize::from(classes[place]) == class {
            return place;
        }
        if end < FEW {
            for at in (place..end).rev() {
                (classes[at + 1], weights[at + 1], drifts[at + 1]) =
                    (classes[at], weights[at], drifts[at]);
            }
            (classes[place], weights[place], drifts[place]) = (class as u16, 0.0, 0.0);
            *used += 1;
            return place;
        }
        let mut all = vec![0.0; 2 * count];
        for (at, class) in classes.map(usize::from).into_iter().enumerate() {
            (all[class], all[count + class]) = (weights[at], drifts[at]);
        }
        *self = Self::All(all.into());
        class
    }

    #[inline(always)]
    fn numbers_mut(&mut self) -> (&mut [f32], &mut [f32]) {
        match self {
            Self::Few {
                weights, drifts, ..
            } => (weights, drifts),
            Self::All(all) => all.split_at_mut(all.len() / 2),
        }
    }

    /// Replaces each weight by its average over the `time` examples seen.
    pub(super) fn average(&mut self, time: f32) {
        let (weights, drifts) = self.numbers_mut();
        for (weight, drift) in weights.iter_mut().zip(drifts) {
            *weight -= *drift / time.max(1.0);
        }
    }

    /// The classes that may have a weight, in rising order, each with it.
    pub(super) fn cells(&self) -> impl Iterator<Item = (u16, f32)> {
        let (classes, weights): (&[u16], &[f32]) = match self {
            Self::Few {
                used,
                classes,
                weights,
                ..
            } => (classes, &weights[..usize::from(*used)]),
            Self::All(all) => (&[], &all[..all.len() / 2]),
        };
        let class = move |at: usize| classes.get(at).copied().unwrap_or(at as u16);
        (weights.iter().enumerate()).map(move |(at, &weight)| (class(at), weight))
    }

    /// The sum of the squared weights.
    pub(super) fn size(&self) -> f32 {
        self.cells().map(|(_, weight)| weight * weight).sum()
    }

    /// Adds the weights to `scores`, which has a place for each class.
    #[inline(always)]
    pub(super) fn add_to(&self, scores: &mut [f32]) {
        match self {
            Self::Few {
                classes, weights, ..
            } => {
                for at in 0..FEW {
                    scores[usize::from(classes[at])] += weights[at];
                }
            }
            Self::All(all) => {
                let (weights, last) = all[..scores.len()].as_chunks();
                let (fours, rest) = scores.as_chunks_mut();
                for (four, weights) in fours.iter_mut().zip(weights) {
                    *four = (f32x4::from_array(*four) + f32x4::from_array(*weights)).to_array();
                }
                for (score, weight) in rest.iter_mut().zip(last) {
                    *score += weight;
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::learn::{random, shuffled};

    #[test]
    fn agrees_with_plain_lists_before_and_after_it_outgrows_a_few_classes() {
        const COUNT: usize = 7;
        for seed in 0..20 {
            let (mut row, mut weights, mut drifts) = (Row::EMPTY, [0.0; COUNT], [0.0; COUNT]);
            let updates = shuffled(2 * COUNT, &mut random(seed));
            for (time, update) in (1_u8..).map(f32::from).zip(updates) {
                let (class, change) = (update / 2, update as f32 - 4.5);
                row.add((class, COUNT), change, time);
                weights[class] += change;
                drifts[class] += change * time;

                let mut scores = [0.0; COUNT];
                row.add_to(&mut scores);
                assert_eq!(scores, weights);

                let mut averaged = row.clone();
                averaged.average(time);
                let expected = (0..).zip(weights.iter().zip(drifts).map(|(w, d)| w - d / time));
                let is_set = |cell: &(u16, f32)| cell.1 != 0.0;
                assert!(averaged.cells().filter(is_set).eq(expected.filter(is_set)));
            }
        }
    }
}
