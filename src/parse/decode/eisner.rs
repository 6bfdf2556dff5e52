//! Eisner's first-order decoder.

use super::matrix::{IMPOSSIBLE, Matrix};

/// The best score of a span, and where it splits.
type Cell = (f32, usize);

fn best(splits: impl Iterator<Item = usize>, score: impl Fn(usize) -> f32) -> Cell {
    splits.fold((IMPOSSIBLE, 0), |best, split| {
        Some((score(split), split))
            .filter(|new| new.0 > best.0)
            .unwrap_or(best)
    })
}

/// The best tree with one root and no crossing arcs, if there is one.
pub(crate) fn decode(matrix: &Matrix) -> Option<Vec<usize>> {
    let words = matrix.words();
    // Both charts are indexed by head, then by the far end. An open span ends in a dependent
    // that has yet to take its own dependents on the far side.
    let mut closed = vec![vec![(0.0, 0); words + 1]; words + 1];
    let mut open = closed.clone();
    for right in 2..=words {
        for left in (1..right).rev() {
            let (inside, split) = best(left..right, |at| {
                closed[left][at].0 + closed[right][at + 1].0
            });
            open[left][right] = (inside + matrix.get(left, right), split);
            open[right][left] = (inside + matrix.get(right, left), split);
            closed[left][right] = best(left + 1..=right, |at| {
                open[left][at].0 + closed[at][right].0
            });
            closed[right][left] = best(left..right, |at| open[right][at].0 + closed[at][left].0);
        }
    }
    let (score, root) = best(1..=words, |at| {
        matrix.get(0, at) + closed[at][1].0 + closed[at][words].0
    });
    if score == IMPOSSIBLE {
        return None;
    }
    let mut heads = vec![0; words + 1];
    let mut spans = vec![(root, 1), (root, words)];
    while let Some((head, end)) = spans.pop() {
        if head != end {
            let dependent = closed[head][end].1;
            let split = open[head][dependent].1;
            heads[dependent] = head;
            spans.extend([
                (dependent, end),
                (head.min(dependent), split),
                (head.max(dependent), split + 1),
            ]);
        }
    }
    Some(heads)
}
