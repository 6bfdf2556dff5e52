//! `regraft eval`

use std::io::Write;
use std::path::{Path, PathBuf};

use regraft::analyze::{Measure, ScoreOptions, Scores, score};
use regraft::corpus::Sentence;
use serde_json::{Map, Value, json};

use super::failure::{Failure, Outcome, say};
use super::input::{Input, at_most_one_standard};
use super::output::Output;

/// Score a parser's output against gold trees
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The right answers, in CoNLL-U
    gold: PathBuf,
    /// The parser's output for the same text, in CoNLL-U
    system: PathBuf,
    /// Print JSON instead of a table
    #[arg(long)]
    json: bool,
    /// Leave punctuation out of the scores of tags and arcs
    #[arg(long)]
    no_punct: bool,
}

impl Args {
    pub fn run(self) -> Outcome {
        at_most_one_standard([self.gold.as_path(), &self.system])?;
        let gold = read(&self.gold, "are left out of the scores of arcs")?;
        let system = read(&self.system, "count as wrong")?;
        let mut options = ScoreOptions::default();
        options.punctuation = !self.no_punct;
        let scores = score(&gold, &system, &options).map_err(|e| Failure::Input(e.to_string()))?;
        let mut output = Output::create(None)?;
        match self.json {
            true => writeln!(output, "{:#}", to_json(&scores))?,
            false => write!(output, "{}", to_table(&scores))?,
        }
        output.finish()
    }
}

/// `headless` says what becomes of words with no head.
fn read(path: &Path, headless: &str) -> Outcome<Vec<Sentence>> {
    let input = Input::open(Some(path))?;
    let name = input.to_string();
    let sentences = input.treebank()?;
    if sentences.is_empty() {
        return Err(Failure::about(name, "there are no sentences to score"));
    }
    let words = sentences.iter().flat_map(|sentence| &sentence.words);
    let missing = words.filter(|word| word.head.is_none()).count();
    if missing > 0 {
        say(format_args!(
            "note: {name}: words with no head ({missing}) {headless}"
        ));
    }
    Ok(sentences)
}

/// Each measure with its JSON key and its name in the table.
fn rows(scores: &Scores) -> [(&'static str, &'static str, Measure); 9] {
    [
        ("tokens", "Tokens", scores.tokens),
        ("sentences", "Sentences", scores.sentences),
        ("words", "Words", scores.words),
        ("upos", "UPOS", scores.upos),
        ("uas", "UAS", scores.uas),
        ("las", "LAS", scores.las),
        ("root", "Root", scores.root),
        ("unlabelled_exact", "Exact heads", scores.unlabelled_exact),
        ("exact", "Exact match", scores.exact),
    ]
}

fn to_table(scores: &Scores) -> String {
    let row = |(_, name, measure): (&str, &str, Measure)| {
        let (precision, recall, f1) = (measure.precision(), measure.recall(), measure.f1());
        format!("{name:<12}{precision:>10.2}{recall:>9.2}{f1:>9.2}\n")
    };
    format!("{:>22}{:>9}{:>9}\n", "Precision", "Recall", "F1") + &rows(scores).map(row).concat()
}

fn to_json(scores: &Scores) -> Value {
    let (mut object, mut counts) = (Map::new(), Map::new());
    for (key, _, measure) in rows(scores) {
        // Rounded through its digits, so that it agrees with the table.
        let f1: Option<f64> = format!("{:.2}", measure.f1()).parse().ok();
        object.insert(key.into(), json!(f1));
        counts.insert(key.into(), json!(measure));
    }
    object.insert("counts".into(), counts.into());
    object.into()
}
