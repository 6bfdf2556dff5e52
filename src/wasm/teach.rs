//! Exercises, and a class's work on them.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::workspace::Workspace;
use super::{all_from_js, all_to_js, to_js};
use crate::corpus::{Edit, Sentence};
use crate::teach::{self, ClassReport, Mark};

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

    /// The same exercise with no way to mark it.
    #[wasm_bindgen(js_name = withoutAnswers)]
    pub fn without_answers(&self) -> Exercise {
        Self(self.0.without_answers())
    }

    /// Whether it has no answers.
    #[wasm_bindgen(js_name = isWithheld)]
    pub fn is_withheld(&self) -> bool {
        self.0.is_withheld()
    }

    /// The labels that a student needs, besides UD's.
    pub fn labels(&self) -> Vec<String> {
        self.0.labels()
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

    /// Nobody's work yet, to be marked against an exercise.
    #[wasm_bindgen(js_name = withKey)]
    pub fn with_key(key: &Exercise) -> Result<Class, JsError> {
        Ok(Self(teach::Class::with_key(key.0.clone())?))
    }

    /// The voted trees, approved.
    pub fn workspace(&self, name: &str) -> Result<Workspace, JsError> {
        Ok(Workspace(self.0.workspace(name)?))
    }

    /// Scores the class and each student.
    pub fn report(&self) -> Result<Ts<ClassReport>, JsError> {
        to_js(self.0.report())
    }
}
