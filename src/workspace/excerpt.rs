//! Keeps a coach on another thread in step with a workspace, by sending only what has changed.

use serde::{Deserialize, Serialize};

use super::file::json_line;
use super::item::{Item, ItemId};
use super::{LoadError, Workspace};

/// A copy of a [`Workspace::excerpt`]. The sender and the receiver each keep one.
#[derive(Debug, Default)]
pub struct Excerpt {
    workspace: Workspace,
    /// How many sets of changes it has had.
    revision: u64,
}

#[derive(Serialize, Deserialize)]
struct Changes<T> {
    /// The revision that they apply to.
    from: u64,
    /// Each sentence that is new or different, or with `None` is gone.
    items: Vec<(ItemId, Option<T>)>,
}

impl Excerpt {
    /// The sentences that it holds.
    pub fn workspace(&self) -> &Workspace {
        &self.workspace
    }

    /// Becomes the excerpt of `workspace`, and returns the changes for [`apply`](Self::apply).
    pub fn follow(&mut self, workspace: &Workspace) -> String {
        let older = std::mem::replace(&mut self.workspace, workspace.excerpt());
        let (old, new) = (&older.items, &self.workspace.items);
        let gone = old.keys().filter(|id| !new.contains_key(id));
        let changed = new.iter().filter(|&(id, item)| old.get(id) != Some(item));
        let changed = changed.map(|(&id, item)| (id, Some(item)));
        let changes = Changes {
            from: self.revision,
            items: gone.map(|&id| (id, None)).chain(changed).collect(),
        };
        self.revision += 1;
        json_line(&changes)
    }

    /// Takes the changes from [`follow`](Self::follow). If it has missed earlier ones, it stays as
    /// it is and returns false; the first changes of a new `Excerpt` always apply.
    ///
    /// # Errors
    /// If the text is not such changes.
    pub fn apply(&mut self, changes: &str) -> Result<bool, LoadError> {
        let damaged = |cause: String| LoadError::Damaged { line: 1, cause };
        let Changes::<Item> { from, items } =
            serde_json::from_str(changes).map_err(|error| damaged(error.to_string()))?;
        for item in items.iter().filter_map(|(_, item)| item.as_ref()) {
            item.check().map_err(|cause| damaged(cause.into()))?;
        }
        if from == 0 {
            *self = Self::default();
        } else if from != self.revision {
            return Ok(false);
        }
        for (id, item) in items {
            match item {
                Some(item) => self.workspace.items.insert(id, item),
                None => self.workspace.items.remove(&id),
            };
        }
        self.revision += 1;
        Ok(true)
    }
}
