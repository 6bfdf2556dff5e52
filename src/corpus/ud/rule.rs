//! The rules, by name.

use serde::Serialize;

/// A rule of UD. Each says which word is at fault, and which other word is involved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Rule {
    /// The word with head 0 has the label `root`, and no other word has.
    RootLabel,
    /// Some labels, such as `det` and `aux`, go only with some tags.
    TagForLabel,
    /// A word tagged `PUNCT` is `punct` or the root.
    LabelForPunctuation,
    /// A `PROPN` is no part of a `fixed` expression. The other word is another part of it.
    FixedName,
    /// `conj`, `fixed`, `flat`, `goeswith` and `appos` follow their head, the other word.
    HeadFirst,
    /// A word has one subject, not counting `:outer` ones. The other word is the first subject.
    OneSubject,
    /// A word has one `obj`. The other word is the first object.
    OneObject,
    /// A nominal that is not a predicate, the other word, takes `nmod` rather than `obl`.
    ObliqueOfNominal,
    /// The head of an `orphan`, the other word, stands for a clause. UD only warns of this.
    OrphanHead,
    /// A function word or punctuation mark, the other word, takes few kinds of dependent.
    FunctionWordHead,
    /// The arc to a punctuation mark passes over no word, the other, that is not under its head.
    PunctuationCrosses,
    /// A punctuation mark does not make the arc to the other word non-projective.
    PunctuationIsCrossed,
    /// A `goeswith` part follows its head, the other word, with only such parts between them.
    SplitWordGap,
    /// A `goeswith` part is tagged `X`.
    SplitWordTag,
    /// A `goeswith` part has no lemma, features or enhanced arcs of its own.
    SplitWordAnnotation,
    /// A space comes before a `goeswith` part. The other word is the one before it.
    SplitWordSpace,
    /// The head of `goeswith` parts has `Typo=Yes`. The other word is the first of them.
    SplitWordTypo,
}

impl Rule {
    /// Whether a treebank that breaks the rule is still valid.
    pub fn is_warning(self) -> bool {
        self == Self::OrphanHead
    }
}
