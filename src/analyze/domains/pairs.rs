//! The features of word pairs under gold tags, which mean the same in any treebank.

use crate::Model;
use crate::corpus::Sentence;
use crate::features::{Attribute, Rows, Section, TemplateTable, View};
use crate::learn::hash;

/// Each known arc, as head and dependent.
pub(super) fn gold_arcs(sentence: &Sentence) -> impl Iterator<Item = (usize, usize)> + '_ {
    (1..).zip(&sentence.words).filter_map(|(dependent, word)| {
        let is_possible = |&head: &usize| head != dependent && head <= sentence.words.len();
        Some((word.head.filter(is_possible)?, dependent))
    })
}

/// A sentence with its own tags, and nothing that a trained tagger would add.
pub(super) fn plain_view<'a>(table: &'a TemplateTable, sentence: &Sentence) -> View<'a> {
    let mut view = View::new(table, sentence);
    for (at, word) in (1..).zip(&sentence.words) {
        let tag = word.upos.as_deref().unwrap_or_default();
        view.set(at, Attribute::Tag, hash::text(tag));
    }
    view.derive_context();
    view
}

/// [`plain_view`], where `model` supplies any tags that the sentence lacks.
pub(super) fn tagged_view<'a>(model: &'a Model, sentence: &Sentence) -> View<'a> {
    if sentence.words.iter().all(|word| word.upos.is_some()) {
        return plain_view(&model.base.templates, sentence);
    }
    let mut tagged = sentence.clone();
    model.tag(&mut tagged);
    plain_view(&model.base.templates, &tagged)
}

/// Gives the keys of any pair of one sentence's words.
pub(super) struct PairFeatures<'a> {
    rows: Rows<'a, 2>,
    /// The template behind each key.
    pub templates: Vec<usize>,
    keys: Vec<u32>,
}

impl<'a> PairFeatures<'a> {
    pub(super) fn new(view: &'a View<'a>) -> Self {
        let rows = Rows::new(view.templates(Section::Arc), view);
        Self {
            keys: vec![0; rows.room()],
            templates: view.plain_arc_templates(),
            rows,
        }
    }

    pub(super) fn keys(&mut self, head: usize, dependent: usize) -> &[u32] {
        let pair = (head, dependent);
        self.rows.write([head, dependent], pair, &mut self.keys);
        for (index, &template) in self.templates.iter().enumerate() {
            self.keys[index] = self.keys[template];
        }
        &self.keys[..self.templates.len()]
    }
}

/// A word whose head is known, with one word that could be its head.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub head: usize,
    pub dependent: usize,
    pub is_arc: bool,
}

/// Visits every [`Pair`] of a sentence, with its keys.
pub(super) fn each_pair(sentence: &Sentence, view: &View, visit: &mut dyn FnMut(Pair, &[u32])) {
    let mut features = PairFeatures::new(view);
    for (right, dependent) in gold_arcs(sentence) {
        for head in (0..=view.len()).filter(|&head| head != dependent) {
            let pair = Pair {
                head,
                dependent,
                is_arc: head == right,
            };
            visit(pair, features.keys(head, dependent));
        }
    }
}

/// Visits every key on a sentence's known arcs.
pub(super) fn each_gold_key(sentence: &Sentence, view: &View, visit: &mut dyn FnMut(u32)) {
    let mut features = PairFeatures::new(view);
    for (head, dependent) in gold_arcs(sentence) {
        let keys = features.keys(head, dependent);
        keys.iter().for_each(|&key| visit(key));
    }
}
