//! `regraft check`

use std::io::Write;
use std::path::PathBuf;

use regraft::corpus::{Report, Severity, check};

use super::failure::{Failure, Outcome};
use super::input::Input;
use super::output::Output;
use super::progress;

/// List every problem in the format and trees of a CoNLL-U file
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The file to check [default: standard input]
    file: Option<PathBuf>,
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut input = Input::open(self.file.as_deref())?;
        let report = check(progress::bar("Checking", input.size()).wrap_read(&mut input));
        let problems = report.problems.iter();
        let errors = problems
            .filter(|problem| problem.severity == Severity::Error)
            .count();
        let failed = errors > 0 || (self.strict && !report.problems.is_empty());
        match print(&input, &report, errors) {
            // The verdict stands even if nobody reads the list to its end.
            Ok(()) | Err(Failure::OutputClosed) if failed => Err(Failure::Reported),
            outcome => outcome,
        }
    }
}

fn print(input: &Input, report: &Report, errors: usize) -> Outcome {
    let mut output = Output::create(None)?;
    for problem in &report.problems {
        writeln!(output, "{input}: {problem}")?;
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
