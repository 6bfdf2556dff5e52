//! A trained pipeline, before any adaptation.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::scorer::{AnyScorer, Draft, Purpose};
use super::{Covariance, Provenance, RawText};
use crate::corpus::{Sentence, is_emoji};
use crate::features::{TemplateTable, View};
use crate::learn::{Choice, Vector, best};
use crate::morphology::Morphology;
use crate::parse::{Family, Parser};
use crate::tokenize::Tokenizer;

/// UD's tag for an emoji, and the lead that it is given there.
const SYMBOL: (&str, f32) = ("SYM", 3.0);

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Base {
    pub provenance: Provenance,
    pub templates: TemplateTable,
    pub tokenizer: Tokenizer,
    pub scorer: AnyScorer,
    pub parser: Parser,
    pub morphology: Option<Arc<Morphology>>,
    #[serde(skip)]
    pub raw_text: Option<RawText>,
    /// Of its treebank's sentences, if it has vectors for them. It is stored apart.
    #[serde(skip)]
    pub covariance: Covariance,
}

impl Base {
    /// A first reading of each sentence, which adaptation leaves as it is.
    pub(crate) fn draft(&self, sentences: &[&Sentence], purpose: Purpose) -> Vec<Draft<'_>> {
        let mut drafts = self.scorer.draft(&self.templates, sentences, purpose);
        let symbol = self.scorer.tags().iter().position(|tag| tag == SYMBOL.0);
        for (draft, sentence) in drafts.iter_mut().zip(sentences) {
            for (scores, word) in draft.scores.iter_mut().zip(&sentence.words) {
                if let Some(symbol) = symbol.filter(|_| is_emoji(&word.form)) {
                    scores[symbol] = scores[best(scores)] + SYMBOL.1;
                }
            }
        }
        drafts
    }

    /// The sentence with the tags that it has, and the base's own for the other words.
    pub(crate) fn tag(&self, sentence: &Sentence) -> View<'_> {
        let mut draft = self.draft(&[sentence], Purpose::default()).swap_remove(0);
        let pins = |index: usize| sentence.words[index].upos.as_deref();
        let scores = std::mem::take(&mut draft.scores);
        draft.into_view(self.scorer.tags(), &scores, &pins).0
    }

    /// The labels of some words of a tree, as a graft weighs them.
    pub(crate) fn label_choices(&self, family: &Family, words: &[usize]) -> Vec<Choice> {
        let choice = |(&word, base): (&usize, Vec<f32>)| {
            let (view, (head, dependent)) = (family.view(), family.arc(word));
            Choice {
                keys: family.keys(word),
                vector: Vector::Exact(view.label_direction(head, dependent)),
                votes: view.label_votes(word, best(&base)),
                base,
                discount: view.discount,
                ..Choice::default()
            }
        };
        let scores = self.scorer.label_scores(family, words);
        words.iter().zip(scores).map(choice).collect()
    }

    /// Whether the parts of a stored model fit together.
    pub(super) fn is_consistent(&self) -> bool {
        self.scorer.is_consistent()
            && self.covariance.is_consistent()
            && self.parser.is_consistent()
            && (self.morphology.as_deref()).is_none_or(Morphology::is_consistent)
    }
}
