//! `regraft adapt`

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use regraft::adapt::{Method, Options, adapt_with};

use super::executor::Terminal;
use super::failure::{Outcome, say};
use super::output::Output;
use super::{material, models, raw};

/// Adapt a model to a new kind of text
#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    material: material::Files,
    /// How to adapt [default: graft; with --unlabelled, bootstrap, or self-train given --source]
    #[arg(long, value_name = "NAME", value_parser = method_parser())]
    method: Option<Method>,
    /// Seeds every random choice
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// The model file to write, which works on its own
    #[arg(short, long, value_name = "MODEL")]
    output: PathBuf,
    #[command(flatten)]
    raw: raw::Settings,
}

/// Reads a method's name, and lists the methods in `--help`.
pub fn method_parser() -> impl TypedValueParser<Value = Method> {
    let value = |method: &Method| PossibleValue::new(method.name()).help(method.summary());
    PossibleValuesParser::new(Method::ALL.iter().map(value)).try_map(|name| name.parse::<Method>())
}

impl Args {
    pub fn run(self) -> Outcome {
        let output = Output::create(Some(&self.output))?;
        let loaded = self.material.load(self.raw.dev().as_slice())?;
        let material = loaded.material();
        let method = self
            .method
            .unwrap_or_else(|| Method::default_for(&material.kinds()));
        let mut options = Options::new(method, self.seed);
        options.raw = self.raw.options(method, &loaded.model)?;
        let adapted = adapt_with(&loaded.model, &material, &options, &Terminal::new())
            .map_err(|error| self.material.explain(error))?;
        models::save(&adapted, output)?;
        let learned = adapted.header().raw_text.map_or(0, |raw| raw.sentences);
        let raw = learned.min(material.unlabelled.len());
        if raw == 0 && !material.unlabelled.is_empty() {
            say(format_args!(
                "There was nothing to learn from the raw text: it is too short for a text so varied."
            ));
        }
        if let sentences @ 1.. = material.annotated.len() + raw {
            say(format_args!(
                "Adapted to {sentences} sentences with {method}."
            ));
        }
        Ok(())
    }
}
