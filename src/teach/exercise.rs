//! Sentences whose trees a student is to build.

use serde::Serialize;

use super::TeachError;
use crate::analyze::Tally;
use crate::corpus::{Edit, ROOT_LABEL, Sentence, UNKNOWN_LABEL, ud};
use crate::model::have_same_forms;
use crate::sort::StableSort;
use crate::workspace::{Batch, Purpose, Workspace};

/// The most sentences in an exercise.
pub const MOST_SENTENCES: usize = 50;
const LONGEST_TITLE: usize = 80;

/// Sentences with their right trees. Tags are always given.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub(super) title: String,
    pub(super) answers: Vec<Sentence>,
    pub(super) labels_given: bool,
    /// If the answers are withheld, and so have no arcs: their labels that UD does not have.
    pub(super) withheld: Option<Vec<String>>,
}

/// How an attempt compares with the answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Mark {
    /// The counts of right heads and labels.
    pub tally: Tally,
    /// The numbers of the words whose head or label is wrong.
    pub wrong: Vec<usize>,
    /// The right tree.
    pub answer: Sentence,
    /// The attempt. If only heads were asked for, each right arc now has its label.
    pub attempt: Sentence,
}

impl Exercise {
    /// With `labels_given`, the student chooses only heads. Of each answer, only the words, their
    /// spacing, tags, heads and labels are kept.
    ///
    /// # Errors
    /// If there are no answers or too many, or one is not a whole labelled tree.
    pub fn new(title: &str, answers: &[Sentence], labels_given: bool) -> Result<Self, TeachError> {
        let is_whole = |answer: &Sentence| {
            answer.check_tree().is_ok() && answer.words.iter().all(|word| word.deprel.is_some())
        };
        if let Some(index) = answers.iter().position(|answer| !is_whole(answer)) {
            return Err(TeachError::NoAnswer(index + 1));
        }
        Self::of(title, answers, labels_given)
    }

    /// As [`Exercise::new`], whether or not the sentences have trees.
    pub(super) fn of(
        title: &str,
        answers: &[Sentence],
        labels_given: bool,
    ) -> Result<Self, TeachError> {
        if !(1..=MOST_SENTENCES).contains(&answers.len()) {
            return Err(TeachError::Size);
        }
        let title = title.split_whitespace().collect::<Vec<_>>().join(" ");
        let title = if title.is_empty() { "Exercise" } else { &title };
        let title: String = title.chars().take(LONGEST_TITLE).collect();
        Ok(Self {
            title: title.trim_end().to_owned(),
            answers: answers.iter().map(Sentence::essence).collect(),
            labels_given,
            withheld: None,
        })
    }

    /// The same exercise with no way to mark it, for students who must not see the answers.
    pub fn without_answers(&self) -> Self {
        let mut labels = self.labels();
        labels.retain(|label| !self.labels_given && !ud::is_label(label));
        Self {
            answers: self.blanks(),
            withheld: Some(labels),
            ..self.clone()
        }
    }

    /// Whether it is [without answers](Self::without_answers).
    pub fn is_withheld(&self) -> bool {
        self.withheld.is_some()
    }

    /// The labels that a student needs, besides UD's.
    pub fn labels(&self) -> Vec<String> {
        let words = self.answers.iter().flat_map(|answer| &answer.words);
        let used = words.filter(|word| word.head != Some(0));
        let mut labels = Vec::from_iter(used.filter_map(|word| word.deprel.clone()));
        labels.extend(self.withheld.iter().flatten().cloned());
        labels.stable_sort();
        labels.dedup();
        labels
    }

    /// Its name.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Whether the student chooses only heads.
    pub fn labels_given(&self) -> bool {
        self.labels_given
    }

    /// The right trees.
    pub fn answers(&self) -> &[Sentence] {
        &self.answers
    }

    /// The sentences as the student first sees them: tagged, with no arcs.
    pub fn blanks(&self) -> Vec<Sentence> {
        let mut blanks = self.answers.clone();
        blanks.iter_mut().for_each(|blank| blank.clear_tree(true));
        blanks
    }

