//! A fully connected layer with 6-bit weights.

use serde::{Deserialize, Serialize};

use super::kernel::{self, Block, OUTPUTS, WEIGHT_LIMIT};
use super::lanes::{LANES, Lanes, on_widest, splat, to_floats};
use super::{are_sane, step};
use crate::learn::Vectors;

/// Added to every weight, because x86 multiplies unsigned bytes by signed ones.
const OFFSET: i8 = (WEIGHT_LIMIT / 2) as i8;
/// The most inputs or outputs of a layer.
const WIDEST: usize = 4096;

#[derive(Clone, Serialize, Deserialize)]
struct Stored {
    /// One row an output.
    levels: Vec<i8>,
    /// Gives each row's step.
    fineness: Vec<u8>,
    bias: Vec<f32>,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "Stored", into = "Stored")]
pub(super) struct Linear {
    stored: Stored,
    blocks: Vec<Block>,
    /// The steps and the biases, a few outputs at a time.
    scales: Vec<[Lanes; 2]>,
}

/// The outputs of a layer, row after row. Its memory serves again.
#[derive(Default)]
pub(super) struct Outputs {
    sums: Vec<i32>,
    values: Vec<f32>,
    stride: usize,
    width: usize,
}

impl Outputs {
    pub(super) fn row(&self, row: usize) -> &[f32] {
        &self.values[row * self.stride..][..self.width]
    }
}

impl Linear {
    /// How many numbers go in, and how many come out.
    pub(super) fn shape(&self) -> (usize, usize) {
        let outputs = self.stored.bias.len();
        (self.stored.levels.len() / outputs, outputs)
    }

    pub(super) fn apply(&self, rows: &Vectors, outputs: &mut Outputs) {
        /// So many rows' sums stay in the cache until they are scaled.
        const TILE: usize = 16;
        let ((inputs, width), stride) = (self.shape(), LANES * self.scales.len());
        (outputs.stride, outputs.width) = (stride, width);
        for_at_least(&mut outputs.values, rows.len() * stride);
        for_at_least(&mut outputs.sums, rows.len().min(TILE) * stride);
        let mut values = outputs.values.chunks_exact_mut(stride);
        for (tile, scales) in rows
            .levels()
            .chunks(TILE * inputs)
            .zip(rows.scales().chunks(TILE))
        {
            kernel::multiply(&self.blocks, inputs, tile, &mut outputs.sums);
            let sums = outputs.sums.chunks_exact(stride);
            on_widest(
                #[inline(always)]
                || {
                    for ((scale, sums), values) in scales.iter().zip(sums).zip(&mut values) {
                        let excess = scale.total * i32::from(OFFSET);
                        let groups = values.as_chunks_mut().0.iter_mut().zip(sums.as_chunks().0);
                        for ((values, &sums), [steps, bias]) in groups.zip(&self.scales) {
                            *values = (to_floats(sums, excess) * splat(scale.step) * *steps
                                + *bias)
                                .to_array();
                        }
                    }
                },
            );
        }
    }
}

fn for_at_least<T: Clone + Default>(buffer: &mut Vec<T>, length: usize) {
    buffer.resize(length.max(buffer.len()), T::default());
}

impl From<Linear> for Stored {
    fn from(linear: Linear) -> Self {
        linear.stored
    }
}

impl TryFrom<Stored> for Linear {
    type Error = &'static str;

    fn try_from(stored: Stored) -> Result<Self, Self::Error> {
        let outputs = stored.bias.len();
        let inputs = stored.levels.len() / outputs.max(1);
        let fits = |width: usize| (1..=WIDEST).contains(&width);
        if !(fits(inputs) && fits(outputs) && inputs.is_multiple_of(Vectors::LANES))
            || (stored.fineness.len(), stored.levels.len()) != (outputs, inputs * outputs)
        {
            return Err("a layer has an impossible size");
        }
        let is_small = |level: &i8| (-OFFSET..OFFSET).contains(level);
        if !are_sane(&stored.bias) || !stored.levels.iter().all(is_small) {
            return Err("a layer has an impossible weight");
        }
        let (panels, depth) = (outputs.div_ceil(OUTPUTS), inputs / 4);
        let mut blocks = vec![Block([[0; 4]; OUTPUTS]); panels * depth];
        let mut scales = vec![[[0.0; LANES]; 2]; panels * OUTPUTS / LANES];
        for (output, row) in stored.levels.chunks_exact(inputs).enumerate() {
            let panel = &mut blocks[output / OUTPUTS * depth..];
            for (block, four) in panel.iter_mut().zip(row.as_chunks::<4>().0) {
                block.0[output % OUTPUTS] = four.map(|level| (level + OFFSET) as u8);
            }
            scales[output / LANES][0][output % LANES] = step(stored.fineness[output]);
            scales[output / LANES][1][output % LANES] = stored.bias[output];
        }
        Ok(Self {
            stored,
            blocks,
            scales: (scales.into_iter().map(|both| both.map(Lanes::from))).collect(),
        })
    }
}
