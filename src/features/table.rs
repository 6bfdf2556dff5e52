//! The template table: its sections, and reading it from text.

use serde::{Deserialize, Serialize};

use super::Pairs;
use super::template::{Atom, Templates};
use crate::learn::hash;

/// The templates that training uses unless it is given others.
pub const DEFAULT_TEMPLATES: &str = concat!(
    include_str!("templates.txt"),
    include_str!("transition.txt")
);

/// `text`, with the usual templates for a transition parser if it has none.
pub(crate) fn with_moves(text: &str) -> String {
    let moves = include_str!("transition.txt");
    [text, if text.contains("[move") { "" } else { moves }].concat()
}

const MAX_TEMPLATES: usize = 512;

const HEAD: (char, &str) = ('h', "the head");
const DEPENDENT: (char, &str) = ('d', "the dependent");
const WORD: (char, &str) = ('d', "the word");

macro_rules! sections {
    ($($(#[$doc:meta])* $name:ident $code:literal $roles:expr,)*) => {
        /// A group of templates that describe the same kind of decision.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Section { $($(#[$doc])* $name,)* }

        /// Each section's name, and the letter and plain name of each of its roles.
        const SECTIONS: &[(&str, &[(char, &str)])] = &[$(($code, &$roles),)*];
    };
}

sections! {
    /// A first guess at a word's fine tag.
    Guess "guess" [WORD],
    /// A word's tag, with the guesses in view.
    Tag "tag" [WORD],
    /// Kinds of arc; those that are almost never right get no further look.
    Gate "gate" [HEAD, DEPENDENT],
    /// A cheap look at every other arc.
    Prune "prune" [HEAD, DEPENDENT],
    Arc "arc" [HEAD, DEPENDENT],
    /// Once for each tag between the ends of an arc.
    Between "between" [HEAD, DEPENDENT, ('b', "a word between them")],
    /// An arc and the next one inwards from the same head. The pair is sibling and dependent.
    Sibling "sibling" [HEAD, DEPENDENT, ('s', "the head's previous dependent")],
    /// Two arcs in a row, the upper one pointing right.
    GrandRight "grand-right" [HEAD, DEPENDENT, ('g', "the head's own head (on its left)")],
    /// Two arcs in a row, the upper one pointing left.
    GrandLeft "grand-left" [HEAD, DEPENDENT, ('g', "the head's own head (on its right)")],
    /// A head's outermost dependent on one side.
    Last "last" [HEAD, ('d', "its outermost dependent")],
    /// Where a word's phrase ends on one side. The pair is the word and the one outside.
    Span "span" [HEAD, ('e', "the word at the edge of its phrase"), ('o', "the word just outside its phrase")],
    Label "label" [
        HEAD,
        DEPENDENT,
        ('g', "the head's own head"),
        ('s', "the head's next dependent inwards"),
        ('n', "the head's next dependent outwards"),
        ('m', "the dependent's marker"),
        ('k', "the head's marker"),
        ('l', "the dependent's leftmost dependent"),
        ('r', "the dependent's rightmost dependent"),
    ],
    /// Once for each dependent of the word being labelled. The pair is these two.
    LabelChild "label-child" [HEAD, DEPENDENT, ('b', "one of the dependent's dependents")],
    /// Once for each other dependent of the head.
    LabelSibling "label-sibling" [HEAD, DEPENDENT, ('b', "another dependent of the head")],
    /// A transition parser's next move. The pair is the stack's top and the next word.
    Move "move" [
        ('s', "the stack's top"),
        ('b', "the next word"),
        ('p', "the stack's second word"),
        ('g', "the stack's third word"),
        ('c', "the buffer's second word"),
        ('d', "the buffer's third word"),
        ('e', "the buffer's fourth word"),
        ('l', "the top's first dependent"),
        ('r', "the top's last dependent"),
        ('m', "the next word's first dependent"),
        ('n', "the next word's second dependent"),
    ],
    /// The label of the arc that a move makes.
    MoveLabel "move-label" [HEAD, DEPENDENT, ('m', "the dependent's first dependent")],
}

/// The names of the values that a section's decision supplies beside its words, in order.
fn notes(section: usize) -> &'static [&'static str] {
    const MOVE: usize = Section::Move as usize;
    const MOVE_LABEL: usize = Section::MoveLabel as usize;
    match section {
        MOVE => &[
            "$sl", "$pl", "$ll", "$kl", "$rl", "$ql", "$ml", "$nl", "$ss", "$sR", "$bs", "$sr",
            "$open",
        ],
        MOVE_LABEL => &["$dl", "$ds", "$hi", "$hs"],
        _ => &[],
    }
}

impl Section {
    pub(super) fn roles(self) -> &'static [(char, &'static str)] {
        SECTIONS[self as usize].1
    }
}

