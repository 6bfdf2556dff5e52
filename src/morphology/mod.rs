//! Lemmas, XPOS and features, chosen once a sentence has its tags and its tree.
//!
//! Saved models depend on the features in `clues.rs` and `lemmatizer.rs`, and on their order.

mod casing;
mod clues;
mod guidelines;
mod inventory;
mod lemmatizer;
mod lexicon;
mod paradigm;
mod script;
#[cfg(test)]
mod tests;
mod training;

use serde::{Deserialize, Serialize};

use self::clues::{Clues, Keys, Token};
use self::guidelines::{Role, is_piece};
use self::lemmatizer::{Analysed, Lemmatizer};
use self::lexicon::Lexicon;
use self::paradigm::{Analysis, Paradigm};
use crate::corpus::Sentence;
use crate::learn::hash;

/// Fills in the columns LEMMA, XPOS and FEATS, or those of them that its treebank had.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Morphology {
    lexicon: Lexicon,
    /// One for each tag, the commonest first.
    paradigms: Vec<Paradigm>,
    lemmatizer: Option<Lemmatizer>,
    has_features: bool,
}

impl Morphology {
    /// Learns the columns that `treebank` has; `None` if it has none of the three. A sentence of
    /// one word with no head is a dictionary entry: the word becomes known, and nothing else.
    pub(crate) fn train(treebank: &[Sentence], seed: u64) -> Option<Self> {
        training::train(treebank, seed)
    }

    /// Whether a stored one is safe to use.
    pub(crate) fn is_consistent(&self) -> bool {
        let tags = self.paradigms.len();
        let fits = |lemmatizer: &Lemmatizer| lemmatizer.is_consistent(tags, &self.lexicon);
        tags <= u16::MAX.into() && self.lemmatizer.as_ref().is_none_or(fits)
    }

    /// Fills in each lemma, XPOS and FEATS that is `None`, from the words, tags, heads and labels
    /// alone. A word with a tag that the treebank lacks is its own lemma, and gets nothing else.
    pub(crate) fn annotate(&self, sentence: &mut Sentence) {
        let (mut clues, mut keys) = (Clues::new(sentence), Keys::default());
        let roles = Role::all(sentence);
        for at in clues.order() {
            let word = &mut sentence.words[at - 1];
            let wants_lemma = word.lemma.is_none() && !is_piece(word);
            let lemmatizer = self.lemmatizer.as_ref().filter(|_| wants_lemma);
            let is_own = |(_, paradigm): &(u16, &Paradigm)| paradigm.tag == clues.0[at].tag;
            let mut found = None;
            if let Some((tag, paradigm)) = (0..=u16::MAX).zip(&self.paradigms).find(is_own) {
                let analysis = self.analyse(&clues, at, tag, &mut keys);
                found = record(&mut clues.0[at], paradigm, analysis);
                if let Some(lemmatizer) = lemmatizer {
                    let lexicon = &self.lexicon;
                    let analysed = Analysed {
                        clues: &clues,
                        at,
                        tag,
                        paradigm,
                        analysis,
                        lexicon,
                    };
                    let choice = lemmatizer.choose(&analysed, &mut keys);
                    let spelling = std::mem::take(&mut clues.0[at].spelling);
                    word.lemma = Some(lemmatizer.spell(choice, spelling, &word.form));
                }
            } else if lemmatizer.is_some() {
                word.lemma = Some(word.form.clone());
            }
            if word.xpos.is_none() {
                word.xpos = found.and_then(|analysis| analysis.xpos.clone());
            }
            if word.feats.is_none() && self.has_features && !is_piece(word) {
                let own = found.and_then(|analysis| analysis.feats.as_deref());
                word.feats = roles[at - 1].complete(word, own);
            }
        }
    }

    /// The index of the analysis of word `at` in the paradigm of `tag`.
    fn analyse(&self, clues: &Clues, at: usize, tag: u16, keys: &mut Keys) -> Option<u16> {
        let paradigm = &self.paradigms[usize::from(tag)];
        if paradigm.cells.len() < 2 {
            return paradigm.cells.first().map(|_| 0);
        }
        let entry = self.lexicon.get(clues.0[at].word);
        let usual = entry.under(tag).next().and_then(|reading| reading.analysis);
        if usual.is_some() && entry.unambiguous.contains(&tag) {
            return usual;
        }
        clues.keys(at, (tag, paradigm), entry, keys);
        Some(paradigm.choose(&keys.list) as u16)
    }
}

/// Makes a word's analysis evidence for later decisions, and returns it.
fn record<'a>(
    token: &mut Token,
    paradigm: &'a Paradigm,
    index: Option<u16>,
) -> Option<&'a Analysis> {
    let cell = paradigm.cells.get(usize::from(index?))?;
    token.analysis = hash::pair(token.tag, index?.into());
    token.agreement = cell.agreement;
    Some(&cell.analysis)
}
