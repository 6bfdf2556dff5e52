//! `regraft sensitivity`

use std::io::Write;
use std::path::{Path, PathBuf};

use regraft::analyze::Metric;
use regraft::analyze::sensitivity::{GENRE, Options, Sensitivity, Testbed, Variation};
use serde::Serialize;

use super::failure::{Failure, Outcome};
use super::input::at_most_one_standard;
use super::material::treebank;
use super::output::Output;
use super::{models, progress};

/// Measure how much parsers' accuracy varies across domains
#[derive(Debug, clap::Args)]
pub struct Args {
    /// Gold trees of the target domains: each file is one, unless its comments name genres
    #[arg(value_name = "TARGET", required = true)]
    targets: Vec<PathBuf>,
    /// Held-out gold trees of the domain that the parsers were trained on
    #[arg(long, value_name = "FILE")]
    baseline: PathBuf,
    /// A model to measure; may be repeated [default: the built-in English model, unless --outside is given]
    #[arg(long, value_name = "MODEL")]
    model: Vec<PathBuf>,
    /// Another parser's CoNLL-U for the baseline and all targets, in one file; may be repeated
    #[arg(long, value_name = "FILE")]
    outside: Vec<PathBuf>,
    /// The comment that names a document's domain
    #[arg(long, default_value = GENRE, value_name = "KEY")]
    genre: String,
    /// The score
    #[arg(long, value_enum, default_value = "las", value_name = "NAME")]
    metric: Metric,
    /// Leave punctuation out of the scores
    #[arg(long)]
    no_punct: bool,
    /// Leave smaller domains out of the unweighted figures
    #[arg(long, default_value_t = 0, value_name = "N")]
    least_words: usize,
    /// Print JSON instead of a table
    #[arg(long)]
    json: bool,
}

/// One parser's column.
#[derive(Serialize)]
struct Measured {
    parser: String,
    #[serde(flatten)]
    sensitivity: Sensitivity,
    /// Against the first parser.
    p: Option<f64>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let files = [&self.targets, &self.model, &self.outside]
            .into_iter()
            .flatten();
        at_most_one_standard(files.chain([&self.baseline]).map(PathBuf::as_path))?;
        let mut testbed = Testbed::new(&name(&self.baseline), treebank(&self.baseline)?);
        for path in &self.targets {
            // Files in different folders may share a name.
            let twins = self
                .targets
                .iter()
                .filter(|other| name(other) == name(path));
            let domain = if twins.count() > 1 {
                path.display().to_string()
            } else {
                name(path)
            };
            testbed.add(&domain, treebank(path)?, &self.genre);
        }
        let columns = self.measure(&testbed)?;
        let mut output = Output::create(None)?;
        match self.json {
            true => writeln!(output, "{:#}", serde_json::json!({ "parsers": columns }))?,
            false => write!(output, "{}", to_table(&columns))?,
        }
        output.finish()
    }

    fn measure(&self, testbed: &Testbed) -> Outcome<Vec<Measured>> {
        let mut options = Options::default();
        (options.metric, options.least_words) = (self.metric, self.least_words);
        options.scoring.punctuation = !self.no_punct;
        let mut paths: Vec<_> = self.model.iter().map(|path| Some(path.as_path())).collect();
        if paths.is_empty() && self.outside.is_empty() {
            paths.push(None);
        }
        let bar = progress::bar("parsing", Some(paths.len() as u64));
        let mut results = Vec::new();
        for path in bar.wrap_iter(paths.into_iter()) {
            let result = testbed.measure(&models::load(path)?, &options);
            let result = result.map_err(|error| Failure::Input(error.to_string()))?;
            results.push((path.map_or("built-in".into(), name), result));
        }
        for path in &self.outside {
            let result = testbed.measure_output(&treebank(path)?, &options);
            let result = result.map_err(|error| Failure::about(path.display(), error))?;
            results.push((name(path), result));
        }
        let mut columns: Vec<Measured> = Vec::new();
        for (parser, sensitivity) in results {
            let p = columns
                .first()
                .map(|first| first.sensitivity.compare(&sensitivity));
            columns.push(Measured {
                parser,
                sensitivity,
                p,
            });
        }
        Ok(columns)
    }
}

fn name(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or(path.as_os_str());
    stem.to_string_lossy().into_owned()
}

fn to_table(columns: &[Measured]) -> String {
    let row = |label: &str, words: String, cell: &dyn Fn(&Measured) -> String| -> Vec<String> {
        let start = [label.to_owned(), words];
        start.into_iter().chain(columns.iter().map(cell)).collect()
    };
    let summary = |label, cell: &dyn Fn(&Measured) -> Option<String>| {
        row(label, String::new(), &|column| {
            cell(column).unwrap_or("-".into())
        })
    };
    let mut rows = vec![
        row("Domain", "Words".into(), &|column| column.parser.clone()),
        summary("Baseline", &|column| {
            Some(format!("{:.2}", column.sensitivity.baseline))
        }),
    ];
    let domains = columns
        .iter()
        .take(1)
        .flat_map(|first| &first.sensitivity.domains);
    for (index, domain) in domains.enumerate() {
        let change =
            |column: &Measured| format!("{:+.2}", column.sensitivity.domains[index].change);
        rows.push(row(&domain.name, domain.words.to_string(), &change));
    }
    let variation = |Variation {
                         influence, spread, ..
                     }| match spread {
        Some(spread) => format!("{influence:+.2} ± {spread:.2}"),
        None => format!("{influence:+.2}"),
    };
    rows.push(summary("Weighted", &|column| {
        Some(variation(column.sensitivity.weighted))
    }));
    rows.push(summary("Unweighted", &|column| {
        column.sensitivity.unweighted.map(variation)
    }));
    if columns.len() > 1 {
        rows.push(summary("p, against the first", &|column| {
            column.p.map(|p| format!("{p:.4}"))
        }));
    }
    aligned(&rows)
}

/// The first column to the left, and the others to the right.
fn aligned(rows: &[Vec<String>]) -> String {
    let mut table = String::new();
    for row in rows {
        for (index, cell) in row.iter().enumerate() {
            let width = rows.iter().map(|row| row[index].chars().count()).max();
            let width = width.unwrap_or(0);
            table += &match index {
                0 => format!("{cell:<width$}"),
                _ => format!("  {cell:>width$}"),
            };
        }
        table.push('\n');
    }
    table
}
