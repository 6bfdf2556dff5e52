//! What the last refit did to the sentence that brought it about, and to any others.

use serde::Serialize;

use super::Coach;
use super::parsing::{Moved, moves};
use crate::Model;
use crate::corpus::Sentence;
use crate::model::forms;
use crate::sort::StableSort;

/// The most changed sentences that an effect carries.
const SHIFTS_SHOWN: usize = 3;

/// One sentence, as the models before and after the last refit parse it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Shift {
    /// The earlier model's tree.
    pub before: Sentence,
    /// The latest model's tree.
    pub after: Sentence,
    /// The words whose head, label or tag differs.
    pub moved: Vec<Moved>,
}

/// How far a correction has spread.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Effect {
    /// How many other sentences were looked at.
    pub compared: usize,
    /// How many of them the two models parse differently.
    pub changed: usize,
    /// Some of those: first the ones that changed as the corrected sentence did, then the least changed.
    pub shifts: Vec<Shift>,
}

impl Shift {
    /// For each word that moved: its new tag and label, and the tag of its new head.
    fn kinds(&self) -> impl Iterator<Item = [Option<&str>; 3]> {
        self.moved.iter().map(|moved| {
            let word = &self.after.words[moved.word - 1];
            let head = word.head.and_then(|head| head.checked_sub(1));
            let head_tag = head.and_then(|index| self.after.words[index].upos.as_deref());
            [word.upos.as_deref(), word.deprel.as_deref(), head_tag]
        })
    }
}

impl Coach {
    /// Parses the words of `sentence` with the models before and after the last refit.
    pub fn shift(&self, sentence: &Sentence) -> Shift {
        let parse = |model: &Model| {
            let mut parsed = sentence.clone();
            model.parse(&mut parsed);
            parsed
        };
        let (before, after) = (parse(&self.previous.model), parse(&self.current.model));
        Shift {
            moved: moves(&before, &after),
            before,
            after,
        }
    }

    /// Which of `others` the last refit changed, when it learned the sentence `taught`.
    pub fn effect(&self, taught: &Sentence, others: &[Sentence]) -> Effect {
        let mut seen = vec![forms(taught)];
        let mut shifts = Vec::new();
        for other in others {
            if !seen.contains(&forms(other)) {
                seen.push(forms(other));
                shifts.extend(Some(self.shift(other)).filter(|shift| !shift.moved.is_empty()));
            }
        }
        let own = self.shift(taught);
        let unlike = |shift: &Shift| !shift.kinds().any(|kind| own.kinds().any(|own| own == kind));
        shifts.stable_sort_by_key(|shift| (unlike(shift), shift.moved.len()));
        let changed = shifts.len();
        shifts.truncate(SHIFTS_SHOWN);
        Effect {
            compared: seen.len() - 1,
            changed,
            shifts,
        }
    }
}
