//! The command line: one file for each command, and helpers that they share.

mod adapt;
mod analyze;
mod breakdown;
mod check;
mod columns;
mod compare;
mod convert;
mod eval;
mod executor;
mod failure;
mod input;
mod joint;
mod material;
mod models;
mod output;
mod parse;
mod profile;
mod progress;
mod raw;
mod search;
mod select;
mod sensitivity;
mod train;

use std::num::NonZeroUsize;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use failure::{Failure, Outcome};

#[derive(Debug, Parser)]
#[command(
    version,
    about,
    after_help = "Exit status: 0 fine, 1 bad input, 2 bad usage."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// The most threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

#[derive(Debug, Subcommand)]
enum Command {
    Parse(parse::Args),
    Train(train::Args),
    Adapt(adapt::Args),
    Compare(compare::Args),
    Eval(eval::Args),
    Analyze(analyze::Args),
    Convert(convert::Args),
    Check(check::Args),
    Search(search::Args),
    Select(select::Args),
    Profile(profile::Args),
    Sensitivity(sensitivity::Args),
    Joint(joint::Args),
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let cli = Cli::parse();
    let outcome = bound_threads(cli.threads).and_then(|()| match cli.command {
        Command::Parse(args) => args.run(),
        Command::Train(args) => args.run(),
        Command::Adapt(args) => args.run(),
        Command::Compare(args) => args.run(),
        Command::Eval(args) => args.run(),
        Command::Analyze(args) => args.run(),
        Command::Convert(args) => args.run(),
        Command::Check(args) => args.run(),
        Command::Search(args) => args.run(),
        Command::Select(args) => args.run(),
        Command::Profile(args) => args.run(),
        Command::Sensitivity(args) => args.run(),
        Command::Joint(args) => args.run(),
    });
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

/// `--threads` is an upper bound, so more than there are cores starts no more.
fn bound_threads(limit: Option<NonZeroUsize>) -> Outcome {
    let Some(limit) = limit else { return Ok(()) };
    let threads = std::thread::available_parallelism().map_or(limit, |cores| cores.min(limit));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.get());
    pool.build_global()
        .map_err(|error| Failure::about("--threads", error))
}
