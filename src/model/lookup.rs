//! The last resort for an approved sentence that a graft's weights could not learn.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::Model;
use super::sources::have_same_forms;
use crate::corpus::Sentence;

/// The approved sentences that the weights do not reproduce. Finding them takes a parse of each,
/// so it waits until the model is described or saved. Till then, each is tried when it comes again.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(from = "Vec<Sentence>", into = "Vec<Sentence>")]
pub(crate) struct Memorised(OnceLock<Vec<Sentence>>);

impl From<Vec<Sentence>> for Memorised {
    fn from(sentences: Vec<Sentence>) -> Self {
        Self(sentences.into())
    }
}

impl From<Memorised> for Vec<Sentence> {
    fn from(memorised: Memorised) -> Self {
        let found = memorised.0.into_inner();
        found.expect("they are found before a model is written")
    }
}

impl Model {
    /// See [`Memorised`]. A model without a graft has none.
    pub(super) fn memorised(&self) -> &[Sentence] {
        let Some(graft) = &self.graft else {
            return &[];
        };
        graft.memorised.0.get_or_init(|| {
            let fails = |approved: &&Sentence| !self.reproduces(approved);
            graft.approved.iter().filter(fails).cloned().collect()
        })
    }

    /// Whether the weights alone, as they were fitted, parse a sentence as it was approved.
    fn reproduces(&self, approved: &Sentence) -> bool {
        fn keeps<T: PartialEq>(approved: &Option<T>, parsed: &Option<T>) -> bool {
            approved.is_none() || approved == parsed
        }
        let mut parsed = approved.clone();
        parsed.clear_annotation();
        let as_fitted = Self {
            looks_up: false,
            repairs: true,
            outside: Arc::default(),
            ..self.clone()
        };
        as_fitted.complete_tree(&mut parsed);
        approved.words.iter().zip(&parsed.words).all(|(a, p)| {
            keeps(&a.upos, &p.upos) && keeps(&a.head, &p.head) && keeps(&a.deprel, &p.deprel)
        })
    }

    /// If the sentence is memorised, pins what was approved wherever nothing else is pinned.
    pub(super) fn look_up(&self, sentence: &mut Sentence) {
        let Some(graft) = self.graft.as_ref().filter(|_| self.looks_up) else {
            return;
        };
        let same_words = |other: &&Sentence| have_same_forms(other, sentence);
        let found = match graft.memorised.0.get() {
            Some(memorised) => memorised.iter().find(same_words),
            None => (graft.approved.iter().find(same_words)).filter(|one| !self.reproduces(one)),
        };
        let Some(approved) = found else {
            return;
        };
        let mut pairs = sentence.words.iter().zip(&approved.words);
        let agrees =
            pairs.all(|(word, approved)| word.head.is_none() || word.head == approved.head);
        for (word, approved) in sentence.words.iter_mut().zip(&approved.words) {
            word.upos = word.upos.take().or_else(|| approved.upos.clone());
            if agrees {
                word.head = approved.head;
                word.deprel = word.deprel.take().or_else(|| approved.deprel.clone());
            }
        }
    }
}
