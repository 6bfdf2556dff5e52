//! `regraft analyze arc`

use std::num::NonZeroUsize;
use std::path::PathBuf;

use regraft::Model;
use regraft::analyze::{ArcExplanation, ArcQuestion, Contest, Evidence, PossibleHead, explain};
use regraft::corpus::Sentence;
use regraft::intake::{Format, Intake, Options};

use crate::cli::columns::columns;
use crate::cli::failure::{Failure, Outcome};
use crate::cli::input::{Input, at_most_one_standard};
use crate::cli::models;

/// Show a word's possible heads, and the features that decided between two of them
#[derive(Debug, clap::Args)]
pub struct Args {
    /// Text or CoNLL-U [default: standard input]
    file: Option<PathBuf>,
    /// The model to explain [default: the built-in English model]
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// The input: text, lines, conllu or auto
    #[arg(long, default_value = "auto", value_name = "FORMAT")]
    from: Format,
    /// Keep the tags of CoNLL-U input
    #[arg(long)]
    keep_tags: bool,
    /// Which sentence of the input
    #[arg(long, default_value = "1", value_name = "N")]
    sentence: NonZeroUsize,
    /// The word, by number or spelling [default: the one most in doubt]
    #[arg(long)]
    word: Option<String>,
    /// The head to compare with, by number or spelling; 0 is the root [default: the next likeliest]
    #[arg(long, value_name = "WORD")]
    rival: Option<String>,
    /// How many features to list
    #[arg(long, default_value_t = 10, value_name = "N")]
    top: usize,
    /// Print JSON, with every feature
    #[arg(long)]
    json: bool,
}

impl Args {
    pub fn run(self) -> Outcome {
        let file = self.file.as_deref().unwrap_or("-".as_ref());
        at_most_one_standard(self.model.as_deref().into_iter().chain([file]))?;
        let model = models::load(self.model.as_deref())?;
        let mut sentence = self.read(Input::open(Some(file))?, &model)?;
        if !self.keep_tags {
            sentence.clear_annotation();
        }
        let number = |name: &Option<String>| name.as_ref().map(|name| find(name, &sentence));
        let mut question = ArcQuestion::default();
        question.word = number(&self.word).transpose()?;
        question.rival = number(&self.rival).transpose()?;
        let explanation = explain(&model, &sentence, question)
            .map_err(|error| Failure::Input(error.to_string()))?;
        super::print(self.json, &explanation, || to_text(&explanation, self.top))
    }

    fn read(&self, input: Input, model: &Model) -> Outcome<Sentence> {
        let name = input.to_string();
        let mut count = 0;
        for sentence in Intake::new(input, Options::for_parsing(self.from), model.tokenizer()) {
            let sentence = sentence.map_err(|error| Failure::about(&name, error))?;
            count += 1;
            if count == self.sentence.get() {
                return Ok(sentence);
            }
        }
        let cause = format!("there is no sentence {}: it has {count}", self.sentence);
        Err(Failure::about(name, cause))
    }
}

/// The number that `name` is, or that of the first word spelled so.
fn find(name: &str, sentence: &Sentence) -> Outcome<usize> {
    let spelled = || sentence.words.iter().position(|word| word.form == name);
    let number = name.parse().ok().or_else(|| Some(spelled()? + 1));
    number.ok_or_else(|| Failure::Input(format!("there is no “{name}” in “{}”", sentence.text())))
}

fn name(sentence: &Sentence, word: usize) -> String {
    match word {
        0 => "the root".into(),
        _ => format!("{word} “{}”", sentence.words[word - 1].form),
    }
}

fn to_text(explanation: &ArcExplanation, top: usize) -> String {
    let sentence = &explanation.sentence;
    let row = |head: &PossibleHead| {
        let percent = format!("{:.1}%", 100.0 * head.probability);
        vec![name(sentence, head.head), percent]
    };
    let title = format!("Heads for {}", name(sentence, explanation.word));
    let heads = columns(&[&title, "Probability"], explanation.heads.iter().map(row));
    let contest = explanation.contest.as_ref().map_or_else(
        || "No other head is possible.\n".into(),
        |contest| contest_text(explanation, contest, top),
    );
    format!("{}\n\n{heads}\n{contest}", sentence.text())
}

fn contest_text(explanation: &ArcExplanation, contest: &Contest, top: usize) -> String {
    let sentence = &explanation.sentence;
    let mut text = format!(
        "The chosen tree scores {:.2}, and the best with the head {} {:.2}.\n",
        contest.scores.0,
        name(sentence, contest.rival),
        contest.scores.1
    );
    if explanation.mended {
        text += "The parser's own head broke a rule of UD, and was replaced.\n";
    } else if contest.lead < 0.0 {
        text += "The rival scores more, but the search had set it aside.\n";
    }
    let row = |title: &str, base: f32, graft: f32| {
        let amounts = [base, graft, base + graft].map(|amount| format!("{amount:+.2}"));
        [vec![title.to_owned()], amounts.into()].concat()
    };
    let theme = |evidence: &Evidence| row(evidence.title, evidence.base, evidence.graft);
    let lead = row("The lead", contest.base, contest.graft);
    let rows = contest.evidence.iter().map(theme).chain([lead]);
    text += "\n";
    text += &columns(&["For the chosen tree", "Base", "Graft", "Both"], rows);

    let mut reasons: Vec<_> = contest.evidence.iter().flat_map(|e| &e.reasons).collect();
    reasons.sort_by(|a, b| b.amount().abs().total_cmp(&a.amount().abs()));
    let (listed, rest) = reasons.split_at(top.min(reasons.len()));
    text += "\n  Base  Graft  Feature\n";
    for reason in listed {
        let whose = if reason.of_rival { "rival" } else { "chosen" };
        text += &format!(
            "{:+6.2} {:+6.2}  {} ({whose}): {}\n",
            reason.base, reason.graft, reason.part, reason.description
        );
    }
    let add = |sum: (f32, f32), next: (f32, f32)| (sum.0 + next.0, sum.1 + next.1);
    if let Some((base, graft)) = rest.iter().map(|r| (r.base, r.graft)).reduce(add) {
        text += &format!("{base:+6.2} {graft:+6.2}  {} more\n", rest.len());
    }
    text + &sway_text(sentence, contest, top)
}

/// The words that sway a network most.
fn sway_text(sentence: &Sentence, contest: &Contest, top: usize) -> String {
    let mut words: Vec<_> = (1..).zip(&contest.sway).collect();
    if words.is_empty() {
        return String::new();
    }
    words.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
    let row = |&(word, sway): &(usize, &f32)| vec![name(sentence, word), format!("{sway:+.2}")];
    let rows = words.iter().take(top).map(row);
    format!(
        "\n{}",
        columns(&["Word", "Sway towards the chosen head"], rows)
    )
}
