//! The kernel for WebAssembly's 128-bit vectors, whose only dot product is of 16-bit numbers.
//!
//! Two neighbouring weights `a` and `b` are read as the one number `a + 256 b`. Their inputs `x`
//! and `y` then need no widened copy of the weights: `a x + b y = (a + 256 b) x + b (y - 256 x)`.

use std::arch::wasm32::*;

use super::{Block, OUTPUTS};

/// Runs the body for each vector of a block. The module is optimised for size, which unrolls no loop.
macro_rules! for_each_vector {
    ($at:ident, $body:block) => {
        for_each_vector!($at, $body, 0, 1, 2, 3, 4, 5, 6, 7)
    };
    ($at:ident, $body:block, $($number:literal),*) => {
        $({ let $at: usize = $number; $body })*
    };
}

pub(super) fn multiply(panel: &[Block], rows: &[[i8; 4]], sums: &mut [i32], stride: usize) {
    for (row, sums) in rows.chunks_exact(panel.len()).zip(sums.chunks_mut(stride)) {
        let mut totals = [i32x4_splat(0); OUTPUTS / 4];
        for (block, &inputs) in panel.iter().zip(row) {
            let inputs = i32x4_splat(bytemuck::cast(inputs));
            let raised = i16x8_shl(inputs, 8);
            let (firsts, seconds) = (
                i16x8_shr(raised, 8),
                i16x8_sub(i16x8_shr(inputs, 8), raised),
            );
            for_each_vector!(at, {
                // SAFETY: it reads sixteen bytes of the block.
                let weights = unsafe { v128_load(block.0[4 * at..][..4].as_ptr().cast()) };
                let products = i32x4_add(
                    i32x4_dot_i16x8(weights, firsts),
                    i32x4_dot_i16x8(u16x8_shr(weights, 8), seconds),
                );
                totals[at] = i32x4_add(totals[at], products);
            });
        }
        let sums = &mut sums[..OUTPUTS];
        for_each_vector!(at, {
            // SAFETY: it writes four numbers of the slice.
            unsafe { v128_store(sums[4 * at..][..4].as_mut_ptr().cast(), totals[at]) }
        });
    }
}
