//! Gold trees by domain, and a parser's scores on them.

use std::ops::Range;

use super::{DomainScore, Sensitivity};
use crate::Model;
use crate::analyze::{Measure, Metric, ScoreError, ScoreOptions, score};
use crate::corpus::Sentence;

/// The comment in which GUM names a document's genre.
pub const GENRE: &str = "meta::genre";

/// What to measure.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The score; LAS by default.
    pub metric: Metric,
    /// Which words count.
    pub scoring: ScoreOptions,
    /// Domains with fewer words are left out of the unweighted variation.
    pub least_words: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            metric: Metric::Las,
            scoring: ScoreOptions::default(),
            least_words: 0,
        }
    }
}

/// Why a sensitivity cannot be measured.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SensitivityError {
    /// The testbed has only its source domain.
    #[error("there is no target domain to measure on")]
    NoTargets,
    /// The domain with this name has no annotation to score against.
    #[error("“{0}” has no gold annotation to score against")]
    NoGold(String),
    /// No run of a parser's sentences spells a passage of the gold text.
    #[error(
        "the output lacks the passage of “{domain}” that begins “{opening}”, or has changed its characters, or has joined it to other text in one sentence"
    )]
    Missing {
        /// The passage's domain.
        domain: String,
        /// Its first words.
        opening: String,
    },
    /// A passage was found, but cannot be scored.
    #[error(transparent)]
    Score(#[from] ScoreError),
}

/// Gold trees from a source domain and from any number of target domains.
#[derive(Clone, Debug)]
pub struct Testbed {
    gold: Vec<Sentence>,
    /// Each domain's name. The first is the source.
    names: Vec<String>,
    /// The runs of `gold` that are of one domain, in order, each with an index into `names`.
    passages: Vec<(usize, Range<usize>)>,
}

impl Testbed {
    /// Starts with held-out sentences of the kind that the parsers were trained on.
    pub fn new(name: &str, source: Vec<Sentence>) -> Self {
        Self {
            names: vec![name.to_owned()],
            passages: vec![(0, 0..source.len())],
            gold: source,
        }
    }

    /// Adds target sentences. A comment `# key = value` puts the rest of its document in the
    /// domain `value`; all other sentences are in the domain `name`.
    pub fn add(&mut self, name: &str, sentences: Vec<Sentence>, key: &str) {
        let mut current = name;
        let name_of = |sentence| {
            let inherited = Some(current).filter(|_| !Sentence::begins_document(sentence));
            current = sentence.comment(key).or(inherited).unwrap_or(name);
            current
        };
        let names: Vec<_> = sentences.iter().map(name_of).collect();
        let mut start = self.gold.len();
        for run in names.chunk_by(|a, b| a == b) {
            let known = (1..self.names.len()).find(|&domain| self.names[domain] == run[0]);
            let domain = known.unwrap_or_else(|| {
                self.names.push(run[0].to_owned());
                self.names.len() - 1
            });
            self.passages.push((domain, start..start + run.len()));
            start += run.len();
        }
        self.gold.extend(sentences);
    }

    /// Every gold sentence: what a parser has to parse.
    pub fn sentences(&self) -> &[Sentence] {
        &self.gold
    }

    /// Measures a model on the gold words, with its own tags.
    ///
    /// # Errors
    /// If there is no target domain, or a domain has no gold annotation.
    pub fn measure(
        &self,
        model: &Model,
        options: &Options,
    ) -> Result<Sensitivity, SensitivityError> {
        let mut parsed = self.gold.clone();
        parsed.iter_mut().for_each(Sentence::clear_annotation);
        model.without_lookup().complete_all(&mut parsed);
        self.measure_output(&parsed, options)
    }

    /// Measures any parser from its output. That may hold the files in any order, and divide
    /// them into its own sentences and words, in which case a score is an F1.
    ///
    /// # Errors
    /// As [`Testbed::measure`], or if the output lacks some of the text.
    pub fn measure_output(
        &self,
        output: &[Sentence],
        options: &Options,
    ) -> Result<Sensitivity, SensitivityError> {
        let spellings: Vec<_> = output.iter().map(spelling).collect();
        let mut totals = vec![Measure::default(); self.names.len()];
        let mut next = 0;
        for (domain, passage) in self.passages.iter().filter(|entry| !entry.1.is_empty()) {
            let gold = &self.gold[passage.clone()];
            let found = find(gold, &spellings, next).ok_or_else(|| SensitivityError::Missing {
                domain: self.names[*domain].clone(),
                opening: gold[0].text().chars().take(40).collect(),
            })?;
            next = found.end;
            let scores = score(gold, &output[found], &options.scoring)?;
            let measure = match options.metric {
                Metric::Upos => scores.upos,
                Metric::Uas => scores.uas,
                Metric::Las => scores.las,
            };
            let total = &mut totals[*domain];
            total.correct += measure.correct;
            total.gold += measure.gold;
            total.system += measure.system;
        }
        if let Some(bare) = totals.iter().position(|total| total.gold == 0) {
            return Err(SensitivityError::NoGold(self.names[bare].clone()));
        }
        let baseline = totals[0].f1();
        let targets = self.names.iter().zip(totals).skip(1);
        let targets = targets.map(|(name, total)| DomainScore {
            name: name.clone(),
            words: total.gold,
            score: total.f1(),
            change: total.f1() - baseline,
        });
        Sensitivity::new(baseline, targets.collect(), options.least_words)
            .ok_or(SensitivityError::NoTargets)
    }
}

/// A sentence's characters, without spaces.
fn spelling(sentence: &Sentence) -> String {
    let tokens = sentence.tokens();
    tokens
        .flat_map(|token| token.form.split_whitespace())
        .collect()
}

/// A run of sentences, given by their spellings, that spells `passage`. The search begins at
/// `next`, so that passages with the same text are matched in order.
fn find(passage: &[Sentence], spellings: &[String], next: usize) -> Option<Range<usize>> {
    let text: String = passage.iter().map(spelling).collect();
    (next..spellings.len()).chain(0..next).find_map(|start| {
        let (mut rest, mut end) = (text.as_str(), start);
        while !rest.is_empty() {
            rest = rest.strip_prefix(spellings.get(end)?.as_str())?;
            end += 1;
        }
        Some(start..end)
    })
}
