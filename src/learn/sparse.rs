//! A table that grows with its features, so that none loses its weight to another. Grafts use it.

use serde::{Deserialize, Serialize};
use wide::{f32x4, u32x4};

use super::splat_u32;
use super::table::{self, Table, Weights, is_sane, quantum};

const LANES: usize = 4;
const FIRST_BITS: u32 = 6;
/// A table with this many buckets takes two features for each, to save memory.
const LARGE: usize = 1 << 15;
/// The steps either side of zero that a frozen weight can take.
const LEVELS: u8 = 127;
/// Hashed keys never lie so close that this many fall into a third as many buckets.
const CROWD: usize = 512;
/// The most features that a stored table may have.
const MOST_FEATURES: usize = 1 << 23;

/// The features whose keys start with the same bits, or had no room in the bucket before. A free
/// lane has the key 0, and lanes fill from the first.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
struct Bucket {
    keys: [u32; LANES],
    weights: [f32; LANES],
}

/// A hash table with one or two features a bucket at most, on average. A look-up is then usually a
/// single comparison of vectors.
#[derive(Clone, Debug)]
pub(crate) struct SparseTable {
    buckets: Vec<Bucket>,
    /// A key shifted by this is the index of its bucket.
    shift: u32,
    features: usize,
    /// For each weight while it is trained, the sum of each change times its time.
    drifts: Vec<[f32; LANES]>,
    /// The unit of the weights. Frozen ones are whole numbers, so no order changes their sum.
    step: f32,
}

impl Default for SparseTable {
    fn default() -> Self {
        Self::with_room(0)
    }
}

/// The most features for a table with this many buckets.
fn capacity(buckets: usize) -> usize {
    if buckets < LARGE {
        buckets
    } else {
        2 * buckets
    }
}

impl SparseTable {
    fn with_room(features: usize) -> Self {
        let mut bits = FIRST_BITS;
        while capacity(1 << bits) < features {
            bits += 1;
        }
        Self {
            buckets: vec![Bucket::default(); 1 << bits],
            shift: 32 - bits,
            features: 0,
            drifts: Vec::new(),
            step: 1.0,
        }
    }

    /// The bucket and lane that `key` has, or would get.
    #[inline]
    fn place(&self, key: u32) -> (usize, usize) {
        let mut index = (key >> self.shift) as usize;
        loop {
            let [a, b, c, d] = self.buckets[index].keys;
            let fits = |owner: u32| u32::from(owner == key || owner == 0);
            let lanes = fits(a) | fits(b) << 1 | fits(c) << 2 | fits(d) << 3;
            if lanes != 0 {
                return (index, lanes.trailing_zeros() as usize);
            }
            index = (index + 1) & (self.buckets.len() - 1);
        }
    }

    /// Adds to the weight of `key`, which is not 0, and returns its place.
    #[inline]
    fn insert(&mut self, key: u32, change: f32) -> (usize, usize) {
        let (index, lane) = self.place(key);
        let bucket = &mut self.buckets[index];
        self.features += usize::from(bucket.keys[lane] == 0);
        bucket.keys[lane] = key;
        bucket.weights[lane] += change;
        (index, lane)
    }

    /// Each feature's key, weight and drift.
    fn entries(&self) -> impl Iterator<Item = (u32, f32, f32)> {
        let entry = |at: usize| {
            let (bucket, lane) = (&self.buckets[at / LANES], at % LANES);
            let drift = self.drifts.get(at / LANES).map_or(0.0, |all| all[lane]);
            (bucket.keys[lane], bucket.weights[lane], drift)
        };
        let is_used = |at: &usize| self.buckets[at / LANES].keys[at % LANES] != 0;
        (0..LANES * self.buckets.len()).filter(is_used).map(entry)
    }

    #[cold]
    fn grow(&mut self) {
        let factor = if self.features < LARGE { 4 } else { 2 };
        let mut larger = Self::with_room(factor * self.features);
        larger.drifts = vec![[0.0; LANES]; larger.buckets.len()];
        for (key, weight, drift) in self.entries() {
            let (index, lane) = larger.insert(key, weight);
            larger.drifts[index][lane] = drift;
        }
        *self = larger;
    }

    /// The weights, rounded as a file will hold them.
    pub(crate) fn freeze(&self) -> GraftTable {
        let largest = self.entries().fold(0.0, |most, one| one.1.abs().max(most));
        let step = quantum(largest, LEVELS);
        let level = |(key, weight, _): (u32, f32, f32)| (key, (weight / step).round_ties_even());
        let levels: Vec<_> = self
            .entries()
            .map(level)
            .filter(|one| one.1 != 0.0)
            .collect();
        let mut table = Self::with_room(levels.len());
        table.step = step;
        for (key, level) in levels {
            table.insert(key, level);
        }
        GraftTable::Sparse(table)
    }

