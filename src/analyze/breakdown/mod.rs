//! Where a parser's errors lie, and where two parsers differ (Chen et al. 2008, section 7).

mod contrast;
mod groups;

use serde::{Deserialize, Serialize};

pub use contrast::{Contrast, PValues, Shifts};
pub use groups::{BreakdownGroup, BreakdownTable, Grouping};

use super::score::project;
use super::{Randomisation, ScoreError, ScoreOptions, Tally};
use crate::Model;
use crate::corpus::Sentence;

/// The scores of some words, as percentages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Percentages {
    /// Right tags.
    pub upos: f64,
    /// Right heads.
    pub uas: f64,
    /// Right heads with right labels.
    pub las: f64,
}

impl From<Tally> for Percentages {
    fn from(tally: Tally) -> Self {
        Self {
            upos: tally.upos(),
            uas: tally.uas(),
            las: tally.las(),
        }
    }
}

/// How to break scores down.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct BreakdownOptions {
    /// Which words count.
    pub scoring: ScoreOptions,
    /// The model whose training text decides which words are unknown. Without one, the tables by
    /// unknown words are left out.
    pub vocabulary: Option<Model>,
    /// The test of the gap between two systems.
    pub test: Randomisation,
}

/// The scores of one or two systems on each kind of gold word.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Breakdown {
    /// How many sentences were scored.
    pub sentences: usize,
    /// All their words together.
    pub all: BreakdownGroup,
    /// The same words, divided in several ways.
    pub tables: Vec<BreakdownTable>,
    /// How the system compares with the baseline, if there is one.
    pub contrast: Option<Contrast>,
}

/// One gold sentence, and how each system did on each of its words.
struct Marked<'a> {
    gold: &'a Sentence,
    /// For each word, the system's tally and the baseline's.
    tallies: Vec<[Tally; 2]>,
    /// For each word, whether the vocabulary lacks it; empty without a vocabulary.
    unknown: Vec<bool>,
}

/// Scores `system`, and any `baseline`, on each kind of gold word. They may divide the text into
/// other sentences and words than `gold` does; a gold word that has no partner is wrong.
///
/// ```
/// use regraft::analyze::{BreakdownOptions, breakdown};
/// use regraft::corpus::Sentence;
///
/// let tree = |heads: [usize; 3]| {
///     let mut sentence = Sentence::from_forms(["big", "red", "barn"]);
///     (0..3).for_each(|word| sentence.words[word].head = Some(heads[word]));
///     [sentence]
/// };
/// let (gold, old) = (tree([3, 3, 0]), tree([2, 3, 0]));
/// let found = breakdown(&gold, &gold, Some(&old), &BreakdownOptions::default())?;
/// assert_eq!(found.contrast.map(|contrast| contrast.sentences.better), Some(1));
/// # Ok::<(), regraft::analyze::ScoreError>(())
/// ```
///
/// # Errors
/// If the texts differ.
pub fn breakdown(
    gold: &[Sentence],
    system: &[Sentence],
    baseline: Option<&[Sentence]>,
    options: &BreakdownOptions,
) -> Result<Breakdown, ScoreError> {
    let system = project(gold, system)?;
    let baseline = baseline.map(|other| project(gold, other)).transpose()?;
    Ok(of_same_words(gold, &system, baseline.as_deref(), options))
}

/// Parses the words of `gold` and breaks the scores down.
///
/// An adapted model is compared with its base, on the sentences that it has not learned from. If
/// it has learned from them all, the base is scored alone.
pub fn breakdown_of_model(model: &Model, gold: &[Sentence]) -> Breakdown {
    let options = BreakdownOptions {
        vocabulary: Some(model.base()),
        ..BreakdownOptions::default()
    };
    let parsed = |model: &Model, gold: &[Sentence]| {
        let mut sentences = gold.to_vec();
        sentences.iter_mut().for_each(Sentence::clear_annotation);
        model.without_lookup().complete_all(&mut sentences);
        sentences
    };
    let is_fair = |sentence: &&Sentence| model.graft.is_some() && !model.has_learned(sentence);
    let fair: Vec<_> = gold.iter().filter(is_fair).cloned().collect();
    if fair.is_empty() {
        return of_same_words(gold, &parsed(&model.base(), gold), None, &options);
    }
    let baseline = parsed(&model.base(), &fair);
    of_same_words(&fair, &parsed(model, &fair), Some(&baseline), &options)
}

fn of_same_words(
    gold: &[Sentence],
    system: &[Sentence],
    baseline: Option<&[Sentence]>,
    options: &BreakdownOptions,
) -> Breakdown {
    let mark = |(index, gold): (usize, &'_ Sentence)| -> Vec<[Tally; 2]> {
        let outputs = [system, baseline.unwrap_or(system)].map(|output| &output[index].words);
        let of_word = |(at, word)| {
            outputs.map(|words| Tally::of_word(word, words.get::<usize>(at), &options.scoring))
        };
        gold.words.iter().enumerate().map(of_word).collect()
    };
    let vocabulary = options.vocabulary.as_ref();
    let marked: Vec<_> = (gold.iter().enumerate())
        .map(|(index, gold)| Marked {
            gold,
            tallies: mark((index, gold)),
            unknown: vocabulary.map_or(Vec::new(), |model| model.unknown_words(gold)),
        })
        .collect();
    let compared = baseline.is_some();
    let groupings = Grouping::ALL.iter().copied();
    let groupings = groupings.filter(|&by| by != Grouping::Vocabulary || vocabulary.is_some());
    let all = sum(marked.iter().flat_map(|sentence| &sentence.tallies));
    Breakdown {
        sentences: gold.len(),
        all: BreakdownGroup::new("all".to_owned(), all, compared),
        tables: groupings.map(|by| by.table(&marked, compared)).collect(),
        contrast: compared.then(|| Contrast::new(&marked, &options.test)),
    }
}

/// Each system's total.
fn sum<'a>(tallies: impl IntoIterator<Item = &'a [Tally; 2]>) -> [Tally; 2] {
    let add = |sum: [Tally; 2], next: &[Tally; 2]| [sum[0] + next[0], sum[1] + next[1]];
    tallies.into_iter().fold(Default::default(), add)
}
