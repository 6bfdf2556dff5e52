//! `regraft analyze domains`

use std::io::Read;
use std::path::{Path, PathBuf};

use regraft::Model;
use regraft::analyze::{CountsOptions, DomainError, SourceCounts, differences, retrain};
use regraft::corpus::Sentence;
use regraft::model::MAX_UNPACKED_BYTES;
use serde_json::json;

use super::{report, treebank};
use crate::cli::executor::Terminal;
use crate::cli::failure::{Failure, Outcome, say};
use crate::cli::input::{Input, at_most_one_standard};
use crate::cli::models;

/// Show how a target treebank differs from a model's source
#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("uses of --source").multiple(true))]
pub struct Args {
    /// Trees of the new kind of text, in CoNLL-U; they may be partial
    target: PathBuf,
    /// The model, of which only the base is measured [default: the built-in English model]
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// The source, as `analyze counts` sums it up; for the built-in model, models/en_neural.counts
    #[arg(long, value_name = "FILE", conflicts_with = "control")]
    counts: Option<PathBuf>,
    /// The treebank that the model was trained on
    #[arg(long, value_name = "FILE", requires = "uses of --source")]
    source: Option<PathBuf>,
    /// More trees like the source's, which the model has not seen
    #[arg(
        long,
        value_name = "FILE",
        requires = "source",
        group = "uses of --source"
    )]
    control: Option<PathBuf>,
    /// Run the experiments on feature coverage and sign flips, with these target trees to train on
    #[arg(
        long,
        value_name = "FILE",
        requires = "source",
        group = "uses of --source"
    )]
    retrain: Option<PathBuf>,
    /// How many ambiguous features to list
    #[arg(long, default_value_t = 10, value_name = "N")]
    top: usize,
    /// Seeds every random choice
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl From<DomainError> for Failure {
    fn from(error: DomainError) -> Self {
        Self::Input(error.to_string())
    }
}

impl Args {
    pub fn run(self) -> Outcome {
        let files = [
            &self.model,
            &self.counts,
            &self.source,
            &self.control,
            &self.retrain,
        ];
        let files = files.into_iter().flatten().chain([&self.target]);
        at_most_one_standard(files.map(PathBuf::as_path))?;
        let model = match self.retrain {
            Some(_) => models::load_linear(self.model.as_deref(), "has the features to retrain")?,
            None => models::load(self.model.as_deref())?,
        };
        let target = treebank(&self.target)?;
        let source = self.source.as_deref().map(treebank).transpose()?;
        let source = source.unwrap_or_default();
        let training = self.retrain.as_deref().map(treebank).transpose()?;

        let counts = self.counts(&model, &source)?;
        let found = differences(&model, &target, counts.as_ref(), self.top)?;
        if let Some(Ok(used)) = counts.as_ref().map(|counts| counts.model_for(&model)) {
            models::note_stand_in(&model, &used, "these counts were made with");
        } else {
            say("note: to compare with the source, give --counts, or --source and --control");
        }
        let run = |training: Vec<Sentence>| {
            let sets = [source.as_slice(), &training, &target];
            retrain(&model, sets, self.seed, &Terminal::new())
        };
        let retraining = training.map(run).transpose()?;
        let all = json!({"target": found.target, "source": found.source, "retraining": retraining});
        super::print(self.json, &all, || {
            let retraining = retraining.as_ref().map(report::retraining);
            report::differences(&found) + &retraining.unwrap_or_default()
        })
    }

    fn counts(&self, model: &Model, source: &[Sentence]) -> Outcome<Option<SourceCounts>> {
        let Some(control) = &self.control else {
            return self.counts.as_deref().map(read_counts).transpose();
        };
        let mut options = CountsOptions::default();
        (options.most_features, options.seed) = (usize::MAX, self.seed);
        let control = treebank(control)?;
        let counts = SourceCounts::new(model, source, &control, &options, &Terminal::new())?;
        Ok(Some(counts))
    }
}

fn read_counts(path: &Path) -> Outcome<SourceCounts> {
    let (mut input, mut bytes) = (Input::open(Some(path))?, Vec::new());
    let mut limited = input.by_ref().take(MAX_UNPACKED_BYTES as u64);
    let read = limited.read_to_end(&mut bytes);
    read.map_err(|error| Failure::about(&input, error))?;
    SourceCounts::from_bytes(&bytes).map_err(|error| Failure::about(&input, error))
}
