//! Labels the arcs of a finished tree, each by itself.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::corpus::{ROOT_LABEL, Sentence, UNKNOWN_LABEL};
use crate::features::{Attribute, Section, View};
use crate::learn::{Choice, Classifier, Schedule, hash, select_features, train_classifier};
use crate::sort::Gather;

const MOST_FEATURES: usize = 90_000;
const SMALLEST_WEIGHT: f32 = 0.02;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Labeller {
    labels: Vec<String>,
    classifier: Classifier,
}

impl Labeller {
    /// Learns from sentences, each with its tags and tree.
    pub(crate) fn train<'a>(
        examples: impl Iterator<Item = (&'a Sentence, &'a View<'a>, Vec<usize>)>,
        seed: u64,
    ) -> Self {
        let examples: Vec<_> = examples.collect();
        let words = examples.iter().flat_map(|(sentence, ..)| &sentence.words);
        let seen = words
            .filter_map(|word| word.deprel.as_deref())
            .filter(|&label| label != ROOT_LABEL);
        let labels: Vec<String> = seen
            .chain([UNKNOWN_LABEL])
            .gather::<BTreeSet<_>>()
            .into_iter()
            .map(String::from)
            .collect();
        let mut choices = Vec::new();
        for (sentence, view, heads) in examples {
            let family = Family::new(view, &heads);
            for (dependent, word) in (1..)
                .zip(&sentence.words)
                .filter(|(dependent, _)| heads[*dependent] != 0)
            {
                if let Some(gold) = labels
                    .iter()
                    .position(|label| Some(label) == word.deprel.as_ref())
                {
                    choices.push(Choice {
                        gold,
                        keys: family.keys(dependent),
                        ..Choice::default()
                    });
                }
            }
        }
        let schedule = Schedule {
            epochs: 10,
            margin: 2.0,
            max_step: 0.02,
            dropout: 0.1,
            seed,
        };
        select_features(
            labels.len(),
            &mut choices,
            Schedule {
                epochs: 2,
                ..schedule
            },
            MOST_FEATURES,
        );
        let classifier = train_classifier(
            labels.len(),
            &choices.iter().collect::<Vec<_>>(),
            schedule,
            SMALLEST_WEIGHT,
        );
        Self { labels, classifier }
    }

    /// Every label but [`ROOT_LABEL`].
    pub(crate) fn labels(&self) -> &[String] {
        &self.labels
    }

    pub(crate) fn scores(&self, keys: &[u32]) -> Vec<f32> {
        self.classifier.scores(keys)
    }

    /// Whether the parts of a stored labeller fit together.
    pub(crate) fn is_consistent(&self) -> bool {
        !self.labels.is_empty() && self.labels.len() == self.classifier.classes()
    }
}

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
