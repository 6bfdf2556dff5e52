//! The features of an arc in a finished tree, from which its label is chosen.

use crate::features::{Attribute, Section, View};
use crate::learn::hash;

/// A tree in which each word's relatives are quick to find.
pub(crate) struct Family<'a> {
    view: &'a View<'a>,
    heads: &'a [usize],
    /// All words, by head and then in order.
    by_head: Vec<usize>,
    /// Where each word's dependents start in `by_head`.
    starts: Vec<usize>,
}

impl<'a> Family<'a> {
    pub(crate) fn new(view: &'a View<'a>, heads: &'a [usize]) -> Self {
        // A counting sort: each start begins at the end of its list, which fills backwards.
        let mut starts = vec![0; heads.len() + 1];
        heads[1..].iter().for_each(|&head| starts[head] += 1);
        (1..starts.len()).for_each(|head| starts[head] += starts[head - 1]);
        let mut by_head = vec![0; heads.len() - 1];
        for word in (1..heads.len()).rev() {
            starts[heads[word]] -= 1;
            by_head[starts[heads[word]]] = word;
        }
        Self {
            view,
            heads,
            by_head,
            starts,
        }
    }

    pub(crate) fn view(&self) -> &'a View<'a> {
        self.view
    }

    /// The arc into `dependent`, its head first.
    pub(crate) fn arc(&self, dependent: usize) -> (usize, usize) {
        (self.heads[dependent], dependent)
    }

    fn dependents(&self, head: usize) -> &[usize] {
        &self.by_head[self.starts[head]..self.starts[head + 1]]
    }

    /// The first dependent that is a preposition, subordinator or particle.
    fn marker(&self, head: usize) -> Option<usize> {
        const MARKERS: [u32; 3] = [hash::text("ADP"), hash::text("SCONJ"), hash::text("PART")];
        self.dependents(head)
            .iter()
            .copied()
            .find(|&word| MARKERS.contains(&self.view.get(word, Attribute::Tag)))
    }

    /// The features of the arc into `dependent`.
    pub(crate) fn keys(&self, dependent: usize) -> Vec<u32> {
        let (view, head) = (self.view, self.heads[dependent]);
        let (children, siblings) = (self.dependents(dependent), self.dependents(head));
        let same_side = siblings
            .iter()
            .copied()
            .filter(|&word| (word < head) == (dependent < head));
        let (before, after) = (
            same_side.clone().rfind(|&word| word < dependent),
            same_side.clone().find(|&word| word > dependent),
        );
        let (inner, outer) = if dependent < head {
            (after, before)
        } else {
            (before, after)
        };
        let places = [
            Some(head),
            Some(dependent),
            Some(self.heads[head]),
            inner,
            outer,
            self.marker(dependent),
            self.marker(head),
            children.first().copied().filter(|&word| word < dependent),
            children.last().copied().filter(|&word| word > dependent),
        ];
        let mut keys = Vec::with_capacity(80);
        view.templates(Section::Label).keys(
            view,
            &places.map(|place| place.unwrap_or(view.nowhere())),
            (head, dependent),
            &mut keys,
        );
        for child in view.distinct(children.iter().copied(), Attribute::Closed) {
            view.templates(Section::LabelChild).keys(
                view,
                &[head, dependent, child],
                (dependent, child),
                &mut keys,
            );
        }
        let others = siblings.iter().copied().filter(|&word| word != dependent);
        for sibling in view.distinct(others, Attribute::Closed) {
            view.templates(Section::LabelSibling).keys(
                view,
                &[head, dependent, sibling],
                (dependent, sibling),
                &mut keys,
            );
        }
        keys
    }
}
