//! Learning a tree while the user still looks at it, so that approving it takes no wait.

use serde::{Deserialize, Serialize};

use super::item::{Item, ItemId, Status};
use super::{Coach, Workspace};
use crate::adapt::AdaptError;

/// Beyond this many approved words, a rehearsal would hold up the parse after the next edit.
const MOST_WORDS: usize = 7000;

/// An open sentence as it would be if it were approved now.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rehearsal {
    id: ItemId,
    item: Item,
}

impl Workspace {
    /// What to [`rehearse`](Coach::rehearse) for a sentence. `None` if it is not open or cannot
    /// be approved, or if so much is approved that a rehearsal would be slow.
    pub fn rehearsal(&self, id: ItemId) -> Option<Rehearsal> {
        let open = self.item(id).ok()?;
        let learned = self.having(Item::is_learned).map(|(_, item)| item);
        let words: usize = learned.chain([open]).map(|item| item.latest().words).sum();
        if open.status.is_approved() || words > MOST_WORDS {
            return None;
        }
        let item = self.approval(id, Status::Approved).ok()??;
        Some(Rehearsal { id, item })
    }
}

impl Coach {
    /// Fits and scores the model that an approval would bring, and keeps both for
    /// [`learn`](Self::learn) and [`measure`](Self::measure). It changes none of their results.
    pub fn rehearse(
        &mut self,
        workspace: &Workspace,
        rehearsal: &Rehearsal,
    ) -> Result<(), AdaptError> {
        let mut lessons = workspace.learned();
        lessons.push((rehearsal.id, &rehearsal.item));
        self.exam(&lessons, &workspace.test_sample())?;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::Model;
    use crate::corpus::{Edit, read_conllu};
    use crate::workspace::{Batch, Command, Curve, Purpose};

    /// A workspace with two approved recipes, and the open one with its prepared answer shown.
    fn recipes(others: Purpose) -> (Workspace, ItemId) {
        let file = include_str!("../../www/domains/recipes/pool.conllu");
        let sentences = read_conllu(file).unwrap().sentences;
        let mut workspace = Workspace::new("recipes");
        for (part, purpose) in [
            (0..2, Purpose::Approved),
            (2..12, others),
            (12..14, Purpose::Pool),
        ] {
            workspace
                .add(&Batch::of(&sentences[part]).unwrap(), purpose)
                .unwrap();
        }
        let item = workspace.next_waiting().unwrap();
        assert!(workspace.rehearsal(item).is_none(), "it has no tree yet");
        workspace.run(&Command::ShowAnswer { item }).unwrap();
        (workspace, item)
    }

    fn outcome(coach: &mut Coach, workspace: &Workspace, mut curve: Curve) -> (Vec<u8>, Curve) {
        coach.learn(workspace).unwrap();
        while !coach.measure(workspace, &mut curve).unwrap() {}
        (coach.model().to_bytes(), curve)
    }

    #[test]
    fn a_rehearsal_is_used_only_if_that_very_tree_is_approved_and_changes_no_result() {
        let base = Model::english();
        for (others, is_edited_again) in [
            (Purpose::Test, false),
            (Purpose::Test, true),
            (Purpose::Pool, false),
        ] {
            let ((mut workspace, item), mut coach) = (recipes(others), Coach::new(&base));
            let before = outcome(&mut coach, &workspace, Curve::default());
            let rehearsal = workspace.rehearsal(item).unwrap();
            coach.rehearse(&workspace, &rehearsal).unwrap();
            let rehearsed = coach.interim.model.graft.clone().unwrap();
            assert!(outcome(&mut coach, &workspace, before.1.clone()) == before);

            // A check changes no arc, so it leaves the rehearsal good.
            let (word, checked) = (2, false);
            workspace
                .run(&Command::Check {
                    item,
                    word,
                    checked,
                })
                .unwrap();
            if is_edited_again {
                let edit = Edit::Tag {
                    word: 1,
                    tag: "X".into(),
                };
                workspace.run(&Command::Edit { item, edit }).unwrap();
            }
            workspace.run(&Command::Approve { item }).unwrap();
            let fresh = outcome(&mut Coach::new(&base), &workspace, Curve::default());
            assert!(outcome(&mut coach, &workspace, before.1) == fresh);
            let graft = coach.model().graft.as_ref().unwrap();
            assert_eq!(Arc::ptr_eq(graft, &rehearsed), !is_edited_again);
            assert!(workspace.rehearsal(item).is_none());
        }
    }

    #[test]
    fn a_large_training_set_is_not_rehearsed() {
        let (mut workspace, item) = recipes(Purpose::Test);
        let file = include_str!("../../www/domains/biomedical/pool.conllu");
        let batch = Batch::of(&read_conllu(file).unwrap().sentences).unwrap();
        workspace.add(&batch, Purpose::Approved).unwrap();
        assert!(workspace.rehearsal(item).is_some());
        for _ in 0..10 {
            workspace.add(&batch, Purpose::Approved).unwrap();
        }
        assert!(workspace.rehearsal(item).is_none());
    }
}
