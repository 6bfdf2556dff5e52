//! Sentences whose trees a student is to build.

use serde::Serialize;

use super::TeachError;
use crate::analyze::Tally;
use crate::corpus::{Edit, Sentence, UNKNOWN_LABEL, Word};
use crate::model::forms;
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
}

impl Exercise {
    /// With `labels_given`, the student chooses only heads. Of each answer, only the words, their
    /// spacing, tags, heads and labels are kept.
    ///
    /// # Errors
    /// If there are no answers or too many, or one is not a whole labelled tree.
    pub fn new(title: &str, answers: &[Sentence], labels_given: bool) -> Result<Self, TeachError> {
        if !(1..=MOST_SENTENCES).contains(&answers.len()) {
            return Err(TeachError::Size);
        }
        let is_whole = |answer: &Sentence| {
            answer.check_tree().is_ok() && answer.words.iter().all(|word| word.deprel.is_some())
        };
        if let Some(index) = answers.iter().position(|answer| !is_whole(answer)) {
            return Err(TeachError::NoAnswer(index + 1));
        }
        let title = title.split_whitespace().collect::<Vec<_>>().join(" ");
        let title = if title.is_empty() { "Exercise" } else { &title };
        let title: String = title.chars().take(LONGEST_TITLE).collect();
        Ok(Self {
            title: title.trim_end().to_owned(),
            answers: answers.iter().map(Sentence::essence).collect(),
            labels_given,
        })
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

    /// An attempt at the sentence with this index, after an edit.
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
        let answer = self.answer(index, &edited)?;
        let can_take = |word: &Word| self.labels_given && word.head.is_some_and(|head| head != 0);
        for (word, right) in edited.words.iter_mut().zip(&answer.words) {
            if can_take(word) && can_take(right) {
                word.deprel.clone_from(&right.deprel);
            } else if word.head.is_some() {
                word.deprel.get_or_insert_with(|| UNKNOWN_LABEL.to_owned());
            }
        }
        Ok(edited)
    }

    /// Scores an attempt as [`Tally`] does, so a label's subtype does not count.
    ///
    /// # Errors
    /// If the attempt has other words.
    pub fn mark(&self, index: usize, attempt: &Sentence) -> Result<Mark, TeachError> {
        let answer = self.answer(index, attempt)?;
        let is_wrong = |&number: &usize| {
            let (right, word) = (&answer.words[number - 1], attempt.words.get(number - 1));
            Tally::of_word(right, word, &Default::default()).labelled == 0
        };
        Ok(Mark {
            tally: Tally::of(answer, attempt),
            wrong: (1..=answer.words.len()).filter(is_wrong).collect(),
            answer: answer.clone(),
        })
    }

    /// A student's finished trees, as a workspace that bears their name and holds no answers.
    ///
    /// # Errors
    /// If there are none, or one is unfinished.
    pub fn hand_in(student: &str, trees: &[Sentence]) -> Result<Workspace, TeachError> {
        approved(student, trees)
    }

    fn answer(&self, index: usize, attempt: &Sentence) -> Result<&Sentence, TeachError> {
        let answer = self.answers.get(index);
        (answer.filter(|answer| forms(answer) == forms(attempt))).ok_or(TeachError::OtherWords)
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
