//! A sentence as the templates see it: a grid of hashed attributes.

use std::sync::Arc;

use super::pairs::Sighting;
use super::relation::Landmarks;
use super::{Attribute, Encoding, Section, TemplateTable, Templates, Vote, surface};
use crate::corpus::Sentence;
use crate::learn::hash;

/// How far a template may look to either side of a word.
pub(super) const REACH: usize = 3;
/// The value of every attribute beyond the sentence, and of one that does not apply.
pub(crate) const NOTHING: u32 = hash::text("\tnothing");
/// The value of every attribute at position 0.
pub(super) const ROOT: u32 = hash::text("\troot");

/// Position 0 is the root and the words are 1 to `len()`. Every string is hashed once, here.
#[derive(Clone)]
pub(crate) struct View<'a> {
    table: &'a TemplateTable,
    cells: Vec<u32>,
    /// The words in the form that the attributes are taken from.
    spellings: Vec<String>,
    pub(super) landmarks: Vec<Landmarks>,
    /// The parses of any sources beside the base.
    pub votes: Vec<Vote>,
    /// What a neural base makes of the sentence under its tags.
    pub encoding: Option<Arc<Encoding>>,
    /// The scores that each word's tag was chosen by; none for a pinned one.
    pub tag_scores: Vec<Vec<f32>>,
    /// Whether the search keeps unlikely heads too, which many trees need.
    pub is_wide: bool,
    /// The share of a graft's weights that is withheld, since the sentence is off its domain.
    pub discount: f32,
}

/// The most positions that [`View::distinct`] gives.
pub(crate) const MOST_DISTINCT: usize = 16;

impl<'a> View<'a> {
    /// The attributes that follow from spelling alone.
    pub(crate) fn new(table: &'a TemplateTable, sentence: &Sentence) -> Self {
        let count = sentence.words.len();
        let mut view = Self {
            table,
            cells: vec![NOTHING; (count + 2 + 3 * REACH) * Attribute::COUNT],
            spellings: Vec::with_capacity(count),
            landmarks: Vec::new(),
            votes: Vec::new(),
            encoding: None,
            tag_scores: Vec::new(),
            is_wide: false,
            discount: 0.0,
        };
        view.cells[REACH * Attribute::COUNT..][..Attribute::COUNT].fill(ROOT);
        let casing = surface::Casing::of(sentence);
        let mut shape = String::new();
        for (position, word) in (1..).zip(&sentence.words) {
            let spelling = surface::spelling(&word.form);
            surface::shape(&word.form, &mut shape);
            surface::attributes(&spelling, &shape, |attribute, text| {
                view.set(position, attribute, hash::text(text))
            });
            view.set(
                position,
                Attribute::Casing,
                hash::text(casing.name(position == 1)),
            );
            view.spellings.push(spelling);
        }
        view
    }

    /// Marks the sentence as one of the source domain, at every position.
    pub(crate) fn mark_as_source(&mut self) {
        for position in self.cells.chunks_exact_mut(Attribute::COUNT) {
            position[Attribute::Domain as usize] = hash::text("source");
        }
    }

    /// The number of words.
    pub(crate) fn len(&self) -> usize {
        self.spellings.len()
    }

    /// A position for a role that no word fills.
    pub(crate) fn nowhere(&self) -> usize {
        self.len() + 1 + REACH
    }

    pub(crate) fn templates(&self, section: Section) -> &'a Templates {
        self.table.section(section)
    }

    pub(super) fn sighting(&self, pair: (usize, usize), beyond: isize) -> Sighting {
        self.table.pairs.sighting(self, pair, beyond)
    }

    pub(crate) fn spelling(&self, position: usize) -> &str {
        &self.spellings[position - 1]
    }

    pub(crate) fn get(&self, position: usize, attribute: Attribute) -> u32 {
        self.cells[(position + REACH) * Attribute::COUNT + attribute as usize]
    }

    pub(crate) fn set(&mut self, position: usize, attribute: Attribute, value: u32) {
        self.cells[(position + REACH) * Attribute::COUNT + attribute as usize] = value;
    }

    /// The attributes of the words within [`REACH`] of `position`, one word after another.
    pub(super) fn window(&self, position: usize) -> &[u32] {
        &self.cells[position * Attribute::COUNT..][..(2 * REACH + 1) * Attribute::COUNT]
    }

    /// Of `positions`, the first with each distinct value of `attribute`, up to a limit.
    pub(crate) fn distinct(
        &self,
        positions: impl Iterator<Item = usize>,
        attribute: Attribute,
    ) -> impl Iterator<Item = usize> {
        let (mut seen, mut count) = ([0; MOST_DISTINCT], 0);
        positions.filter(move |&position| {
            let value = self.get(position, attribute);
            let new = count < seen.len() && !seen[..count].contains(&value);
            if new {
                seen[count] = value;
                count += 1;
            }
            new
        })
    }
}
