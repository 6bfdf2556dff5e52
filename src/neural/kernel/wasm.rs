//! The kernel for WebAssembly's 128-bit vectors.
//!
//! The module is optimised for size, which unrolls no loop, so the tiles are spelled out. Each
//! accumulator holds two outputs, as two halves of a sum each.

use std::arch::wasm32::*;

use super::{Block, OUTPUTS};

/// Runs the body once for each of the numbers.
macro_rules! unrolled {
    ($name:ident in [$($number:literal),*] $body:block) => {
        $({ let $name: usize = $number; $body })*
    };
}

pub(super) fn multiply(panel: &[Block], rows: &[[i8; 4]], sums: &mut [i32], stride: usize) {
    let depth = panel.len();
    let mut tiles = rows.chunks_exact(4 * depth);
    let mut row = 0;
    for rows in &mut tiles {
        for output in (0..OUTPUTS).step_by(4) {
            let totals = four_rows(panel, output, rows);
            unrolled!(k in [0, 1, 2, 3] {
                store(totals[k], &mut sums[(row + k) * stride + output..]);
            });
        }
        row += 4;
    }
    for (row, inputs) in (row..).zip(tiles.remainder().chunks_exact(depth)) {
        for output in [0, OUTPUTS / 2] {
            let totals = one_row(panel, output, inputs);
            unrolled!(k in [0, 1, 2, 3] {
                store(totals[k], &mut sums[row * stride + output + 4 * k..]);
            });
        }
    }
}

/// Four inputs as 16-bit numbers, twice over.
#[inline(always)]
fn widened(inputs: &[i8; 4]) -> v128 {
    // SAFETY: it reads the four bytes.
    i16x8_extend_low_i8x16(unsafe { v128_load32_splat(inputs.as_ptr().cast()) })
}

/// The weights of the two outputs from `output` on, which must be below `OUTPUTS - 1`.
#[inline(always)]
unsafe fn weights(block: &Block, output: usize) -> v128 {
    // SAFETY: the caller keeps those eight bytes within the block.
    unsafe { i16x8_load_extend_u8x8(block.0.as_ptr().add(output).cast()) }
}

#[inline(always)]
fn add_products(total: &mut v128, weights: v128, inputs: v128) {
    *total = i32x4_add(*total, i32x4_dot_i16x8(weights, inputs));
}

#[inline(always)]
fn store([low, high]: [v128; 2], sums: &mut [i32]) {
    let totals = i32x4_add(
        i32x4_shuffle::<0, 2, 4, 6>(low, high),
        i32x4_shuffle::<1, 3, 5, 7>(low, high),
    );
    // SAFETY: it writes the four numbers of the slice.
    unsafe { v128_store(sums[..4].as_mut_ptr().cast(), totals) }
}

/// Four outputs of four rows.
#[inline(always)]
fn four_rows(panel: &[Block], output: usize, rows: &[[i8; 4]]) -> [[v128; 2]; 4] {
    assert!(output + 4 <= OUTPUTS && rows.len() == 4 * panel.len());
    let mut totals = [[i32x4_splat(0); 2]; 4];
    for (at, block) in panel.iter().enumerate() {
        // SAFETY: the assertion bounds the outputs and the rows.
        unsafe {
            let (low, high) = (weights(block, output), weights(block, output + 2));
            unrolled!(row in [0, 1, 2, 3] {
                let inputs = widened(rows.get_unchecked(row * panel.len() + at));
                add_products(&mut totals[row][0], low, inputs);
                add_products(&mut totals[row][1], high, inputs);
            });
        }
    }
    totals
}

/// Sixteen outputs of one row.
#[inline(always)]
fn one_row(panel: &[Block], output: usize, row: &[[i8; 4]]) -> [[v128; 2]; 4] {
    assert!(output + 16 <= OUTPUTS);
    let mut totals = [[i32x4_splat(0); 2]; 4];
    for (block, inputs) in panel.iter().zip(row) {
        let inputs = widened(inputs);
        unrolled!(k in [0, 1, 2, 3, 4, 5, 6, 7] {
            // SAFETY: the assertion bounds the outputs.
            let weights = unsafe { weights(block, output + 2 * k) };
            add_products(&mut totals[k / 2][k % 2], weights, inputs);
        });
    }
    totals
}
