//! `regraft analyze`

mod arc;
mod counts;
mod domains;
mod report;

use std::io::Write;
use std::path::Path;

use regraft::corpus::Sentence;
use serde::Serialize;

use super::failure::Outcome;
use super::input::Input;
use super::output::Output;

/// Explain an arc, or why a kind of text is hard for a model
#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, clap::Subcommand)]
enum Command {
    Arc(arc::Args),
    Domains(domains::Args),
    Counts(counts::Args),
}

impl Args {
    pub fn run(self) -> Outcome {
        match self.command {
            Command::Arc(args) => args.run(),
            Command::Domains(args) => args.run(),
            Command::Counts(args) => args.run(),
        }
    }
}

fn treebank(path: &Path) -> Outcome<Vec<Sentence>> {
    Input::open(Some(path))?.treebank()
}

/// Prints `value` as JSON, or else `text`.
fn print(json: bool, value: &impl Serialize, text: impl FnOnce() -> String) -> Outcome {
    let mut output = Output::create(None)?;
    match json {
        true => {
            serde_json::to_writer_pretty(&mut output, value).map_err(std::io::Error::from)?;
            writeln!(output)?;
        }
        false => write!(output, "{}", text())?,
    }
    output.finish()
}
