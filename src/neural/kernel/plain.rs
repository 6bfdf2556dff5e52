//! The kernel for any processor, which the others are tested against.

use super::Block;

pub(super) fn multiply(panel: &[Block], rows: &[[i8; 4]], sums: &mut [i32], stride: usize) {
    for (row, sums) in rows.chunks_exact(panel.len()).zip(sums.chunks_mut(stride)) {
        let sums = &mut sums[..super::OUTPUTS];
        sums.fill(0);
        for (block, inputs) in panel.iter().zip(row) {
            for (sum, weights) in sums.iter_mut().zip(&block.0) {
                let product = |at: usize| i32::from(weights[at]) * i32::from(inputs[at]);
                *sum += (0..4).map(product).sum::<i32>();
            }
        }
    }
}
