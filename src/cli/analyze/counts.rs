//! `regraft analyze counts`

use std::io::Write;
use std::path::PathBuf;

use regraft::analyze::{CountsOptions, SourceCounts};

use super::treebank;
use crate::cli::executor::Terminal;
use crate::cli::failure::{Outcome, say};
use crate::cli::input::at_most_one_standard;
use crate::cli::models;
use crate::cli::output::Output;

/// Sum up a model's training treebank in a small file, for `analyze domains` and the page
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The treebank that the model was trained on
    source: PathBuf,
    /// More trees of the same kind, which the model has not seen
    #[arg(long, value_name = "FILE")]
    control: PathBuf,
    /// The model [default: the built-in English model]
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// The most features to keep
    #[arg(long, default_value_t = CountsOptions::default().most_features, value_name = "N", value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(1..=2_000_000))]
    most_features: usize,
    /// Seeds the samples of the control
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// The file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

impl Args {
    pub fn run(self) -> Outcome {
        let files = [self.source.as_path(), &self.control];
        at_most_one_standard(self.model.as_deref().into_iter().chain(files))?;
        let mut output = Output::create(Some(&self.output))?;
        let model = models::load(self.model.as_deref())?;
        let (source, control) = (treebank(&self.source)?, treebank(&self.control)?);
        let mut options = CountsOptions::default();
        (options.most_features, options.seed) = (self.most_features, self.seed);
        let counts = SourceCounts::new(&model, &source, &control, &options, &Terminal::new())?;
        output.write_all(&counts.to_bytes())?;
        output.finish()?;
        say(format_args!("Counted {} features.", counts.features()));
        Ok(())
    }
}
