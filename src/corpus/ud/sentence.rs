//! The rules, applied to a [`Sentence`].

use serde::Serialize;

use super::message::message;
use super::{Node, Rule, Violation, relation, violations};
use crate::corpus::{Sentence, Word};

/// A rule of UD that a sentence breaks. Words are numbered from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Finding {
    /// The rule.
    pub rule: Rule,
    /// The word at fault.
    pub word: usize,
    /// The second word involved, if there is one.
    pub other: Option<usize>,
    /// What is wrong, in a plain sentence that names the words.
    pub message: String,
}

impl<'a> From<&'a Word> for Node<'a> {
    fn from(word: &'a Word) -> Self {
        let mut misc = word.misc.iter().flat_map(|misc| misc.split('|'));
        let label = word.deprel.as_deref().map(|label| match relation(label) {
            "nsubj" if misc.any(|item| item == "Subject=Outer") => "nsubj:outer",
            "csubj" if misc.any(|item| item == "Subject=Outer") => "csubj:outer",
            _ => label,
        });
        Self {
            tag: word.upos.as_deref(),
            head: word.head,
            label,
            feats: word.feats.as_deref(),
        }
    }
}

impl Sentence {
    /// The rules of [UD](crate::corpus::ud) that the sentence breaks. What is unknown raises
    /// nothing, so the tree may be partial.
    ///
    /// ```
    /// use regraft::corpus::{Sentence, ud::Rule};
    ///
    /// let mut sentence = Sentence::from_forms(["Ann", "Bo", "digs"]);
    /// for word in &mut sentence.words[..2] {
    ///     (word.head, word.deprel) = (Some(3), Some("nsubj".into()));
    /// }
    /// let found = sentence.ud_violations();
    /// assert_eq!((found[0].rule, found[0].word, found[0].other), (Rule::OneSubject, 2, Some(1)));
    /// ```
    pub fn ud_violations(&self) -> Vec<Finding> {
        self.findings(&self.words.iter().map(Node::from).collect::<Vec<_>>())
    }

    pub(crate) fn findings(&self, nodes: &[Node]) -> Vec<Finding> {
        let mut found = violations(nodes);
        found.extend(self.split_word_violations(nodes));
        let finding = |violation: Violation| Finding {
            rule: violation.rule,
            word: violation.word,
            other: violation.other,
            message: message(self, violation),
        };
        found.into_iter().map(finding).collect()
    }

    /// What `goeswith` asks of the columns that a [`Node`] lacks.
    fn split_word_violations(&self, nodes: &[Node]) -> Vec<Violation> {
        let mut found = Vec::new();
        let mut report = |rule, word, other| found.push(Violation { rule, word, other });
        for (number, word) in (1..).zip(&self.words) {
            let label = word.deprel.as_deref().unwrap_or_default();
            let head = word.head.filter(|head| (1..number).contains(head));
            let Some(head) = head.filter(|_| relation(label) == "goeswith") else {
                continue;
            };
            let has_own_arcs = |deps: &String| *deps != format!("{head}:{label}");
            let has_own_arcs = word.deps.as_ref().is_some_and(has_own_arcs);
            if word.lemma.is_some() || word.feats.is_some() || has_own_arcs {
                report(Rule::SplitWordAnnotation, number, None);
            }
            if !self.words[number - 2].space_after() {
                report(Rule::SplitWordSpace, number, Some(number - 1));
            }
            let first = &nodes[head - 1];
            if number == head + 1 && first.feats.is_some() && first.feature("Typo") != Some("Yes") {
                report(Rule::SplitWordTypo, head, Some(number));
            }
        }
        found
    }
}