    /// Five bytes a feature in order of key: the gap to the last key, and the level. Each of the
    /// five has a run of its own, for the compressor.
    fn to_bytes(&self) -> Vec<u8> {
        let packed = |(key, level, _)| u64::from(key) << 32 | u64::from(level as i8 as u8);
        let mut entries: Vec<u64> = self.entries().map(packed).collect();
        entries.sort_unstable();
        let (mut bytes, mut previous) = (vec![0; 5 * entries.len()], 0);
        for (at, &entry) in entries.iter().enumerate() {
            let key = (entry >> 32) as u32;
            let [a, b, c, d] = (key - std::mem::replace(&mut previous, key)).to_le_bytes();
            for (run, byte) in [a, b, c, d, entry as u8].into_iter().enumerate() {
                bytes[run * entries.len() + at] = byte;
            }
        }
        bytes
    }

    fn from_bytes(step: f32, bytes: &[u8]) -> Option<Self> {
        let count = bytes.len() / 5;
        if !is_sane(step) || count > MOST_FEATURES {
            return None;
        }
        let (mut table, mut keys) = (Self::with_room(count), vec![0_u32]);
        table.step = step;
        for at in 0..count {
            let [gap @ .., level] = [0, 1, 2, 3, 4].map(|run| bytes[run * count + at]);
            let key = keys[at].checked_add(u32::from_le_bytes(gap))?;
            let spread = at
                .checked_sub(CROWD)
                .map(|first| (key - keys[first]) >> table.shift);
            if key == keys[at] || spread.is_some_and(|buckets| (buckets as usize) < CROWD / 3) {
                return None;
            }
            table.insert(key, (level as i8).into());
            keys.push(key);
        }
        Some(table)
    }
}

impl super::Trainable for SparseTable {
    fn add(&mut self, key: u32, change: f32, time: f32) {
        if key == 0 {
            return;
        }
        if self.features >= capacity(self.drifts.len()) {
            self.grow();
        }
        let (index, lane) = self.insert(key, change);
        self.drifts[index][lane] += change * time;
    }

    fn average(&mut self, time: f32) {
        for (bucket, drifts) in self.buckets.iter_mut().zip(&mut self.drifts) {
            let drifts = f32x4::from_array(std::mem::take(drifts));
            let time = time.max(1.0);
            let times = f32x4::from_array([time, time, time, time]);
            bucket.weights = (f32x4::from_array(bucket.weights) - drifts / times).to_array();
        }
    }
}

impl Weights for SparseTable {
    #[inline]
    fn sum(&self, keys: &[u32]) -> f32 {
        let mut sums = f32x4::ZERO;
        for &key in keys {
            let mut bucket = &self.buckets[(key >> self.shift) as usize];
            if bucket.keys[LANES - 1] != 0 {
                bucket = &self.buckets[self.place(key).0];
            }
            let owned = u32x4::from_array(bucket.keys).simd_eq(splat_u32(key));
            sums += f32x4::from_array(bucket.weights) & f32x4::from_bits(owned);
        }
        let [a, b, c, d] = sums.to_array();
        ((a + c) + (b + d)) * self.step
    }
}

/// The frozen weights of a graft. A sparse table is stored as a hashed one with no slots, whose
/// list of owners holds its bytes.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "table::Stored", into = "table::Stored")]
pub(crate) enum GraftTable {
    Sparse(SparseTable),
    /// What earlier releases saved.
    Hashed(Table),
}

impl Default for GraftTable {
    fn default() -> Self {
        Self::Sparse(SparseTable::default())
    }
}

impl Weights for GraftTable {
    #[inline]
    fn sum(&self, keys: &[u32]) -> f32 {
        match self {
            Self::Sparse(table) => table.sum(keys),
            Self::Hashed(table) => table.sum(keys),
        }
    }
}

impl From<GraftTable> for table::Stored {
    fn from(table: GraftTable) -> Self {
        match table {
            GraftTable::Hashed(table) => table.into(),
            GraftTable::Sparse(table) => Self {
                scale: table.step,
                levels: Vec::new(),
                owners: table.to_bytes(),
            },
        }
    }
}

impl TryFrom<table::Stored> for GraftTable {
    type Error = &'static str;

    fn try_from(stored: table::Stored) -> Result<Self, Self::Error> {
        if !stored.levels.is_empty() {
            return stored.try_into().map(Self::Hashed);
        }
        let table = SparseTable::from_bytes(stored.scale, &stored.owners);
        table
            .map(Self::Sparse)
            .ok_or("a weight table has impossible keys")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::learn::{Trainable, hash};

    #[test]
    fn every_feature_keeps_its_weight_through_growth_freezing_and_a_file() {
        let weight = |number: u32| (number % 255) as f32 - 127.0;
        let mut table = SparseTable::default();
        (1..50_000).for_each(|number| table.add(hash::mix(number), weight(number), 0.0));
        let bytes = postcard::to_stdvec(&table.freeze()).unwrap();
        let stored: GraftTable = postcard::from_bytes(&bytes).unwrap();
        for number in 1..60_000 {
            let expected = if number < 50_000 { weight(number) } else { 0.0 };
            let key = [hash::mix(number)];
            assert_eq!((table.sum(&key), stored.sum(&key)), (expected, expected));
        }
    }

    #[test]
    fn keys_that_crowd_together_are_refused() {
        let gaps_of_one = [vec![1; 1000], vec![0; 3000], vec![1; 1000]].concat();
        assert!(SparseTable::from_bytes(1.0, &gaps_of_one).is_none());
    }
}
