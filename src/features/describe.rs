//! Features in plain words.

use rustc_hash::FxHashMap;

use super::context::VERB_COUNTS;
use super::relation::{self, DISTANCE_BITS, DISTANCES, field, geometry};
use super::surface::{self, Casing};
use super::template::Atom;
use super::view::{NOTHING, ROOT};
use super::{Attribute, Section, View};
use crate::corpus::Sentence;
use crate::learn::hash;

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
        for tag in tags {
            let article = if tag.starts_with(['A', 'E', 'I', 'O', 'U', 'X']) {
                "an"
            } else {
                "a"
            };
            names.insert(hash::text(tag), format!("{article} {tag}"));
        }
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
                    say(
                        neighbour(roles[role].1, offset),
                        self.predicate(places[role], offset, attribute),
                    );
                }
                Atom::Direction if pair.0 == 0 => say(role_at(0).into(), "is the root".into()),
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
        let clause = |(subject, predicates): (String, Vec<String>)| {
            format!("{subject} {}", predicates.join(" and "))
                .trim_end()
                .to_owned()
        };
        clauses
            .into_iter()
            .map(clause)
            .collect::<Vec<_>>()
            .join("; ")
    }

    fn predicate(&self, place: usize, offset: isize, attribute: Attribute) -> String {
        let Some(position) = place
            .checked_add_signed(offset)
            .filter(|&at| at <= self.view.len())
        else {
            return "does not exist".into();
        };
        match (position, self.view.get(position, attribute), attribute) {
            (0, ..) if offset == 0 => "is the root".into(),
            (0, ..) => "does not exist".into(),
            (_, NOTHING, Attribute::RunnerUp) => "has a clear tag".into(),
            (_, NOTHING, Attribute::Possible | Attribute::Usual) => "is new to the model".into(),
            (_, NOTHING, Attribute::Stem) => "has no known stem".into(),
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

fn neighbour(role: &str, offset: isize) -> String {
    let side = if offset < 0 { "before" } else { "after" };
    match offset.abs() {
        0 => role.to_owned(),
        1 => format!("the word {side} {role}"),
        2 => format!("the second word {side} {role}"),
        _ => format!("the third word {side} {role}"),
    }
}
