//! Exercises, and a class's work on them.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::workspace::Workspace;
use super::{all_from_js, all_to_js, to_js};
use crate::corpus::{Edit, Sentence};
use crate::teach::{self, Mark, Student};

/// Sentences whose trees a student is to build.
#[wasm_bindgen]
pub struct Exercise(teach::Exercise);

#[wasm_bindgen]
impl Exercise {
    /// An exercise of these right trees.
    #[wasm_bindgen(constructor)]
    pub fn new(
        title: &str,
        answers: Vec<Ts<Sentence>>,
        labels_given: bool,
    ) -> Result<Exercise, JsError> {
        Ok(Self(teach::Exercise::new(
            title,
            &all_from_js(&answers)?,
            labels_given,
        )?))
    }

    /// Opens an exercise's file, or any short treebank.
    #[wasm_bindgen(js_name = fromFile)]
    pub fn from_file(bytes: &[u8]) -> Result<Exercise, JsError> {
        Ok(Self(teach::Exercise::from_file(bytes)?))
    }

    /// Opens the code of a link.
    #[wasm_bindgen(js_name = fromLink)]
    pub fn from_link(code: &str) -> Result<Exercise, JsError> {
        Ok(Self(teach::Exercise::from_link(code)?))
    }

    /// Its file.
    #[wasm_bindgen(js_name = toFile)]
    pub fn to_file(&self) -> String {
        self.0.to_file()
    }

    /// Its code for a link.
    #[wasm_bindgen(js_name = toLink)]
    pub fn to_link(&self) -> String {
        self.0.to_link()
    }

    /// Its name.
    pub fn title(&self) -> String {
        self.0.title().to_owned()
    }

    /// Whether the student chooses only heads.
    #[wasm_bindgen(js_name = labelsGiven)]
    pub fn labels_given(&self) -> bool {
        self.0.labels_given()
    }

    /// The right trees.
    pub fn answers(&self) -> Result<Vec<Ts<Sentence>>, JsError> {
        all_to_js(self.0.answers())
    }

    /// The sentences with no arcs.
    pub fn blanks(&self) -> Result<Vec<Ts<Sentence>>, JsError> {
        all_to_js(&self.0.blanks())
    }

    /// An attempt after an edit.
    pub fn edit(
        &self,
        index: usize,
        attempt: Ts<Sentence>,
        edit: Ts<Edit>,
    ) -> Result<Ts<Sentence>, JsError> {
        to_js(self.0.edit(index, &attempt.to_rust()?, &edit.to_rust()?)?)
    }

    /// Scores an attempt.
    pub fn mark(&self, index: usize, attempt: Ts<Sentence>) -> Result<Ts<Mark>, JsError> {
        to_js(self.0.mark(index, &attempt.to_rust()?)?)
    }

    /// A student's finished trees, as a workspace.
    #[wasm_bindgen(js_name = handIn)]
    pub fn hand_in(student: &str, trees: Vec<Ts<Sentence>>) -> Result<Workspace, JsError> {
        Ok(Workspace(teach::Exercise::hand_in(
            student,
            &all_from_js(&trees)?,
        )?))
    }
}

/// The work that has been handed in.
#[wasm_bindgen]
#[derive(Default)]
pub struct Class(teach::Class);

#[wasm_bindgen]
impl Class {
    /// Nobody's work yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes a student's approved trees.
    pub fn add(&mut self, work: &Workspace) -> Result<(), JsError> {
        Ok(self.0.add(&work.0)?)
    }

    /// The class's tree for each sentence.
    pub fn treebank(&self) -> Result<Vec<Ts<Sentence>>, JsError> {
        all_to_js(&self.0.treebank())
    }

    /// Those trees, approved.
    pub fn workspace(&self, name: &str) -> Result<Workspace, JsError> {
        Ok(Workspace(self.0.workspace(name)?))
    }

    /// Everyone, scored against `answers`, which may be empty.
    pub fn students(&self, answers: Vec<Ts<Sentence>>) -> Result<Vec<Ts<Student>>, JsError> {
        all_to_js(&self.0.students(&all_from_js(&answers)?))
    }
}
