//! `regraft train`

use std::path::PathBuf;

use regraft::Model;
use regraft::model::TrainOptions;

use super::failure::{Failure, Outcome, say};
use super::host::Terminal;
use super::input::{Input, at_most_one_standard};
use super::models;
use super::output::Output;

/// Train a model for any language from CoNLL-U treebanks
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The treebanks to learn from
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// The model file to write
    #[arg(short, long, value_name = "MODEL")]
    output: PathBuf,
    /// Seeds every random choice
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// The most features that the parser may keep; fewer make a smaller model
    #[arg(long, default_value_t = TrainOptions::default().most_features, value_name = "N")]
    features: usize,
    /// A file of feature templates to use in place of the usual ones
    #[arg(long, value_name = "FILE")]
    templates: Option<PathBuf>,
    /// The language code to record in the model
    #[arg(long, default_value = "und", value_name = "CODE")]
    language: String,
    /// The training data and its makers, to record in the model [default: the files' names]
    #[arg(long, value_name = "TEXT")]
    credit: Option<String>,
    /// The licence to record in the model
    #[arg(long, default_value = "not stated", value_name = "TEXT")]
    licence: String,
}

impl Args {
    pub fn run(self) -> Outcome {
        at_most_one_standard(self.files.iter().map(PathBuf::as_path))?;
        let output = Output::create(Some(&self.output))?;
        let mut treebank = Vec::new();
        for file in &self.files {
            treebank.extend(Input::open(Some(file))?.treebank()?);
        }
        let names = self
            .files
            .iter()
            .filter_map(|file| file.file_name()?.to_str());
        let names = names.collect::<Vec<_>>().join(", ");

        let mut options = TrainOptions::default();
        if let Some(path) = &self.templates {
            options.templates = std::fs::read_to_string(path)
                .map_err(|error| Failure::about(path.display(), error))?;
        }
        (options.seed, options.most_features) = (self.seed, self.features);
        let provenance = &mut options.provenance;
        // Named after its data, so that the same command gives the same bytes wherever it writes.
        provenance.name = names
            .split(['-', '.'])
            .next()
            .unwrap_or_default()
            .to_owned();
        (provenance.language, provenance.licence) = (self.language, self.licence);
        provenance.training_data = self.credit.unwrap_or_else(|| names.clone());

        let model = Model::train(&treebank, &options, &Terminal::new())
            .map_err(|error| Failure::about(&names, error))?;
        models::save(&model, output)?;
        say(format_args!("Trained on {} sentences.", treebank.len()));
        Ok(())
    }
}
