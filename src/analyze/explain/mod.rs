//! Why a word has the head that it has.
//!
//! The parser scores whole trees, so moving one arc changes several of a tree's parts, and may move
//! other arcs too. An arc is therefore explained as a contest: the chosen tree against the best
//! tree that gives the word another head.

mod equation;
mod reasons;

use serde::Serialize;

use equation::Account;
pub use equation::{Decision, Equation, ScoreTerms, Teacher};
pub use reasons::{Evidence, Reason};

use crate::Model;
use crate::corpus::{MAX_WORDS, Sentence};
use crate::model::{ParserKind, heads_of};
use crate::parse::{Attribution, Search};
use crate::sort::StableSort;

/// Which arc to explain. Words count from 1.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct ArcQuestion {
    /// The dependent. By default, the word whose head is most in doubt, punctuation aside.
    pub word: Option<usize>,
    /// The head to compare with, where 0 is the root. By default, the next likeliest; or the
    /// base's own, where a graft overruled that.
    pub rival: Option<usize>,
}

/// A head that a word might have.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PossibleHead {
    /// Its number; 0 for the root.
    pub head: usize,
    /// The share of all trees' probability that lies with this arc.
    pub probability: f32,
}

/// The chosen tree against the best one with a rival head. Scores are in natural-log odds.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Contest {
    /// The rival head.
    pub rival: usize,
    /// The best tree that has it.
    pub tree: Sentence,
    /// The scores that the parser's search gave the chosen tree and the rival's.
    pub scores: (f32, f32),
    /// The first less the second. It is negative if the search missed a better tree.
    pub lead: f32,
    /// The part of the lead that the base model's weights give.
    pub base: f32,
    /// The part that the graft's weights give.
    pub graft: f32,
    /// Every term in which the trees differ, by theme. Together they make up the lead.
    pub evidence: Vec<Evidence>,
    /// For a neural base, how far each word sways it towards the chosen head: what its log-odds
    /// against the rival lose when that word is hidden. Empty for a linear base.
    pub sway: Vec<f32>,
}

/// The answer to an [`ArcQuestion`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ArcExplanation {
    /// The model's parse.
    pub sentence: Sentence,
    /// The probability of each word's arc.
    pub confidence: Vec<f32>,
    /// The word explained.
    pub word: usize,
    /// The heads that survived pruning: the chosen one, then the likeliest first.
    pub heads: Vec<PossibleHead>,
    /// `None` if no other head is possible.
    pub contest: Option<Contest>,
    /// Whether the parser's own head for the word broke a rule of UD, and was replaced.
    pub mended: bool,
    /// `None` unless the model is adapted.
    pub equation: Option<Equation>,
}

/// Why an arc cannot be explained.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ExplainError {
    /// The sentence has no words, or over [`MAX_WORDS`].
    #[error("a sentence to explain must have 1 to {MAX_WORDS} words")]
    Length,
    /// The question names a word that the sentence lacks.
    #[error("there is no word {0}: the words are numbered 1 to {1}")]
    NoSuchWord(usize, usize),
    /// The rival is the word itself.
    #[error("a word cannot be its own head")]
    OwnHead,
    /// The model's parser does not score arcs.
    #[error(
        "this model builds its trees move by move and gives arcs no score, so no features can be listed for an arc"
    )]
    Transition,
}

