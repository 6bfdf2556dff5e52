//! A frozen linear classifier with 8-bit weights.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Grafted;
use super::table::{is_sane, quantum};

/// Key bits that are dropped: they would cost space and tell almost no features apart.
pub(super) const KEY_SHIFT: u32 = 5;
/// Classes are summed this many at a time.
const LANES: usize = 32;
/// The most weights that a stored classifier may unpack to.
const MAX_WEIGHTS: usize = 1 << 26;

/// Anything that scores every class at once.
pub(crate) trait ClassWeights {
    /// Adds the weights of `keys` to each class's score.
    fn add_scores(&self, keys: &[u32], scores: &mut [f32]);
}

/// One row of weights a feature, one column a class.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "Stored", into = "Stored")]
pub(crate) struct Classifier {
    classes: usize,
    scale: f32,
    /// Where each feature's row starts in `blocks`. The row at 0 is all zeros.
    starts: FxHashMap<u32, u32>,
    blocks: Vec<[i8; LANES]>,
}

impl Classifier {
    fn empty(classes: usize, scale: f32) -> Self {
        Self {
            classes,
            scale,
            starts: FxHashMap::default(),
            blocks: vec![[0; LANES]; classes.div_ceil(LANES)],
        }
    }

    /// Quantises rows, which come with shifted keys. Weights below `floor` are dropped.
    pub(super) fn new<'a>(
        classes: usize,
        rows: impl Iterator<Item = (u32, &'a [f32])> + Clone,
        floor: f32,
    ) -> Self {
        let weights = rows.clone().flat_map(|(_, row)| row);
        let largest = weights.fold(0.0, |most, weight| weight.abs().max(most));
        let mut classifier = Self::empty(classes, quantum(largest, 127));
        let scale = classifier.scale;
        let floor = floor.max(scale / 2.0);
        for (key, row) in rows.filter(|(_, row)| row.iter().any(|weight| weight.abs() > floor)) {
            for (level, weight) in classifier.add_row(key).iter_mut().zip(row) {
                if weight.abs() > floor {
                    *level = libm::roundf(weight / scale) as i8;
                }
            }
        }
        classifier
    }

    fn add_row(&mut self, key: u32) -> &mut [i8] {
        let start = self.blocks.len();
        self.starts.insert(key, start as u32);
        self.blocks
            .resize(start + self.classes.div_ceil(LANES), [0; LANES]);
        &mut self.blocks[start..].as_flattened_mut()[..self.classes]
    }

    pub(crate) fn classes(&self) -> usize {
        self.classes
    }

    /// Each class's score.
    pub(crate) fn scores(&self, keys: &[u32]) -> Vec<f32> {
        let mut scores = vec![0.0; self.classes];
        self.add_scores(keys, &mut scores);
        scores
    }
}

impl ClassWeights for Classifier {
    fn add_scores(&self, keys: &[u32], scores: &mut [f32]) {
        // 128 rows cannot overflow a 16-bit sum. Finding them all first overlaps the cache misses.
        let mut starts = [0; 128];
        for keys in keys.chunks(starts.len()) {
            for (start, key) in starts.iter_mut().zip(keys) {
                *start = self.starts.get(&(key >> KEY_SHIFT)).copied().unwrap_or(0);
            }
            for (block, scores) in scores
                .chunks_mut(LANES)
                .take(self.classes.div_ceil(LANES))
                .enumerate()
            {
                let mut sums = [0_i16; LANES];
                for &start in &starts[..keys.len()] {
                    for (sum, &level) in sums.iter_mut().zip(&self.blocks[start as usize + block]) {
                        *sum = sum.wrapping_add(i16::from(level));
                    }
                }
                for (score, sum) in scores.iter_mut().zip(sums) {
                    *score += f32::from(sum) * self.scale;
                }
            }
        }
    }
}

impl<T> Grafted<T> {
    /// Eq. 3 for one decision among `classes`, given the base's scores and each source's choice.
    pub(crate) fn class_scores(
        &self,
        classes: usize,
        keys: &[u32],
        base: &[f32],
        votes: &[Option<usize>],
    ) -> Vec<f32>
    where
        T: ClassWeights,
    {
        let mut scores: Vec<f32> = base.iter().map(|score| score * self.base_weight).collect();
        scores.resize(classes, 0.0);
        self.own.add_scores(keys, &mut scores);
        for (source, vote) in self.sources.iter().zip(votes) {
            let mut agreeing = scores.clone();
            source.agree.add_scores(keys, &mut agreeing);
            source.differ.add_scores(keys, &mut scores);
            if let Some(vote) = *vote {
                scores[vote] = agreeing[vote] + source.guide;
            }
        }
        scores
    }
}

/// The index of the highest score; the first of equals, and 0 if there is none.
pub(crate) fn best(scores: &[f32]) -> usize {
    best_except(scores, usize::MAX).unwrap_or(0)
}

/// The index of the highest score but the one at `except`.
pub(crate) fn best_except(scores: &[f32], except: usize) -> Option<usize> {
    let mut top = (None, f32::NEG_INFINITY);
    for (index, &score) in scores.iter().enumerate() {
        if score > top.1 && index != except {
            top = (Some(index), score);
        }
    }
    top.0
}

/// Sparse rows in key order, each kind of number in a list of its own for the compressor.
#[derive(Default, Serialize, Deserialize)]
struct Stored {
    classes: u16,
    scale: f32,
    key_gaps: Vec<u32>,
    lengths: Vec<u16>,
    columns: Vec<u16>,
    levels: Vec<i8>,
}

impl From<Classifier> for Stored {
    fn from(classifier: Classifier) -> Self {
        let mut rows: Vec<_> = classifier.starts.into_iter().collect();
        rows.sort_unstable();
        let mut stored = Self {
            classes: classifier.classes as u16,
            scale: classifier.scale,
            ..Self::default()
        };
        let mut previous = 0;
        for (key, start) in rows {
            let row = classifier.blocks[start as usize..].as_flattened();
            let before = stored.levels.len();
            for (column, &level) in (0..stored.classes)
                .zip(row)
                .filter(|(_, level)| **level != 0)
            {
                stored.columns.push(column);
                stored.levels.push(level);
            }
            stored.lengths.push((stored.levels.len() - before) as u16);
            stored
                .key_gaps
                .push(key - std::mem::replace(&mut previous, key));
        }
        stored
    }
}

impl TryFrom<Stored> for Classifier {
    type Error = &'static str;

    fn try_from(stored: Stored) -> Result<Self, Self::Error> {
        let classes = usize::from(stored.classes);
        let weights = stored
            .key_gaps
            .len()
            .saturating_mul(classes.next_multiple_of(LANES));
        if weights > MAX_WEIGHTS || !is_sane(stored.scale) {
            return Err("a classifier has an impossible size or scale");
        }
        let mut classifier = Self::empty(classes, stored.scale);
        classifier.starts.reserve(stored.key_gaps.len());
        classifier.blocks.reserve(weights / LANES);
        let mut cells = stored.columns.into_iter().zip(stored.levels);
        let mut key = 0_u32;
        for (gap, length) in stored.key_gaps.into_iter().zip(stored.lengths) {
            key = key.wrapping_add(gap);
            let row = classifier.add_row(key);
            for (column, level) in cells.by_ref().take(length.into()) {
                *row.get_mut(usize::from(column))
                    .ok_or("a weight belongs to no class")? = level;
            }
        }
        Ok(classifier)
    }
}
