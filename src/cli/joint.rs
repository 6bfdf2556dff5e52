//! `regraft joint`

use std::io::Write;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use regraft::Model;
use regraft::corpus::{Sentence, write_conllu};
use regraft::intake::{self, Format, Intake};
use regraft::joint::{Feature, Joint, MOST_BEST, Options, ROUNDS};

use super::executor::Terminal;
use super::failure::{Failure, Outcome, say};
use super::input::{Input, at_most_one_standard, is_standard, report_notices};
use super::material::treebank;
use super::output::Output;
use super::{models, progress};

/// How many sentences are in memory at a time.
const BATCH: usize = 512;

/// Parse in two schemes at once, with each parser heeding the other
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The file to parse [default: standard input; nothing with --save-weights]
    file: Option<PathBuf>,
    /// The two models; if only one is given, the built-in English model is the first
    #[arg(long, value_name = "MODEL", required = true)]
    model: Vec<PathBuf>,
    /// Gold trees to learn the weights from, once for each model, which must not have seen them
    #[arg(long, value_name = "FILE", required_unless_present = "weights")]
    held_out: Vec<PathBuf>,
    /// Weights that --save-weights wrote, in place of learning them
    #[arg(long, value_name = "FILE", conflicts_with_all = ["held_out", "save_weights", "features", "best", "seed"])]
    weights: Option<PathBuf>,
    /// Write the learned weights to this file
    #[arg(long, value_name = "FILE")]
    save_weights: Option<PathBuf>,
    /// The kinds of consensus, parted by commas [default: all]
    #[arg(long, value_enum, value_delimiter = ',', value_name = "NAMES")]
    features: Vec<Feature>,
    /// How many trees each parser shows the other
    #[arg(long, default_value_t = 16, value_name = "K", value_parser = clap::value_parser!(u16).range(1..=MOST_BEST as i64))]
    best: u16,
    /// Seeds the order of the held-out sentences
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// How many times the parsers exchange trees; 0 is each alone
    #[arg(long, default_value_t = ROUNDS as u8, value_name = "N")]
    rounds: u8,
    /// The input: text (running), lines (a sentence a line), conllu (keeps its words) or auto
    #[arg(long, default_value = "auto", value_name = "FORMAT")]
    from: Format,
    /// Once for each model, the file for its trees [default: both on standard output, in turn]
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let file = self.file.as_deref();
        let file = file.or(self.save_weights.is_none().then_some(Path::new("-")));
        self.check_usage(file)?;
        let outputs = self.output.iter().map(|path| Output::create(Some(path)));
        let outputs = outputs.collect::<Outcome<Vec<_>>>()?;
        let saved = self
            .save_weights
            .as_deref()
            .map(|path| Output::create(Some(path)))
            .transpose()?;
        let input = file.map(|file| Input::open(Some(file))).transpose()?;

        let mut paths = self.model.iter().rev().map(PathBuf::as_path);
        let (second, first) = (models::load(paths.next())?, models::load(paths.next())?);
        let models = [&first, &second];
        let joint = match &self.weights {
            Some(path) => models::read(path, |bytes| Joint::from_bytes(models, bytes))?,
            None => self.fit(models)?,
        };
        models::note_stand_in(&first, joint.models()[0], "these weights were learned for");
        let models = joint.models();
        if let Some(mut saved) = saved {
            saved.write_all(&joint.to_bytes())?;
            saved.finish()?;
        }
        input.map_or(Ok(()), |input| self.parse(input, &joint, models, outputs))
    }

    fn check_usage(&self, file: Option<&Path>) -> Outcome {
        let inputs = self.model.iter().chain(&self.held_out).chain(&self.weights);
        at_most_one_standard(inputs.map(PathBuf::as_path).chain(file))?;
        let weights_on_stdout = self.save_weights.as_deref().is_some_and(is_standard);
        let complaint = match (self.held_out.len(), self.output.as_slice()) {
            _ if self.model.len() > 2 => "give --model once or twice",
            (1 | 3.., _) => "give --held-out twice: once for each model",
            (_, [_] | [_, _, _, ..]) => "give -o twice, once for each model, or not at all",
            (_, [first, second]) if first == second => "the two files of -o must differ",
            (_, [_, _]) if file.is_none() => "-o needs a FILE to parse; `-` is standard input",
            _ if weights_on_stdout && file.is_some() => {
                "--save-weights needs a file's name when there is text to parse"
            }
            _ => return Ok(()),
        };
        Err(Failure::Usage(complaint.into()))
    }

    fn fit(&self, models: [&Model; 2]) -> Outcome<Joint> {
        let held_out = [treebank(&self.held_out[0])?, treebank(&self.held_out[1])?];
        let mut options = Options::default();
        (options.best, options.seed) = (self.best.into(), self.seed);
        if !self.features.is_empty() {
            options.features.clone_from(&self.features);
        }
        let [first, second] = &held_out;
        let joint = Joint::fit(models, [first, second], &options, &Terminal::new());
        let joint = joint.map_err(|error| Failure::Input(error.to_string()))?;
        let (first, second) = (first.len(), second.len());
        say(format_args!(
            "Learned the weights from {first} and {second} sentences."
        ));
        Ok(joint)
    }

    fn parse(
        &self,
        input: Input,
        joint: &Joint,
        models: [&Model; 2],
        mut outputs: Vec<Output>,
    ) -> Outcome {
        let in_turn = outputs.is_empty();
        if in_turn {
            outputs.push(Output::create(None)?);
        }
        let schemes = models.map(|model| model.header().provenance.name);
        let (name, bar) = (input.to_string(), progress::bar("parsing", input.size()));
        let options = intake::Options::for_parsing(self.from);
        let mut intake = Intake::new(bar.wrap_read(input), options, models[0].tokenizer());
        loop {
            let batch: Result<Vec<_>, _> = intake.by_ref().take(BATCH).collect();
            let batch = batch.map_err(|error| Failure::about(&name, error))?;
            if batch.is_empty() {
                break;
            }
            let parse = |sentence| joint.parse(sentence, self.rounds.into());
            let pairs: Vec<_> = batch.par_iter().map(parse).collect();
            let mut trees = pairs
                .into_iter()
                .flat_map(|pair| pair.into_iter().enumerate());
            bar.suspend(|| {
                trees.try_for_each(|(side, mut tree)| {
                    tree.drop_stale_annotation();
                    if in_turn {
                        mark(&mut tree, side, &schemes[side]);
                    }
                    let output = &mut outputs[if in_turn { 0 } else { side }];
                    output.write_all(write_conllu(&[tree]).as_bytes())
                })
            })?;
        }
        bar.finish_and_clear();
        report_notices(&name, &intake.notices());
        outputs.into_iter().try_for_each(Output::finish)
    }
}

/// Tells apart a sentence's two trees in one file, in which ids must be unique.
fn mark(tree: &mut Sentence, side: usize, scheme: &str) {
    if side == 1 {
        tree.comments
            .retain(|line| !line.starts_with("# newdoc") && !line.starts_with("# newpar"));
        if let Some(id) = tree.comment("sent_id").map(|id| format!("{id}-second")) {
            tree.set_comment("sent_id", &id);
        }
    }
    tree.set_comment("scheme", scheme);
}
