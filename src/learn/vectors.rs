//! Dense vectors, and lists of them rounded to 8 bits.

use std::ops::Range;

use wide::{f32x8, i8x16, i16x8, i16x16, i32x8};

use super::splat;

/// What turns one row's levels back into numbers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    pub step: f32,
    /// The sum of the levels.
    pub total: i32,
}

/// Rows of one width, each as levels from -127 to 127 with a step of its own.
#[derive(Clone, Debug, Default)]
pub(crate) struct Vectors {
    width: usize,
    levels: Vec<i8>,
    scales: Vec<Scale>,
}

impl Vectors {
    /// Every width is a multiple of this.
    pub(crate) const LANES: usize = 16;

    pub(crate) fn with_room(width: usize, rows: usize) -> Self {
        Self {
            width,
            levels: Vec::with_capacity(rows * width),
            scales: Vec::with_capacity(rows),
        }
    }

    /// The rows that lie one after another in `values`.
    pub(crate) fn of(width: usize, values: &[f32]) -> Self {
        let mut vectors = Self::with_room(width, values.len() / width);
        values.chunks_exact(width).for_each(|row| vectors.push(row));
        vectors
    }

    pub(crate) fn width(&self) -> usize {
        self.width
    }

    pub(crate) fn len(&self) -> usize {
        self.scales.len()
    }

    pub(crate) fn levels(&self) -> &[i8] {
        &self.levels
    }

    pub(crate) fn scales(&self) -> &[Scale] {
        &self.scales
    }

    pub(crate) fn clear(&mut self) {
        self.levels.clear();
        self.scales.clear();
    }

    pub(crate) fn slice(&self, rows: Range<usize>) -> Self {
        Self {
            width: self.width,
            levels: self.levels[rows.start * self.width..rows.end * self.width].to_vec(),
            scales: self.scales[rows].to_vec(),
        }
    }

    pub(crate) fn push(&mut self, row: &[f32]) {
        /// Adding this rounds a number, and leaves the result in the low bits of the sum.
        const ROUNDER: f32 = 12_582_912.0;
        let eights = row.as_chunks::<8>().0;
        let mut largest = splat(1e-9);
        for &eight in eights {
            largest = largest.fast_max(f32x8::from(eight).abs());
        }
        let [a, b, c, d, e, f, g, h] = largest.to_array().map(f32::to_bits);
        let largest = f32::from_bits(a.max(b).max(c.max(d)).max(e.max(f).max(g.max(h))));
        let (factor, rounder) = (splat(127.0 / largest), splat(ROUNDER));
        let mut total = i32x8::ZERO;
        let mut round = |eight: [f32; 8]| {
            let bits = bytemuck::cast::<_, i32x8>(f32x8::from(eight) * factor + rounder);
            let levels = bits - bytemuck::cast::<_, i32x8>(rounder);
            total += levels;
            i16x8::from_i32x8_saturate(levels)
        };
        let start = self.levels.len();
        self.levels.resize(start + row.len(), 0);
        let sixteens = self.levels[start..].as_chunks_mut().0;
        for (levels, &[low, high]) in sixteens.iter_mut().zip(eights.as_chunks().0) {
            let both = bytemuck::cast::<_, i16x16>([round(low), round(high)]);
            *levels = i8x16::from_i16x16_saturate(both).to_array();
        }
        self.scales.push(Scale {
            step: largest / 127.0,
            total: total.reduce_add(),
        });
    }

    /// The levels of one row, [`Self::LANES`] at a time.
    #[inline(always)]
    fn sixteens(&self, row: usize) -> &[[i8; Self::LANES]] {
        self.levels[row * self.width..][..self.width].as_chunks().0
    }

    /// Writes the numbers of one row at the start of `numbers`.
    pub(crate) fn write(&self, row: usize, numbers: &mut [f32]) {
        let step = splat(self.scales[row].step);
        let (numbers, levels) = (
            numbers.as_chunks_mut::<{ Self::LANES }>().0,
            self.sixteens(row),
        );
        for (at, numbers) in numbers[..levels.len()].iter_mut().enumerate() {
            let [low, high] = bytemuck::cast(widened(levels[at]));
            let low = i32x8::from_i16x8(low).round_float() * step;
            *numbers = bytemuck::cast([low, i32x8::from_i16x8(high).round_float() * step]);
        }
    }

    /// The numbers of one row.
    pub(crate) fn row(&self, row: usize) -> Vec<f32> {
        let mut numbers = vec![0.0; self.width];
        self.write(row, &mut numbers);
        numbers
    }

    /// The dot product of two rows.
    pub(crate) fn dot(&self, one: usize, other: usize) -> f32 {
        let mut sums = i32x8::ZERO;
        for (&one, &other) in self.sixteens(one).iter().zip(self.sixteens(other)) {
            sums += widened(one).dot(widened(other));
        }
        sums.reduce_add() as f32 * self.scales[one].step * self.scales[other].step
    }
}

#[inline(always)]
fn widened(levels: [i8; Vectors::LANES]) -> i16x16 {
    i16x16::from_i8x16(i8x16::from(levels))
}

/// Scales a vector to length 1.
pub(crate) fn normalise(vector: &mut [f32]) {
    let factor = splat(1.0 / dot(vector, vector).sqrt().max(1e-6));
    for eight in vector.as_chunks_mut().0 {
        *eight = (f32x8::from(*eight) * factor).to_array();
    }
}

/// The dot product of two vectors whose length is a multiple of 8, summed in a fixed order.
#[inline]
pub(crate) fn dot(one: &[f32], other: &[f32]) -> f32 {
    let mut sums = f32x8::ZERO;
    for (&one, &other) in one.as_chunks().0.iter().zip(other.as_chunks().0) {
        sums += f32x8::from(one) * f32x8::from(other);
    }
    let [a, b, c, d, e, f, g, h] = sums.to_array();
    ((a + e) + (b + f)) + ((c + g) + (d + h))
}

/// Adds `factor` times `vector` to `sums`.
#[inline]
pub(crate) fn add_scaled(sums: &mut [f32], factor: f32, vector: &[f32]) {
    let factor = splat(factor);
    for (sums, &vector) in sums.as_chunks_mut().0.iter_mut().zip(vector.as_chunks().0) {
        *sums = (f32x8::from(*sums) + f32x8::from(vector) * factor).to_array();
    }
}
