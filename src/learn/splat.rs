//! One number in every lane of a vector.
//!
//! For hot loops, in place of `wide`'s own `splat` and its operators that take a scalar. Optimised
//! for size, those store each lane to memory in a loop and load the vector back, which stalls.

use wide::{f32x8, u32x4};

#[inline(always)]
pub(crate) fn splat(number: f32) -> f32x8 {
    let four = [number, number, number, number];
    bytemuck::cast([four, four])
}

#[inline(always)]
pub(crate) fn splat_u32(number: u32) -> u32x4 {
    u32x4::from_array([number, number, number, number])
}
