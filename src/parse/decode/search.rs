//! Finding the best tree of one sentence, and how sure it is.

use super::crossing::{climb, crossing_arcs, is_below, other_heads};
use super::forest::Forest;
use super::matrix::{IMPOSSIBLE, Matrix};
use super::{chart, chu_liu_edmonds, eisner};
use crate::learn::best;
use crate::parse::graph::Graph;
use crate::parse::graph::pruner;
use crate::parse::{Part, Pins};

/// The best tree, with the scored graph that it was found in.
pub(crate) struct Search {
    pub heads: Vec<usize>,
    pub graph: Graph,
    /// The score of each part of the graph, by number.
    pub scores: Vec<f32>,
}

/// The best tree in a graph. `crossing` is the cost of a crossing arc; with `None`, arcs cross
/// only if the graph leaves no choice.
pub(crate) fn decode(graph: &Graph, scores: &[f32], crossing: Option<f32>) -> Option<Vec<usize>> {
    from_chart(graph, scores, crossing).or_else(|| {
        let arc_score = |head, dependent| {
            graph
                .find(head, dependent)
                .map_or(IMPOSSIBLE, |arc| scores[arc])
        };
        let heads = best_tree(graph.words(), &arc_score)?;
        Some(climb(
            graph,
            scores,
            heads,
            crossing.unwrap_or(FORCED_CROSSING),
        ))
    })
}

/// The chart's best tree, improved by crossing arcs if they have a cost.
fn from_chart(graph: &Graph, scores: &[f32], crossing: Option<f32>) -> Option<Vec<usize>> {
    if let Some(heads) = favourites(graph, scores) {
        return Some(heads);
    }
    let heads = chart::decode(graph, scores)?;
    Some(match crossing {
        Some(penalty) => climb(graph, scores, heads, penalty),
        None => heads,
    })
}

/// Each word's best head, if only arcs have scores and those form a tree that the chart could
/// hold. Nothing can beat that, and with a network it is the usual case.
fn favourites(graph: &Graph, scores: &[f32]) -> Option<Vec<usize>> {
    if !graph.scores_only_arcs(scores) {
        return None;
    }
    let mut heads = vec![0; graph.words() + 1];
    for (word, head) in heads.iter_mut().enumerate().skip(1) {
        let rivals = &scores[graph.incoming(word)];
        let top = best(rivals);
        if rivals.iter().filter(|&&score| score >= rivals[top]).count() != 1 {
            return None;
        }
        *head = graph.arcs[graph.incoming(word).start + top].head;
    }
    let roots = heads[1..].iter().filter(|&&head| head == 0).count();
    let is_tree = roots == 1 && (1..heads.len()).all(|word| is_below(&heads, word, 0));
    (is_tree && crossing_arcs(&heads) == 0).then_some(heads)
}

/// The tree whose arcs, which may cross, have the highest sum of `score(head, dependent)`.
pub(crate) fn best_tree(words: usize, score: &dyn Fn(usize, usize) -> f32) -> Option<Vec<usize>> {
    chu_liu_edmonds::decode(&Matrix::new(words, score))
}

/// The cost of a crossing arc to a model that has none, when pins have forced some.
const FORCED_CROSSING: f32 = 10.0;

impl Search {
    /// Prunes by `likely`, keeps the arcs of `trees`, scores with `score` and decodes. `score` may
    /// narrow the graph, but for the arcs of the trees that it is given.
    pub(crate) fn run(
        likely: &Matrix,
        trees: &[&[usize]],
        pins: &Pins,
        crossing: Option<f32>,
        mut score: impl FnMut(Graph, &[&[usize]]) -> (Graph, Vec<f32>),
    ) -> Self {
        let restricted = (!pins.is_empty()).then(|| pins.restrict(likely));
        let likely = restricted.as_ref().unwrap_or(likely);
        if pins.is_empty() {
            let (graph, scores) = score(pruner::graph(likely, trees, pins), trees);
            if let Some(heads) = from_chart(&graph, &scores, crossing) {
                return Self {
                    heads,
                    graph,
                    scores,
                };
            }
        }
        // The likely arcs may not fit together, so add a whole tree that is known to.
        let chain = || {
            (0..=likely.words())
                .map(|word| word.saturating_sub(1))
                .collect()
        };
        let fallback = eisner::decode(likely)
            .or_else(|| chu_liu_edmonds::decode(likely))
            .unwrap_or_else(chain);
        let trees = [trees, &[&fallback]].concat();
        let (graph, scores) = score(pruner::graph(likely, &trees, pins), &trees);
        Self {
            heads: decode(&graph, &scores, crossing).unwrap_or(fallback),
            graph,
            scores,
        }
    }

