//! Why a parser does worse on a new kind of text: the analyses in section 2 of Yu, Zhao and Bai
//! (2013).

mod ambiguity;
mod counts;
mod examples;
mod fitness;
mod pairs;
mod retraining;

use serde::Serialize;

pub use ambiguity::{Ambiguity, FeatureTests};
pub use counts::{CountsError, CountsOptions, PairCount, SourceCounts};
pub use examples::{AmbiguousFeature, ExampleArc};
pub use fitness::Fitness;
pub use retraining::{Retraining, Trial, retrain};

use crate::Model;
use crate::corpus::{MAX_WORDS, Sentence};

/// Why some sentences cannot be analysed. Each case says which set they are.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DomainError {
    /// No word has a head.
    #[error("the {0} sentences have no trees to measure against: no word has a head")]
    NoTrees(&'static str),
    /// The sentence with this number, counting from 1, passes [`MAX_WORDS`].
    #[error("{0} sentence {1} has over {MAX_WORDS} words")]
    TooLong(&'static str, usize),
    /// Retraining needs a complete tree and every tag, and no sentence has them.
    #[error("no {0} sentence has a complete tree with a tag on every word")]
    NoCompleteTrees(&'static str),
    /// The counts are of no use with this model.
    #[error(transparent)]
    Counts(#[from] CountsError),
}

/// The points of UAS that a model loses on the target, against unseen text of its own kind.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DomainLoss {
    /// With predicted tags. Negative if the target is the easier text.
    pub total: f64,
    /// The part that goes away when both texts have gold tags.
    pub tagging: f64,
    /// The part that stays.
    pub grammar: f64,
}

/// A target beside the source.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SourceComparison {
    /// How the model does on unseen text of its own kind.
    pub control: Fitness,
    /// How much worse it does on the target.
    pub loss: DomainLoss,
    /// The features that behave differently there.
    pub ambiguity: Ambiguity,
}

/// How a kind of text differs from what a model was trained on.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Differences {
    /// How the model does on the target.
    pub target: Fitness,
    /// `None` without the source's counts.
    pub source: Option<SourceComparison>,
}

/// Measures the base of `model` on `target`, whose trees may be partial. With `counts`, it also
/// compares that with the source, and lists up to `features` ambiguous features.
///
/// # Errors
/// If the target has no heads or too long a sentence, or the counts belong to another model.
pub fn differences(
    model: &Model,
    target: &[Sentence],
    counts: Option<&SourceCounts>,
    features: usize,
) -> Result<Differences, DomainError> {
    check(target, "target")?;
    let model = &counts.map_or_else(|| Ok(model.base()), |counts| counts.model_for(model))?;
    let (fitness, parses) = Fitness::measure(model, target);
    let source = counts.map(|counts| {
        let control = counts.control.clone();
        let total = control.predicted_tags.uas - fitness.predicted_tags.uas;
        let grammar = control.gold_tags.uas - fitness.gold_tags.uas;
        SourceComparison {
            control,
            loss: DomainLoss {
                total,
                tagging: total - grammar,
                grammar,
            },
            ambiguity: Ambiguity::measure(model, counts, target, &parses, features),
        }
    });
    Ok(Differences {
        target: fitness,
        source,
    })
}

/// Whole sentences spread evenly over `treebank`, with about `words` words at most.
pub fn even_sample(treebank: &[Sentence], words: usize) -> Vec<Sentence> {
    let total = count_words(treebank) as u64;
    let length = treebank.len() as u64;
    let count = (length * total.min(words as u64)).div_ceil(total.max(1));
    let pick = |index: u64| treebank[(index * length / count) as usize].clone();
    (0..count).map(pick).collect()
}

fn count_words(sentences: &[Sentence]) -> usize {
    sentences.iter().map(|sentence| sentence.words.len()).sum()
}

fn check(sentences: &[Sentence], set: &'static str) -> Result<(), DomainError> {
    let is_long = |sentence: &Sentence| sentence.words.len() > MAX_WORDS;
    if let Some(index) = sentences.iter().position(is_long) {
        return Err(DomainError::TooLong(set, index + 1));
    }
    let mut arcs = sentences.iter().flat_map(pairs::gold_arcs);
    arcs.next().map(|_| ()).ok_or(DomainError::NoTrees(set))
}
