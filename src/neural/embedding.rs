//! Turns words into the vectors that the first layer reads.

use serde::{Deserialize, Serialize};
use wide::f32x8;

use super::step;
use super::vocabulary::{Code, MARKS, NONE, Vocabulary};
use crate::learn::{Vectors, splat};

/// Rows of 4-bit numbers.
#[derive(Clone, Serialize, Deserialize)]
struct Table {
    width: u16,
    /// Two numbers a byte, each plus 8, the first in the low bits.
    pairs: Vec<u8>,
    /// Gives each row's step.
    fineness: Vec<u8>,
}

impl Table {
    fn width(&self) -> usize {
        self.width.into()
    }

    fn is_consistent(&self) -> bool {
        self.width > 0
            && self.width.is_multiple_of(8)
            && self.fineness.len().checked_mul(self.width() / 2) == Some(self.pairs.len())
    }

    /// Adds a row, times `share`, to the start of `sums`.
    fn add(&self, row: u16, share: f32, sums: &mut [f32]) {
        const PAIRS: [[f32; 2]; 256] = {
            let (mut pairs, mut byte) = ([[0.0; 2]; 256], 0);
            while byte < 256 {
                pairs[byte] = [(byte % 16) as f32 - 8.0, (byte / 16) as f32 - 8.0];
                byte += 1;
            }
            pairs
        };
        let (row, bytes) = (usize::from(row), self.width() / 2);
        let step = splat(share * step(self.fineness[row]));
        let fours = self.pairs[row * bytes..][..bytes].as_chunks().0;
        for (sums, &[a, b, c, d]) in sums.as_chunks_mut().0.iter_mut().zip(fours) {
            let pair = |byte: u8| PAIRS[usize::from(byte)];
            let ([a, b], [c, d], [e, f], [g, h]) = (pair(a), pair(b), pair(c), pair(d));
            *sums = (f32x8::from(*sums) + f32x8::from([a, b, c, d, e, f, g, h]) * step).to_array();
        }
    }
}

/// A word is its first piece, the mean of its later ones, and the sum of its shape and affixes.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Embedding {
    pub vocabulary: Vocabulary,
    pieces: Table,
    marks: Table,
}

impl Embedding {
    pub(super) fn width(&self) -> usize {
        2 * self.pieces.width() + self.marks.width()
    }

    /// How many numbers of a vector it takes to hold the first piece.
    pub(super) fn first_width(&self) -> usize {
        self.pieces.width().next_multiple_of(Vectors::LANES)
    }

    pub(super) fn is_consistent(&self) -> bool {
        self.pieces.is_consistent()
            && self.marks.is_consistent()
            && self.vocabulary.fits(self.pieces.fineness.len())
            && self.marks.fineness.len() == MARKS
    }

    pub(super) fn write(&self, code: &Code, vector: &mut [f32]) {
        vector.fill(0.0);
        self.pieces.add(code.first, 1.0, vector);
        let (of_later, of_marks) = vector[self.pieces.width()..].split_at_mut(self.pieces.width());
        let later = code.later.iter().filter(|&&piece| piece != NONE);
        let count = later.clone().count() as f32;
        later.for_each(|&piece| self.pieces.add(piece, 1.0 / count, of_later));
        for mark in code.marks {
            self.marks.add(mark, 1.0, of_marks);
        }
    }
}
