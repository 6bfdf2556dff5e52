//! Eigenvectors of a small symmetric matrix, by Jacobi's rotations. It uses only arithmetic and
//! square roots, so every platform gets the same bits.

use crate::sort::StableSort;

const SWEEPS: usize = 12;

/// Each eigenvalue with its unit vector, largest first.
pub(crate) fn eigenvectors(mut matrix: Vec<Vec<f32>>) -> Vec<(f32, Vec<f32>)> {
    let size = matrix.len();
    let unit = |axis| (0..size).map(|at| f32::from(at == axis)).collect();
    let mut vectors: Vec<Vec<f32>> = (0..size).map(unit).collect();
    let cells = (0..size).flat_map(|q| (0..q).map(move |p| (p, q)));
    for (p, q) in std::iter::repeat_n(cells, SWEEPS).flatten() {
        let (off, gap) = (matrix[p][q], matrix[q][q] - matrix[p][p]);
        if off.abs() <= f32::EPSILON * (matrix[p][p].abs() + matrix[q][q].abs()) {
            continue;
        }
        let ratio = gap / (2.0 * off);
        let tangent = ratio.signum() / (ratio.abs() + (ratio * ratio + 1.0).sqrt());
        let cosine = 1.0 / (tangent * tangent + 1.0).sqrt();
        let turn = |a: f32, b: f32| (cosine * (a - tangent * b), cosine * (b + tangent * a));
        for rows in [&mut matrix, &mut vectors] {
            let (before, after) = rows.split_at_mut(q);
            for (a, b) in before[p].iter_mut().zip(&mut after[0]) {
                (*a, *b) = turn(*a, *b);
            }
        }
        for row in &mut matrix {
            (row[p], row[q]) = turn(row[p], row[q]);
        }
    }
    let mut pairs: Vec<_> = (0..size).map(|at| matrix[at][at]).zip(vectors).collect();
    pairs.stable_sort_by(|a, b| b.0.total_cmp(&a.0));
    pairs
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_vector_is_only_stretched_by_the_matrix() {
        let matrix = vec![
            vec![2.0, 1.0, 0.0],
            vec![1.0, 2.0, 1.0],
            vec![0.0, 1.0, 2.0],
        ];
        let expected = [2.0 + 2_f32.sqrt(), 2.0, 2.0 - 2_f32.sqrt()];
        for ((value, vector), expected) in super::eigenvectors(matrix.clone()).iter().zip(expected)
        {
            let times = |row: &[f32]| row.iter().zip(vector).map(|(a, b)| a * b).sum::<f32>();
            assert!((value - expected).abs() < 1e-5 && (times(vector) - 1.0).abs() < 1e-5);
            for (row, entry) in matrix.iter().zip(vector) {
                assert!((times(row) - value * entry).abs() < 1e-5);
            }
        }
    }
}
