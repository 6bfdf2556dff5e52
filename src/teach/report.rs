//! Whether a class is better than its members, and where it goes wrong.

use serde::Serialize;

use super::Class;
use super::class::commonest;
use crate::analyze::Tally;
use crate::corpus::{Sentence, UNKNOWN_LABEL};
use crate::model::have_same_forms;
use crate::sort::StableSort;

const MOST_MISTAKES: usize = 6;

/// The class and its members, side by side.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClassReport {
    /// Everyone, in the order that they were added.
    pub students: Vec<Student>,
    /// The voted trees against all the answers.
    pub score: Tally,
    /// The trees that were handed in against their answers, so with nothing counted as missing.
    pub attempts: Tally,
    /// Each student's tree against each other student's.
    pub agreement: Tally,
    /// The voted trees.
    pub trees: Vec<Voted>,
    /// The commonest departures from the answer; where there is none, from the voted tree.
    pub mistakes: Vec<SharedMistake>,
}

/// One line of the class list.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Student {
    /// The name of their workspace.
    pub name: String,
    /// How many distinct sentences have a whole tree of theirs.
    pub trees: usize,
    /// How many are only partly approved, and so have no vote.
    pub partial: usize,
    /// Their trees against the class's.
    pub agreement: Tally,
    /// Their trees against the answers. In a report, one that is missing is wrong throughout.
    pub score: Tally,
}

/// The class's tree for one sentence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Voted {
    /// The tree.
    pub sentence: Sentence,
    /// How many students built one.
    pub voters: usize,
    /// For each word, how many of them chose its head.
    pub votes: Vec<usize>,
    /// The right tree, if it is known.
    pub answer: Option<Sentence>,
}

/// One wrong head, or one wrong label on the right head.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SharedMistake {
    /// An index into [`ClassReport::trees`].
    pub tree: usize,
    /// The word's number.
    pub word: usize,
    /// The head that the students chose.
    pub head: usize,
    /// The label that most of them chose, if any did.
    pub label: Option<String>,
    /// How many made it.
    pub students: usize,
}

impl Class {
    /// Everyone, in the order that they were added, scored on those of their trees that have one
    /// of the `answers`. [`report`](Self::report) scores them on the whole exercise.
    pub fn students(&self, answers: &[Sentence]) -> Vec<Student> {
        let blank = |(name, partial): &(String, usize)| Student {
            name: name.clone(),
            partial: *partial,
            ..Student::default()
        };
        let mut students: Vec<_> = self.students.iter().map(blank).collect();
        for (readings, agreed) in self.readings.iter().zip(self.treebank()) {
            let answer = answers.iter().find(|one| have_same_forms(one, &agreed));
            for (student, tree) in readings {
                let student = &mut students[*student];
                student.trees += 1;
                student.agreement += Tally::of(&agreed, tree);
                student.score += answer.iter().map(|right| Tally::of(right, tree)).sum();
            }
        }
        students
    }

    /// Scores the class and each student.
    pub fn report(&self) -> ClassReport {
        let answers = self.key.as_ref().map_or(&[][..], |key| key.answers());
        let mut report = ClassReport {
            students: self.students(&[]),
            ..ClassReport::default()
        };
        for (readings, sentence) in self.readings.iter().zip(self.treebank()) {
            let answer = self.key.as_ref().and_then(|key| key.answer_to(&sentence));
            for (index, (_, tree)) in readings.iter().enumerate() {
                report.attempts += answer.iter().map(|right| Tally::of(right, tree)).sum();
                let earlier = readings[..index].iter();
                report.agreement += earlier.map(|(_, other)| Tally::of(other, tree)).sum();
            }
            let standard = answer.unwrap_or(&sentence);
            (report.mistakes).extend(mistakes(report.trees.len(), standard, readings));
            let votes = (sentence.words.iter().enumerate()).map(|(index, word)| {
                let heads = readings.iter().map(|(_, tree)| tree.words[index].head);
                heads.filter(|&head| head == word.head).count()
            });
            report.trees.push(Voted {
                voters: readings.len(),
                votes: votes.collect(),
                answer: answer.cloned(),
                sentence,
            });
        }

        let nothing = Sentence::default();
        for answer in answers {
            let place = self.place_of(answer);
            let voted = place.map_or(&nothing, |place| &report.trees[place].sentence);
            report.score += Tally::of(answer, voted);
            let readings = place.map_or(&[][..], |place| &self.readings[place]);
            for (index, student) in report.students.iter_mut().enumerate() {
                let own = readings.iter().find(|(voter, _)| *voter == index);
                student.score += Tally::of(answer, own.map_or(&nothing, |(_, tree)| tree));
            }
        }
        (report.mistakes).stable_sort_by(|a, b| b.students.cmp(&a.students));
        report.mistakes.truncate(MOST_MISTAKES);
        report
    }
}

fn mistakes(tree: usize, right: &Sentence, readings: &[(usize, Sentence)]) -> Vec<SharedMistake> {
    let mut found = Vec::new();
    for (index, right) in right.words.iter().enumerate() {
        let mut wrong = Vec::from_iter(readings.iter().map(|(_, tree)| &tree.words[index]));
        wrong.retain(|word| Tally::of_word(right, Some(word), &Default::default()).labelled == 0);
        while let Some(&first) = wrong.first() {
            let same: Vec<_>;
            (same, wrong) = wrong.into_iter().partition(|word| {
                word.head == first.head && (word.head != right.head || word.deprel == first.deprel)
            });
            let label = commonest(same.iter().filter_map(|w| w.deprel.as_ref()).collect());
            found.push(SharedMistake {
                tree,
                word: index + 1,
                head: first.head.unwrap_or_default(),
                label: label.filter(|label| label != UNKNOWN_LABEL),
                students: same.len(),
            });
        }
    }
    found
}
