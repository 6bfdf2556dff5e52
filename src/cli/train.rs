//! `regraft train`

use std::path::PathBuf;

use regraft::Model;
use regraft::model::{ParserKind, Provenance, TrainOptions, WIDEST_BEAM};

use super::executor::Terminal;
use super::failure::{Failure, Outcome, say};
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
    /// How the model finds heads
    #[arg(long, value_enum, default_value_t = Kind::Graph)]
    parser: Kind,
    /// Make the transition parser read from the last word to the first
    #[arg(long)]
    backward: bool,
    /// How many runs of moves the transition parser follows at once [default: 1, greedy]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=WIDEST_BEAM as i64))]
    beam: Option<u16>,
    /// Seeds every random choice
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// The most features that the parser may keep; fewer make a smaller model
    #[arg(long, default_value_t = TrainOptions::default().most_features, value_name = "N")]
    features: usize,
    /// How many training runs to average; more take longer and gain a little accuracy
    #[arg(long, default_value_t = TrainOptions::default().runs, value_name = "N")]
    runs: usize,
    /// A file of feature templates to use in place of the usual ones
    #[arg(long, value_name = "FILE")]
    templates: Option<PathBuf>,
    /// Hide words from the parser and labeller, which then see tags and shapes alone
    #[arg(long)]
    no_words: bool,
    /// Have the graph parser score each arc on its own
    #[arg(long)]
    first_order: bool,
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

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Kind {
    /// Score whole trees and find the best
    Graph,
    /// Build a tree move by move (arc-eager)
    Transition,
}

impl Args {
    fn parser_kind(&self) -> Outcome<ParserKind> {
        match self.parser {
            Kind::Graph if self.backward || self.beam.is_some() => Err(Failure::Usage(
                "--backward and --beam need --parser transition".into(),
            )),
            Kind::Graph => Ok(ParserKind::Graph),
            Kind::Transition => Ok(ParserKind::Transition {
                backward: self.backward,
                beam: self.beam.map_or(1, usize::from),
            }),
        }
    }

    pub fn run(self) -> Outcome {
        let parser = self.parser_kind()?;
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
        let mut provenance = Provenance::of_files(&names.map(String::from).collect::<Vec<_>>());
        let names = provenance.training_data.clone();

        let mut options = TrainOptions::default();
        options.parser = parser;
        if let Some(path) = &self.templates {
            options.templates = std::fs::read_to_string(path)
                .map_err(|error| Failure::about(path.display(), error))?;
        }
        if self.no_words {
            options = options.without_words();
        }
        if self.first_order {
            options = options.first_order();
        }
        (options.seed, options.most_features) = (self.seed, self.features);
        options.runs = self.runs;
        (provenance.language, provenance.licence) = (self.language, self.licence);
        provenance.training_data = self.credit.unwrap_or_else(|| names.clone());
        options.provenance = provenance;

        let model = Model::train(&treebank, &options, &Terminal::new())
            .map_err(|error| Failure::about(&names, error))?;
        models::save(&model, output)?;
        say(format_args!("Trained on {} sentences.", treebank.len()));
        Ok(())
    }
}
