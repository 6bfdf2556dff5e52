//! The latest steps of the history as text, so that undo outlasts a reload.

use super::Workspace;
use super::state::Step;

/// The most steps that are saved in each direction, and the most sentences that they may touch.
const MOST_STEPS: usize = 50;
const MOST_SENTENCES: usize = 500;

fn latest(steps: &[Step]) -> &[Step] {
    let mut touched = 0;
    let fit = steps.iter().rev().take(MOST_STEPS).take_while(|step| {
        touched += step.changes.len();
        touched <= MOST_SENTENCES
    });
    &steps[steps.len() - fit.count()..]
}

impl Workspace {
    /// The steps that undo and redo would take first.
    pub fn recent_history(&self) -> String {
        super::file::json_line(&[latest(&self.past), latest(&self.future)])
    }

    /// Takes back the [`recent_history`](Self::recent_history) of these very sentences. Returns
    /// false, and changes nothing, if it is damaged.
    pub fn restore_history(&mut self, saved: &str) -> bool {
        let sound = |steps: &[Vec<Step>; 2]| {
            let changes = steps.iter().flatten().flat_map(|step| &step.changes);
            (changes.filter_map(|(_, item)| item.as_ref())).all(|item| item.check().is_ok())
        };
        let steps = serde_json::from_slice(saved.as_bytes()).ok().filter(sound);
        steps.is_some_and(|steps| {
            [self.past, self.future] = steps;
            true
        })
    }
}