/// Parses a sentence, keeping only its tags, and explains one arc. A rival that is the chosen head
/// gives way to the default. Only weights speak: no approved sentence is looked up.
///
/// ```
/// use regraft::analyze::{ArcQuestion, explain};
/// use regraft::{Model, corpus::Sentence};
///
/// let model = Model::english();
/// let sentence = Sentence::from_forms("She saw herons with binoculars .".split(' '));
/// let contest = explain(&model, &sentence, ArcQuestion::default())?.contest.unwrap();
/// let reasons = contest.evidence.iter().flat_map(|evidence| &evidence.reasons);
/// let sum: f32 = reasons.map(|reason| reason.base + reason.graft).sum();
/// assert!((sum - contest.lead).abs() < 0.001);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the question does not fit the sentence, or the model has a transition parser.
pub fn explain(
    model: &Model,
    sentence: &Sentence,
    question: ArcQuestion,
) -> Result<ArcExplanation, ExplainError> {
    check(model, sentence.words.len(), question)?;
    let model = &model.without_lookup();
    let mut given = sentence.clone();
    given.clear_tree(true);
    let mut tagged = given.clone();
    let (view, free) = model.search(&mut tagged).ok_or(ExplainError::Length)?;
    let mut parsed = tagged.clone();
    model.attach(&mut parsed, &view, &free);
    let (tree, inverse_temperature) = (heads_of(&parsed), model.inverse_temperature());
    let confidence = free.confidence_in(&tree, inverse_temperature);
    let word = (question.word).unwrap_or_else(|| most_doubtful(&tagged, &confidence));
    if question.rival == Some(word) {
        return Err(ExplainError::OwnHead);
    }
    let chosen = tree[word];
    let heads = possible_heads(&free, (word, chosen), inverse_temperature);
    let mended = (tree != free.heads).then(|| model.find_heads(&parsed, &view));
    let search = mended.as_ref().unwrap_or(&free);

    let graft = model.graft.as_ref().map(|graft| &graft.parser);
    let attribution = Attribution::new(&model.base.parser, graft, &view);
    let of_base = graft.map(|_| {
        let mut of_base = given.clone();
        model.base().complete(&mut of_base);
        of_base
    });
    let overruled = of_base.as_ref().and_then(|tree| tree.words[word - 1].head);
    let rival = ([question.rival, overruled].into_iter().flatten())
        .find(|&rival| rival != chosen)
        .or(heads.get(1).map(|next| next.head))
        .or_else(|| attribution.runner_up(word, chosen));
    let other = rival.map(|rival| {
        let mut pinned = tagged.clone();
        pinned.words[word - 1].head = Some(rival);
        model.find_heads(&pinned, &view)
    });
    let contest = rival.zip(other.as_ref()).map(|(rival, other)| {
        let mut tree = tagged.clone();
        model.attach_exactly(&mut tree, &view, &other.heads);
        let score = |search: &Search| {
            let charge: f32 = attribution.crossing(&search.heads).iter().sum();
            inverse_temperature * (search.best_score() + charge)
        };
        let scores = (score(search), score(other));
        let evidence = reasons::weigh(model, &tagged, &view, &attribution, [search, other]);
        Contest {
            rival,
            tree,
            scores,
            lead: scores.0 - scores.1,
            base: evidence.iter().map(|evidence| evidence.base).sum(),
            graft: evidence.iter().map(|evidence| evidence.graft).sum(),
            evidence,
            sway: model.sway(&tagged, word, [chosen, rival]),
        }
    });
    let equation = (model.graft.as_deref().zip(of_base)).map(|(graft, of_base)| {
        let account = Account {
            model,
            graft,
            question: &given,
            parsed: &parsed,
            view: &view,
            attribution: &attribution,
            word,
        };
        account.equation(of_base, other.as_ref().map(|other| [search, other]))
    });
    Ok(ArcExplanation {
        sentence: parsed,
        mended: chosen != free.heads[word],
        equation,
        confidence,
        word,
        heads,
        contest,
    })
}

fn check(model: &Model, words: usize, question: ArcQuestion) -> Result<(), ExplainError> {
    if model.parser_kind() != ParserKind::Graph {
        return Err(ExplainError::Transition);
    }
    if !(1..=MAX_WORDS).contains(&words) {
        return Err(ExplainError::Length);
    }
    let word = question.word.filter(|word| !(1..=words).contains(word));
    let missing = word.or(question.rival.filter(|&rival| rival > words));
    missing.map_or(Ok(()), |word| Err(ExplainError::NoSuchWord(word, words)))
}

fn most_doubtful(sentence: &Sentence, confidence: &[f32]) -> usize {
    let is_punctuation = |index: usize| sentence.words[index].upos.as_deref() == Some("PUNCT");
    let rank = |index: usize| confidence[index] + f32::from(is_punctuation(index));
    let least = (0..confidence.len()).min_by(|&a, &b| rank(a).total_cmp(&rank(b)));
    least.unwrap_or(0) + 1
}

fn possible_heads(
    search: &Search,
    (word, chosen): (usize, usize),
    inverse_temperature: f32,
) -> Vec<PossibleHead> {
    let mut heads = search
        .head_probabilities(inverse_temperature)
        .swap_remove(word - 1);
    if heads.iter().all(|arc| arc.0 != chosen) {
        heads.push((chosen, 0.0));
    }
    let rank = |&(head, probability): &(usize, f32)| match head == chosen {
        true => f32::INFINITY,
        false => probability,
    };
    heads.stable_sort_by(|a, b| rank(b).total_cmp(&rank(a)));
    let possible = |(head, probability)| PossibleHead { head, probability };
    heads.into_iter().map(possible).collect()
}
