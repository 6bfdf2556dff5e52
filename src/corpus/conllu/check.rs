//! Every problem in a file, where the reader stops at the first.

use std::collections::HashMap;
use std::fmt;
use std::io::Read;

use super::rows::Block;
use super::universal::Universal;
use super::{ConlluParser, rules};
use crate::corpus::error::excerpt;
use crate::corpus::{Lines, ReadError};
use crate::sort::StableSort;

/// How much a problem matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// The file cannot be read, or its structure is not that of trees.
    Error,
    /// The file can be used, but departs from the format.
    Warning,
}

/// Something wrong with a line.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Problem {
    /// The line, counting from 1.
    pub line: usize,
    /// How much it matters.
    pub severity: Severity,
    /// What is wrong.
    pub message: String,
}

impl Severity {
    pub(super) fn at(self, line: usize, message: impl ToString) -> Problem {
        Problem {
            line,
            severity: self,
            message: message.to_string(),
        }
    }
}

impl From<&ReadError> for Problem {
    fn from(error: &ReadError) -> Self {
        Severity::Error.at(error.line, &error.cause)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let severity = match self.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        };
        write!(f, "line {}: {severity}: {}", self.line, self.message)
    }
}

/// What [`check`] found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The number of sentences, sound or not.
    pub sentences: usize,
    /// The number of words.
    pub words: usize,
    /// The problems, by line.
    pub problems: Vec<Problem>,
}

/// Lists what is wrong with a CoNLL-U file's format and trees. It does not hold tags or labels
/// to any inventory, since a treebank may have its own.
pub fn check(source: impl Read) -> Report {
    run(source, None)
}

/// [`check`], and what `udvalidate --level 3` adds to it: UD's tags and relations, and its
/// [rules for trees](crate::corpus::ud). Only what UD tolerates is a warning.
pub fn check_ud(source: impl Read) -> Report {
    run(source, Some(Universal::default()))
}

fn run(source: impl Read, universal: Option<Universal>) -> Report {
    let mut lines = Lines::new(source);
    let mut parser = ConlluParser::new();
    parser.repairs.log = Some(Vec::new());
    let mut checker = Checker {
        universal,
        ..Checker::default()
    };
    for (number, line) in (1..).zip(lines.by_ref()) {
        match line {
            Ok(line) => {
                checker
                    .report
                    .problems
                    .extend(rules::in_line(number, &line));
                checker.add(parser.step(&line));
            }
            Err(error) => checker.report.problems.push((&error).into()),
        }
    }
    if !lines.has_failed() {
        checker.add(parser.last_block());
    }
    let mut report = checker.report;
    let repairs = parser.repairs.log.into_iter().flatten();
    let repairs = repairs.filter_map(|(line, repair)| Some((line, repair.as_problem()?)));
    for (line, message) in repairs.chain(lines.departures()) {
        report.problems.push(Severity::Warning.at(line, message));
    }
    if let Some(universal) = checker.universal {
        report
            .problems
            .iter_mut()
            .for_each(|problem| problem.severity = Severity::Error);
        report.problems.extend(universal.finish());
    }
    report.problems.stable_sort();
    report.problems.dedup();
    report
}

#[derive(Default)]
struct Checker {
    report: Report,
    /// The line of the first sentence with each ID.
    ids: HashMap<(&'static str, String), usize>,
    /// The line of the first sentence without DEPS, and of the first with.
    first_by_graph: [Option<usize>; 2],
    /// The line of the last token so far, if it has `SpaceAfter=No`.
    unspaced: Option<usize>,
    universal: Option<Universal>,
}

impl Checker {
    fn add(&mut self, block: Option<Block>) {
        let Some(block) = block else { return };
        let Report {
            sentences,
            words,
            problems,
        } = &mut self.report;
        *sentences += 1;
        *words += block.sentence.words.len();
        problems.extend(block.errors.iter().map(Problem::from));
        problems.extend(rules::in_sentence(&block));
        for key in ["sent_id", "parallel_id"] {
            let Some(id) = block.sentence.comment(key) else {
                continue;
            };
            let first = *self
                .ids
                .entry((key, id.to_owned()))
                .or_insert(block.first_line);
            if first != block.first_line {
                let message = format!(
                    "the sentence at line {first} also has the {key} `{}`",
                    excerpt(id)
                );
                problems.push(Severity::Warning.at(block.first_line, message));
            }
        }
        if block.errors.is_empty() {
            self.compare_with_earlier(&block);
            self.universal
                .iter_mut()
                .for_each(|universal| universal.add(&block));
        }
    }

    fn compare_with_earlier(&mut self, block: &Block) {
        let sentence = &block.sentence;
        let mut report = |message: String| {
            self.report
                .problems
                .push(Severity::Warning.at(block.first_line, message))
        };
        let own = &mut self.first_by_graph[usize::from(sentence.has_enhanced_graph())];
        if own.is_none() {
            *own = Some(block.first_line);
            if let [Some(without), Some(with)] = self.first_by_graph {
                report(format!(
                    "DEPS must be filled in every sentence or in none, but is at line {with} and is not at line {without}"
                ));
            }
        }
        if let Some((line, opening)) = self.unspaced.zip(sentence.openings().next()) {
            report(format!(
                "`# {opening}` follows `SpaceAfter=No` at line {line}"
            ));
        }
        let last = sentence.tokens().last().filter(|token| !token.space_after);
        self.unspaced = last
            .map(|token| block.word_lines[token.first - 1] - usize::from(token.last > token.first));
    }
}
