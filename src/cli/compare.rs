//! `regraft compare`

use std::io::Write;
use std::path::{Path, PathBuf};

use regraft::adapt::Method;
use regraft::analyze::Metric;
use regraft::compare::{CompareError, MAX_DRAWS, Plan, Report, compare};

use super::adapt::method_parser;
use super::executor::Terminal;
use super::failure::{Failure, Outcome, say};
use super::material;
use super::output::Output;

/// Race adaptation methods on random draws of the annotated sentences
#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    material: material::Files,
    /// The sentences to score on [default: the last third of --annotated]
    #[arg(long, value_name = "FILE")]
    test: Option<PathBuf>,
    /// The methods, parted by commas; the others are tested against the first
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = method_parser(), default_values_t = Plan::default().methods)]
    methods: Vec<Method>,
    /// How many annotated sentences to learn from, parted by commas
    #[arg(long, value_name = "NUMBERS", value_delimiter = ',', value_parser = clap::value_parser!(u32).range(1..), default_values_t = Plan::default().sizes.iter().map(|&size| size as u32))]
    sizes: Vec<u32>,
    /// How many random draws to make at each size
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=MAX_DRAWS as i64), default_value_t = Plan::default().draws as u8)]
    draws: u8,
    /// Seeds the draws and the methods
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// Give the test sentences their right tags
    #[arg(long)]
    keep_tags: bool,
    /// The score in the table and the chart: las, uas or upos
    #[arg(long, default_value = "las", value_name = "NAME", value_parser = metric)]
    metric: Metric,
    /// Print every figure as JSON in place of the table
    #[arg(long)]
    json: bool,
    /// Also write every figure to a CSV file
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Also draw the learning curves in an SVG file
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

fn metric(name: &str) -> Result<Metric, &'static str> {
    serde_json::from_value(name.to_lowercase().into()).map_err(|_| "choose las, uas or upos")
}

impl Args {
    pub fn run(self) -> Outcome {
        let create =
            |path: &Option<PathBuf>| path.as_deref().map(|p| Output::create(Some(p))).transpose();
        let (csv, svg) = (create(&self.csv)?, create(&self.svg)?);
        let loaded = self.material.load(self.test.as_deref().as_slice())?;
        let test = self.test.as_deref().map(material::treebank).transpose()?;
        let material = loaded.material();
        for kind in material.kinds() {
            if !self.methods.iter().any(|method| method.uses(kind)) {
                say(format_args!("note: none of these methods uses {kind}"));
            }
        }
        let target = self.test.as_deref().and_then(Path::file_name);
        let target = target.unwrap_or_default().to_string_lossy();
        for model in std::iter::once(&loaded.model).chain(material.models) {
            let name = model.header().provenance.name;
            let is_namesake = target.split(['-', '.']).next() == Some(&name) && !name.is_empty();
            if is_namesake || model.seems_trained_on(material.annotated) {
                say(format_args!(
                    "note: the model {name} seems to be trained on the treebank under test, which flatters its scores"
                ));
            }
        }

        let mut plan = Plan::default();
        plan.sizes = self.sizes.iter().map(|&size| size as usize).collect();
        (plan.methods, plan.draws) = (self.methods, self.draws.into());
        (plan.seed, plan.keep_tags) = (self.seed, self.keep_tags);
        let report = compare(
            &loaded.model,
            &material,
            test.as_deref(),
            &plan,
            &Terminal::new(),
        )
        .map_err(|error| match error {
            CompareError::Adapt(error) => self.material.explain(error),
            other => Failure::Input(other.to_string()),
        })?;

        let printed = if self.json {
            serde_json::to_string_pretty(&report).expect("a report is plain data") + "\n"
        } else {
            table(&report, self.metric)
        };
        let outputs = [
            (csv, report.csv()),
            (svg, report.svg(&target, self.metric)),
            (Some(Output::create(None)?), printed),
        ];
        for (output, text) in outputs {
            if let Some(mut output) = output {
                output.write_all(text.as_bytes())?;
                output.finish()?;
            }
        }
        Ok(())
    }
}

fn table(report: &Report, metric: Metric) -> String {
    let names = report.rows.iter().map(|row| row.entrant.len());
    let width = names.fold("method".len(), usize::max);
    let heading = format!("{metric:?}").to_uppercase();
    let mut table = format!(
        "{:width$}  sentences  {heading:>6}  worst–best draw    gain       p\n",
        "method"
    );
    for row in std::iter::once(&report.base).chain(&report.rows) {
        let score = row.estimate(metric);
        table += &format!("{:width$}  {:9}  {:6.2}", row.entrant, row.size, score.mean);
        if let Some(difference) = score.difference {
            let star = if difference.significant { " *" } else { "" };
            table += &format!(
                "  {:>15}  {:+6.2}  {:.4}{star}",
                format!("{:.2}–{:.2}", score.low, score.high),
                difference.points,
                difference.p
            );
        }
        table += "\n";
    }
    let first = report.first().unwrap_or_default();
    table
        + &format!(
            "\nScored on {} sentences, {} words. Gains are over {first}, and its own over the base; * is p < 0.05.\n",
            report.sentences, report.words
        )
}
