//! Runs the experiments and writes `docs/results.md` and `docs/results/`. Start it with `./build.sh results`.

mod lab;
mod report;
mod sections;
mod verdict;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;

use lab::{Lab, Result};
use report::Section;
use sections::SECTIONS;

const PREFACE: &str = include_str!("preface.md");
const METHOD: &str = include_str!("method.md");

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
        let own = (
            format!("{name}.md"),
            section.markdown.trim().to_owned() + "\n",
        );
        for (file, text) in section.files.iter().chain([&own]) {
            fs::write(docs.join("results").join(file), text)?;
        }
        let old = fs::read_to_string(&page).unwrap_or_default();
        fs::write(&page, with_section(&old, name, &section))?;
    }
    Ok(())
}

/// The overview with one section's rows replaced. The others keep theirs.
fn with_section(page: &str, name: &str, section: &Section) -> String {
    let mut table = PREFACE.to_owned();
    for (other, _) in SECTIONS {
        let link = format!("](results/{other}.md)");
        if *other == name {
            table += &format!("| **[{}{link}** | | |\n", section.title);
            table.extend((section.overview.iter()).map(|row| format!("| {} |\n", row.join(" | "))));
            continue;
        }
        let is_heading = |line: &str| line.starts_with("| **[");
        let mut lines = page
            .lines()
            .skip_while(|line| !(is_heading(line) && line.contains(&link)));
        let heading = lines.next();
        let rows = lines.take_while(|line| line.starts_with('|') && !is_heading(line));
        table.extend(
            heading
                .into_iter()
                .chain(rows)
                .map(|line| format!("{line}\n")),
        );
    }
    table + METHOD
}
