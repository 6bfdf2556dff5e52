//! What adaptation adds to a frozen base.

use serde::{Deserialize, Serialize};

use super::lookup::Memorised;
use super::repair::nodes;
use super::{Adaptation, Base, Domain, MAX_SOURCES, Model};
use crate::corpus::Sentence;
use crate::corpus::ud::{Rule, violations};
use crate::learn::{Classifier, Dense, Grafted};
use crate::parse::ParserGraft;
use crate::tokenize::Tokenizer;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Graft {
    /// Its `looked_up` is unused: the header counts `memorised`.
    pub adaptation: Adaptation,
    /// What it was fitted to, in a fixed order, so that it can be refitted with more.
    pub approved: Vec<Sentence>,
    pub memorised: Memorised,
    /// The base's tags and labels, then those that the user brought.
    pub tags: Vec<String>,
    pub labels: Vec<String>,
    pub tagger: Grafted<Classifier>,
    pub parser: ParserGraft,
    pub labeller: Grafted<Classifier>,
    /// Where it applies in full. It is stored apart.
    #[serde(skip)]
    pub domain: Domain,
    /// The source models beside the base. Each is stored as a file of its own.
    #[serde(skip)]
    pub sources: Vec<Model>,
    /// Follows from the base's tokenizer and `approved`, so it is rebuilt on loading.
    #[serde(skip, default = "untrained")]
    pub tokenizer: Tokenizer,
}

fn untrained() -> Tokenizer {
    Tokenizer::train(&[], 0)
}

impl Graft {
    /// The rules of UD that an approved sentence breaks. The user's scheme evidently lacks them.
    pub(super) fn broken_rules(&self) -> Vec<Rule> {
        let mut rules = Vec::new();
        for violation in self.approved.iter().flat_map(|one| violations(&nodes(one))) {
            if !rules.contains(&violation.rule) {
                rules.push(violation.rule);
            }
        }
        rules
    }

    /// The weights on the base's vectors: the tagger's, the parser's and the labeller's.
    pub(super) fn dense(&self) -> [&Dense; 3] {
        [
            &self.tagger.dense,
            &self.parser.weights.dense,
            &self.labeller.dense,
        ]
    }

    /// Whether a stored graft fits its base.
    pub(super) fn fits(&self, base: &Base) -> bool {
        self.tags.starts_with(base.scorer.tags())
            && self.labels.starts_with(base.scorer.labels())
            && self.adaptation.outside_parsers <= MAX_SOURCES
            && self.domain.is_consistent()
            && self.tagger.is_consistent()
            && self.labeller.is_consistent()
            && self.parser.is_consistent()
    }
}
