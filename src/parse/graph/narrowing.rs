//! A second pruning, by the full scores of arcs. Most of a graph's parts are larger
//! ones, and their number falls with the square of the number of arcs.

use super::{Graph, NO_PART, Part};

impl Graph {
    /// The graph without the arcs that are `beam` behind their word's best, and its scores. `score`
    /// is given an arc's number in this graph, and [`NO_PART`] for a larger part.
    ///
    /// The arcs of `trees` stay. Those of the first tree set the bar `margin` lower than they
    /// score, as the gold arcs do in a cost-augmented search.
    pub(crate) fn narrowed(
        &self,
        trees: &[&[usize]],
        beam: f32,
        margin: f32,
        mut score: impl FnMut(usize, Part) -> f32,
    ) -> (Self, Vec<f32>) {
        let (mut rivals, mut kept) = (Vec::new(), vec![0.0]);
        let graph = Self::new(self.words(), |dependent, heads| {
            let mut best = f32::MIN;
            for number in self.incoming(dependent) {
                let head = self.arcs[number].head;
                let score = score(number, Part::Arc { head, dependent });
                let is_gold = trees.first().is_some_and(|tree| tree[dependent] == head);
                best = best.max(if is_gold { score - margin } else { score });
                rivals.push((head, score));
            }
            for (head, score) in rivals.drain(..) {
                if score > best - beam || trees.iter().any(|tree| tree[dependent] == head) {
                    heads.push(head);
                    kept.push(score);
                }
            }
        });
        let scores = graph.score(|number, part| match part {
            Part::Arc { .. } => kept[number],
            _ => score(NO_PART, part),
        });
        (graph, scores)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Word 1 may take any head, and scores -3 for each step away from the root.
    fn heads_left(trees: &[&[usize]], margin: f32) -> Vec<(usize, f32)> {
        let wide = Graph::new(4, |word, heads| match word {
            1 => heads.extend([0, 2, 3, 4]),
            _ => heads.push(1),
        });
        let (graph, scores) = wide.narrowed(trees, 4.0, margin, |number, _| {
            -3.0 * wide.arcs[number].head as f32
        });
        let arcs = graph.incoming(1);
        arcs.map(|arc| (graph.arcs[arc].head, scores[arc]))
            .collect()
    }

    #[test]
    fn keeps_close_arcs_and_given_trees_with_their_scores() {
        assert_eq!(heads_left(&[], 0.0), [(0, 0.0)]);
        let far: &[usize] = &[0, 4, 1, 1, 1];
        assert_eq!(heads_left(&[far], 0.0), [(0, 0.0), (4, -12.0)]);
        let gold: &[usize] = &[0, 0, 1, 1, 1];
        assert_eq!(heads_left(&[gold], 6.0), [(0, 0.0), (2, -6.0), (3, -9.0)]);
    }
}