    /// An attempt at the sentence with this index, after an edit. If only heads are asked for,
    /// its arcs have no labels, since one that appeared would give the answer away.
    ///
    /// # Errors
    /// If the edit is refused, or changes the words.
    pub fn edit(
        &self,
        index: usize,
        attempt: &Sentence,
        edit: &Edit,
    ) -> Result<Sentence, TeachError> {
        let mut edited = edit.apply(attempt, None)?.sentences.swap_remove(0);
        self.answer(index, &edited)?;
        for word in (edited.words.iter_mut()).filter(|word| word.head.is_some_and(|head| head > 0))
        {
            match self.labels_given {
                true => word.deprel = None,
                false => _ = word.deprel.get_or_insert_with(|| UNKNOWN_LABEL.to_owned()),
            }
        }
        Ok(edited)
    }

    /// Scores an attempt as [`Tally`] does, so a label's subtype does not count.
    ///
    /// # Errors
    /// If the attempt has other words, or the answers are withheld.
    pub fn mark(&self, index: usize, attempt: &Sentence) -> Result<Mark, TeachError> {
        let (answer, mut attempt) = (self.answer(index, attempt)?, attempt.clone());
        if self.is_withheld() {
            return Err(TeachError::Withheld);
        } else if self.labels_given {
            label_right_arcs(&mut attempt, answer);
        }
        let is_wrong = |&number: &usize| {
            let (right, word) = (&answer.words[number - 1], attempt.words.get(number - 1));
            Tally::of_word(right, word, &Default::default()).labelled == 0
        };
        Ok(Mark {
            tally: Tally::of(answer, &attempt),
            wrong: (1..=answer.words.len()).filter(is_wrong).collect(),
            answer: answer.clone(),
            attempt,
        })
    }

    /// A student's finished trees, as a workspace that bears their name and holds no answers.
    ///
    /// # Errors
    /// If there are none, or one is unfinished.
    pub fn hand_in(student: &str, trees: &[Sentence]) -> Result<Workspace, TeachError> {
        let mut trees = trees.to_vec();
        trees.iter_mut().for_each(name_open_labels);
        approved(student, &trees)
    }

    /// The right tree for these words.
    pub(super) fn answer_to(&self, attempt: &Sentence) -> Option<&Sentence> {
        let mut answers = self.answers.iter();
        answers.find(|answer| have_same_forms(answer, attempt))
    }

    /// If only heads were asked for, labels a tree that was handed in.
    pub(super) fn give_labels(&self, tree: &mut Sentence) {
        if let Some(answer) = self.answer_to(tree).filter(|_| self.labels_given) {
            label_right_arcs(tree, answer);
            name_open_labels(tree);
        }
    }

    fn answer(&self, index: usize, attempt: &Sentence) -> Result<&Sentence, TeachError> {
        let answer = self.answers.get(index);
        (answer.filter(|answer| have_same_forms(answer, attempt))).ok_or(TeachError::OtherWords)
    }
}

/// A label belongs to its arc, so a word with another head than the answer's gets none.
fn label_right_arcs(attempt: &mut Sentence, answer: &Sentence) {
    for (word, right) in attempt.words.iter_mut().zip(&answer.words) {
        if word.head == right.head {
            word.deprel.clone_from(&right.deprel);
        } else if word.head != Some(0) {
            word.deprel = None;
        }
    }
}

fn name_open_labels(tree: &mut Sentence) {
    for word in &mut tree.words {
        let name = if word.head == Some(0) {
            ROOT_LABEL
        } else {
            UNKNOWN_LABEL
        };
        word.deprel.get_or_insert_with(|| name.to_owned());
    }
}

/// A workspace in which all of `trees` are approved.
pub(super) fn approved(name: &str, trees: &[Sentence]) -> Result<Workspace, TeachError> {
    if trees.is_empty() {
        return Err(TeachError::NoTrees);
    }
    let mut workspace = Workspace::new(name);
    workspace.add(&Batch::of(trees)?, Purpose::Approved)?;
    Ok(workspace)
}
