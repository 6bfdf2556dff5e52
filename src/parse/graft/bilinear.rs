//! The part of a graft's arc score that comes from the base's own vectors: the dependent's, times
//! a learned matrix, times the head's.

use crate::features::View;
use crate::learn::{Dense, add_scaled, dot};
use crate::parse::Part;

/// The vectors of one sentence, by position.
#[derive(Default)]
pub(crate) struct Directions {
    dependents: Vec<Vec<f32>>,
    heads: Vec<Vec<f32>>,
}

impl Directions {
    /// Empty if the base has no vectors.
    pub(crate) fn of(view: &View) -> Self {
        let positions = 0..view.encoding.as_ref().map_or(0, |_| view.len() + 1);
        let [dependents, heads] = [0, 1].map(|role| {
            positions
                .clone()
                .map(|at| view.arc_direction(role, at))
                .collect()
        });
        Self { dependents, heads }
    }

    /// Gives the term of any part under `weights`. Only arcs have one.
    pub(crate) fn scorer<'a>(&'a self, weights: &'a Dense) -> impl FnMut(Part) -> f32 + 'a {
        let (mut latest, mut wanted) = (0, Vec::new());
        move |part| match part {
            Part::Arc { head, dependent } if !weights.is_empty() && !self.heads.is_empty() => {
                if std::mem::replace(&mut latest, dependent) != dependent {
                    wanted.clear();
                    wanted.resize(self.heads[head].len(), 0.0);
                    weights.add_scores(&self.dependents[dependent], &mut wanted);
                }
                dot(&wanted, &self.heads[head])
            }
            _ => 0.0,
        }
    }

    /// For each word whose head differs, its vector and the right head's less the wrong one's.
    pub(crate) fn differences(&self, right: &[usize], wrong: &[usize]) -> Vec<(&[f32], Vec<f32>)> {
        let difference = |word: usize| {
            let mut difference = self.heads[right[word]].clone();
            add_scaled(&mut difference, -1.0, &self.heads[wrong[word]]);
            (self.dependents[word].as_slice(), difference)
        };
        let words = (1..self.heads.len()).filter(|&word| right[word] != wrong[word]);
        words.map(difference).collect()
    }
}
