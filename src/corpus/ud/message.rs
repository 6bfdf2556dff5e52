//! Broken rules in plain words.

use super::tree::can_bear;
use super::{Node, Rule, TAGS, Violation, relation};
use crate::corpus::Sentence;

pub(super) fn message(sentence: &Sentence, violation: Violation) -> String {
    let at = |number: usize| sentence.words.get(number.checked_sub(1)?);
    let (word, other) = (at(violation.word), violation.other.and_then(at));
    let node = word.map(Node::from).unwrap_or_default();
    let tag = node.external_tag().unwrap_or("_");
    let [head, word_form, other_form] =
        [node.head.and_then(at), word, other].map(|word| word.map_or("", |word| &word.form));
    let [label, other_label] =
        [word, other].map(|word| word.and_then(|word| word.deprel.as_deref()).unwrap_or("_"));
    let (word, other) = (word_form, other_form);
    match violation.rule {
        Rule::RootLabel if node.head == Some(0) => {
            format!("“{word}” is the root, so its label must be root, not {label}.")
        }
        Rule::RootLabel => format!("“{word}” depends on “{other}”, so its label cannot be root."),
        Rule::TagForLabel => {
            let fit = TAGS
                .into_iter()
                .filter(|tag| can_bear(tag, relation(label)));
            let fit: Vec<_> = fit.collect();
            format!(
                "“{word}” is tagged {tag}, but {label} goes only with {}.",
                fit.join(", ")
            )
        }
        Rule::LabelForPunctuation => {
            format!("“{word}” is tagged PUNCT, so its label must be punct, not {label}.")
        }
        Rule::FixedName => {
            format!("“{word}” is a proper noun, and the parts of a name are flat, not fixed.")
        }
        Rule::HeadFirst => {
            format!(
                "“{word}” comes before its head “{other}”, but {label} always points to the right."
            )
        }
        Rule::OneSubject => format!("“{head}” has two subjects, “{other}” and “{word}”."),
        Rule::OneObject => format!("“{head}” has two objects, “{other}” and “{word}”."),
        Rule::ObliqueOfNominal => {
            format!("“{word}” modifies the nominal “{other}”, so it is nmod, not {label}.")
        }
        Rule::OrphanHead => {
            format!(
                "“{word}” is an orphan, but its head “{other}” is {other_label}, not a clause that lost its verb."
            )
        }
        Rule::FunctionWordHead => {
            format!("“{other}” is {other_label}, so it cannot have “{word}” as its {label}.")
        }
        Rule::PunctuationCrosses => {
            format!(
                "The arc to “{word}” passes over “{other}”, which is not under “{head}”. Punctuation must not cross arcs."
            )
        }
        Rule::PunctuationIsCrossed => {
            format!(
                "The arc to “{word}” crosses the arc to “{other}”. Punctuation must not cross arcs."
            )
        }
        Rule::SplitWordGap => {
            format!(
                "“{word}” goes with “{other}” as one word, but another word stands between them."
            )
        }
        Rule::SplitWordTag => {
            format!("“{word}” is a later part of a split word, so its tag must be X.")
        }
        Rule::SplitWordAnnotation => {
            format!(
                "“{word}” is a later part of a split word, so it has no lemma, features or enhanced arcs of its own."
            )
        }
        Rule::SplitWordSpace => {
            format!(
                "No space parts “{other}” from “{word}”, so they are one word and need no goeswith."
            )
        }
        Rule::SplitWordTypo => {
            format!("“{word}” is the first part of a split word, so it needs the feature Typo=Yes.")
        }
    }
}