    /// The heads that were considered for each word, with their probabilities.
    ///
    /// These are the chart's marginals. A word whose head the chart did not choose, because arcs
    /// cross, gets instead the probability of each head with the rest of the tree as it is.
    pub(crate) fn head_probabilities(&self, inverse_temperature: f32) -> Vec<Vec<(usize, f32)>> {
        let marginals = Forest::new(&self.graph, &self.scores).marginals(inverse_temperature);
        let uncrossed = chart::decode(&self.graph, &self.scores);
        let of_word = |word: usize| {
            if uncrossed
                .as_ref()
                .is_some_and(|heads| heads[word] == self.heads[word])
            {
                self.graph
                    .incoming(word)
                    .map(|arc| (self.graph.arcs[arc].head, marginals[arc]))
                    .collect()
            } else {
                self.given_the_rest(word, inverse_temperature)
            }
        };
        (1..self.heads.len()).map(of_word).collect()
    }

    /// The heads that were considered for a word, each with the score of its arc alone.
    pub(crate) fn arc_scores(&self, word: usize) -> Vec<(usize, f32)> {
        let scored = |arc: usize| (self.graph.arcs[arc].head, self.scores[arc]);
        self.graph.incoming(word).map(scored).collect()
    }

    fn given_the_rest(&self, word: usize, inverse_temperature: f32) -> Vec<(usize, f32)> {
        let mut tree = self.heads.clone();
        let mut total_with = |head| {
            tree[word] = head;
            (head, self.graph.total(&self.scores, &tree))
        };
        let heads = other_heads(&self.graph, &self.heads, word)
            .into_iter()
            .chain([self.heads[word]]);
        let totals: Vec<_> = heads.map(&mut total_with).collect();
        let odds_against = |total: f32| {
            totals
                .iter()
                .map(|other| libm::expf(inverse_temperature * (other.1 - total)))
                .sum::<f32>()
        };
        totals
            .iter()
            .map(|&(head, total)| (head, 1.0 / odds_against(total)))
            .collect()
    }

    /// The probability of each word's chosen head.
    pub(crate) fn confidence(&self, inverse_temperature: f32) -> Vec<f32> {
        self.confidence_in(&self.heads, inverse_temperature)
    }

    /// The probability of each word's head in any tree.
    pub(crate) fn confidence_in(&self, heads: &[usize], inverse_temperature: f32) -> Vec<f32> {
        let words = self
            .head_probabilities(inverse_temperature)
            .into_iter()
            .zip(&heads[1..]);
        words
            .map(|(rivals, &head)| {
                rivals
                    .iter()
                    .find(|rival| rival.0 == head)
                    .map_or(0.0, |rival| rival.1)
            })
            .collect()
    }

    /// Up to `count` trees with their scores: the chosen one, then the best without crossing arcs.
    pub(crate) fn best_trees(&self, count: usize) -> Vec<(Vec<usize>, f32)> {
        self.best_trees_in(self, count)
    }

    /// The same, but the others come from the graph of `wider`.
    pub(crate) fn best_trees_in(&self, wider: &Self, count: usize) -> Vec<(Vec<usize>, f32)> {
        let chosen = (
            self.heads.clone(),
            self.graph.total(&self.scores, &self.heads),
        );
        let others = Forest::new(&wider.graph, &wider.scores)
            .best_trees(count)
            .into_iter();
        // A tree that outscores the chosen one, beyond rounding, was not on its shortlist.
        let ceiling = chosen.1 + 0.01;
        std::iter::once(chosen)
            .chain(others.filter(|(heads, score)| *heads != self.heads && *score < ceiling))
            .take(count)
            .collect()
    }

    /// Visits every part of the graph, with its number.
    pub(crate) fn each_part(&self, mut visit: impl FnMut(usize, Part)) {
        self.graph.score(|number, part| {
            visit(number, part);
            0.0
        });
    }

    /// The same graph under `scores`. `crossing` is the cost of a crossing arc, if any may cross.
    pub(crate) fn rescored(&self, scores: Vec<f32>, crossing: Option<f32>) -> Self {
        Self {
            heads: decode(&self.graph, &scores, crossing).unwrap_or_else(|| self.heads.clone()),
            graph: self.graph.clone(),
            scores,
        }
    }

    /// The sum of the scores of a tree's parts.
    pub(crate) fn total(&self, heads: &[usize]) -> f32 {
        self.graph.total(&self.scores, heads)
    }
}
