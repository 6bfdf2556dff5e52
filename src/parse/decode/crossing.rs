//! Crossing arcs, which no chart can hold: they are found by improving a tree one head at a time.

use crate::parse::graph::{Arc, Graph};

/// A change must gain this much, so that rounding cannot make the search circle.
const LEAST_GAIN: f32 = 1e-3;
/// The most that the other parts of a tree are expected to make up for an arc.
const MOST_BEHIND: f32 = 3.0;
const MOST_SWEEPS: usize = 4;

/// Whether `word` is `ancestor` or hangs below it.
pub(crate) fn is_below(heads: &[usize], word: usize, ancestor: usize) -> bool {
    let path = std::iter::successors(Some(word), |&word| (word != 0).then(|| heads[word]));
    path.take(heads.len()).any(|word| word == ancestor)
}

/// How many arcs pass over a word that does not hang below their head.
pub(crate) fn crossing_arcs(heads: &[usize]) -> usize {
    let crosses = |&dependent: &usize| {
        let head = heads[dependent];
        let (left, right) = (head.min(dependent), head.max(dependent));
        (left + 1..right)
            .any(|word| !(left..=right).contains(&heads[word]) && !is_below(heads, word, head))
    };
    (1..heads.len()).filter(crosses).count()
}

/// The other heads that `dependent` could take in the graph, leaving a tree with one root.
pub(crate) fn other_heads(graph: &Graph, heads: &[usize], dependent: usize) -> Vec<usize> {
    let arcs = graph.arcs[graph.incoming(dependent)].iter();
    arcs.map(|arc| arc.head)
        .filter(|&head| may_move(heads, dependent, head))
        .collect()
}

fn may_move(heads: &[usize], dependent: usize, head: usize) -> bool {
    head != 0 && head != heads[dependent] && !is_below(heads, head, dependent)
}

/// Takes every change of one head that raises the score, less `penalty` for each crossing arc.
pub(crate) fn climb(
    graph: &Graph,
    scores: &[f32],
    mut heads: Vec<usize>,
    penalty: f32,
) -> Vec<usize> {
    let charge = |heads: &[usize]| penalty * crossing_arcs(heads) as f32;
    // Where only arcs score, a worse arc can pay only by undoing a crossing.
    let slack = match graph.scores_only_arcs(scores) {
        true => penalty.min(MOST_BEHIND - penalty),
        false => MOST_BEHIND - penalty,
    };
    // Often no change is worth trying, and then the tree need not be scored.
    let mut known = None;
    for _ in 0..MOST_SWEEPS {
        let mut has_gained = false;
        for &Arc {
            head, dependent, ..
        } in &graph.arcs[1..]
        {
            if !is_promising(graph, scores, &heads, head, dependent, slack)
                || !may_move(&heads, dependent, head)
            {
                continue;
            }
            let best = known.get_or_insert_with(|| graph.total(scores, &heads) - charge(&heads));
            let old = std::mem::replace(&mut heads[dependent], head);
            let total = graph.total(scores, &heads);
            if total > *best + LEAST_GAIN && total - charge(&heads) > *best + LEAST_GAIN {
                (*best, has_gained) = (total - charge(&heads), true);
            } else {
                heads[dependent] = old;
            }
        }
        if !has_gained {
            break;
        }
    }
    heads
}

/// Whether a new head is worth scoring in full: by its arc alone, it is not far behind the old.
fn is_promising(
    graph: &Graph,
    scores: &[f32],
    heads: &[usize],
    head: usize,
    dependent: usize,
    slack: f32,
) -> bool {
    let arc_score = |head| graph.find(head, dependent).map_or(0.0, |arc| scores[arc]);
    arc_score(head) - arc_score(heads[dependent]) > -slack
}
