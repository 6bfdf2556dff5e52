//! The Chu-Liu-Edmonds first-order decoder, which lets arcs cross.

use super::matrix::Matrix;

/// Charged for each arc from the root. It outweighs any score, so the best tree has only one.
const ROOT_PENALTY: f64 = 1e9;

/// The best arc from one group of words into another.
#[derive(Clone, Copy)]
struct Entry {
    score: f64,
    head: usize,
    dependent: usize,
}

/// The best tree with one root, if there is one.
pub(crate) fn decode(matrix: &Matrix) -> Option<Vec<usize>> {
    let size = matrix.words() + 1;
    let entry = |head, dependent| {
        let penalty = if head == 0 { ROOT_PENALTY } else { 0.0 };
        Entry {
            score: f64::from(matrix.get(head, dependent)) - penalty,
            head,
            dependent,
        }
    };
    // Groups below `size` are single words; each contracted cycle adds one. `entries[group][word]`
    // is the best arc from that word into the group.
    let mut entries: Vec<Vec<Entry>> = (0..size)
        .map(|dependent| (0..size).map(|head| entry(head, dependent)).collect())
        .collect();
    let mut outermost: Vec<usize> = (0..size).collect();
    let mut enclosing: Vec<Option<usize>> = vec![None; size];
    let mut chosen: Vec<Option<Entry>> = vec![None; size];
    let mut group = 1;
    while group < entries.len() {
        // Take the best arc into the group.
        let outside = entries[group]
            .iter()
            .filter(|entry| outermost[entry.head] != group && entry.score.is_finite());
        let arc = *outside.max_by(|a, b| a.score.total_cmp(&b.score))?;
        chosen[group] = Some(arc);
        // If it closes a cycle, contract the cycle: an arc into it now costs the arc it displaces.
        let mut cycle = vec![(group, arc)];
        let mut next = outermost[arc.head];
        while let Some(arc) = chosen[next].filter(|_| next != group) {
            cycle.push((next, arc));
            next = outermost[arc.head];
        }
        if next == group {
            let best_from = |word: usize| {
                let into = cycle.iter().map(|(member, arc)| Entry {
                    score: entries[*member][word].score - arc.score,
                    ..entries[*member][word]
                });
                into.max_by(|a, b| a.score.total_cmp(&b.score))
            };
            let contracted = entries.len();
            entries.push((0..size).map(best_from).collect::<Option<_>>()?);
            cycle
                .iter()
                .for_each(|(member, _)| enclosing[*member] = Some(contracted));
            outermost
                .iter_mut()
                .for_each(|group| *group = enclosing[*group].unwrap_or(*group));
            enclosing.push(None);
            chosen.push(None);
        }
        group += 1;
    }
    // Expand from the outside in: an arc displaces the choice of each group that it enters.
    let mut heads = vec![0; size];
    for group in (1..chosen.len()).rev() {
        if let Some(arc) = chosen[group] {
            heads[arc.dependent] = arc.head;
            let entered = std::iter::successors(Some(arc.dependent), |&inner| enclosing[inner]);
            entered
                .take_while(|&inner| inner != group)
                .for_each(|inner| chosen[inner] = None);
        }
    }
    (heads[1..].iter().filter(|&&head| head == 0).count() == 1).then_some(heads)
}
