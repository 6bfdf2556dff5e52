//! The kernel for Arm's Neon.

use std::arch::aarch64::*;

use super::{Block, OUTPUTS};

pub(super) fn multiply(panel: &[Block], rows: &[[i8; 4]], sums: &mut [i32], stride: usize) {
    for (row, sums) in rows.chunks_exact(panel.len()).zip(sums.chunks_mut(stride)) {
        // SAFETY: every 64-bit Arm processor has Neon, and any bytes make vectors or numbers.
        let totals = unsafe {
            // Each vector holds two outputs, as two halves of a sum each.
            let mut halves = [vdupq_n_s32(0); OUTPUTS / 2];
            for (&blocks, inputs) in panel.as_chunks().0.iter().zip(row.as_chunks::<2>().0) {
                let weights = std::mem::transmute::<[Block; 2], [[int8x8_t; 16]; 2]>(blocks);
                let [first, second] = inputs.map(|four| vld1_s8([four; 2].as_ptr().cast()));
                for (at, half) in halves.iter_mut().enumerate() {
                    let twos = vmlal_s8(vmull_s8(weights[0][at], first), weights[1][at], second);
                    *half = vpadalq_s16(*half, twos);
                }
            }
            let totals = std::array::from_fn(|at| vpaddq_s32(halves[2 * at], halves[2 * at + 1]));
            std::mem::transmute::<[int32x4_t; OUTPUTS / 4], [i32; OUTPUTS]>(totals)
        };
        sums[..OUTPUTS].copy_from_slice(&totals);
    }
}
