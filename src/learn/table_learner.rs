//! A [`Table`] while it is trained: full-precision weights and their running average.

use std::sync::Arc;

use wide::{f32x4, u32x4};

use super::projection::{Projected, Projection};
use super::table::{MAX_BITS, Table, Trainable, Weights};

#[derive(Clone, Copy, Default)]
struct Slot {
    /// 0 while the slot is free.
    key: u32,
    weight: f32,
}

#[derive(Clone, Copy, Default)]
struct History {
    /// The sum of each change times its time, from which the average follows.
    drift: f32,
    updates: u32,
}

/// The first feature to be updated in a slot owns it; others that fall there keep weight 0.
#[derive(Clone)]
pub(crate) struct TableLearner {
    slots: Vec<Slot>,
    history: Vec<History>,
    bits: u32,
    projected: Option<Box<Projected>>,
}

impl TableLearner {
    /// A table with at least `slots` slots, within the limits of the format.
    pub(crate) fn new(slots: usize) -> Self {
        let bits = slots
            .clamp(2, 1 << MAX_BITS)
            .next_power_of_two()
            .trailing_zeros();
        Self {
            slots: vec![Slot::default(); 1 << bits],
            history: vec![History::default(); 1 << bits],
            bits,
            projected: None,
        }
    }

    /// From now on, also learns weights for the features that `projection` makes of the keys.
    pub(crate) fn project(&mut self, projection: Option<Arc<Projection>>) {
        self.projected = projection.map(Projected::new).map(Box::new);
    }

    fn index(&self, key: u32) -> usize {
        (key >> (32 - self.bits)) as usize
    }

    /// Becomes the mean of `count` tables, being the mean of the others so far.
    pub(crate) fn merge(&mut self, other: &Self, count: usize) {
        if let (Some(projected), Some(other)) = (&mut self.projected, &other.projected) {
            projected.merge(other, count);
        }
        for (slot, new) in self.slots.iter_mut().zip(&other.slots) {
            if slot.key == 0 {
                slot.key = new.key;
            }
            let weight = if slot.key == new.key { new.weight } else { 0.0 };
            slot.weight += (weight - slot.weight) / count as f32;
        }
    }

    /// An untrained, smaller table in which each slot is kept for the feature that mattered
    /// most here: a large weight, often updated.
    pub(crate) fn select(&self, slots: usize) -> Self {
        let mut chosen = Self::new(slots);
        let mut merits = vec![0.0; chosen.slots.len()];
        for (slot, history) in self.slots.iter().zip(&self.history) {
            let merit = slot.weight * slot.weight * history.updates as f32;
            let index = chosen.index(slot.key);
            if merit > merits[index] {
                (merits[index], chosen.slots[index].key) = (merit, slot.key);
            }
        }
        chosen
    }

    /// The weights, rounded to at most `levels` steps either side of zero.
    pub(crate) fn freeze(&self, levels: u8) -> Table {
        let used = self.slots.iter().filter(|slot| slot.weight != 0.0);
        let weights: Vec<_> = used.map(|slot| (slot.key, slot.weight)).collect();
        let mut table = Table::new(self.bits, &weights, levels);
        table.set_residual(self.projected.as_ref().map(|projected| {
            let folded = projected.folded();
            let slots = (4 * folded.len()).max(2).next_power_of_two();
            Table::new(slots.trailing_zeros(), &folded, levels)
        }));
        table
    }
}

impl Trainable for TableLearner {
    fn add(&mut self, key: u32, change: f32, time: f32) {
        if let Some(projected) = &mut self.projected {
            projected.add(key, change, time);
        }
        let index = self.index(key);
        let slot = &mut self.slots[index];
        if slot.key == 0 || slot.key == key {
            *slot = Slot {
                key,
                weight: slot.weight + change,
            };
            self.history[index].drift += change * time;
            self.history[index].updates += 1;
        }
    }

    fn average(&mut self, time: f32) {
        if let Some(projected) = &mut self.projected {
            projected.average(time);
        }
        for (slot, history) in self.slots.iter_mut().zip(&mut self.history) {
            slot.weight -= std::mem::take(&mut history.drift) / time.max(1.0);
        }
    }
}

impl Weights for TableLearner {
    #[inline]
    fn sum(&self, keys: &[u32]) -> f32 {
        let weight = |&key: &u32| {
            let slot = self.slots[self.index(key)];
            f32::from_bits(slot.weight.to_bits() & u32::from(slot.key == key).wrapping_neg())
        };
        let (fours, rest) = keys.as_chunks();
        let mut sums = f32x4::from_array([rest.iter().map(weight).sum(), 0.0, 0.0, 0.0]);
        let slot = |key| self.slots[self.index(key)];
        for &four @ [a, b, c, d] in fours {
            let [a, b, c, d] = [slot(a), slot(b), slot(c), slot(d)];
            let owned =
                u32x4::from_array([a.key, b.key, c.key, d.key]).simd_eq(u32x4::from_array(four));
            sums += f32x4::from_array([a.weight, b.weight, c.weight, d.weight])
                & f32x4::from_bits(owned);
        }
        let projected = self.projected.as_ref();
        sums.as_array().iter().sum::<f32>() + projected.map_or(0.0, |projected| projected.sum(keys))
    }
}
