//! The linear base, whose every feature can be read.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::scorer::{Draft, Purpose, Scorer, Tagging};
use crate::corpus::Sentence;
use crate::features::{TemplateTable, View};
use crate::parse::{Family, Labeller};
use crate::tag::{Guesses, Tagger};

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Linear {
    pub tagger: Tagger,
    pub labeller: Labeller,
}

impl Scorer for Linear {
    fn tags(&self) -> &[String] {
        self.tagger.tags()
    }

    fn labels(&self) -> &[String] {
        self.labeller.labels()
    }

    fn names(&self) -> Vec<&str> {
        self.tagger.names().collect()
    }

    fn knows(&self, view: &View, at: usize) -> bool {
        self.tagger.knows(view, at)
    }

    fn draft<'a>(
        &'a self,
        templates: &'a TemplateTable,
        sentences: &[&Sentence],
        _: Purpose,
    ) -> Vec<Draft<'a>> {
        let mut keys = Vec::new();
        let draft = |sentence: &&Sentence| {
            let mut view = View::new(templates, sentence);
            let guesses = self.tagger.guess(&mut view);
            let score = |at| {
                Tagger::keys(&view, at, &mut keys);
                self.tagger.scores(&keys)
            };
            Draft {
                scores: (1..=view.len()).map(score).collect(),
                view,
                tagging: Rc::new((&self.tagger, guesses)),
            }
        };
        sentences.iter().map(draft).collect()
    }

    fn label_scores(&self, family: &Family, words: &[usize]) -> Vec<Vec<f32>> {
        let scores = |&word: &usize| self.labeller.scores(&family.keys(word));
        words.iter().map(scores).collect()
    }

    fn is_consistent(&self) -> bool {
        self.tagger.is_consistent() && self.labeller.is_consistent()
    }
}

impl Tagging for (&Tagger, Guesses) {
    fn fine_tag(&self, index: usize, tag: usize) -> Option<&str> {
        self.0.fine_tag(&self.1, index, tag)
    }
}
