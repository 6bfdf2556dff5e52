//! `regraft parse`

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use regraft::Model;
use regraft::corpus::{Refused, Sentence};
use regraft::export::{self, Writer};
use regraft::intake::{Format, Intake, IntakeError, Options};
use regraft::tokenize::Unit;

use super::failure::{Failure, Outcome, say};
use super::input::{Input, at_most_one_standard, is_standard, report_notices};
use super::output::Output;
use super::{material, models, progress};

/// How many sentences each thread takes at a time. Memory follows this, not the file's size.
const BATCH: usize = 512;
/// A batch ends sooner if it holds this much [`work_of`] for each thread, so that output starts soon.
const BATCH_WORK: usize = 256 * 1024;

/// Tag and parse text, and write CoNLL-U
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The files to read; of several, each starts a `# newdoc` [default: standard input]
    #[arg(value_name = "FILE", default_value = "-", hide_default_value = true)]
    files: Vec<PathBuf>,
    /// The model to use [default: the built-in English model]
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// Another parser's CoNLL-U for the same words, for a model that was adapted with --outside
    #[arg(long, value_name = "FILE")]
    outside: Vec<PathBuf>,
    /// The input: text (running), lines (a sentence a line), tokens (the same, already split into words), conllu (keeps its words) or auto
    #[arg(long, default_value = "auto", value_name = "FORMAT")]
    from: Format,
    /// Add each token's place in the text to MISC, as `TokenRange`, and the exact spacing
    #[arg(long)]
    offsets: bool,
    /// Keep the tags of CoNLL-U input
    #[arg(long)]
    keep_tags: bool,
    /// Keep the tags, heads and labels of CoNLL-U input, and fill in only each `_`
    #[arg(long)]
    keep_arcs: bool,
    /// Add each arc's probability to MISC, as `Confidence`
    #[arg(long)]
    confidence: bool,
    /// Write up to K trees for each sentence, best first, with `# rank` and `# score`
    #[arg(long, value_name = "K", conflicts_with = "confidence", value_parser = clap::value_parser!(u16).range(1..=100))]
    best: Option<u16>,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

/// A sentence, or one that could not be read and is passed through.
type Item = Result<Sentence, Refused>;

/// What carries over from one file to the next.
struct Run {
    model: Model,
    writer: Writer<Output>,
    /// The sentences made from plain text, which are numbered through all the files.
    numbered: usize,
    unmatched: usize,
    refused: usize,
}

impl Args {
    pub fn run(self) -> Outcome {
        let paths = self.model.iter().chain(&self.outside).chain(&self.files);
        at_most_one_standard(paths.map(PathBuf::as_path))?;
        for file in self.files.iter().filter(|file| !is_standard(file)) {
            file.metadata()
                .map_err(|error| Failure::about(file.display(), error))?;
        }
        let model = models::load(self.model.as_deref())?;
        let mut run = Run {
            model: material::with_outside_trees(&model, &self.outside)?,
            writer: Writer::new(
                Output::create(self.output.as_deref())?,
                export::Format::Conllu,
            ),
            numbered: 0,
            unmatched: 0,
            refused: 0,
        };
        for (place, file) in (1..).zip(&self.files) {
            self.parse_file(file, place < self.files.len(), &mut run)?;
        }
        if run.unmatched > 0 {
            say(format_args!(
                "note: --outside has no tree for {} of the sentences; the base model's stood in",
                run.unmatched
            ));
        }
        run.writer.finish()?.finish()?;
        if run.refused > 0 {
            Err(Failure::Reported)
        } else {
            Ok(())
        }
    }

