//! The models and files to adapt with, as `adapt` and `compare` take them.

use std::path::{Path, PathBuf};

use regraft::Model;
use regraft::adapt::{AdaptError, Material, Need};
use regraft::corpus::Sentence;
use regraft::intake::{Format, Intake, Options};

use super::failure::{Failure, Outcome, say};
use super::input::{Input, at_most_one_standard, report_notices};
use super::models;

#[derive(Debug, clap::Args)]
pub struct Files {
    /// The model to start from; repeat it to add source models [default: the built-in English model]
    #[arg(long, value_name = "MODEL")]
    model: Vec<PathBuf>,
    /// Corrected sentences in CoNLL-U; a `_` leaves a tag, head or label open
    #[arg(long, value_name = "FILE")]
    annotated: Option<PathBuf>,
    /// Raw text of the new kind
    #[arg(long, value_name = "FILE")]
    unlabelled: Option<PathBuf>,
    /// What --unlabelled is: text (running), lines (a sentence a line), conllu or auto
    #[arg(long, default_value = "auto", value_name = "FORMAT")]
    from: Format,
    /// A treebank of the old kind of text, for the methods that retrain on it
    #[arg(long, value_name = "FILE")]
    source: Option<PathBuf>,
    /// Another parser's CoNLL-U for the same sentences, as one more source; may be repeated
    #[arg(long, value_name = "FILE")]
    outside: Vec<PathBuf>,
}

/// The contents of the files.
pub struct Loaded {
    pub model: Model,
    annotated: Vec<Sentence>,
    unlabelled: Vec<Sentence>,
    source: Vec<Sentence>,
    models: Vec<Model>,
    outside: Vec<Vec<Sentence>>,
}

impl Files {
    /// `others` are the command's other inputs, since only one of all can be standard input.
    pub fn load(&self, others: &[&Path]) -> Outcome<Loaded> {
        let single = [&self.annotated, &self.unlabelled, &self.source];
        let paths = single.into_iter().flatten().chain(&self.model);
        let paths = paths.chain(&self.outside).map(PathBuf::as_path);
        at_most_one_standard(paths.chain(others.iter().copied()))?;

        let first = self.model.first().map(PathBuf::as_path);
        let model = match self.source {
            Some(_) => models::load_linear(first, "can be retrained on --source")?,
            None => models::load(first)?,
        };
        let further = self.model.iter().skip(1);
        let outside = self.outside.iter().map(|path| treebank(path));
        let optional = |path: &Option<PathBuf>| path.as_deref().map_or(Ok(Vec::new()), treebank);
        Ok(Loaded {
            annotated: optional(&self.annotated)?,
            unlabelled: self.read_unlabelled(&model)?,
            source: optional(&self.source)?,
            models: further
                .map(|path| models::load(Some(path)))
                .collect::<Outcome<_>>()?,
            outside: outside.collect::<Outcome<_>>()?,
            model,
        })
    }

    fn read_unlabelled(&self, model: &Model) -> Outcome<Vec<Sentence>> {
        let path = self.unlabelled.as_deref();
        path.map_or(Ok(Vec::new()), |path| raw_text(path, self.from, model))
    }

    /// Says which flag or file an error is about.
    pub fn explain(&self, error: AdaptError) -> Failure {
        match (&error, &self.annotated) {
            (AdaptError::Missing(_, need), _) => {
                Failure::Usage(format!("{error}: give {}", flag(*need)))
            }
            (AdaptError::Unused(..), _) => Failure::Usage(error.to_string()),
            (_, Some(path)) if self.source.is_none() && self.unlabelled.is_none() => {
                Failure::about(path.display(), error)
            }
            _ => Failure::Input(error.to_string()),
        }
    }
}

impl Loaded {
    pub fn material(&self) -> Material<'_> {
        let mut material = Material::annotated(&self.annotated);
        (material.unlabelled, material.source) = (&self.unlabelled, &self.source);
        (material.models, material.outside) = (&self.models, &self.outside);
        material
    }
}

/// The bare words of a text or a CoNLL-U file, as `model` splits them.
pub fn raw_text(path: &Path, from: Format, model: &Model) -> Outcome<Vec<Sentence>> {
    let mut input = Input::open(Some(path))?;
    let options = Options::for_parsing(from);
    let read = Intake::new(&mut input, options, model.tokenizer()).into_document();
    let mut document = read.map_err(|error| Failure::about(&input, error))?;
    report_notices(&input, &document.notices);
    for sentence in &mut document.sentences {
        sentence.clear_annotation();
    }
    if document.sentences.is_empty() {
        return Err(Failure::about(&input, "there are no sentences in it"));
    }
    Ok(document.sentences)
}

/// A CoNLL-U file that must not be empty.
pub fn treebank(path: &Path) -> Outcome<Vec<Sentence>> {
    let input = Input::open(Some(path))?;
    let name = input.to_string();
    Some(input.treebank()?)
        .filter(|sentences| !sentences.is_empty())
        .ok_or_else(|| Failure::about(name, "there are no sentences in it"))
}

/// The model with the outside parsers' output that it expects, or with a note if there is none.
pub fn with_outside_trees(model: &Model, paths: &[PathBuf]) -> Outcome<Model> {
    let expected = model
        .header()
        .adaptation
        .map_or(0, |how| how.outside_parsers);
    if paths.is_empty() && expected > 0 {
        say(
            "note: the model was adapted with --outside; without it, the base model's trees stand in",
        );
    } else if paths.len() != expected {
        return Err(Failure::Usage(format!(
            "the model was adapted with {expected} --outside files, but {} were given",
            paths.len()
        )));
    }
    let trees = paths.iter().map(|path| treebank(path));
    Ok(model.with_outside_trees(&trees.collect::<Outcome<Vec<_>>>()?))
}

fn flag(need: Need) -> &'static str {
    match need {
        Need::Unlabelled => "--unlabelled FILE",
        Need::Source => "--source FILE",
        Need::Models => "--model more than once",
        Need::Outside => "--outside FILE",
        _ => "--annotated FILE",
    }
}
