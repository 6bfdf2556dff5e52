//! Searching a workspace, and changing all that was found.

use serde::{Deserialize, Serialize};

use super::item::{Item, ItemId, Status};
use super::work::Work;
use super::{Workspace, WorkspaceError};
use crate::corpus::{Detail, Edit, Sentence};
use crate::search::{Inconsistencies, Inconsistency, Request, Row, Search, SearchError};

/// What to look for. A field that is empty asks nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub struct Query {
    /// A [`Request`], which takes the place of the next four.
    pub request: Option<String>,
    /// A word, in any case.
    pub word: String,
    /// Its lemma.
    pub lemma: String,
    /// Its tag.
    pub tag: String,
    /// Its label.
    pub label: String,
    /// Where the sentence stands.
    pub status: Option<Status>,
}

/// The result of a search.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Found {
    /// The sentences with a match, in the order of the text.
    pub items: Vec<ItemId>,
    /// The number of matches in all.
    pub matches: usize,
    /// The names of the pattern's nodes.
    pub nodes: Vec<String>,
    /// How many of the sentences searched have no arcs yet.
    pub bare: usize,
}

/// A sentence, with a search's matches in it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hit {
    /// Its place in the text, from 1.
    pub number: usize,
    /// Where it stands.
    pub status: Status,
    /// Its tree.
    pub sentence: Sentence,
    /// The numbers of the words that match. There are none if an edit has ended the match.
    pub words: Vec<usize>,
    /// Those of them whose arc is part of the match.
    pub arcs: Vec<usize>,
}

/// A column that can be changed in all hits at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Field {
    /// DEPREL.
    Label,
    /// UPOS.
    Tag,
    /// LEMMA.
    Lemma,
}

/// What a change in all hits did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Replaced {
    /// The words that changed.
    pub words: usize,
    /// The sentences that they are in.
    pub sentences: usize,
    /// Sentences that were left alone, because they are in the test set or in dispute.
    pub locked: usize,
}

impl Query {
    fn to_request(&self) -> Result<Request, SearchError> {
        let [word, lemma, tag, label] =
            [&self.word, &self.lemma, &self.tag, &self.label].map(|text| text.trim());
        match &self.request {
            Some(request) => request.parse(),
            None => Ok(Request::word(word, lemma, tag, label)),
        }
    }
}

impl Field {
    /// The edit that gives a word this `value`, unless it has it, or has no arc to label.
    fn edit(self, tree: &Sentence, word: usize, value: &str) -> Option<Edit> {
        let (old, value) = (tree.words.get(word.checked_sub(1)?)?, value.to_owned());
        let differs = |old: &Option<String>| old.as_ref() != Some(&value);
        match self {
            Self::Label => (old.head.is_some() && differs(&old.deprel))
                .then_some(Edit::Label { word, label: value }),
            Self::Tag => differs(&old.upos).then_some(Edit::Tag { word, tag: value }),
            Self::Lemma => differs(&old.lemma).then_some(Edit::Detail {
                word,
                column: Detail::Lemma,
                value,
            }),
        }
    }
}

impl Workspace {
    /// Searches the trees as the user would see them, so a prepared answer stays hidden.
    pub fn search(&self, query: &Query) -> Result<Found, SearchError> {
        let request = query.to_request()?;
        let mut search = Search::new(&request);
        let mut found = Found {
            nodes: request.nodes().map(String::from).collect(),
            ..Found::default()
        };
        for (id, item) in self.having(|item| query.status.is_none_or(|s| s == item.status)) {
            let before = found.matches;
            self.with_rows(id, item, |rows| {
                found.bare += usize::from(rows.iter().all(|row| row.head.is_none()));
                search.each_match(rows, &mut |_| found.matches += 1)
            })?;
            found.items.extend((found.matches > before).then_some(id));
        }
        Ok(found)
    }

    /// One sentence as it is now, with the query's matches.
    pub fn hit(&self, query: &Query, id: ItemId) -> Result<Hit, WorkspaceError> {
        let (request, sentence) = (query.to_request()?, self.shown(id)?);
        let matches = Search::new(&request).matches(&sentence)?;
        Ok(Hit {
            number: self.items.range(..=id).count(),
            status: self.item(id)?.status,
            words: words_of(&matches, &Vec::from_iter(0..request.nodes().count())),
            arcs: words_of(&matches, &Vec::from_iter(request.dependents())),
            sentence,
        })
    }

    /// Gives the word of the pattern's `node` a new `value` in every match, as one step of the
    /// history. Approved sentences stay approved. If one change is refused, all are.
    pub fn replace_all(
        &mut self,
        query: &Query,
        node: usize,
        field: Field,
        value: &str,
    ) -> Result<Replaced, WorkspaceError> {
        let request = query.to_request()?;
        let (mut search, mut replaced) = (Search::new(&request), Replaced::default());
        let (mut changes, mut unfilled) = (Vec::new(), Vec::new());
        for id in self.search(query)?.items {
            let Ok(item) = self.editable(id) else {
                replaced.locked += 1;
                continue;
            };
            let (before, tree) = (replaced.words, self.shown(id)?);
            let mut work = Work {
                tree,
                ..item.work()
            };
            if work.tree != work.clone().held().known() {
                unfilled.push(id);
            }
            for word in words_of(&search.matches(&work.tree)?, &[node]) {
                if let Some(edit) = field.edit(&work.tree, word, value.trim()) {
                    work = Work::edited(&[work], &edit)?.remove(0);
                    replaced.words += 1;
                }
            }
            if replaced.words > before {
                let changed = Item {
                    turn: item.turn,
                    ..item.with(item.status, work.pack()?)
                };
                changes.push((id, Some(changed)));
            }
        }
        replaced.sentences = changes.len();
        self.commit("the change in all hits", changes);
        if field == Field::Tag {
            self.unfilled.extend(unfilled);
        }
        Ok(replaced)
    }

    /// The pairs of words that the trees join in more than one way, likeliest slips first.
    pub fn inconsistencies(&self) -> Vec<Inconsistency> {
        let mut inconsistencies = Inconsistencies::default();
        for (id, item) in self.having(|_| true) {
            self.with_rows(id, item, |rows| inconsistencies.add(rows));
        }
        inconsistencies.finish()
    }

    /// Reads the words of the tree that [`Self::shown`] gives, without unpacking it.
    fn with_rows<T>(&self, id: ItemId, item: &Item, read: impl FnOnce(&[Row]) -> T) -> T {
        if let Some(proposal) = self.proposal_for(id) {
            return read(&Vec::from_iter(
                proposal.sentence.words.iter().map(Row::from),
            ));
        }
        item.latest().with_rows(|rows| {
            if item.hides_source() {
                for row in rows.iter_mut() {
                    (row.upos, row.head, row.deprel) = (None, None, None);
                }
            }
            read(rows)
        })
    }
}

/// The distinct words that these nodes take in any of the matches.
fn words_of(matches: &[Vec<usize>], nodes: &[usize]) -> Vec<usize> {
    let taken = (matches.iter()).flat_map(|words| nodes.iter().filter_map(|&node| words.get(node)));
    let mut words = Vec::from_iter(taken.copied().filter(|&word| word > 0));
    words.sort_unstable();
    words.dedup();
    words
}
