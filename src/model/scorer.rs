//! The interface of a base model. A new kind of base is one module that implements it, and one
//! case of [`AnyScorer`].

use std::ops::Deref;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::linear::Linear;
use super::neural::Neural;
use crate::corpus::Sentence;
use crate::features::{TemplateTable, View};
use crate::learn::{Choice, Vector, best};
use crate::parse::Family;
use crate::tag::Tagger;

/// The tag that the word at an index is pinned to, if any.
pub(crate) type TagPins<'p> = &'p dyn Fn(usize) -> Option<&'p str>;

/// Scores tags and labels. A kind that scores arcs too leaves them in [`View::encoding`], where
/// the parser takes them in place of its pruner's.
pub(crate) trait Scorer {
    fn tags(&self) -> &[String];

    /// Every label but `root`.
    fn labels(&self) -> &[String];

    /// The strings behind the attribute values that it sets, beside the tags.
    fn names(&self) -> Vec<&str>;

    /// Whether its treebank had the word at a position.
    fn knows(&self, view: &View, at: usize) -> bool;

    /// A first reading of each sentence.
    fn draft<'a>(
        &'a self,
        templates: &'a TemplateTable,
        sentences: &[&Sentence],
        purpose: Purpose,
    ) -> Vec<Draft<'a>>;

    /// For each of some words of a tree, each label's score.
    fn label_scores(&self, family: &Family, words: &[usize]) -> Vec<Vec<f32>>;

    /// For each word of a tagged sentence, what the log-odds of one head against another lose
    /// when it is hidden. A kind whose features can be read gives none.
    fn sway(&self, _tagged: &Sentence, _dependent: usize, _heads: [usize; 2]) -> Vec<f32> {
        Vec::new()
    }

    /// Whether the parts of a stored one fit together.
    fn is_consistent(&self) -> bool;
}

/// What a draft is for.
#[derive(Clone, Copy, Default)]
pub(crate) struct Purpose {
    /// Whether the tags that the sentences have are right answers, which the base must not see.
    /// Otherwise they are pins.
    pub is_lesson: bool,
    /// Whether a graft will read the provisional tags.
    pub has_graft: bool,
    /// Whether the sentences are likely to come again.
    pub recurs: bool,
}

/// A sentence whose tags are scored, but not yet chosen.
#[derive(Clone)]
pub(crate) struct Draft<'a> {
    /// With provisional tags.
    pub view: View<'a>,
    /// Each word's score for each tag.
    pub scores: Vec<Vec<f32>>,
    pub(super) tagging: Rc<dyn Tagging + 'a>,
}

/// What a kind of base keeps from its first reading, for when the tags are chosen.
pub(super) trait Tagging {
    /// A finer class for the word at an index under one of the base's tags, if it has such.
    fn fine_tag(&self, _index: usize, _tag: usize) -> Option<&str> {
        None
    }

    /// Brings the view up to date with the chosen tags.
    fn follow(&self, _view: &mut View, _chosen: &[Option<usize>]) {}
}

impl<'a> Draft<'a> {
    /// The tag of the word at a position, as a graft weighs it.
    pub(crate) fn choice(&self, at: usize) -> Choice {
        let (mut keys, base) = (Vec::new(), self.scores[at - 1].clone());
        Tagger::keys(&self.view, at, &mut keys);
        Choice {
            keys,
            vector: Vector::Exact(self.view.tag_direction(at)),
            votes: self.view.tag_votes(at, best(&base)),
            base,
            discount: self.view.discount,
            ..Choice::default()
        }
    }

    /// Gives each word its pinned tag, or else its best by `scores`. Returns the tagged view, and
    /// indices into `tags`, which begin with the base's. A pinned tag outside them has no index.
    pub(crate) fn into_view(
        self,
        tags: &[String],
        scores: &[Vec<f32>],
        pins: TagPins,
    ) -> (View<'a>, Vec<Option<usize>>) {
        let mut view = self.view;
        let fine = |index, tag| self.tagging.fine_tag(index, tag);
        let chosen = crate::tag::choose(&mut view, tags, scores, pins, &fine);
        self.tagging.follow(&mut view, &chosen);
        (view, chosen)
    }
}

/// Every kind of base, as a model file holds it. New kinds go at the end.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum AnyScorer {
    Linear(Box<Linear>),
    Neural(Neural),
}

#[cfg(test)]
impl AnyScorer {
    /// The network, if the base is one.
    pub(crate) fn network(&self) -> Option<&crate::neural::Network> {
        match self {
            Self::Neural(neural) => Some(neural.network()),
            Self::Linear(_) => None,
        }
    }
}

impl Deref for AnyScorer {
    type Target = dyn Scorer;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Linear(linear) => linear.as_ref(),
            Self::Neural(neural) => neural,
        }
    }
}
