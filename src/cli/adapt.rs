//! `regraft adapt`

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use regraft::adapt::{Method, Options, adapt_with};

use super::failure::{Outcome, say};
use super::host::Terminal;
use super::output::Output;
use super::{material, models};

/// Adapt a model to a new kind of text
#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    material: material::Files,
    /// How to adapt
    #[arg(long, default_value_t, value_name = "NAME", value_parser = method_parser())]
    method: Method,
    /// Seeds every random choice
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// The model file to write, which works on its own
    #[arg(short, long, value_name = "MODEL")]
    output: PathBuf,
}

/// Reads a method's name, and lists the methods in `--help`.
pub fn method_parser() -> impl TypedValueParser<Value = Method> {
    let value = |method: &Method| PossibleValue::new(method.name()).help(method.summary());
    PossibleValuesParser::new(Method::ALL.iter().map(value)).try_map(|name| name.parse::<Method>())
}

impl Args {
    pub fn run(self) -> Outcome {
        let output = Output::create(Some(&self.output))?;
        let loaded = self.material.load(&[])?;
        let material = loaded.material();
        let options = Options::new(self.method, self.seed);
        let adapted = adapt_with(&loaded.model, &material, &options, &Terminal::new())
            .map_err(|error| self.material.explain(error))?;
        models::save(&adapted, output)?;
        say(format_args!(
            "Adapted to {} sentences with {}.",
            material.annotated.len() + material.unlabelled.len(),
            options.method
        ));
        Ok(())
    }
}
