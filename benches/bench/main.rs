//! Prints the accuracy and speed tables of docs/benchmarks.md. Run it with `./build.sh bench`.

mod accuracy;
mod adaptation;
mod data;
mod peers;
mod resources;
mod speed;

use std::path::PathBuf;

use clap::{Parser, ValueEnum};
use regraft::Model;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const MODEL: &str = "models/en_neural.regraft";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Table {
    Accuracy,
    Adaptation,
    Speed,
    Memory,
    /// Takes some minutes, so it runs only when named.
    Training,
}

/// Measures the English model on the treebanks in REGRAFT_TREEBANKS
#[derive(Parser)]
#[command(name = "./build.sh bench")]
struct Args {
    /// The tables to print
    #[arg(default_values = ["accuracy", "adaptation", "speed", "memory"])]
    tables: Vec<Table>,
    /// Another parser. COMMAND gets a CoNLL-U file, and prints CoNLL-U on standard output and
    /// "N words/s" on standard error
    #[arg(long, value_name = "NAME=COMMAND")]
    peer: Vec<peers::Peer>,
    /// The regraft command
    #[arg(long, default_value = "target/release/regraft")]
    regraft: PathBuf,
}

fn run(args: &Args) -> Outcome {
    let model = Model::from_bytes(&std::fs::read(MODEL)?)?;
    for table in &args.tables {
        match table {
            Table::Accuracy => accuracy::print(&model, &args.peer)?,
            Table::Adaptation => adaptation::print(&model)?,
            Table::Speed => speed::print(&model, &args.peer)?,
            Table::Memory => resources::print_parsing(&args.regraft)?,
            Table::Training => resources::print_training(&args.regraft)?,
        }
        println!();
    }
    Ok(())
}

fn main() {
    if let Err(error) = run(&Args::parse()) {
        eprintln!("error: {error}");
        std::process::exit(1);
    }
}
