//! What Universal Dependencies, version 2, asks of a tree: its tags, its labels, and the rules
//! that UD's validator applies at level 3.
//!
//! A tag, head or label that is unknown raises nothing. Four rules read FEATS:
//!
//! | Feature | Effect |
//! |---|---|
//! | `ExtPos` | Stands in for the tag in [`Rule::TagForLabel`], [`Rule::LabelForPunctuation`] and [`Rule::FixedName`]: *of* in *of course* may be `advmod` with `ExtPos=ADV` |
//! | `Polarity=Neg` | An `advmod` with it may depend on a function word ([`Rule::FunctionWordHead`]) |
//! | `Poss=Yes` | A `det` with it may have an `appos`, `acl` or `nmod` ([`Rule::FunctionWordHead`]) |
//! | `Typo=Yes` | The first part of a split word needs it ([`Rule::SplitWordTypo`]) |
//!
//! Unknown FEATS count as none, with one exception: a word that heads a `fixed` expression is
//! trusted to get the `ExtPos` that its label calls for.

mod crossing;
mod inventory;
mod message;
mod rule;
mod sentence;
mod tree;

pub(crate) use inventory::relation;
pub use inventory::{RELATIONS, TAGS, is_label, is_scheme, is_tag};
pub use rule::Rule;
pub use sentence::Finding;
pub(crate) use tree::{Node, Violation, violations};
