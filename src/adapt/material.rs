//! What there is to adapt with.

use std::collections::BTreeSet;
use std::fmt;

use serde::Serialize;

use super::{AdaptError, Method};
use crate::corpus::Sentence;
use crate::model::{MAX_SOURCES, Model, forms};
use crate::sort::CollectBTree;

/// Everything that a method may learn from, beside the model itself. Empty means absent.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Material<'a> {
    /// Corrected sentences of the new kind of text. Words may lack tags, heads or labels.
    pub annotated: &'a [Sentence],
    /// Raw sentences of the new kind of text.
    pub unlabelled: &'a [Sentence],
    /// A treebank of the old kind of text.
    pub source: &'a [Sentence],
    /// Source models beside the one that is adapted.
    pub models: &'a [Model],
    /// For each outside parser, its trees for the annotated sentences, in any order.
    pub outside: &'a [Vec<Sentence>],
}

/// One kind of [`Material`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Need {
    /// [`Material::annotated`]
    Annotated,
    /// [`Material::unlabelled`]
    Unlabelled,
    /// [`Material::source`]
    Source,
    /// [`Material::models`]
    Models,
    /// [`Material::outside`]
    Outside,
}

impl fmt::Display for Need {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Annotated => "annotated sentences",
            Self::Unlabelled => "unlabelled text",
            Self::Source => "a source treebank",
            Self::Models => "further source models",
            Self::Outside => "another parser's trees",
        })
    }
}

impl<'a> Material<'a> {
    /// Annotated sentences and nothing else.
    pub fn annotated(annotated: &'a [Sentence]) -> Self {
        Self {
            annotated,
            ..Self::default()
        }
    }

    /// The kinds that are present.
    pub fn kinds(&self) -> Vec<Need> {
        let counts = [
            (Need::Annotated, self.annotated.len()),
            (Need::Unlabelled, self.unlabelled.len()),
            (Need::Source, self.source.len()),
            (Need::Models, self.models.len()),
            (Need::Outside, self.outside.len()),
        ];
        let present = counts.into_iter().filter(|(_, count)| *count > 0);
        present.map(|(kind, _)| kind).collect()
    }

    /// Checks that the further sources can be stored, and have a say on every annotated sentence.
    pub(super) fn check_sources(&self) -> Result<(), AdaptError> {
        if self.models.len() + self.outside.len() > MAX_SOURCES {
            return Err(AdaptError::TooManySources);
        }
        let mut grafts = self.models.iter().filter_map(|model| model.graft.as_ref());
        if grafts.any(|graft| !graft.sources.is_empty()) {
            return Err(AdaptError::NestedSources);
        }
        for trees in self.outside {
            let has_tree = |tree: &&Sentence| tree.words.iter().any(|word| word.head.is_some());
            let parsed: BTreeSet<_> = trees.iter().filter(has_tree).map(forms).collect_btree();
            let is_lacking = |sentence: &&Sentence| !parsed.contains(&forms(sentence));
            if let Some(sentence) = self.annotated.iter().find(is_lacking) {
                return Err(AdaptError::NoOutsideTree(sentence.text().to_string()));
            }
        }
        Ok(())
    }

    /// Only the kinds that `method` uses.
    #[must_use]
    pub fn for_method(&self, method: Method) -> Self {
        fn keep<T>(items: &[T], used: bool) -> &[T] {
            if used { items } else { &[] }
        }
        Self {
            annotated: keep(self.annotated, method.uses(Need::Annotated)),
            unlabelled: keep(self.unlabelled, method.uses(Need::Unlabelled)),
            source: keep(self.source, method.uses(Need::Source)),
            models: keep(self.models, method.uses(Need::Models)),
            outside: keep(self.outside, method.uses(Need::Outside)),
        }
    }
}

impl Method {
    /// Checks that the method can work with the `given` kinds of material, and would use them all.
    ///
    /// # Errors
    /// [`AdaptError::Missing`] or [`AdaptError::Unused`].
    pub fn check(self, given: &[Need]) -> Result<(), AdaptError> {
        if let Some(&need) = self.needs().iter().find(|need| !given.contains(need)) {
            return Err(AdaptError::Missing(self, need));
        }
        let unused = given.iter().find(|&&kind| !self.uses(kind));
        unused.map_or(Ok(()), |&kind| Err(AdaptError::Unused(self, kind)))
    }
}
