//! Every problem in a file, where the reader stops at the first.

use std::collections::HashMap;
use std::fmt;
use std::io::Read;

use super::rows::Block;
use super::{ConlluParser, rules};
use crate::corpus::error::excerpt;
use crate::corpus::{Lines, ReadError};
use crate::sort::Arrange;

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
    let mut lines = Lines::new(source);
    let mut parser = ConlluParser::new();
    parser.repairs.log = Some(Vec::new());
    let mut checker = Checker::default();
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
    report.problems.arrange();
    report.problems.dedup();
    report
}

#[derive(Default)]
struct Checker {
    report: Report,
    /// The line of the first sentence with each ID.
    ids: HashMap<String, usize>,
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
        if let Some(id) = block.sentence.comment("sent_id") {
            let first = *self.ids.entry(id.to_owned()).or_insert(block.first_line);
            if first != block.first_line {
                let message = format!(
                    "the sentence at line {first} also has the sent_id `{}`",
                    excerpt(id)
                );
                problems.push(Severity::Warning.at(block.first_line, message));
            }
        }
    }
}
