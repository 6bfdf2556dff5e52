//! A tree's score, taken apart term by term.

use super::scorer::GraftScorer;
use crate::features::View;
use crate::learn::{GraftTable, Split};
use crate::parse::decode::crossing::crossing_arcs;
use crate::parse::decode::matrix::Matrix;
use crate::parse::{Parser, ParserGraft, Part, Search};

/// Weighs the features of one sentence as [`Parser::parse`] and [`Parser::parse_grafted`] do, but
/// one at a time. Each amount is a pair: the base's share, then the graft's.
pub(crate) struct Attribution<'a> {
    parser: &'a Parser,
    graft: Option<&'a ParserGraft>,
    likely: Matrix,
    learned: Option<GraftScorer<'a, GraftTable>>,
}

impl<'a> Attribution<'a> {
    pub(crate) fn new(parser: &'a Parser, graft: Option<&'a ParserGraft>, view: &'a View) -> Self {
        let likely = parser.likely_arcs(view);
        let learned = graft.map(|ParserGraft { weights, .. }| {
            GraftScorer::new(
                weights,
                view,
                parser.votes(view, &likely, weights.sources.len()),
            )
        });
        Self {
            parser,
            graft,
            likely,
            learned,
        }
    }

    /// The terms that come from `keys`, with those that come from no feature.
    fn by_features(&self, part: Part, keys: &[u32]) -> Split {
        let share = self.graft.map_or(1.0, |graft| graft.base_share(part));
        let learned = self.learned.as_ref();
        let [own, guide, reliance] = learned.map_or([0.0; 3], |of| of.by_features(part, keys));
        [
            share * self.parser.score(&self.likely, part, keys),
            own,
            guide,
            reliance,
        ]
    }

    fn score(&self, part: Part, keys: &[u32]) -> [f32; 2] {
        let [base, own, guide, reliance] = self.by_features(part, keys);
        [base, own + guide + reliance]
    }

    /// What the graft's weights on the base's vectors add to a part.
    pub(crate) fn bilinear(&self, part: Part) -> f32 {
        self.learned.as_ref().map_or(0.0, |of| of.bilinear(part))
    }

    /// What they add for the resemblance of its ends.
    pub(crate) fn resemblance(&self, part: Part) -> f32 {
        self.learned.as_ref().map_or(0.0, |of| of.resemblance(part))
    }

    /// A part's whole score.
    pub(crate) fn split(&self, part: Part, keys: &[u32]) -> Split {
        let [base, own, guide, reliance] = self.by_features(part, keys);
        let by_vectors = self.bilinear(part) + self.resemblance(part);
        [base, own + by_vectors, guide, reliance]
    }

    /// What a part scores before any feature: the pruner's prior, and μ for agreeing with a source.
    pub(crate) fn featureless(&self, part: Part) -> [f32; 2] {
        self.score(part, &[])
    }

    /// What one feature adds to a part.
    pub(crate) fn feature(&self, part: Part, key: u32) -> [f32; 2] {
        let (with, without) = (self.score(part, &[key]), self.featureless(part));
        [with[0] - without[0], with[1] - without[1]]
    }

    /// What a tree loses for its crossing arcs.
    pub(crate) fn crossing(&self, heads: &[usize]) -> [f32; 2] {
        let charge = |cost: Option<f32>| -cost.unwrap_or(0.0) * crossing_arcs(heads) as f32;
        match self.graft {
            Some(graft) if self.parser.crossing.is_none() => [0.0, charge(graft.crossing)],
            _ => [charge(self.parser.crossing), 0.0],
        }
    }

    /// The head that the pruner likes best for `word`, other than `chosen`.
    pub(crate) fn runner_up(&self, word: usize, chosen: usize) -> Option<usize> {
        let row = self.likely.row(word);
        let others = (0..row.len()).filter(|&head| head != word && head != chosen);
        others.min_by(|&a, &b| row[b].total_cmp(&row[a]))
    }
}

impl Search {
    /// The sum of the scores of the best tree's parts.
    pub(crate) fn best_score(&self) -> f32 {
        self.graph.total(&self.scores, &self.heads)
    }

    /// The parts of the best tree.
    pub(crate) fn best_parts(&self) -> Vec<Part> {
        let mut parts = Vec::new();
        self.graph.parts_of(&self.heads, |_, part| parts.push(part));
        parts
    }
}
