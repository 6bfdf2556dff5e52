//! A frozen linear classifier with 8-bit weights.

use serde::{Deserialize, Serialize};
use wide::{i32x8, u16x8};

use super::row::Row;
use super::row_index::RowIndex;
use super::table::{is_sane, quantum};
use super::{Choice, Grafted, Split, splat};
use crate::sort::StableSort;

/// Key bits that are dropped: they would cost space and tell almost no features apart.
pub(super) const KEY_SHIFT: u32 = 5;
/// Classes are summed this many at a time.
const LANES: usize = 32;
/// A row with this many weights counts as long.
const LONG_ROW: u16 = 6;
/// The most weights that a stored classifier may unpack to.
const MAX_WEIGHTS: usize = 1 << 26;

/// Anything that scores every class at once.
pub(crate) trait ClassWeights {
    /// Adds the weights of `keys` to each class's score.
    fn add_scores(&self, keys: &[u32], scores: &mut [f32]);
}

/// [`LANES`] weights, each plus 128, two to a number: vector units then add them with no unpacking.
#[derive(Clone, Copy, Debug)]
#[repr(align(32))]
struct Block([[u16; 8]; 2]);

/// One row of weights a feature, one column a class.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "Stored", into = "Stored")]
pub(crate) struct Classifier {
    stored: Stored,
    index: RowIndex,
    /// The rows, after one of zeros.
    blocks: Vec<Block>,
}

impl Classifier {
    /// Quantises rows, which come with shifted keys. Weights below `floor` are dropped.
    pub(super) fn new(classes: usize, mut rows: Vec<(u32, &Row)>, floor: f32, levels: u8) -> Self {
        rows.stable_sort_by_key(|row| row.0);
        let weights = rows.iter().flat_map(|row| row.1.cells());
        let scale = quantum(
            weights.fold(0.0, |most, (_, weight)| weight.abs().max(most)),
            levels,
        );
        let floor = floor.max(scale / 2.0);
        let mut stored = Stored {
            classes: classes as u16,
            scale,
            ..Stored::default()
        };
        let mut previous = 0;
        for (key, row) in rows {
            let before = stored.levels.len();
            for (column, weight) in row.cells().filter(|(_, weight)| weight.abs() > floor) {
                stored.columns.push(column);
                stored.levels.push(libm::roundf(weight / scale) as i8);
            }
            if stored.levels.len() > before {
                stored.lengths.push((stored.levels.len() - before) as u16);
                stored
                    .key_gaps
                    .push(key - std::mem::replace(&mut previous, key));
            }
        }
        Self::unpack(stored)
    }

    fn unpack(stored: Stored) -> Self {
        let width = usize::from(stored.classes).div_ceil(LANES);
        let mut blocks = vec![Block([[0x8080; 8]; 2]); (stored.key_gaps.len() + 1) * width];
        // Long rows belong to common features. Side by side, they stay in the cache.
        let mut keys = Vec::with_capacity(stored.key_gaps.len());
        for wanted in [LONG_ROW..=u16::MAX, 0..=LONG_ROW - 1] {
            let (mut key, mut end) = (0_u32, 0_usize);
            for (gap, length) in stored.key_gaps.iter().zip(&stored.lengths) {
                let start = end;
                (key, end) = (
                    key.wrapping_add(*gap),
                    start.saturating_add((*length).into()),
                );
                if !wanted.contains(length) {
                    continue;
                }
                keys.push(key);
                let row = &mut blocks[keys.len() * width..][..width];
                let cells = stored.columns.iter().zip(&stored.levels);
                for (&column, &level) in cells.take(end).skip(start) {
                    let column = usize::from(column);
                    row[column / LANES].0.as_flattened_mut()[column % LANES / 2] ^=
                        u16::from(level as u8) << (8 * (column % 2));
                }
            }
        }
        Self {
            index: RowIndex::new(&keys),
            blocks,
            stored,
        }
    }

    /// These weights plus `factor` times those of `other`, which has the same classes.
    pub(crate) fn plus(&self, other: &Self, factor: f32) -> Self {
        let mut rows = std::collections::BTreeMap::new();
        for (stored, factor) in [(&self.stored, 1.0), (&other.stored, factor)] {
            let (mut key, mut cells) = (0_u32, stored.columns.iter().zip(&stored.levels));
            for (gap, &length) in stored.key_gaps.iter().zip(&stored.lengths) {
                key = key.wrapping_add(*gap);
                let row = rows.entry(key).or_insert(Row::EMPTY);
                for (&column, &level) in cells.by_ref().take(length.into()) {
                    let weight = factor * stored.scale * f32::from(level);
                    row.add((column.into(), self.classes()), weight, 0.0);
                }
            }
        }
        let rows = rows.iter().map(|(&key, row)| (key, row));
        Self::new(self.classes(), rows.collect(), 0.0, 127)
    }

    pub(crate) fn classes(&self) -> usize {
        self.stored.classes.into()
    }

