//! A workspace, and the two ways to fill one. None of this needs a model.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::corpus::{Sentence, read_conllu, write_conllu};
use crate::export::Format;
use crate::wasm::export::Exported;
use crate::wasm::parser::Parser;
use crate::wasm::to_js;
use crate::workspace::{
    self, Card, Command, ItemId, Loader, MergeReport, Outcome, Page, Proposal, Purpose, Row, Shelf,
    Summary,
};

/// Sentences to correct, the corrections so far, and a test set.
#[wasm_bindgen]
pub struct Workspace(pub(crate) workspace::Workspace);

#[wasm_bindgen]
impl Workspace {
    /// An empty workspace.
    #[wasm_bindgen(constructor)]
    pub fn new(name: String, credit: Option<String>) -> Self {
        let mut workspace = workspace::Workspace::new(name);
        workspace.title.credit = credit;
        Self(workspace)
    }

    /// Gives it another name.
    pub fn rename(&mut self, name: String) {
        self.0.title.name = name;
    }

    /// Adds sentences, and returns the id of the first.
    pub fn add(&mut self, batch: &Batch, purpose: Ts<Purpose>) -> Result<u32, JsError> {
        Ok(self.0.add(&batch.0, purpose.to_rust()?)?.0)
    }

    /// A sentence that is the same as the first of `batch`.
    pub fn find(&self, batch: &Batch) -> Option<u32> {
        self.0.find(&batch.0).map(|id| id.0)
    }

    /// Takes in another workspace's sentences and corrections.
    pub fn merge(&mut self, other: &Workspace) -> Result<Ts<MergeReport>, JsError> {
        to_js(self.0.merge(&other.0)?)
    }

    /// Carries out a command.
    pub fn run(&mut self, command: Ts<Command>) -> Result<Ts<Outcome>, JsError> {
        to_js(self.0.run(&command.to_rust()?)?)
    }

    /// Takes back the last change, and returns the first sentence it touched.
    pub fn undo(&mut self) -> Option<u32> {
        self.0.undo().map(|id| id.0)
    }

    /// Repeats the last change that was undone, and returns the first sentence it touches.
    pub fn redo(&mut self) -> Option<u32> {
        self.0.redo().map(|id| id.0)
    }

    /// Makes the changes so far permanent.
    #[wasm_bindgen(js_name = forgetHistory)]
    pub fn forget_history(&mut self) {
        self.0.forget_history();
    }

    /// Shows the parser's tree for a sentence, unless it no longer fits.
    pub fn propose(&mut self, proposal: Ts<Proposal>) -> Result<bool, JsError> {
        Ok(self.0.propose(proposal.to_rust()?))
    }

    /// Sets whether the rest of a tree is parsed again after a correction.
    #[wasm_bindgen(js_name = setReparsing)]
    pub fn set_reparsing(&mut self, on: bool) {
        self.0.set_reparsing(on);
    }

    /// An approved sentence whose predicted columns are missing, for the parser to complete.
    #[wasm_bindgen(js_name = takeUnfilled)]
    pub fn take_unfilled(&mut self) -> Result<Option<Ts<Proposal>>, JsError> {
        self.0.take_unfilled().map(to_js).transpose()
    }

    /// Stores the predicted columns of an approved sentence.
    pub fn fill(&mut self, answer: Ts<Proposal>) -> Result<(), JsError> {
        self.0.fill(&answer.to_rust()?);
        Ok(())
    }

    /// The latest steps of the history, to save.
    #[wasm_bindgen(js_name = recentHistory)]
    pub fn recent_history(&self) -> String {
        self.0.recent_history()
    }

    /// Takes those steps back, unless they are damaged.
    #[wasm_bindgen(js_name = restoreHistory)]
    pub fn restore_history(&mut self, saved: &str) -> bool {
        self.0.restore_history(saved)
    }

    /// Sets the order in which waiting sentences are offered.
    #[wasm_bindgen(js_name = setRanking)]
    pub fn set_ranking(&mut self, ranking: Vec<u32>) {
        self.0
            .set_ranking(ranking.into_iter().map(ItemId).collect());
    }

    /// Counts the sentences of each kind.
    pub fn summary(&self) -> Result<Ts<Summary>, JsError> {
        to_js(self.0.summary())
    }

    /// Up to `limit` sentences of a list, after the first `skip`.
    pub fn list(
        &self,
        shelf: Ts<Shelf>,
        skip: usize,
        limit: usize,
    ) -> Result<Vec<Ts<Row>>, JsError> {
        let rows = self.0.list(shelf.to_rust()?, skip, limit);
        rows.into_iter().map(to_js).collect()
    }