/// A template table that cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line} of the templates: {cause}")]
pub struct TemplateError {
    line: usize,
    cause: String,
}

/// Every template of a model.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct TemplateTable {
    text: String,
    sections: Vec<Templates>,
    /// What the atom `seen` looks up. It is stored apart from the text.
    pub pairs: Pairs,
}

impl TryFrom<String> for TemplateTable {
    type Error = TemplateError;

    fn try_from(text: String) -> Result<Self, TemplateError> {
        Self::parse(&text)
    }
}

impl From<TemplateTable> for String {
    fn from(table: TemplateTable) -> Self {
        table.text
    }
}

impl TemplateTable {
    /// Reads `[section]` lines, each followed by templates, one a line or parted by `|`.
    pub(crate) fn parse(text: &str) -> Result<Self, TemplateError> {
        let mut table: Vec<_> = SECTIONS
            .iter()
            .map(|(_, roles)| Templates::new(roles.len()))
            .collect();
        let mut current = Vec::new();
        for (line, content) in (1..).zip(text.lines().map(str::trim)) {
            let fail = |cause: String| TemplateError { line, cause };
            if let Some(names) = content.strip_prefix('[') {
                let find = |name| {
                    SECTIONS
                        .iter()
                        .position(|section| section.0 == name)
                        .ok_or_else(|| fail(format!("there is no section “{name}”")))
                };
                current = names
                    .trim_end_matches(']')
                    .split_whitespace()
                    .map(find)
                    .collect::<Result<_, _>>()?;
            } else if !content.is_empty() && !content.starts_with('#') {
                if current.is_empty() {
                    return Err(fail("a template stands before any [section]".into()));
                }
                for &section in &current {
                    for template in content.split('|') {
                        add(&mut table[section], section, template).map_err(fail)?;
                    }
                }
            }
        }
        Ok(Self {
            text: text.to_owned(),
            sections: table,
            pairs: Pairs::default(),
        })
    }

    pub(crate) fn section(&self, section: Section) -> &Templates {
        &self.sections[section as usize]
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }
}

/// The templates, each with a twin that also looks at the domain. The gate only saves time, so
/// it gets none.
pub(crate) fn with_domain_twins(text: &str) -> String {
    if text.contains(".dom") {
        return text.to_owned();
    }
    let (mut twinned, mut role) = (String::new(), None);
    for line in text.lines().map(str::trim) {
        twinned += &format!("{line}\n");
        if let Some(names) = line.strip_prefix('[') {
            let name = names.trim_end_matches(']').split_whitespace().next();
            let section = SECTIONS.iter().find(|section| Some(section.0) == name);
            role = section
                .filter(|section| section.0 != "gate")
                .map(|section| section.1[0].0);
        } else if let Some(role) = role.filter(|_| !line.is_empty() && !line.starts_with('#')) {
            let twins = line
                .split('|')
                .map(|template| format!("{template} {role}.dom"));
            twinned += &(twins.collect::<Vec<_>>().join(" |") + "\n");
        }
    }
    twinned
}

fn add(templates: &mut Templates, section: usize, template: &str) -> Result<(), String> {
    let (name, roles) = SECTIONS[section];
    let tagging = section <= Section::Tag as usize;
    let read = |code| {
        let note = notes(section).iter().position(|note| *note == code);
        let atom = note
            .map(Atom::Note)
            .or_else(|| Atom::parse(code, roles))
            .filter(|atom| !tagging || matches!(atom, Atom::Word { .. }));
        atom.ok_or_else(|| format!("“{code}” means nothing in [{name}]"))
    };
    let atoms: Vec<_> = template
        .split_whitespace()
        .map(read)
        .collect::<Result<_, _>>()?;
    if templates.len() == MAX_TEMPLATES || atoms.len() > 16 {
        return Err(format!(
            "[{name}] may have {MAX_TEMPLATES} templates of up to 16 atoms"
        ));
    }
    let seed = template
        .split_whitespace()
        .map(hash::text)
        .fold(hash::text(name), hash::pair);
    templates.push(atoms, seed);
    Ok(())
}
