//! Features in plain words.

use rustc_hash::FxHashMap;

use super::context::VERB_COUNTS;
use super::relation::{self, DISTANCE_BITS, DISTANCES, field, geometry};
use super::surface::{self, Casing};
use super::template::Atom;
use super::view::{NOTHING, ROOT};
use super::{Attribute, Section, View, wording};
use crate::corpus::Sentence;
use crate::learn::hash;

const IS_FIRST: &str = "is the first word";
const AS_ROOT: &str = "would be the root";

/// Describes the features of one sentence, by finding the string behind each hash.
pub(crate) struct Describer<'a> {
    view: &'a View<'a>,
    names: FxHashMap<u32, String>,
}

impl<'a> Describer<'a> {
    /// `tags` are the names of the tagger's values.
    pub(crate) fn new<'t>(
        view: &'a View<'a>,
        sentence: &Sentence,
        tags: impl Iterator<Item = &'t str>,
    ) -> Self {
        let mut names = FxHashMap::default();
        let mut shape = String::new();
        for (position, word) in (1..).zip(&sentence.words) {
            surface::shape(&word.form, &mut shape);
            surface::attributes(view.spelling(position), &shape, |_, text| {
                names.insert(hash::text(text), format!("“{text}”"));
            });
        }
        names.extend(tags.map(|tag| (hash::text(tag), wording::tag(tag))));
        let casings = Casing::ALL
            .into_iter()
            .flat_map(|casing| [casing.name(true), casing.name(false)]);
        names.extend(
            casings
                .chain(VERB_COUNTS)
                .map(|name| (hash::text(name), name.to_owned())),
        );
        names.extend([
            (NOTHING, "nothing".to_owned()),
            (ROOT, "the start of the sentence".to_owned()),
        ]);
        Self { view, names }
    }

    /// Describes the key that [`super::Templates::keys`] gives for the same places and pair.
    pub(crate) fn describe(
        &self,
        section: Section,
        template: usize,
        places: &[usize],
        pair: (usize, usize),
    ) -> String {
        let roles = section.roles();
        let mut clauses: Vec<(String, Vec<String>)> = Vec::new();
        let mut say = |subject: String, predicate: String| match clauses
            .iter_mut()
            .find(|clause| clause.0 == subject)
        {
            Some(clause) if clause.1.contains(&predicate) => {}
            Some(clause) => clause.1.push(predicate),
            None => clauses.push((subject, vec![predicate])),
        };
        let role_at = |place| {
            places
                .iter()
                .position(|&other| other == place)
                .map_or("it", |role| roles[role].1)
        };
        for &atom in &self.view.templates(section).atoms[template] {
            match atom {
                Atom::Word {
                    role,
                    offset,
                    attribute,
                } => {
                    let place = places[role];
                    let (subject, predicate) = match self.absence(section, role, place, offset) {
                        Some((role, predicate)) => (roles[role].1.into(), predicate.into()),
                        None => (
                            neighbour(roles[role].1, place, offset),
                            self.predicate(place, offset, attribute),
                        ),
                    };
                    say(subject, predicate);
                }
                Atom::Direction if pair.0 == 0 => say(role_at(pair.1).into(), AS_ROOT.into()),
                Atom::Distance if pair == (0, 1) => say(role_at(1).into(), IS_FIRST.into()),
                Atom::Direction | Atom::Distance => {
                    let side = if pair.1 < pair.0 { "before" } else { "after" };
                    let how_far = DISTANCES[field(geometry(pair.0, pair.1), DISTANCE_BITS)];
                    let side = if atom == Atom::Distance {
                        format!("{how_far} {side}")
                    } else {
                        side.into()
                    };
                    let from = if pair.0 == 0 {
                        "the start"
                    } else {
                        role_at(pair.0)
                    };
                    say(role_at(pair.1).into(), format!("comes {side} {from}"));
                }
                Atom::Seen(beyond) => say(
                    self.view.sighting(pair, beyond).phrase(beyond),
                    String::new(),
                ),
                Atom::Note(_) => say("the arcs so far are as they are".into(), String::new()),
                Atom::Relation(relation) => {
                    say(
                        relation::phrase(self.view.relations(pair.0, pair.1), relation).into(),
                        String::new(),
                    );
                }
            }
        }
        let clause = |(subject, predicates): (String, _)| wording::clause(&subject, predicates);
        let clauses: Vec<_> = clauses.into_iter().map(clause).collect();
        clauses.join("; ")
    }

    /// If an atom looks where there is no word: the role that this says something of, and what.
    fn absence(
        &self,
        section: Section,
        role: usize,
        place: usize,
        offset: isize,
    ) -> Option<(usize, &'static str)> {
        let is_root = place == 0 && offset <= 0;
        let is_beyond = place > self.view.len();
        Some(match section {
            Section::Span if is_root => (0, "has a phrase that begins the sentence"),
            Section::Span if is_beyond => (0, "has a phrase that ends the sentence"),
            Section::Sibling if is_beyond => (0, "has no nearer dependent on that side"),
            Section::GrandRight if is_root => (0, "is the root"),
            Section::Arc | Section::Gate | Section::Prune if is_root => (1, AS_ROOT),
            _ if (place, offset) == (1, -1) => (role, IS_FIRST),
            _ if (place, offset) == (self.view.len(), 1) => (role, "is the last word"),
            _ => return None,
        })
    }

    fn predicate(&self, place: usize, offset: isize, attribute: Attribute) -> String {
        let Some(position) = place
            .checked_add_signed(offset)
            .filter(|&at| at <= self.view.len())
        else {
            return "does not exist".into();
        };
        match (position, self.view.get(position, attribute), attribute) {
            (0, ..) => "does not exist".into(),
            (_, NOTHING, Attribute::RunnerUp) => "has a clear tag".into(),
            (_, NOTHING, Attribute::Possible | Attribute::Usual) => "is new to the model".into(),
            (_, NOTHING, Attribute::Stem) => "has no known stem".into(),
            (_, NOTHING, Attribute::VerbAhead) => "has no verb or break after it".into(),
            (_, NOTHING, Attribute::Trail) => "is in a phrase that ends the sentence".into(),
            (_, ROOT, Attribute::Lead) => "is in a phrase that begins the sentence".into(),
            (_, ROOT, Attribute::BeforeLead) => "is in a phrase near the start".into(),
            (_, ROOT, Attribute::Clause) => "is in the first clause".into(),
            (_, ROOT, Attribute::VerbBefore | Attribute::VerbWordBefore) => {
                "has no verb before it".into()
            }
            (_, value, _) => attribute.phrase().replace(
                "{}",
                self.names
                    .get(&value)
                    .map_or("something else", String::as_str),
            ),
        }
    }
}

fn neighbour(role: &str, place: usize, offset: isize) -> String {
    let role = if place == 0 { "the start" } else { role };
    let side = if offset < 0 { "before" } else { "after" };
    match offset.abs() {
        0 => role.to_owned(),
        1 => format!("the word {side} {role}"),
        2 => format!("the second word {side} {role}"),
        _ => format!("the third word {side} {role}"),
    }
}
