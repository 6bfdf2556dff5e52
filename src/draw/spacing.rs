//! Where the words go along the line.

use crate::sort::StableSort;

/// The least distance between the middles of two words, given by index.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stretch {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) length: f64,
}

/// The middle of each column, with the first column starting at 0. Short stretches are met
/// first, since they often give the long ones all that they need.
pub(super) fn middles(columns: &[f64], gap: f64, mut stretches: Vec<Stretch>) -> Vec<f64> {
    let step = |pair: &[f64]| (pair[0] + pair[1]) / 2.0 + gap;
    let mut steps: Vec<f64> = columns.windows(2).map(step).collect();
    stretches.stable_sort_by_key(|stretch| stretch.to - stretch.from);
    for stretch in stretches {
        widen(&mut steps[stretch.from..stretch.to], stretch.length);
    }
    let first = columns.first().map(|width| width / 2.0);
    let mut steps = steps.into_iter();
    std::iter::successors(first, |middle| Some(middle + steps.next()?)).collect()
}

/// Adds the same to each of `parts`, until together they are at least `total`.
pub(super) fn widen(parts: &mut [f64], total: f64) {
    let share = (total - parts.iter().sum::<f64>()).max(0.0) / parts.len() as f64;
    parts.iter_mut().for_each(|part| *part += share);
}
