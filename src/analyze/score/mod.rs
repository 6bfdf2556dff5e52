//! Scores of a parser's output against gold trees, as the CoNLL 2018 shared task defines them.

mod align;
mod morphology;
mod spans;
mod tally;

use serde::{Deserialize, Serialize};

pub use tally::Tally;

use self::spans::{Head, Placed, Treebank};
use crate::corpus::{Sentence, Word};

/// What to count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct ScoreOptions {
    /// Whether punctuation counts in the scores of tags and arcs. It does by default.
    pub punctuation: bool,
}

impl Default for ScoreOptions {
    fn default() -> Self {
        Self { punctuation: true }
    }
}

impl ScoreOptions {
    /// Leaves out the words that the gold file calls punctuation.
    pub fn without_punctuation(mut self) -> Self {
        self.punctuation = false;
        self
    }

    fn counts(&self, word: &Word) -> bool {
        self.punctuation
            || match &word.upos {
                Some(tag) => tag != "PUNCT",
                None => relation(word) != Some("punct"),
            }
    }
}

/// How many things of one kind each side has, and how many they agree on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Measure {
    /// In both.
    pub correct: usize,
    /// In the gold file.
    pub gold: usize,
    /// In the system's output.
    pub system: usize,
}

impl Measure {
    /// The percentage of the system's that are right.
    pub fn precision(&self) -> f64 {
        percentage(self.correct, self.system)
    }

    /// The percentage of the gold ones that the system found.
    pub fn recall(&self) -> f64 {
        percentage(self.correct, self.gold)
    }

    /// The harmonic mean of the two. With equal tokens, this is plain accuracy.
    pub fn f1(&self) -> f64 {
        percentage(2 * self.correct, self.gold + self.system)
    }
}

/// Every score of one comparison.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Scores {
    /// Written tokens that cover the same characters.
    pub tokens: Measure,
    /// Sentences that cover the same characters.
    pub sentences: Measure,
    /// Words that could be paired. Only these can be right in the measures below.
    pub words: Measure,
    /// Words with the right tag.
    pub upos: Measure,
    /// Words with the right XPOS.
    #[serde(default)]
    pub xpos: Measure,
    /// Words whose universal features are all right. Features of one language are ignored.
    #[serde(default)]
    pub features: Measure,
    /// Words with the right lemma. Where the gold file has none, any is right.
    #[serde(default)]
    pub lemmas: Measure,
    /// Words with the right head.
    pub uas: Measure,
    /// Words with the right head and label. A subtype, after `:`, is ignored.
    pub las: Measure,
    /// Roots.
    pub root: Measure,
    /// Sentences in which every head is right.
    pub unlabelled_exact: Measure,
    /// Sentences in which every head and label is right.
    pub exact: Measure,
}

/// Why two sets of sentences cannot be compared.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ScoreError {
    /// Their tokens do not spell the same characters.
    #[error("the two texts differ: the gold file has {gold}, but the system's has {system}")]
    DifferentText {
        /// What the gold file has at the first difference, and in which sentence.
        gold: String,
        /// The same for the system's output.
        system: String,
    },
}

/// Scores `system` against `gold`. They must hold the same text, but may divide it into
/// different sentences, tokens and words. A word with no gold head is left out of the scores
/// of arcs.
///
/// ```
/// use regraft::analyze::{ScoreOptions, score};
/// use regraft::corpus::Sentence;
///
/// let gold = [Sentence::from_forms(["a", "lot", "more"])];
/// let system = [Sentence::from_forms(["alot", "more"])];
/// let scores = score(&gold, &system, &ScoreOptions::default())?;
/// assert_eq!(scores.words.precision(), 50.0);
/// # Ok::<(), regraft::analyze::ScoreError>(())
/// ```
pub fn score(
    gold: &[Sentence],
    system: &[Sentence],
    options: &ScoreOptions,
) -> Result<Scores, ScoreError> {
    let (gold, system) = (Treebank::new(gold), Treebank::new(system));
    let pairs = Pairs::new(&gold, &system)?;
    let has_arc = |word: &Word| options.counts(word) && word.head.is_some();
    let attached = |gold: &Placed, system: &Placed| match system.head {
        Head::Word(head) => pairs.partners[head].is_some_and(|h| gold.head == Head::Word(h)),
        head => gold.head == head,
    };
    let labelled = |gold: &Placed, system: &Placed| {
        attached(gold, system) && relation(gold.word) == relation(system.word)
    };
    let roots = |treebank: &Treebank| {
        treebank
            .words
            .iter()
            .filter(|w| w.head == Head::Root)
            .count()
    };
    let both_roots = |g: &Placed, s: &Placed| g.head == Head::Root && s.head == Head::Root;
    let column = |same: fn(&Word, &Word) -> bool| {
        pairs.words(&|word| options.counts(word), &|gold, system| {
            same(gold.word, system.word)
        })
    };
    Ok(Scores {
        tokens: spans::agreement(&gold.tokens, &system.tokens),
        sentences: spans::agreement(&gold.sentences, &system.sentences),
        words: pairs.words(&|_| true, &|_, _| true),
        upos: column(|gold, system| gold.upos == system.upos),
        xpos: column(|gold, system| gold.xpos == system.xpos),
        features: column(morphology::same_features),
        lemmas: column(morphology::same_lemma),
        uas: pairs.words(&has_arc, &attached),
        las: pairs.words(&has_arc, &labelled),
        root: Measure {
            correct: pairs.words(&|_| true, &both_roots).correct,
            gold: roots(&gold),
            system: roots(&system),
        },
        unlabelled_exact: pairs.sentences(&has_arc, &attached),
        exact: pairs.sentences(&has_arc, &labelled),
    })
}

