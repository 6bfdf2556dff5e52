//! The kinds of parser, and how each shows its work.

use serde::{Deserialize, Serialize};

use super::{AnyScorer, Model};
use crate::corpus::Sentence;
use crate::parse::{Reading, Step, Weighing};

/// What scores a base model's choices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BaseKind {
    /// A weight for each feature.
    #[default]
    Linear,
    /// A neural network.
    Neural,
}

/// How a model finds heads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ParserKind {
    /// It scores whole trees and finds the best.
    #[default]
    Graph,
    /// It builds a tree move by move (arc-eager).
    Transition {
        /// Whether it reads from the last word to the first.
        backward: bool,
        /// How many runs of moves it follows at once; 1 is greedy.
        beam: usize,
    },
}

impl Model {
    /// What scores the base model's choices.
    pub fn base_kind(&self) -> BaseKind {
        match self.base.scorer {
            AnyScorer::Linear(_) => BaseKind::Linear,
            AnyScorer::Neural(_) => BaseKind::Neural,
        }
    }

    /// The templates for a linear model that is trained in this one's place.
    pub(crate) fn linear_templates(&self) -> &str {
        match self.base_kind() {
            BaseKind::Linear => self.base.templates.text(),
            BaseKind::Neural => crate::DEFAULT_TEMPLATES,
        }
    }

    /// How the base model finds heads.
    pub fn parser_kind(&self) -> ParserKind {
        let transition = self.base.parser.transition.as_ref();
        transition.map_or(ParserKind::Graph, |transition| {
            let Reading { backward, beam } = transition.reading;
            ParserKind::Transition { backward, beam }
        })
    }

    /// What the base model's graph parser weighs for a sentence, of which it keeps any tags.
    /// `None` if there are no words, or the model has a transition parser.
    pub fn weigh(&self, sentence: &Sentence) -> Option<Weighing> {
        if sentence.words.is_empty() || self.parser_kind() != ParserKind::Graph {
            return None;
        }
        Some(self.base.parser.weigh(&self.base.tag(sentence)))
    }

    /// See [`crate::analyze::Contest::sway`].
    pub(crate) fn sway(&self, tagged: &Sentence, dependent: usize, heads: [usize; 2]) -> Vec<f32> {
        self.base.scorer.sway(tagged, dependent, heads)
    }

    /// Parses with the base model, keeping any tags, and returns each move that its transition
    /// parser made. A model with a graph parser returns `None` and leaves the sentence alone.
    pub fn trace(&self, sentence: &mut Sentence) -> Option<Vec<Step>> {
        let transition = self.base.parser.transition.as_ref()?;
        if sentence.words.is_empty() {
            return Some(Vec::new());
        }
        sentence.clear_tree(true);
        let base = self.base();
        let view = base.tag(sentence);
        let (heads, _) = transition.parse(&view, &Default::default());
        base.attach_exactly(sentence, &view, &heads);
        Some(transition.trace(&view))
    }
}
