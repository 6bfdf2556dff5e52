//! What Universal Dependencies asks of a file beyond its format.

use super::check::Problem;
use super::check::Severity::{Error, Warning};
use super::rows::Block;
use crate::corpus::enhanced::parse_link;
use crate::corpus::error::excerpt;
use crate::corpus::ud::{self, Node, Rule, relation};

/// Checks sentences in turn, and remembers what the rules for the whole file need.
#[derive(Default)]
pub(super) struct Universal {
    problems: Vec<Problem>,
    /// These count only in a file that has features.
    missing_typos: Vec<Problem>,
    has_features: bool,
    /// The first line of each.
    graph: Option<usize>,
    empty_node: Option<usize>,
    enhanced_orphan: Option<usize>,
    has_enhancement: bool,
}

impl Universal {
    /// Takes a sentence that was read without error.
    pub fn add(&mut self, block: &Block) {
        let sentence = &block.sentence;
        for ((id, row), &line) in sentence.rows().into_iter().zip(&block.row_lines) {
            let mut report = |message: String| self.problems.push(Error.at(line, message));
            if let Some(tag) = row.upos.as_deref().filter(|tag| !ud::is_tag(tag)) {
                report(format!("`{}` is not one of UD's tags", excerpt(tag)));
            }
            if let Some(label) = row.deprel.as_deref().filter(|label| !ud::is_label(label)) {
                report(format!("`{}` is not one of UD's relations", excerpt(label)));
            }
            for (head, label) in row
                .deps
                .iter()
                .flat_map(|deps| deps.split('|'))
                .filter_map(parse_link)
            {
                if !ud::is_label(label) && relation(label) != "ref" {
                    report(format!(
                        "`{}` in DEPS is not one of UD's relations",
                        excerpt(label)
                    ));
                }
                if (relation(label) == "root") != ((head.word, head.index) == (0, 0)) {
                    report("in DEPS, the label `root` and head 0 must go together".into());
                }
                if relation(label) == "orphan" {
                    self.enhanced_orphan.get_or_insert(line);
                }
                self.graph.get_or_insert(line);
                self.has_enhancement |= (Some(head.word), head.index, Some(label))
                    != (row.head, 0, row.deprel.as_deref());
            }
            if matches!(id, super::Id::Empty(..)) {
                self.empty_node.get_or_insert(line);
            }
            self.has_features |= row.feats.is_some();
        }
        // In a finished file, `_` means that there are no features.
        let mut nodes: Vec<Node> = sentence.words.iter().map(Node::from).collect();
        nodes
            .iter_mut()
            .for_each(|node| node.feats = node.feats.or(Some("_")));
        for finding in sentence.findings(&nodes) {
            let severity = if finding.rule.is_warning() {
                Warning
            } else {
                Error
            };
            let problem = severity.at(block.word_lines[finding.word - 1], finding.message);
            match finding.rule {
                // The check of the format reports this.
                Rule::RootLabel => {}
                Rule::SplitWordTypo => self.missing_typos.push(problem),
                _ => self.problems.push(problem),
            }
        }
    }

    pub fn finish(mut self) -> Vec<Problem> {
        if self.has_features {
            self.problems.append(&mut self.missing_typos);
        }
        if let Some(line) = self.graph.filter(|_| !self.has_enhancement) {
            self.problems.push(Error.at(
                line,
                "DEPS only repeats HEAD and DEPREL throughout the file; leave it `_`",
            ));
        }
        if let Some((orphan, node)) = self.enhanced_orphan.zip(self.empty_node) {
            let message = format!(
                "a file with empty nodes (line {node}) may not have `orphan` in DEPS (line {orphan})"
            );
            self.problems.push(Error.at(orphan.max(node), message));
        }
        self.problems
    }
}