    /// The sentence at the front of the queue.
    #[wasm_bindgen(js_name = nextWaiting)]
    pub fn next_waiting(&self) -> Option<u32> {
        self.0.next_waiting().map(|id| id.0)
    }

    /// A sentence for the editor.
    pub fn card(&self, id: u32) -> Result<Option<Ts<Card>>, JsError> {
        self.0.card(ItemId(id)).map(to_js).transpose()
    }

    /// What a coach can learn of an open sentence ahead of its approval, if anything.
    pub fn rehearsal(&self, id: u32) -> Result<Option<String>, JsError> {
        let rehearsal = self.0.rehearsal(ItemId(id));
        Ok(rehearsal.as_ref().map(serde_json::to_string).transpose()?)
    }

    /// The sentences that are approved as a whole, as a file; nothing if there are none.
    #[wasm_bindgen(js_name = exportTreebank)]
    pub fn export_treebank(&self, format: Ts<Format>) -> Result<Option<Ts<Exported>>, JsError> {
        let trees = Some(self.0.treebank()).filter(|trees| !trees.is_empty());
        trees.map(|trees| Exported::of(&trees, format)).transpose()
    }

    /// What the parser learns from, as CoNLL-U.
    #[wasm_bindgen(js_name = trainingSet)]
    pub fn training_set(&self) -> String {
        write_conllu(&self.0.training_set())
    }

    /// A stretch of the text with only the user's corrections, as CoNLL-U.
    pub fn sentences(&self, skip: usize, limit: usize) -> String {
        write_conllu(&self.0.sentences(skip, limit))
    }

    /// A cheap copy that later changes do not reach.
    pub fn snapshot(&self) -> Workspace {
        Self(self.0.snapshot())
    }

    /// Its approved sentences and samples of the others, as a workspace file.
    pub fn excerpt(&self) -> String {
        self.0.excerpt().to_file()
    }

    /// The first line of its file.
    pub fn header(&self) -> String {
        self.0.header()
    }

    /// The numbers of its file's pages.
    #[wasm_bindgen(js_name = pageNumbers)]
    pub fn page_numbers(&self) -> Vec<u32> {
        self.0.page_numbers()
    }

    /// The lines of one page.
    pub fn page(&self, number: u32) -> String {
        self.0.page(number).text
    }

    /// Up to `limit` pages that have changed, which from now on count as saved.
    #[wasm_bindgen(js_name = takeUnsaved)]
    pub fn take_unsaved(&mut self, limit: usize) -> Result<Vec<Ts<Page>>, JsError> {
        self.0.take_unsaved(limit).into_iter().map(to_js).collect()
    }

    /// Counts these pages as changed again.
    #[wasm_bindgen(js_name = markUnsaved)]
    pub fn mark_unsaved(&mut self, numbers: Vec<u32>) {
        self.0.mark_unsaved(numbers);
    }
}

/// The sentence with whatever it lacks filled in by `parser`.
#[wasm_bindgen(js_name = completeSentence)]
pub fn complete_sentence(parser: &Parser, sentence: Ts<Sentence>) -> Result<Ts<Sentence>, JsError> {
    let mut sentence = sentence.to_rust()?;
    parser.model.complete(&mut sentence);
    to_js(sentence)
}

/// Sentences on their way into a workspace.
#[wasm_bindgen]
#[derive(Default)]
pub struct Batch(workspace::Batch);

#[wasm_bindgen]
impl Batch {
    /// An empty batch.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// One sentence. Its tags and tree are left out unless they are the user's `own`.
    pub fn of(sentence: Ts<Sentence>, own: bool) -> Result<Batch, JsError> {
        let mut sentence = sentence.to_rust()?;
        if !own {
            sentence.clear_annotation();
        }
        Ok(Self(workspace::Batch::of(&[sentence])?))
    }

    /// Appends sentences in CoNLL-U.
    pub fn extend(&mut self, conllu: &str) -> Result<(), JsError> {
        Ok(self.0.extend(&read_conllu(conllu)?.sentences)?)
    }

    /// The number of sentences.
    pub fn sentences(&self) -> usize {
        self.0.sentences()
    }
}

/// Reads a workspace file piece by piece.
#[wasm_bindgen]
#[derive(Default)]
pub struct WorkspaceLoader(Loader);

#[wasm_bindgen]
impl WorkspaceLoader {
    /// A loader at the start of a file.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads the next bytes.
    pub fn push(&mut self, bytes: &[u8]) -> Result<(), JsError> {
        Ok(self.0.push(bytes)?)
    }

    /// The workspace, if the file was whole.
    pub fn finish(self) -> Result<Workspace, JsError> {
        Ok(Workspace(self.0.finish()?))
    }
}
