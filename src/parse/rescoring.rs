//! Searching a sentence's graph again with other scores.

use super::search::decode;
use super::{Part, Search};

impl Search {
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
