//! One treebank from many students' trees.

use rustc_hash::FxHashMap;

use super::exercise::approved;
use super::{Exercise, TeachError};
use crate::corpus::{Sentence, UNKNOWN_LABEL, Word};
use crate::model::forms;
use crate::parse::best_tree;
use crate::workspace::Workspace;

/// The work that has been handed in.
#[derive(Clone, Debug, Default)]
pub struct Class {
    /// Each student's name, and how many partly approved trees were left out.
    pub(super) students: Vec<(String, usize)>,
    /// For each distinct sentence, its trees, each with the index of its student.
    pub(super) readings: Vec<Vec<(usize, Sentence)>>,
    places: FxHashMap<Vec<String>, usize>,
    pub(super) key: Option<Exercise>,
}

impl Class {
    /// Nobody's work yet, to be marked against `key`.
    ///
    /// # Errors
    /// If that has no answers.
    pub fn with_key(key: Exercise) -> Result<Self, TeachError> {
        if key.is_withheld() {
            return Err(TeachError::Withheld);
        }
        let key = Some(key);
        Ok(Self {
            key,
            ..Self::default()
        })
    }

    /// Takes the wholly approved trees of a student's workspace. A workspace has one vote a sentence.
    ///
    /// # Errors
    /// If it has none.
    pub fn add(&mut self, work: &Workspace) -> Result<(), TeachError> {
        let (trees, student) = (work.treebank(), self.students.len());
        if trees.is_empty() {
            return Err(TeachError::NoTrees);
        }
        (self.students).push((work.title.name.clone(), work.summary().partial));
        for mut tree in trees {
            if let Some(key) = &self.key {
                key.give_labels(&mut tree);
            }
            let next = self.readings.len();
            let place = *self.places.entry(forms(&tree)).or_insert(next);
            if place == next {
                self.readings.push(Vec::new());
            }
            self.readings[place].retain(|(voter, _)| *voter != student);
            self.readings[place].push((student, tree));
        }
        Ok(())
    }

    /// For each sentence, the tree with the most votes for its arcs. Each word then takes the
    /// commonest tag, and the commonest label among those who chose its head. Ties go to the first.
    pub fn treebank(&self) -> Vec<Sentence> {
        self.readings.iter().map(|all| consensus(all)).collect()
    }

    /// The [treebank](Self::treebank), approved, for a parser to learn from.
    ///
    /// # Errors
    /// If nothing has been handed in.
    pub fn workspace(&self, name: &str) -> Result<Workspace, TeachError> {
        approved(name, &self.treebank())
    }

    /// The index of a sentence's readings.
    pub(super) fn place_of(&self, sentence: &Sentence) -> Option<usize> {
        self.places.get(&forms(sentence)).copied()
    }
}

fn consensus(readings: &[(usize, Sentence)]) -> Sentence {
    let votes = |number: usize| {
        readings
            .iter()
            .map(move |(_, tree)| &tree.words[number - 1])
    };
    let mut agreed = readings[0].1.essence();
    let size = agreed.words.len();
    let heads = best_tree(size, &|head, dependent| {
        let backs = |word: &&Word| word.head == Some(head);
        let first = votes(dependent).take(1).filter(backs).count();
        match votes(dependent).filter(backs).count() {
            0 => f32::NEG_INFINITY,
            count => count as f32 + first as f32 / (size + 1) as f32,
        }
    });
    for ((number, word), &head) in (1..)
        .zip(&mut agreed.words)
        .zip(heads.iter().flatten().skip(1))
    {
        let backers = votes(number).filter(|vote| vote.head == Some(head));
        word.head = Some(head);
        word.deprel = commonest(backers.filter_map(|vote| vote.deprel.as_ref()).collect());
        word.upos = commonest(
            votes(number)
                .filter_map(|vote| vote.upos.as_ref())
                .collect(),
        );
    }
    agreed
}

/// A label that was left unchosen counts only if there is no other.
pub(super) fn commonest(names: Vec<&String>) -> Option<String> {
    let uses = |name: &&&String| {
        let count = names.iter().filter(|other| other == name).count();
        (**name != UNKNOWN_LABEL, count)
    };
    names
        .iter()
        .rev()
        .max_by_key(uses)
        .map(|&name| name.clone())
}
