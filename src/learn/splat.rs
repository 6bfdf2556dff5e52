//! One number in every lane of a vector.

use bytemuck::Pod;

/// For hot loops, in place of `wide`'s own `splat` and its operators that take a scalar. Optimised
/// for size, those store each lane to memory in a loop and load the vector back, which stalls.
#[inline(always)]
pub(crate) fn splat<T: Pod, V: Pod>(number: T) -> V {
    const { assert!(size_of::<T>() == 4) };
    let four = [number, number, number, number];
    match size_of::<V>() / size_of::<T>() {
        4 => bytemuck::cast(four),
        _ => bytemuck::cast([four, four]),
    }
}