    fn parse_file(&self, file: &Path, more_follow: bool, run: &mut Run) -> Outcome {
        let input = Input::open(Some(file))?;
        let (name, bar) = (input.to_string(), progress::bar("parsing", input.size()));
        let several = self.files.len() > 1;
        let mut options = Options::for_parsing(self.from);
        options.ignore_heads = !self.keep_arcs;
        options.offsets = self.offsets.then_some(Unit::Characters);
        let mut intake = Intake::new(bar.wrap_read(input), options, run.model.tokenizer());
        let mut next = match intake.next_or_refused().transpose() {
            Err(IntakeError::Empty) if several => {
                bar.suspend(|| say(format_args!("note: {name}: the file holds no sentence")));
                None
            }
            first => first.map_err(|error| Failure::about(&name, error))?,
        };
        if let Some(Ok(first)) = next.as_mut().filter(|_| several) {
            first.start_document(&name);
        }
        // Files with different columns can be joined only as plain CoNLL-U.
        if let Some(columns) = intake.columns().filter(|_| !several) {
            let columns = columns.clone().including(&["ID", "UPOS", "HEAD", "DEPREL"]);
            let columns = columns.including(if self.confidence { &["MISC"] } else { &[] });
            run.writer.set_columns(Some(&columns))?;
        }
        let threads = rayon::current_num_threads();
        let (mut batch, mut work) = (Vec::new(), 0);
        while let Some(mut item) = next {
            next = intake
                .next_or_refused()
                .transpose()
                .map_err(|error| Failure::about(&name, error))?;
            if let Ok(sentence) = &mut item {
                if intake.format() != Format::Conllu {
                    run.numbered += 1;
                    sentence.set_comment("sent_id", &run.numbered.to_string());
                }
                if more_follow && next.is_none() {
                    sentence.end_document();
                }
                run.unmatched += usize::from(!run.model.has_outside_trees(sentence));
                work += work_of(sentence);
            }
            batch.push(item);
            if next.is_none() || batch.len() >= BATCH * threads || work >= BATCH_WORK * threads {
                let parsed = self.parse_batch(&run.model, std::mem::take(&mut batch));
                bar.suspend(|| run.write(&name, &parsed))?;
                work = 0;
            }
        }
        bar.finish_and_clear();
        report_notices(&name, &intake.notices());
        Ok(())
    }

    fn parse_batch(&self, model: &Model, batch: Vec<Item>) -> Vec<Item> {
        let share = batch.len().div_ceil(rayon::current_num_threads());
        let parse_share = |items: Vec<Item>| {
            let (mut parsed, mut sentences) = (Vec::new(), Vec::new());
            for item in items {
                match item {
                    Ok(sentence) => sentences.push(sentence),
                    Err(refused) => {
                        let before = self.parse(model, &mut std::mem::take(&mut sentences));
                        parsed.extend(before.into_iter().map(Ok).chain([Err(refused)]));
                    }
                }
            }
            parsed.extend(self.parse(model, &mut sentences).into_iter().map(Ok));
            parsed
        };
        let shares: Vec<Vec<Item>> = batch
            .into_par_iter()
            .chunks(share)
            .map(parse_share)
            .collect();
        shares.into_iter().flatten().collect()
    }

    fn parse(&self, model: &Model, sentences: &mut [Sentence]) -> Vec<Sentence> {
        for sentence in sentences.iter_mut().filter(|_| !self.keep_arcs) {
            sentence.clear_tree(self.keep_tags);
        }
        let mut parsed = Vec::new();
        if let Some(count) = self.best {
            for sentence in sentences {
                parsed.extend(
                    (1..)
                        .zip(model.best_trees(sentence, count.into()))
                        .map(ranked),
                );
            }
        } else {
            if self.confidence {
                sentences
                    .iter_mut()
                    .for_each(|sentence| parse_with_confidence(model, sentence));
            } else {
                model.complete_all(sentences);
            }
            parsed.extend(sentences.iter_mut().map(std::mem::take));
        }
        parsed.iter_mut().for_each(Sentence::drop_stale_annotation);
        parsed
    }
}

impl Run {
    fn write(&mut self, name: &str, items: &[Item]) -> Outcome {
        for item in items {
            match item {
                Ok(sentence) => self.writer.write(sentence)?,
                Err(refused) => {
                    self.refused += 1;
                    say(format_args!(
                        "error: {name}: {}; the sentence is passed through unparsed",
                        refused.error
                    ));
                    self.writer.pass(refused)?;
                }
            }
        }
        Ok(())
    }
}

/// Roughly what a sentence costs: its bytes, and its pairs of words.
fn work_of(sentence: &Sentence) -> usize {
    let count = sentence.words.len();
    sentence
        .words
        .iter()
        .map(|word| word.form.len() + count)
        .sum()
}

fn ranked((rank, tree): (usize, regraft::model::RankedTree)) -> Sentence {
    let mut sentence = tree.sentence;
    if let Some(id) = sentence
        .comment("sent_id")
        .filter(|_| rank > 1)
        .map(|id| format!("{id}-rank{rank}"))
    {
        sentence.set_comment("sent_id", &id);
    }
    sentence.set_comment("rank", &rank.to_string());
    sentence.set_comment("score", &format!("{:.3}", tree.score));
    sentence
}

fn parse_with_confidence(model: &Model, sentence: &mut Sentence) {
    let confidences = model.complete_with_confidence(sentence);
    for (word, confidence) in sentence.words.iter_mut().zip(confidences) {
        word.set_misc("Confidence", &format!("{confidence:.3}"));
    }
}
