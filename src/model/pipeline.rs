//! Runs a model on a sentence: tags, then heads, then labels.

use super::Model;
use crate::corpus::{ROOT_LABEL, Sentence, plain};
use crate::features::View;
use crate::learn::best;
use crate::parse::{Family, Pins, Search};
use crate::tag::Tagger;

const BATCH: usize = 512;

/// One of a sentence's best trees.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RankedTree {
    /// The sentence with this tree.
    pub sentence: Sentence,
    /// The parser's score. The difference between two is the logarithm of their odds.
    pub score: f32,
}

impl Model {
    /// Predicts every tag, head and label, in place of any that the sentence has.
    pub fn parse(&self, sentence: &mut Sentence) {
        sentence.clear_annotation();
        self.complete(sentence);
    }

    /// Keeps the tags, heads and labels that the sentence has, and fills in the rest with the
    /// best tree around them. Only what no tree can keep is changed: a cycle, a second root, or
    /// a label at odds with being the root.
    pub fn complete(&self, sentence: &mut Sentence) {
        if let Some((view, search)) = self.search(sentence) {
            self.attach(sentence, &view, &search.heads);
        }
    }

    /// [`Model::complete`] for many sentences. It is faster, because it runs each stage on a few
    /// hundred of them while that stage's weights are in the processor's cache.
    pub fn complete_all(&self, sentences: &mut [Sentence]) {
        for batch in sentences.chunks_mut(BATCH) {
            let mut batch: Vec<_> = batch
                .iter_mut()
                .filter(|sentence| !sentence.words.is_empty())
                .collect();
            let views: Vec<_> = batch
                .iter_mut()
                .map(|sentence| self.tag(sentence))
                .collect();
            let trees: Vec<_> = batch
                .iter()
                .zip(&views)
                .map(|(sentence, view)| self.find_heads(sentence, view).heads)
                .collect();
            for ((sentence, view), heads) in batch.into_iter().zip(&views).zip(trees) {
                self.attach(sentence, view, &heads);
            }
        }
    }

    /// [`Model::complete`], which also returns the probability that each word's head is right.
    pub fn complete_with_confidence(&self, sentence: &mut Sentence) -> Vec<f32> {
        let Some((view, search)) = self.search(sentence) else {
            return Vec::new();
        };
        self.attach(sentence, &view, &search.heads);
        search.confidence(self.sharpness())
    }

    /// Up to `count` ways to [`Model::complete`] the sentence, with different heads, best first.
    pub fn best_trees(&self, sentence: &Sentence, count: usize) -> Vec<RankedTree> {
        let mut tagged = sentence.clone();
        let Some((view, search)) = self.search(&mut tagged) else {
            return Vec::new();
        };
        let ranked = |(heads, score): (Vec<usize>, f32)| {
            let mut sentence = tagged.clone();
            self.attach(&mut sentence, &view, &heads);
            RankedTree {
                sentence,
                score: score * self.sharpness(),
            }
        };
        search.best_trees(count).into_iter().map(ranked).collect()
    }

    /// Turns the parser's scores into log-probabilities.
    pub(crate) fn sharpness(&self) -> f32 {
        self.graft
            .as_ref()
            .map_or(self.base.parser.sharpness, |graft| graft.parser.sharpness)
    }

    /// Fills in the tags and finds the heads; `None` if there are no words.
    pub(crate) fn search(&self, sentence: &mut Sentence) -> Option<(View<'_>, Search)> {
        if sentence.words.is_empty() {
            return None;
        }
        let view = self.tag(sentence);
        let search = self.find_heads(sentence, &view);
        Some((view, search))
    }

    /// The best tree around the heads that the sentence has.
    pub(crate) fn find_heads(&self, sentence: &Sentence, view: &View) -> Search {
        let pins = Pins::of(sentence);
        match &self.graft {
            None => self.base.parser.parse(view, &pins),
            Some(graft) => self.base.parser.parse_grafted(&graft.parser, view, &pins),
        }
    }

    /// Fills in the tags.
    pub(crate) fn tag(&self, sentence: &mut Sentence) -> View<'_> {
        self.look_up(sentence);
        let pin = |index: usize| sentence.words[index].upos.as_deref();
        let (view, chosen) = match &self.graft {
            None => self.base.tag(sentence, pin),
            Some(graft) => {
                let (mut view, guesses) = self.base.glance(sentence);
                let sources = (&graft.sources[..], graft.adaptation.outside_parsers);
                view.votes = self.votes(sources, (&graft.tags, &graft.labels), sentence);
                let mut keys = Vec::new();
                let score = |at| {
                    Tagger::keys(&view, at, &mut keys);
                    let base = self.base.tagger.scores(&keys);
                    graft.tagger.class_scores(
                        graft.tags.len(),
                        &keys,
                        &base,
                        &view.tag_votes(at, best(&base)),
                    )
                };
                let scores: Vec<_> = (1..=view.len()).map(score).collect();
                let chosen =
                    self.base
                        .tagger
                        .settle(&mut view, &guesses, &graft.tags, &scores, pin);
                (view, chosen)
            }
        };
        for (word, tag) in sentence.words.iter_mut().zip(chosen) {
            word.upos = word.upos.take().or_else(|| Some(self.tags()[tag?].clone()));
        }
        view
    }

    /// Writes a tree into the sentence and fills in the labels.
    pub(crate) fn attach(&self, sentence: &mut Sentence, view: &View, heads: &[usize]) {
        let family = Family::new(view, heads);
        let mut keys = Vec::new();
        for (dependent, word) in (1..).zip(&mut sentence.words) {
            word.head = Some(heads[dependent]);
            if heads[dependent] == 0 {
                word.deprel = Some(ROOT_LABEL.to_owned());
            } else if word.deprel.as_ref().is_none_or(|label| label == ROOT_LABEL) {
                family.keys(dependent, &mut keys);
                let mut scores = self.base.labeller.scores(&keys);
                if let Some(graft) = &self.graft {
                    scores = graft.labeller.class_scores(
                        graft.labels.len(),
                        &keys,
                        &scores,
                        &view.label_votes(dependent, best(&scores)),
                    );
                }
                word.deprel = Some(self.labels()[best(&scores)].clone());
            }
        }
    }

    /// The last resort for an approved sentence that the weights could not learn: what was
    /// approved is pinned wherever nothing else is.
    fn look_up(&self, sentence: &mut Sentence) {
        let Some(graft) = self.graft.as_ref().filter(|_| self.looks_up) else {
            return;
        };
        let same_words = |other: &&Sentence| {
            other.words.len() == sentence.words.len()
                && other
                    .words
                    .iter()
                    .zip(&sentence.words)
                    .all(|(a, b)| plain(&a.form) == plain(&b.form))
        };
        let Some(approved) = graft.stubborn.iter().find(same_words) else {
            return;
        };
        let agrees = sentence
            .words
            .iter()
            .zip(&approved.words)
            .all(|(word, approved)| word.head.is_none() || word.head == approved.head);
        for (word, approved) in sentence.words.iter_mut().zip(&approved.words) {
            word.upos = word.upos.take().or_else(|| approved.upos.clone());
            if agrees {
                word.head = approved.head;
                word.deprel = word.deprel.take().or_else(|| approved.deprel.clone());
            }
        }
    }
}
