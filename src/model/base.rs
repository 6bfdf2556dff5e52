//! A trained pipeline, before any adaptation.

use serde::{Deserialize, Serialize};

use super::{Provenance, RawText};
use crate::corpus::Sentence;
use crate::features::{TemplateTable, View};
use crate::parse::{Labeller, Parser};
use crate::tag::{Guesses, Tagger};
use crate::tokenize::Tokenizer;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Base {
    pub provenance: Provenance,
    pub templates: TemplateTable,
    pub tokenizer: Tokenizer,
    pub tagger: Tagger,
    pub parser: Parser,
    pub labeller: Labeller,
    #[serde(skip)]
    pub raw_text: Option<RawText>,
}

impl Base {
    /// A sentence after the tagger's first pass, which adaptation leaves as it is.
    pub(crate) fn glance(&self, sentence: &Sentence) -> (View<'_>, Guesses) {
        let mut view = View::new(&self.templates, sentence);
        let guesses = self.tagger.guess(&mut view);
        (view, guesses)
    }

    /// A tagged sentence, with the index of each tag. `pin` gives a word's tag, if it is fixed.
    pub(crate) fn tag<'p>(
        &self,
        sentence: &Sentence,
        pin: impl Fn(usize) -> Option<&'p str>,
    ) -> (View<'_>, Vec<Option<usize>>) {
        let (mut view, guesses) = self.glance(sentence);
        let mut keys = Vec::new();
        let score = |at| {
            Tagger::keys(&view, at, &mut keys);
            self.tagger.scores(&keys)
        };
        let scores: Vec<_> = (1..=view.len()).map(score).collect();
        let chosen = self
            .tagger
            .settle(&mut view, &guesses, self.tagger.tags(), &scores, pin);
        (view, chosen)
    }

    /// Whether the parts of a stored model fit together.
    pub(super) fn is_consistent(&self) -> bool {
        self.tagger.is_consistent() && self.labeller.is_consistent() && self.parser.is_consistent()
    }
}
