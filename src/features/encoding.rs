//! What a network makes of a sentence.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use wide::f32x8;

use super::View;
use crate::learn::{Vectors, add_scaled, normalise};

/// Scores are log-probabilities, less that of the best rival. Position 0 is the root.
#[derive(Clone, Debug, Default)]
pub(crate) struct Encoding {
    /// Each word's score for each tag, row after row.
    pub tags: Vec<f32>,
    /// Each position's score for each head, row after row.
    pub arcs: Vec<f32>,
    /// Each position by itself: the vector of its first piece, of length 1.
    pub words: Vectors,
    /// Each position in its context.
    pub context: Vectors,
    /// Each position as a dependent and as a head, for finding arcs.
    pub arc_roles: [Vectors; 2],
    /// The same for labelling them.
    pub label_roles: [Vectors; 2],
    pub means: Arc<Means>,
}

/// The mean of each kind of vector in a treebank. What is left without it tells words apart.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Means {
    context: Vec<f32>,
    arc_roles: [Vec<f32>; 2],
    label: Vec<f32>,
}

impl Means {
    /// The means over the arcs of some trees.
    #[cfg(not(target_arch = "wasm32"))]
    pub(crate) fn of(trees: &[&crate::corpus::Sentence], encodings: &[Encoding]) -> Self {
        let words: usize = trees.iter().map(|tree| tree.words.len()).sum();
        let add = |mean: &mut Vec<f32>, vector: &[f32]| {
            mean.resize(vector.len(), 0.0);
            add_scaled(mean, 1.0 / words as f32, vector);
        };
        let mut means = Self::default();
        for (tree, encoding) in trees.iter().zip(encodings) {
            for (dependent, word) in (1..).zip(&tree.words) {
                let head = word.head.unwrap_or(0);
                let [of_dependents, of_heads] = &mut means.arc_roles;
                for (mean, vectors, position) in [
                    (&mut means.context, &encoding.context, dependent),
                    (of_dependents, &encoding.arc_roles[0], dependent),
                    (of_heads, &encoding.arc_roles[1], head),
                ] {
                    add(mean, &vectors.row(position));
                }
                add(&mut means.label, &encoding.label_vector(head, dependent));
            }
        }
        means
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Vec<f32>> {
        [&self.context, &self.label]
            .into_iter()
            .chain(&self.arc_roles)
    }
}

impl Encoding {
    /// A word's score for each head.
    pub(crate) fn heads(&self, dependent: usize) -> &[f32] {
        let size = self.context.len();
        &self.arcs[dependent * size..][..size]
    }

    /// Each word's scores for the tags.
    pub(crate) fn tag_rows(&self) -> impl Iterator<Item = &[f32]> {
        self.tags
            .chunks((self.tags.len() / (self.context.len() - 1).max(1)).max(1))
    }

    /// What the labeller reads: the roles of an arc's ends, and their product.
    pub(crate) fn label_vector(&self, head: usize, dependent: usize) -> Vec<f32> {
        let [dependents, heads] = &self.label_roles;
        let mut vector = vec![0.0; 3 * heads.width()];
        let (of_dependent, rest) = vector.split_at_mut(heads.width());
        let (of_head, product) = rest.split_at_mut(heads.width());
        dependents.write(dependent, of_dependent);
        heads.write(head, of_head);
        let pairs = of_dependent.as_chunks().0.iter().zip(of_head.as_chunks().0);
        for (product, (&one, &other)) in product.as_chunks_mut().0.iter_mut().zip(pairs) {
            *product = (f32x8::from(one) * f32x8::from(other)).to_array();
        }
        vector
    }
}

/// The base's vectors as a graft sees them: each of length 1, or empty if the base has none.
impl View<'_> {
    /// A word, for choosing its tag.
    pub(crate) fn tag_direction(&self, position: usize) -> Vec<f32> {
        self.encoding.as_ref().map_or(Vec::new(), |encoding| {
            direction(encoding.context.row(position), &encoding.means.context)
        })
    }

    /// A word by itself, whatever its context.
    pub(crate) fn word_direction(&self, position: usize) -> Vec<f32> {
        (self.encoding.as_ref()).map_or(Vec::new(), |encoding| encoding.words.row(position))
    }

    /// An arc, for choosing its label.
    pub(crate) fn label_direction(&self, head: usize, dependent: usize) -> Vec<f32> {
        self.encoding.as_ref().map_or(Vec::new(), |encoding| {
            let vector = encoding.label_vector(head, dependent);
            direction(vector, &encoding.means.label)
        })
    }

    /// A position as a dependent (role 0) or as a head (role 1), for choosing arcs.
    pub(crate) fn arc_direction(&self, role: usize, position: usize) -> Vec<f32> {
        self.encoding.as_ref().map_or(Vec::new(), |encoding| {
            let vector = encoding.arc_roles[role].row(position);
            direction(vector, &encoding.means.arc_roles[role])
        })
    }

    /// From 0 to 1: how alike the ends of an arc are as words, whatever their context. It is high
    /// in repetitions and lists.
    pub(crate) fn resemblance(&self, head: usize, dependent: usize) -> f32 {
        let encoding = self.encoding.as_ref().filter(|_| head != 0);
        let cosine = encoding.map_or(0.0, |encoding| encoding.words.dot(head, dependent));
        if cosine > 0.0 { cosine * cosine } else { 0.0 }
    }
}

/// Takes away the mean, and scales the rest to length 1.
fn direction(mut vector: Vec<f32>, mean: &[f32]) -> Vec<f32> {
    add_scaled(&mut vector, -1.0, mean);
    normalise(&mut vector);
    vector
}