/// The system's tags, heads and labels on the gold file's own sentences and words. A word or head
/// that cannot be paired is left unknown.
pub(super) fn project(gold: &[Sentence], system: &[Sentence]) -> Result<Vec<Sentence>, ScoreError> {
    let bare = |gold: &Sentence| Sentence::from_forms(gold.words.iter().map(|word| &word.form));
    let mut projected: Vec<_> = gold.iter().map(bare).collect();
    let places: Vec<_> = (gold.iter().enumerate())
        .flat_map(|(index, sentence)| (0..sentence.words.len()).map(move |word| (index, word)))
        .collect();
    let (gold, system) = (Treebank::new(gold), Treebank::new(system));
    let partners = Pairs::new(&gold, &system)?.partners;
    let place_of = |index: usize| partners[index].map(|partner| places[partner]);
    for (index, placed) in system.words.iter().enumerate() {
        let Some((sentence, word)) = place_of(index) else {
            continue;
        };
        let word = &mut projected[sentence].words[word];
        (word.upos, word.deprel) = (placed.word.upos.clone(), placed.word.deprel.clone());
        word.head = match placed.head {
            Head::Unknown => None,
            Head::Root => Some(0),
            Head::Word(head) => place_of(head)
                .filter(|place| place.0 == sentence)
                .map(|place| place.1 + 1),
        };
    }
    Ok(projected)
}

type Counts<'a> = &'a dyn Fn(&Word) -> bool;
type Agrees<'a> = &'a dyn Fn(&Placed, &Placed) -> bool;

struct Pairs<'a> {
    gold: &'a Treebank<'a>,
    system: &'a Treebank<'a>,
    /// For each of the system's words, the index of the gold word that it stands for.
    partners: Vec<Option<usize>>,
}

impl<'a> Pairs<'a> {
    fn new(gold: &'a Treebank<'a>, system: &'a Treebank<'a>) -> Result<Self, ScoreError> {
        if let Some(offset) = gold.first_difference(system) {
            return Err(ScoreError::DifferentText {
                gold: gold.quote(offset),
                system: system.quote(offset),
            });
        }
        Ok(Self {
            partners: align::partners(&gold.words, &system.words),
            gold,
            system,
        })
    }

    /// The system's words that count, each with whether it is right. Where a word has a gold
    /// partner, the partner decides whether it counts.
    fn verdicts(
        &self,
        counts: Counts,
        agrees: Agrees,
    ) -> impl Iterator<Item = (&Placed<'_>, bool)> {
        let words = self.system.words.iter().zip(&self.partners);
        words.filter_map(move |(system, partner)| {
            let gold = partner.map(|index| &self.gold.words[index]);
            let right = || gold.is_some_and(|gold| agrees(gold, system));
            counts(gold.unwrap_or(system).word).then(|| (system, right()))
        })
    }

    fn words(&self, counts: Counts, agrees: Agrees) -> Measure {
        let mut measure = Measure {
            gold: self.gold.words.iter().filter(|w| counts(w.word)).count(),
            ..Measure::default()
        };
        for (_, right) in self.verdicts(counts, agrees) {
            measure.system += 1;
            measure.correct += usize::from(right);
        }
        measure
    }

    fn sentences(&self, counts: Counts, agrees: Agrees) -> Measure {
        let (gold, system) = (&self.gold.sentences, &self.system.sentences);
        let mut needed = vec![0; gold.len()];
        for word in self.gold.words.iter().filter(|w| counts(w.word)) {
            needed[word.sentence] += 1;
        }
        // How many words each sentence has right, or `None` once one is wrong.
        let mut found = vec![Some(0); system.len()];
        for (word, right) in self.verdicts(counts, agrees) {
            found[word.sentence] = found[word.sentence]
                .filter(|_| right)
                .map(|count| count + 1);
        }
        let exact = spans::shared(gold, system).filter(|&(g, s)| found[s] == Some(needed[g]));
        Measure {
            correct: exact.count(),
            gold: gold.len(),
            system: system.len(),
        }
    }
}

/// A word's label without its subtype.
pub(super) fn relation(word: &Word) -> Option<&str> {
    word.deprel.as_deref()?.split(':').next()
}

pub(super) fn percentage(part: usize, whole: usize) -> f64 {
    match whole {
        0 => 0.0,
        _ => 100.0 * (part as f64 / whole as f64),
    }
}
