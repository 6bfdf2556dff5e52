//! A decision among classes, such as the tag of one word.

use std::borrow::Cow;

use super::Vectors;

/// One decision to make or to learn from.
#[derive(Clone, Debug, Default)]
pub(crate) struct Choice {
    pub keys: Vec<u32>,
    pub gold: usize,
    /// The base model's score for each class; empty without a base.
    pub base: Vec<f32>,
    /// The base's own vector for it, of length 1; empty if there is none.
    pub vector: Vector,
    /// The class that each source model chose.
    pub votes: Vec<Option<usize>>,
    /// Whether it repeats another choice under other conditions. Then it need not hold, and its
    /// features are not counted again.
    pub extra: bool,
    /// The share of the learned weights that is withheld, since its sentence is off their domain.
    pub discount: f32,
}

#[derive(Clone, Debug)]
pub(crate) enum Vector {
    Exact(Vec<f32>),
    /// A single row.
    Rounded(Vectors),
}

impl Default for Vector {
    fn default() -> Self {
        Self::Exact(Vec::new())
    }
}

impl Choice {
    pub(crate) fn vector(&self) -> Cow<'_, [f32]> {
        match &self.vector {
            Vector::Exact(numbers) => Cow::Borrowed(numbers),
            Vector::Rounded(rows) => Cow::Owned(rows.row(0)),
        }
    }

    /// The choice in under half the memory, for training on many.
    pub(crate) fn rounded(mut self) -> Self {
        let vector = self.vector();
        if !vector.is_empty() {
            self.vector = Vector::Rounded(Vectors::of(vector.len(), &vector));
        }
        self.keys.shrink_to_fit();
        self
    }
}