    /// Each class's score.
    pub(crate) fn scores(&self, keys: &[u32]) -> Vec<f32> {
        let mut scores = vec![0.0; self.classes()];
        self.add_scores(keys, &mut scores);
        scores
    }
}

impl ClassWeights for Classifier {
    fn add_scores(&self, keys: &[u32], scores: &mut [f32]) {
        let width = self.classes().div_ceil(LANES);
        // 128 rows cannot overflow a 16-bit sum. Finding them all first overlaps the cache misses.
        let mut rows = [0; 128];
        for keys in keys.chunks(rows.len()) {
            let mut found = 0;
            for key in keys {
                let row = self.index.find(key >> KEY_SHIFT);
                rows[found % 128] = row;
                found += usize::from(row != 0);
            }
            for (block, scores) in scores.chunks_mut(LANES).take(width).enumerate() {
                let (mut both, mut odd) = ([u16x8::ZERO; 2], [u16x8::ZERO; 2]);
                for &row in &rows[..found] {
                    let Block([low, high]) = self.blocks[row as usize * width + block];
                    let (low, high) = (u16x8::from_array(low), u16x8::from_array(high));
                    both = [both[0] + low, both[1] + high];
                    odd = [odd[0] + (low >> 8_u32), odd[1] + (high >> 8_u32)];
                }
                let (offset, scale) = (splat(128.0 * found as f32), splat(self.stored.scale));
                let scaled = |sums| (i32x8::from_u16x8(sums).round_float() - offset) * scale;
                for (half, scores) in scores.chunks_mut(LANES / 2).enumerate() {
                    let evens = scaled(both[half] - (odd[half] << 8_u32)).to_array();
                    let odds = scaled(odd[half]).to_array();
                    let (pairs, last) = scores.as_chunks_mut();
                    for (at, [even, odd]) in pairs.iter_mut().enumerate() {
                        *even += evens[at % 8];
                        *odd += odds[at % 8];
                    }
                    if let [even] = last {
                        *even += evens[pairs.len() % 8];
                    }
                }
            }
        }
    }
}

impl<T> Grafted<T> {
    /// Eq. 3 for one decision among `classes`, by `keys` in place of its own.
    pub(crate) fn class_scores(&self, classes: usize, choice: &Choice, keys: &[u32]) -> Vec<f32>
    where
        T: ClassWeights,
    {
        let mut scores = Vec::with_capacity(classes);
        scores.extend(choice.base.iter().map(|score| score * self.base_weight));
        scores.resize(classes, 0.0);
        self.own.add_scores(keys, &mut scores);
        self.dense.add_scores(&choice.vector(), &mut scores);
        for (source, vote) in self.sources.iter().zip(&choice.votes) {
            let mut agreeing = scores.clone();
            source.agree.add_scores(keys, &mut agreeing);
            source.differ.add_scores(keys, &mut scores);
            if let Some(vote) = *vote {
                scores[vote] = agreeing[vote] + source.guide;
            }
        }
        if choice.discount > 0.0 {
            for (class, score) in scores.iter_mut().enumerate() {
                let base = self.base_weight * choice.base.get(class).unwrap_or(&0.0);
                *score -= choice.discount * (*score - base);
            }
        }
        scores
    }
}

impl Grafted<Classifier> {
    /// One of the [`Grafted::class_scores`], term by term.
    pub(crate) fn split(&self, classes: usize, choice: &Choice, class: usize) -> Split {
        let of = |weights: &Classifier, mut scores: Vec<f32>| {
            weights.add_scores(&choice.keys, &mut scores);
            scores[class]
        };
        let mut of_vector = vec![0.0; classes];
        self.dense.add_scores(&choice.vector(), &mut of_vector);
        let base = self.base_weight * choice.base.get(class).unwrap_or(&0.0);
        let mut split = [base, of(&self.own, of_vector), 0.0, 0.0];
        for (source, vote) in self.sources.iter().zip(&choice.votes) {
            let agrees = *vote == Some(class);
            split[2] += f32::from(agrees) * source.guide;
            split[3] += of(source.side(agrees), vec![0.0; classes]);
        }
        split[1..]
            .iter_mut()
            .for_each(|term| *term *= 1.0 - choice.discount);
        split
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
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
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
        classifier.stored
    }
}

impl TryFrom<Stored> for Classifier {
    type Error = &'static str;

    fn try_from(stored: Stored) -> Result<Self, Self::Error> {
        let width = usize::from(stored.classes).max(1).next_multiple_of(LANES);
        if stored.key_gaps.len().saturating_mul(width) > MAX_WEIGHTS || !is_sane(stored.scale) {
            return Err("a classifier has an impossible size or scale");
        }
        if stored
            .columns
            .iter()
            .any(|&column| column >= stored.classes)
        {
            return Err("a weight belongs to no class");
        }
        Ok(Self::unpack(stored))
    }
}
