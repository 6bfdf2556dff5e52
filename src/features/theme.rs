//! What a template is about, for sorting features into a few kinds of evidence.

use serde::Serialize;

use super::template::Atom;
use super::{Attribute, Section, View};

/// A kind of evidence about a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Theme {
    /// The tags of an arc's two ends, and how far apart they are.
    Tags,
    /// The two words themselves, or parts of their spelling.
    Words,
    /// The words next to them.
    Neighbours,
    /// The phrases and clauses that they stand in.
    Phrases,
    /// What lies between them.
    Between,
    /// The head's other dependents.
    Siblings,
    /// The head's own head.
    Grandparent,
    /// Where a head's phrase ends.
    Edges,
    /// Terms that are no feature: the pruner's prior, agreement with a source, crossing arcs.
    Overall,
    /// A neural base's own score for an arc.
    Network,
    /// What a graft has learned on a neural base's vectors.
    Likeness,
}

impl Theme {
    /// The theme in plain words.
    pub fn title(self) -> &'static str {
        match self {
            Self::Tags => "Word classes and distance",
            Self::Words => "The words themselves",
            Self::Neighbours => "Neighbouring words",
            Self::Phrases => "The phrases around them",
            Self::Between => "What lies between",
            Self::Siblings => "The head's other dependents",
            Self::Grandparent => "The head's own head",
            Self::Edges => "Where phrases end",
            Self::Overall => "First impression",
            Self::Network => "The network’s own score",
            Self::Likeness => "Likeness to approved arcs",
        }
    }
}

impl Atom {
    fn theme(self) -> Theme {
        use Attribute::*;
        match self {
            Self::Direction | Self::Distance => Theme::Tags,
            Self::Relation(_) => Theme::Between,
            Self::Word {
                offset: 0,
                attribute,
                ..
            } => match attribute {
                Tag | Fine | RunnerUp | Domain => Theme::Tags,
                Lead | BeforeLead | Trail | PhraseStart | Clause | VerbBefore | VerbWordBefore
                | VerbAhead | VerbsBefore | Ending => Theme::Phrases,
                _ => Theme::Words,
            },
            Self::Word { .. } => Theme::Neighbours,
            _ => Theme::Words,
        }
    }

    /// Whether spelling and universal tags decide its value, with no trained part.
    fn is_plain(self) -> bool {
        use Attribute::*;
        match self {
            Self::Word { attribute, .. } => ![
                Fine, RunnerUp, Possible, Usual, Stem, VerbBefore, VerbAhead, Domain,
            ]
            .contains(&attribute),
            _ => matches!(self, Self::Direction | Self::Distance | Self::Relation(_)),
        }
    }
}

impl View<'_> {
    /// Of a template's atoms, the one that looks furthest afield gives its theme.
    pub(crate) fn theme(&self, section: Section, template: usize) -> Theme {
        match section {
            Section::Between => Theme::Between,
            Section::Sibling => Theme::Siblings,
            Section::GrandLeft | Section::GrandRight => Theme::Grandparent,
            Section::Last | Section::Span => Theme::Edges,
            _ => {
                let atoms = self.templates(section).atoms[template].iter();
                atoms.map(|atom| atom.theme()).max().unwrap_or(Theme::Tags)
            }
        }
    }

    /// The arc templates that need nothing but words and universal tags.
    pub(crate) fn plain_arc_templates(&self) -> Vec<usize> {
        let templates = &self.templates(Section::Arc).atoms;
        let is_plain = |&index: &usize| templates[index].iter().all(|atom| atom.is_plain());
        (0..templates.len()).filter(is_plain).collect()
    }
}
