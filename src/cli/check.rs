//! `regraft check`

use std::collections::HashMap;
use std::io::Write;
use std::path::PathBuf;

use regraft::corpus::{Report, Severity, check, check_ud};

use super::failure::{Failure, Outcome};
use super::input::Input;
use super::output::Output;
use super::progress;

/// How often the same warning is listed, so that one habit does not bury the errors.
const REPEATS: usize = 5;

/// List every problem in the format and trees of a CoNLL-U file
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The file to check [default: standard input]
    file: Option<PathBuf>,
    /// Fail on warnings too, and list every repeat of one
    #[arg(long)]
    strict: bool,
    /// Hold the file to Universal Dependencies: its tags, relations and rules for trees
    #[arg(long)]
    ud: bool,
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut input = Input::open(self.file.as_deref())?;
        let source = progress::bar("Checking", input.size()).wrap_read(&mut input);
        let report = if self.ud {
            check_ud(source)
        } else {
            check(source)
        };
        let problems = report.problems.iter();
        let errors = problems
            .filter(|problem| problem.severity == Severity::Error)
            .count();
        let failed = errors > 0 || (self.strict && !report.problems.is_empty());
        match print(&input, &report, errors, self.strict) {
            // The verdict stands even if nobody reads the list to its end.
            Ok(()) | Err(Failure::OutputClosed) if failed => Err(Failure::Reported),
            outcome => outcome,
        }
    }
}

fn print(input: &Input, report: &Report, errors: usize, every_repeat: bool) -> Outcome {
    let mut output = Output::create(None)?;
    let (mut seen, mut left_out) = (HashMap::new(), 0);
    for problem in &report.problems {
        let times = seen
            .entry(&problem.message)
            .and_modify(|times| *times += 1)
            .or_insert(1);
        match every_repeat || problem.severity == Severity::Error || *times <= REPEATS {
            true => writeln!(output, "{input}: {problem}")?,
            false => left_out += 1,
        }
    }
    if left_out > 0 {
        let left_out = count(left_out, "repeated warning");
        writeln!(output, "{input}: {left_out} left out; --strict lists all")?;
    }
    let verdict = match report.problems.len() {
        0 => "no problems".to_owned(),
        all => format!(
            "{}, {}",
            count(errors, "error"),
            count(all - errors, "warning")
        ),
    };
    let (sentences, words) = (
        count(report.sentences, "sentence"),
        count(report.words, "word"),
    );
    writeln!(output, "{input}: {sentences}, {words}: {verdict}")?;
    output.finish()
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
