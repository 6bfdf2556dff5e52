//! The tags of a treebank, and the finer classes that its XPOS column splits them into.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::corpus::{Sentence, Word};
use crate::sort::StableSort;

/// Fine tags beyond this many are merged into their tag's commonest one.
const FINE_TAGS: usize = 64;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct FineTag {
    /// Such as `VERB (VBD)`.
    pub name: String,
    /// An index into the tags.
    pub tag: u16,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Tagset {
    pub tags: Vec<String>,
    /// Each tag's commonest fine tag at the tag's own index, then the others.
    pub fine: Vec<FineTag>,
}

fn fine_name(upos: &str, xpos: Option<&str>) -> String {
    xpos.map_or_else(|| upos.to_owned(), |xpos| format!("{upos} ({xpos})"))
}

impl Tagset {
    pub(super) fn collect(sentences: &[Sentence]) -> Self {
        let mut counts = BTreeMap::new();
        for word in sentences.iter().flat_map(|sentence| &sentence.words) {
            if let Some(upos) = &word.upos {
                *counts
                    .entry((upos.as_str(), word.xpos.as_deref()))
                    .or_insert(0_usize) += 1;
            }
        }
        let mut pairs: Vec<_> = counts.into_iter().collect();
        pairs.stable_sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let (mut tags, mut fine, mut others) = (Vec::<String>::new(), Vec::new(), Vec::new());
        for ((upos, xpos), _) in pairs {
            let name = fine_name(upos, xpos);
            if let Some(tag) = tags.iter().position(|tag| tag == upos) {
                others.push(FineTag {
                    name,
                    tag: tag as u16,
                });
            } else {
                fine.push(FineTag {
                    name,
                    tag: tags.len() as u16,
                });
                tags.push(upos.to_owned());
            }
        }
        fine.extend(
            others
                .into_iter()
                .take(FINE_TAGS.saturating_sub(tags.len())),
        );
        Self { tags, fine }
    }

    /// The index of an annotated word's fine tag.
    pub(super) fn fine_of(&self, word: &Word) -> Option<usize> {
        let upos = word.upos.as_deref()?;
        let name = fine_name(upos, word.xpos.as_deref());
        let exact = self.fine.iter().position(|fine| fine.name == name);
        exact.or_else(|| self.tags.iter().position(|tag| tag == upos))
    }

    pub(super) fn tag_of(&self, fine: usize) -> usize {
        self.fine[fine].tag.into()
    }
}
