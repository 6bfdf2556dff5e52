//! `regraft eval`

use std::io::Write;
use std::path::{Path, PathBuf};

use regraft::analyze::{Breakdown, BreakdownOptions, Measure, ScoreOptions, Scores, score};
use regraft::corpus::Sentence;
use serde_json::{Map, Value, json};

use super::failure::{Failure, Outcome, say};
use super::input::{Input, at_most_one_standard};
use super::output::Output;
use super::{breakdown, models};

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
    /// Compare with a second parser's output, and test the gaps for significance
    #[arg(long, value_name = "BASELINE")]
    against: Option<PathBuf>,
    /// Score by arc length, sentence length, label, tag pair and unknown words
    #[arg(long)]
    breakdown: bool,
    /// The model that decides which words are unknown [default: the built-in English model]
    #[arg(long, value_name = "MODEL", requires = "breakdown")]
    model: Option<PathBuf>,
    /// How many times the test of significance shuffles the sentences
    #[arg(long, default_value_t = 10_000, value_name = "N", requires = "against", value_parser = clap::value_parser!(u32).range(1..=10_000_000))]
    shuffles: u32,
    /// Seeds the shuffles
    #[arg(long, default_value_t = 1, value_name = "N", requires = "against")]
    seed: u64,
}

impl Args {
    pub fn run(self) -> Outcome {
        let optional = [&self.against, &self.model].map(Option::as_deref);
        let required = [self.gold.as_path(), &self.system];
        at_most_one_standard(optional.into_iter().flatten().chain(required))?;
        let gold = read(&self.gold, "are left out of the scores of arcs")?;
        let system = read(&self.system, "count as wrong")?;
        let mut options = ScoreOptions::default();
        options.punctuation = !self.no_punct;
        let scores = score(&gold, &system, &options).map_err(|e| Failure::Input(e.to_string()))?;
        let detail = self.detail(&gold, &system, options)?;
        let mut output = Output::create(None)?;
        if self.json {
            let mut object = to_json(&scores);
            if let Some(detail) = &detail {
                self.add_detail(&mut object, detail);
            }
            writeln!(output, "{object:#}")?;
        } else {
            write!(output, "{}", to_table(&scores))?;
            if let Some(detail) = &detail {
                write!(output, "{}", breakdown::contrast(detail))?;
            }
            if let Some(detail) = detail.filter(|_| self.breakdown) {
                write!(output, "{}", breakdown::tables(&detail))?;
            }
        }
        output.finish()
    }

    /// What `--against` and `--breakdown` ask for.
    fn detail(
        &self,
        gold: &[Sentence],
        system: &[Sentence],
        scoring: ScoreOptions,
    ) -> Outcome<Option<Breakdown>> {
        if self.against.is_none() && !self.breakdown {
            return Ok(None);
        }
        let mut options = BreakdownOptions::default();
        options.scoring = scoring;
        (options.test.shuffles, options.test.seed) = (self.shuffles, self.seed);
        if self.breakdown {
            options.vocabulary = Some(models::load(self.model.as_deref())?);
        }
        let baseline = self.against.as_deref();
        let baseline = baseline.map(|path| read(path, "count as wrong"));
        regraft::analyze::breakdown(gold, system, baseline.transpose()?.as_deref(), &options)
            .map(Some)
            // The system's text has been checked by now.
            .map_err(|error| Failure::about("--against", error))
    }

    fn add_detail(&self, object: &mut Value, detail: &Breakdown) {
        if let Some(contrast) = &detail.contrast {
            object["against"] = json!(contrast);
            object["against"]["system"] = json!(detail.all.system);
            object["against"]["baseline"] = json!(detail.all.baseline);
        }
        if self.breakdown {
            object["breakdown"] = json!(detail.tables);
        }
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
fn rows(scores: &Scores) -> [(&'static str, &'static str, Measure); 12] {
    [
        ("tokens", "Tokens", scores.tokens),
        ("sentences", "Sentences", scores.sentences),
        ("words", "Words", scores.words),
        ("upos", "UPOS", scores.upos),
        ("xpos", "XPOS", scores.xpos),
        ("features", "Features", scores.features),
        ("lemmas", "Lemmas", scores.lemmas),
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
