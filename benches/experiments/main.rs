//! Runs the experiments and writes `docs/results.md`. Start it with `./build.sh results`.

mod lab;
mod report;
mod sections;
mod verdict;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;

use lab::{Lab, Result};
use sections::SECTIONS;

const PREFACE: &str = include_str!("preface.md");

/// Measure each paper's claim, and write docs/results.md
#[derive(Parser)]
struct Args {
    /// The sections to measure; the others keep their text [default: all]
    #[arg(value_parser = SECTIONS.iter().map(|section| section.0).collect::<Vec<_>>())]
    sections: Vec<String>,
    /// Run at full size, which takes hours
    #[arg(long)]
    full: bool,
    /// Measure again what the cache has, as after a change to a method
    #[arg(long)]
    fresh: bool,
    /// The folder to write results.md and results/ in [default: docs]
    #[arg(long, value_name = "FOLDER")]
    output: Option<PathBuf>,
}

fn main() -> ExitCode {
    match run(&Args::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(args: &Args) -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let docs = args.output.clone().unwrap_or_else(|| root.join("docs"));
    fs::create_dir_all(docs.join("results"))?;
    let page = docs.join("results.md");
    let wanted = |name: &str| args.sections.is_empty() || args.sections.iter().any(|s| s == name);
    for (name, measure) in SECTIONS.iter().filter(|section| wanted(section.0)) {
        let section = measure(&Lab::open(root, name, args.full, args.fresh)?)?;
        for (file, svg) in &section.plots {
            fs::write(docs.join(file), svg)?;
        }
        let old = fs::read_to_string(&page).unwrap_or_default();
        fs::write(&page, with_section(&old, name, &section.markdown))?;
    }
    Ok(())
}

/// The page with one section's text replaced, or added at the end.
fn with_section(page: &str, name: &str, markdown: &str) -> String {
    let sections = page.find("\n<!-- ").map_or("", |start| &page[start..]);
    let (start, end) = (
        format!("\n<!-- {name} -->\n"),
        format!("<!-- /{name} -->\n"),
    );
    let (before, rest) = sections.split_once(&start).unwrap_or((sections, ""));
    let after = rest.split_once(&end).map_or("", |(_, after)| after);
    format!("{PREFACE}{before}{start}{}\n{end}{after}", markdown.trim())
}
