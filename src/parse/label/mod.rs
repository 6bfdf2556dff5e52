//! Labels the arcs of a finished tree, each by itself.

mod family;

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

pub(crate) use self::family::Family;
use crate::corpus::{ROOT_LABEL, Sentence, UNKNOWN_LABEL};
use crate::features::View;
use crate::learn::{Choice, Classifier, Schedule, select_features, train_classifier};
use crate::sort::CollectBTree;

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
            .collect_btree::<BTreeSet<_>>()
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
