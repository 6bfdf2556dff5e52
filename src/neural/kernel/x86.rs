//! Kernels for AVX-512 with VNNI, and for AVX2.

use std::arch::x86_64::*;

use super::{Block, Kernel, OUTPUTS};

/// The kernels that this processor can run, fastest first.
pub(super) fn supported() -> impl Iterator<Item = Kernel> {
    // SAFETY: each is offered only if the processor has its instructions.
    let vnni: Kernel = |panel, rows, sums, stride| unsafe { vnni(panel, rows, sums, stride) };
    let avx2: Kernel = |panel, rows, sums, stride| unsafe { avx2(panel, rows, sums, stride) };
    let kernels = [
        is_x86_feature_detected!("avx512vnni").then_some(vnni),
        is_x86_feature_detected!("avx2").then_some(avx2),
    ];
    kernels.into_iter().flatten()
}

#[inline(always)]
fn bits(inputs: [i8; 4]) -> i32 {
    i32::from_le_bytes(inputs.map(i8::cast_unsigned))
}

#[target_feature(enable = "avx512f,avx512vnni")]
fn vnni(panel: &[Block], rows: &[[i8; 4]], sums: &mut [i32], stride: usize) {
    for (rows, sums) in (rows.chunks(4 * panel.len())).zip(sums.chunks_mut(4 * stride)) {
        match rows.len() / panel.len() {
            4 => vnni_tile::<4>(panel, rows, sums, stride),
            3 => vnni_tile::<3>(panel, rows, sums, stride),
            2 => vnni_tile::<2>(panel, rows, sums, stride),
            _ => vnni_tile::<1>(panel, rows, sums, stride),
        }
    }
}

#[inline]
#[target_feature(enable = "avx512f,avx512vnni")]
fn vnni_tile<const ROWS: usize>(
    panel: &[Block],
    rows: &[[i8; 4]],
    sums: &mut [i32],
    stride: usize,
) {
    let mut each = [rows; ROWS];
    for (at, row) in each.iter_mut().enumerate() {
        *row = &rows[at * panel.len()..][..panel.len()];
    }
    let mut totals = [[_mm512_setzero_si512(); 2]; ROWS];
    for (at, &block) in panel.iter().enumerate() {
        // SAFETY: any 128 bytes are two vectors.
        let weights = unsafe { std::mem::transmute::<Block, [__m512i; 2]>(block) };
        for row in 0..ROWS {
            let inputs = _mm512_set1_epi32(bits(each[row][at]));
            for half in 0..2 {
                totals[row][half] = _mm512_dpbusd_epi32(totals[row][half], weights[half], inputs);
            }
        }
    }
    for (row, totals) in totals.into_iter().enumerate() {
        // SAFETY: any two vectors are 32 numbers.
        let totals = unsafe { std::mem::transmute::<[__m512i; 2], [i32; OUTPUTS]>(totals) };
        sums[row * stride..][..OUTPUTS].copy_from_slice(&totals);
    }
}

#[target_feature(enable = "avx2")]
fn avx2(panel: &[Block], rows: &[[i8; 4]], sums: &mut [i32], stride: usize) {
    let ones = _mm256_set1_epi16(1);
    for (row, sums) in rows.chunks_exact(panel.len()).zip(sums.chunks_mut(stride)) {
        let mut totals = [_mm256_setzero_si256(); 4];
        for (&blocks, inputs) in panel.as_chunks().0.iter().zip(row.as_chunks::<2>().0) {
            // SAFETY: any 128 bytes are four vectors.
            let weights = unsafe { std::mem::transmute::<[Block; 2], [[__m256i; 4]; 2]>(blocks) };
            let first = _mm256_set1_epi32(bits(inputs[0]));
            let second = _mm256_set1_epi32(bits(inputs[1]));
            for (at, total) in totals.iter_mut().enumerate() {
                let fours = _mm256_add_epi16(
                    _mm256_maddubs_epi16(weights[0][at], first),
                    _mm256_maddubs_epi16(weights[1][at], second),
                );
                *total = _mm256_add_epi32(*total, _mm256_madd_epi16(fours, ones));
            }
        }
        // SAFETY: any four vectors are 32 numbers.
        let totals = unsafe { std::mem::transmute::<[__m256i; 4], [i32; OUTPUTS]>(totals) };
        sums[..OUTPUTS].copy_from_slice(&totals);
    }
}
