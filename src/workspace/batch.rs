//! Adding sentences to a workspace.

use serde::{Deserialize, Serialize};

use super::item::{Draft, Item, ItemId, Status};
use super::packed::Packed;
use super::pins::PinnedColumns;
use super::{Workspace, WorkspaceError};
use crate::corpus::Sentence;

/// What new sentences are for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Purpose {
    /// To be corrected. Any tags and trees that they have are shown, and the parser keeps them.
    Own,
    /// To be corrected from the parser's guesses. Any trees are hidden, as prepared answers.
    Pool,
    /// To score the parser.
    Test,
    /// To be learned as they are.
    Approved,
}

/// Sentences on their way into a workspace. They are gathered piece by piece and added at once,
/// so a long import can be cancelled, or undone in one step.
#[derive(Clone, Debug, Default)]
pub struct Batch(Vec<Packed>);

impl Batch {
    /// A batch of these sentences.
    pub fn of(sentences: &[Sentence]) -> Result<Self, WorkspaceError> {
        let mut batch = Self::default();
        batch.extend(sentences)?;
        Ok(batch)
    }

    /// Appends sentences.
    pub fn extend(&mut self, sentences: &[Sentence]) -> Result<(), WorkspaceError> {
        for sentence in sentences {
            self.0.push(Packed::new(sentence)?);
        }
        Ok(())
    }

    /// The number of sentences.
    pub fn sentences(&self) -> usize {
        self.0.len()
    }
}

impl Workspace {
    /// A sentence that can be edited and is the same as the first of `batch`. If that has tags or
    /// arcs, the sentence must have come with those very ones; otherwise the same text will do.
    pub fn find(&self, batch: &Batch) -> Option<ItemId> {
        let wanted = batch.0.first()?;
        let annotated = wanted.is_annotated();
        let mut same = self.having(|item| match annotated {
            true => item.own && item.source == *wanted,
            false => item.latest().spelling == wanted.spelling,
        });
        same.find_map(|(id, _)| self.editable(id).is_ok().then_some(id))
    }

    /// Adds sentences after the last, and returns the id of the first.
    pub fn add(&mut self, batch: &Batch, purpose: Purpose) -> Result<ItemId, WorkspaceError> {
        let treeless = batch.0.iter().position(|packed| !packed.has_tree);
        if let Some(index) = treeless.filter(|_| !matches!(purpose, Purpose::Own | Purpose::Pool)) {
            return Err(WorkspaceError::NeedsTree { number: index + 1 });
        }
        let ids = self.fresh_ids(batch.sentences())?;
        let first = *ids.first().ok_or(WorkspaceError::NoSentences)?;
        let turn = self.next_turn();
        let items = batch.0.iter().cloned().map(|source| match purpose {
            Purpose::Own => Item {
                own: source.is_annotated(),
                ..Item::new(Status::Waiting, source)
            },
            Purpose::Pool => Item::new(Status::Waiting, source),
            Purpose::Test => Item::new(Status::Test, source),
            Purpose::Approved => Item {
                draft: Draft::boxed(source.clone(), PinnedColumns::default()),
                turn,
                ..Item::new(Status::Approved, source)
            },
        });
        let changes = ids.into_iter().zip(items.map(Some)).collect();
        self.commit("adding sentences", changes);
        Ok(first)
    }
}
