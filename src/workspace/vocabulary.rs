//! The values that a workspace's own sentences use, to offer while editing.

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::Workspace;
use crate::corpus::{Detail, Word};
use crate::search::Row;
use crate::sort::StableSort;

const MOST_SUGGESTIONS: usize = 200;

/// The tags and labels of a workspace, each in alphabetical order.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Vocabulary {
    /// The tags.
    pub tags: Vec<String>,
    /// The labels.
    pub labels: Vec<String>,
}

/// A value that a column has elsewhere in the workspace.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Suggestion {
    /// The whole column.
    pub value: String,
    /// How many words with this spelling have it.
    pub same_word: usize,
    /// How many with this tag have it.
    pub same_tag: usize,
}

/// Two counts for each of some strings.
#[derive(Default)]
struct Counts(FxHashMap<String, [usize; 2]>);

impl Counts {
    fn add(&mut self, value: Option<&str>, counts: [bool; 2]) {
        let Some(value) = value else { return };
        let sums = match self.0.get_mut(value) {
            Some(sums) => sums,
            None => self.0.entry(value.to_owned()).or_default(),
        };
        *sums = [0, 1].map(|which| sums[which] + usize::from(counts[which]));
    }

    fn alphabetical(self) -> Vec<(String, [usize; 2])> {
        let mut all = Vec::from_iter(self.0);
        all.stable_sort();
        all
    }
}

impl Workspace {
    /// Every tag and label that a sentence has, or came with.
    pub fn vocabulary(&self) -> Vocabulary {
        let mut counts = Counts::default();
        self.each_row(&mut |row| {
            counts.add(row.upos, [true, false]);
            counts.add(row.deprel, [false, true]);
        });
        let all = counts.alphabetical();
        let used = |which: usize| {
            let used = all.iter().filter(|(_, counts)| counts[which] > 0);
            used.map(|(name, _)| name.clone()).collect()
        };
        Vocabulary {
            tags: used(0),
            labels: used(1),
        }
    }

    /// Values for one column of `word`: first those of the same spelling, then of the same tag.
    /// Only the same spelling's lemmas are offered.
    pub fn suggestions(&self, column: Detail, word: &Word) -> Vec<Suggestion> {
        let mut counts = Counts::default();
        self.each_row(&mut |row| {
            let same_word = row.form.eq_ignore_ascii_case(&word.form);
            let value = match column {
                Detail::Lemma => row.lemma.filter(|_| same_word),
                Detail::Xpos => row.xpos,
                Detail::Feats => row.feats,
                Detail::Misc => row.misc,
            };
            counts.add(value, [same_word, row.upos == word.upos.as_deref()]);
        });
        let mut all = counts.alphabetical();
        all.stable_sort_by(|a, b| b.1.cmp(&a.1));
        let suggestion = |(value, [same_word, same_tag]): (String, [usize; 2])| Suggestion {
            value,
            same_word,
            same_tag,
        };
        let best = all.into_iter().take(MOST_SUGGESTIONS);
        best.map(suggestion).collect()
    }

    fn each_row(&self, read: &mut dyn FnMut(&Row)) {
        for item in self.items.values() {
            item.latest()
                .with_rows(|rows| rows.iter().for_each(&mut *read));
        }
    }
}
