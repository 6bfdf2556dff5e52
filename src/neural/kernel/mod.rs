//! Products of integer matrices, one file an instruction set. The sums are exact, so all agree.

#[cfg(target_arch = "aarch64")]
mod neon;
#[cfg(any(
    test,
    not(any(
        target_arch = "aarch64",
        all(target_arch = "wasm32", target_feature = "simd128")
    ))
))]
mod plain;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm;
#[cfg(target_arch = "x86_64")]
mod x86;

/// A block holds the weights of this many outputs.
pub(super) const OUTPUTS: usize = 32;
/// Every weight is below this, so that four products fit in 16 bits.
pub(super) const WEIGHT_LIMIT: u8 = 64;

/// For each of [`OUTPUTS`] outputs, the weights of four inputs.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub(super) struct Block(pub [[u8; 4]; OUTPUTS]);

/// Sets `sums[row * stride..][..OUTPUTS]` for each row of inputs. The blocks of the panel cover
/// one row's inputs, and their number is even.
type Kernel = fn(panel: &[Block], rows: &[[i8; 4]], sums: &mut [i32], stride: usize);

/// The fastest kernel that this processor can run.
fn fastest() -> Kernel {
    #[cfg(target_arch = "x86_64")]
    return x86::supported().next().unwrap_or(plain::multiply);
    #[cfg(target_arch = "aarch64")]
    return neon::multiply;
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    return wasm::multiply;
    #[cfg(not(any(
        target_arch = "x86_64",
        target_arch = "aarch64",
        all(target_arch = "wasm32", target_feature = "simd128")
    )))]
    return plain::multiply;
}

/// Multiplies rows of `inputs` numbers by the weights, which lie panel after panel.
pub(super) fn multiply(weights: &[Block], inputs: usize, rows: &[i8], sums: &mut [i32]) {
    let panels = weights.chunks_exact(inputs / 4);
    let (kernel, stride) = (fastest(), panels.len() * OUTPUTS);
    for (index, panel) in panels.enumerate() {
        let sums = sums.get_mut(index * OUTPUTS..).unwrap_or_default();
        kernel(panel, rows.as_chunks().0, sums, stride);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn agrees_with_plain(kernel: Kernel, number: impl Fn(usize) -> (u8, i8)) {
        for (depth, count) in [(2, 1), (8, 2), (40, 3), (32, 4), (64, 7), (6, 0), (16, 13)] {
            let block = |at: usize| {
                let four = |output| [0, 1, 2, 3].map(|k| number(128 * at + 4 * output + k).0);
                Block(std::array::from_fn(four))
            };
            let panel: Vec<_> = (0..depth).map(block).collect();
            let four = |at: usize| [0, 1, 2, 3].map(|k| number(4 * at + k).1);
            let rows: Vec<_> = (0..depth * count).map(four).collect();
            let [ours, plain] = [kernel, plain::multiply].map(|kernel| {
                let mut sums = vec![-1; count * 2 * OUTPUTS];
                kernel(&panel, &rows, &mut sums, 2 * OUTPUTS);
                sums
            });
            assert_eq!(ours, plain, "{count} rows of {depth} blocks");
        }
    }

    #[test]
    fn every_kernel_gives_the_plain_sums() {
        let mut kernels = Vec::from([fastest()]);
        #[cfg(target_arch = "x86_64")]
        kernels.extend(x86::supported());
        for kernel in kernels.drain(..) {
            agrees_with_plain(kernel, |at| {
                let mixed = (at as u32).wrapping_mul(0x9e37_79b1).rotate_left(at as u32);
                (mixed as u8 % WEIGHT_LIMIT, ((mixed >> 8) as i8).max(-127))
            });
            agrees_with_plain(kernel, |_| (WEIGHT_LIMIT - 1, 127));
            agrees_with_plain(kernel, |_| (WEIGHT_LIMIT - 1, -127));
        }
    }
}
