//! Runs a model on a sentence: tags, heads and labels, then repairs, then lemmas and features.

use super::repair::{Choices, Pin, nodes};
use super::{Draft, Model, Purpose};
use crate::corpus::{ROOT_LABEL, Sentence};
use crate::features::View;
use crate::intake::{Format, IntakeError, read_text};
use crate::learn::{Choice, best};
use crate::parse::{Family, Pins, Search};

const BATCH: usize = 256;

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
    /// Predicts every tag, head and label, in place of any that the sentence has. Lemmas, XPOS and
    /// features are filled in where it has none, if the model has learned them.
    pub fn parse(&self, sentence: &mut Sentence) {
        sentence.clear_annotation();
        self.complete(sentence);
    }

    /// [`Model::parse`] for many sentences, which is faster.
    pub fn parse_all(&self, sentences: &mut [Sentence]) {
        sentences.iter_mut().for_each(Sentence::clear_annotation);
        self.complete_all(sentences);
    }

    /// Splits running text into sentences and words, and parses them. [`crate::intake`] reads other
    /// formats.
    ///
    /// # Errors
    /// If the text passes one of the limits of [`crate::intake`], or is no text.
    pub fn parse_text(&self, text: &str) -> Result<Vec<Sentence>, IntakeError> {
        let mut sentences = match read_text(text, Format::Text, self.tokenizer()) {
            Err(IntakeError::Empty) => Vec::new(),
            read => read?.sentences,
        };
        self.parse_all(&mut sentences);
        Ok(sentences)
    }

    /// Keeps the tags, heads and labels that the sentence has, and fills in the rest with the
    /// best tree around them. Only what no tree can keep is changed: a cycle, a second root, or
    /// a label at odds with being the root. What a UD model fills in keeps to UD's rules.
    pub fn complete(&self, sentence: &mut Sentence) {
        if let Some((view, search)) = self.search(sentence) {
            self.attach(sentence, &view, &search);
        }
    }

    /// [`Model::complete`] without lemmas and features, for a sentence that will come again.
    pub(crate) fn complete_tree(&self, sentence: &mut Sentence) {
        if let Some((view, search)) = self.search(sentence) {
            self.label(sentence, &view, &search.heads, Some(&search));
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
            let views = self.tag_all(&mut batch, false);
            let searches: Vec<_> = batch
                .iter()
                .zip(&views)
                .map(|(sentence, view)| self.find_heads(sentence, view))
                .collect();
            for ((sentence, view), search) in batch.into_iter().zip(&views).zip(searches) {
                self.attach(sentence, view, &search);
            }
        }
    }

    /// [`Model::complete`], which also returns the probability that each word's head is right.
    pub fn complete_with_confidence(&self, sentence: &mut Sentence) -> Vec<f32> {
        let Some((view, search)) = self.search(sentence) else {
            return Vec::new();
        };
        self.attach(sentence, &view, &search);
        search.confidence_in(&heads_of(sentence), self.inverse_temperature())
    }

    /// Up to `count` ways to [`Model::complete`] the sentence, with different heads, best first.
    pub fn best_trees(&self, sentence: &Sentence, count: usize) -> Vec<RankedTree> {
        let mut tagged = sentence.clone();
        let Some((mut view, search)) = self.search(&mut tagged) else {
            return Vec::new();
        };
        // A network is often so sure that the usual search holds only a tree or two.
        view.is_wide = view.encoding.is_some();
        let wide = view.is_wide.then(|| self.find_heads(&tagged, &view));
        let mut trees: Vec<RankedTree> = Vec::new();
        for (heads, score) in search.best_trees_in(wide.as_ref().unwrap_or(&search), count + 1) {
            let mut sentence = tagged.clone();
            self.fill_in(
                &mut sentence,
                &view,
                &heads,
                trees.is_empty().then_some(&search),
            );
            // Mending the first tree may have made it one of the others.
            if trees
                .first()
                .is_none_or(|first| heads_of(&first.sentence) != heads)
            {
                let score = score * self.inverse_temperature();
                trees.push(RankedTree { sentence, score });
            }
        }
        trees.truncate(count);
        trees
    }

    /// Turns the parser's scores into log-probabilities.
    pub(crate) fn inverse_temperature(&self) -> f32 {
        self.graft
            .as_ref()
            .map_or(self.base.parser.inverse_temperature, |graft| {
                graft.parser.inverse_temperature
            })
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
        self.tag_all(&mut [sentence], true).swap_remove(0)
    }

    fn tag_all(&self, sentences: &mut [&mut Sentence], recurs: bool) -> Vec<View<'_>> {
        sentences.iter_mut().for_each(|one| self.look_up(one));
        let unread: Vec<_> = sentences.iter().map(|one| &**one).collect();
        let drafts = self.base.draft(&unread, self.purpose(recurs));
        let pairs = sentences.iter_mut().zip(drafts);
        pairs
            .map(|(one, draft)| self.choose_tags(one, draft))
            .collect()
    }

    /// Each word's tag as the graft weighs it.
    pub(crate) fn tag_choices(&self, sentence: &Sentence) -> Vec<Choice> {
        let mut drafts = self.base.draft(&[sentence], self.purpose(true));
        self.polled(sentence, &mut drafts[0])
    }

    fn purpose(&self, recurs: bool) -> Purpose {
        Purpose {
            is_lesson: false,
            has_graft: self.graft.is_some(),
            recurs,
        }
    }

    /// Gives the draft the votes of the graft's further sources, and returns its choices.
    fn polled(&self, sentence: &Sentence, draft: &mut Draft) -> Vec<Choice> {
        if let Some(graft) = &self.graft {
            let sources = (&graft.sources[..], graft.adaptation.outside_parsers);
            draft.view.votes = self.votes(sources, (&graft.tags, &graft.labels), sentence);
            let discount = graft.domain.discount(&self.base.covariance, &draft.view);
            if discount > 0.0 && !self.has_learned(sentence) {
                draft.view.discount = discount;
            }
        }
        (1..=draft.view.len()).map(|at| draft.choice(at)).collect()
    }

    fn choose_tags<'a>(&self, sentence: &mut Sentence, mut draft: Draft<'a>) -> View<'a> {
        let mut scores = match &self.graft {
            None => std::mem::take(&mut draft.scores),
            Some(graft) => {
                let classes = graft.tags.len();
                let score = |one: Choice| graft.tagger.class_scores(classes, &one, &one.keys);
                self.polled(sentence, &mut draft)
                    .into_iter()
                    .map(score)
                    .collect()
            }
        };
        let pins = |index: usize| sentence.words[index].upos.as_deref();
        let (mut view, chosen) = draft.into_view(self.tags(), &scores, &pins);
        for ((word, tag), scores) in sentence.words.iter_mut().zip(chosen).zip(&mut scores) {
            match word.upos {
                Some(_) => scores.clear(),
                None => word.upos = tag.map(|tag| self.tags()[tag].clone()),
            }
        }
        view.tag_scores = scores;
        view
    }

    /// Writes a search's tree into the sentence, and fills in the rest. Mending it may move heads.
    pub(crate) fn attach(&self, sentence: &mut Sentence, view: &View, search: &Search) {
        self.fill_in(sentence, view, &search.heads, Some(search));
    }

    /// [`Model::attach`] for heads that must stay as they are.
    pub(crate) fn attach_exactly(&self, sentence: &mut Sentence, view: &View, heads: &[usize]) {
        self.fill_in(sentence, view, heads, None);
    }

    fn fill_in(
        &self,
        sentence: &mut Sentence,
        view: &View,
        heads: &[usize],
        search: Option<&Search>,
    ) {
        self.label(sentence, view, heads, search);
        if let Some(morphology) = &self.base.morphology {
            morphology.annotate(sentence);
        }
    }

    /// Writes the heads into the sentence, chooses the labels, and mends the tree.
    fn label(
        &self,
        sentence: &mut Sentence,
        view: &View,
        heads: &[usize],
        search: Option<&Search>,
    ) {
        let family = Family::new(view, heads);
        let (mut pins, mut unlabelled) = (
            Vec::with_capacity(heads.len()),
            Vec::with_capacity(heads.len()),
        );
        for (dependent, word) in (1..).zip(&mut sentence.words) {
            let pin = Pin {
                head: word.head.replace(heads[dependent]).is_some(),
                label: word
                    .deprel
                    .as_ref()
                    .is_some_and(|label| label != ROOT_LABEL),
            };
            if heads[dependent] == 0 {
                word.deprel = Some(ROOT_LABEL.to_owned());
            } else if !pin.label {
                unlabelled.push(dependent);
            }
            pins.push(pin);
        }
        for (word, scores) in unlabelled
            .iter()
            .zip(self.label_scores(&family, &unlabelled))
        {
            sentence.words[word - 1].deprel = Some(self.labels()[best(&scores)].clone());
        }
        self.mend(sentence, view, &pins, search);
    }

    fn label_scores(&self, family: &Family, words: &[usize]) -> Vec<Vec<f32>> {
        let Some(graft) = &self.graft else {
            return self.base.scorer.label_scores(family, words);
        };
        let score =
            |one: Choice| (graft.labeller).class_scores(graft.labels.len(), &one, &one.keys);
        self.base
            .label_choices(family, words)
            .into_iter()
            .map(score)
            .collect()
    }

    /// Makes the tree keep to UD's rules, if the model follows UD.
    fn mend(&self, sentence: &mut Sentence, view: &View, pins: &[Pin], search: Option<&Search>) {
        let Some(waived) = self.waived.as_ref().filter(|_| self.repairs) else {
            return;
        };
        let choices = Choices {
            waived,
            pins,
            tags: self.tags(),
            tag_scores: &view.tag_scores,
            labels: self.labels(),
            label_scores: &|heads, word| {
                self.label_scores(&Family::new(view, heads), &[word])
                    .swap_remove(0)
            },
            search: search.map(|search| (search, self.inverse_temperature())),
        };
        let mended = choices.mend(nodes(sentence)).into_iter().flatten();
        let mended: Vec<_> = mended
            .map(|node| {
                (
                    node.tag.map(String::from),
                    node.head,
                    node.label.map(String::from),
                )
            })
            .collect();
        for (word, columns) in sentence.words.iter_mut().zip(mended) {
            (word.upos, word.head, word.deprel) = columns;
        }
    }
}

/// The tree of a parsed sentence.
pub(crate) fn heads_of(sentence: &Sentence) -> Vec<usize> {
    let heads = sentence.words.iter().map(|word| word.head.unwrap_or(0));
    std::iter::once(0).chain(heads).collect()
}
