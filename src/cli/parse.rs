//! `regraft parse`

use std::path::PathBuf;

use rayon::prelude::*;
use regraft::corpus::Sentence;
use regraft::export::{self, Writer};
use regraft::intake::{Format, Intake, Options};

use super::failure::{Failure, Outcome, say};
use super::input::{Input, at_most_one_standard, report_notices};
use super::output::Output;
use super::{material, models, progress};

/// How many sentences each thread takes at a time. Memory follows this, not the file's size.
const BATCH: usize = 512;

/// Tag and parse text, and write CoNLL-U
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The file to read [default: standard input]
    file: Option<PathBuf>,
    /// The model to use [default: the built-in English model]
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// Another parser's CoNLL-U for the same words, for a model that was adapted with --outside
    #[arg(long, value_name = "FILE")]
    outside: Vec<PathBuf>,
    /// The input: text (running), lines (a sentence a line), conllu (keeps its words) or auto
    #[arg(long, default_value = "auto", value_name = "FORMAT")]
    from: Format,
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

impl Args {
    pub fn run(self) -> Outcome {
        let file = self.file.as_deref().unwrap_or("-".as_ref());
        let others = self.model.iter().chain(&self.outside).map(PathBuf::as_path);
        at_most_one_standard(others.chain([file]))?;
        let model = models::load(self.model.as_deref())?;
        let model = material::with_outside_trees(&model, &self.outside)?;
        let mut unmatched = 0;
        let input = Input::open(Some(file))?;
        let (name, bar) = (input.to_string(), progress::bar("parsing", input.size()));
        let mut writer = Writer::new(
            Output::create(self.output.as_deref())?,
            export::Format::Conllu,
        );
        let options = if self.keep_arcs {
            self.from.into()
        } else {
            Options::for_parsing(self.from)
        };
        let mut intake = Intake::new(bar.wrap_read(input), options, model.tokenizer());
        loop {
            let batch = intake.by_ref().take(BATCH * rayon::current_num_threads());
            let mut batch = batch
                .collect::<Result<Vec<_>, _>>()
                .map_err(|error| Failure::about(&name, error))?;
            if batch.is_empty() {
                break;
            }
            unmatched += batch.iter().filter(|s| !model.has_outside_trees(s)).count();
            let parsed: Vec<_> = batch
                .par_chunks_mut(BATCH)
                .map(|chunk| self.parse(&model, chunk))
                .collect();
            bar.suspend(|| {
                parsed
                    .iter()
                    .flatten()
                    .try_for_each(|sentence| writer.write(sentence))
            })?;
        }
        bar.finish_and_clear();
        report_notices(&name, &intake.notices());
        if unmatched > 0 {
            say(format_args!(
                "note: --outside has no tree for {unmatched} of the sentences; the base model's stood in"
            ));
        }
        writer.finish()?.finish()
    }

    fn parse(&self, model: &regraft::Model, sentences: &mut [Sentence]) -> Vec<Sentence> {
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

fn parse_with_confidence(model: &regraft::Model, sentence: &mut Sentence) {
    let confidences = model.complete_with_confidence(sentence);
    for (word, confidence) in sentence.words.iter_mut().zip(confidences) {
        word.set_misc("Confidence", &format!("{confidence:.3}"));
    }
}
