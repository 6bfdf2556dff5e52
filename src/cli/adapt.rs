//! `regraft adapt`

use std::path::PathBuf;
use std::time::Duration;

use regraft::adapt::{Method, Options, adapt};

use super::failure::{Failure, Outcome, say};
use super::input::Input;
use super::output::Output;
use super::{models, progress};

/// Adapt a model to a new kind of text
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The model to start from [default: the built-in English model]
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// Corrected sentences in CoNLL-U; a `_` leaves a tag, head or label open
    #[arg(long, value_name = "FILE")]
    annotated: PathBuf,
    /// How to adapt: graft or out-domain
    #[arg(long, default_value_t, value_name = "NAME")]
    method: Method,
    /// Seeds every random choice
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// The model file to write, which works on its own
    #[arg(short, long, value_name = "MODEL")]
    output: PathBuf,
}

impl Args {
    pub fn run(self) -> Outcome {
        let output = Output::create(Some(&self.output))?;
        let model = models::load(self.model.as_deref())?;
        let input = Input::open(Some(&self.annotated))?;
        let name = input.to_string();
        let annotated = input.treebank()?;
        if annotated.is_empty() {
            return Err(Failure::about(name, "there are no sentences to learn from"));
        }
        let mut options = Options::default();
        (options.method, options.seed) = (self.method, self.seed);

        let spinner = progress::bar("adapting", None);
        spinner.enable_steady_tick(Duration::from_millis(100));
        let adapted =
            adapt(&model, &annotated, &options).map_err(|error| Failure::about(&name, error))?;
        drop(spinner);
        models::save(&adapted, output)?;
        say(format_args!(
            "Adapted to {} sentences with {}.",
            annotated.len(),
            self.method
        ));
        Ok(())
    }
}
