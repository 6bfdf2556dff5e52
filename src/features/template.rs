//! Templates compiled for speed.
//!
//! A key is a sum with one product for each atom of its template. So a word's share of every key
//! is worked out once ([`Rows`]), and an arc's keys are a few vector additions.

use super::Attribute;
use super::relation::{DISTANCES, GEOMETRIES, RELATIONS, geometry};
use super::view::{REACH, View};
use crate::learn::hash;

/// One thing that a template looks at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Atom {
    /// An attribute of the word in a role, or of one `offset` words from it.
    Word {
        role: usize,
        offset: isize,
        attribute: Attribute,
    },
    Direction,
    /// Direction and distance.
    Distance,
    /// An index into [`RELATIONS`].
    Relation(usize),
}

impl Atom {
    pub(super) fn parse(code: &str, roles: &[(char, &str)]) -> Option<Self> {
        let Some((place, attribute)) = code.split_once('.') else {
            return match code {
                "dir" => Some(Self::Direction),
                "dist" => Some(Self::Distance),
                _ => RELATIONS
                    .iter()
                    .position(|entry| entry.0 == code)
                    .map(Self::Relation),
            };
        };
        let role = roles.iter().position(|role| place.starts_with(role.0))?;
        let offset = if place.len() == 1 {
            0
        } else {
            place[1..].parse::<isize>().ok()?
        };
        let attribute = Attribute::from_code(attribute)?;
        (offset.unsigned_abs() <= REACH).then_some(Self::Word {
            role,
            offset,
            attribute,
        })
    }
}

/// Adds `factor` times the value at `source` to the key of `template`.
#[derive(Clone, Copy, Debug)]
struct Product {
    template: u16,
    source: u16,
    factor: u32,
}

fn add_products(products: &[Product], values: &[u32], keys: &mut [u32]) {
    for product in products {
        let key = &mut keys[usize::from(product.template)];
        *key = key.wrapping_add(
            product
                .factor
                .wrapping_mul(values[usize::from(product.source)]),
        );
    }
}

/// The templates of one section.
#[derive(Clone, Debug)]
pub(crate) struct Templates {
    pub(super) atoms: Vec<Vec<Atom>>,
    by_role: Vec<Vec<Product>>,
    relations: Vec<Product>,
    /// For each geometry, what every key starts from.
    starts: [Vec<u32>; GEOMETRIES],
}

impl Templates {
    pub(super) fn new(roles: usize) -> Self {
        Self {
            atoms: Vec::new(),
            by_role: vec![Vec::new(); roles],
            relations: Vec::new(),
            starts: Default::default(),
        }
    }

    /// Adds a template. Its keys depend on `seed`, not on the other templates.
    pub(super) fn push(&mut self, atoms: Vec<Atom>, seed: u32) {
        let template = self.atoms.len() as u16;
        for (index, atom) in (1..).zip(&atoms) {
            let product = |source: usize| Product {
                template,
                source: source as u16,
                factor: hash::pair(seed, index) | 1,
            };
            match *atom {
                Atom::Word {
                    role,
                    offset,
                    attribute,
                } => {
                    let cell =
                        REACH.wrapping_add_signed(offset) * Attribute::COUNT + attribute as usize;
                    self.by_role[role].push(product(cell));
                }
                Atom::Relation(relation) => self.relations.push(product(relation)),
                Atom::Direction | Atom::Distance => {}
            }
        }
        for (geometry, starts) in self.starts.iter_mut().enumerate() {
            let seen = match () {
                () if atoms.contains(&Atom::Distance) => geometry,
                () if atoms.contains(&Atom::Direction) => geometry / DISTANCES.len(),
                () => 0,
            };
            starts.push(hash::pair(seen as u32, seed));
        }
        self.atoms.push(atoms);
    }

    pub(crate) fn len(&self) -> usize {
        self.atoms.len()
    }

    /// Whether a template has few atoms, all of them words, tags or positions.
    pub(crate) fn is_readable(&self, template: usize, most_atoms: usize) -> bool {
        use Attribute::{Closed, Lead, Tag, Word};
        let is_plain = |atom: &Atom| !matches!(atom, Atom::Word { attribute, .. } if ![Word, Tag, Closed, Lead].contains(attribute));
        self.atoms[template].len() <= most_atoms && self.atoms[template].iter().all(is_plain)
    }

    /// Appends a key for each template. `places` are the positions of the roles, and `pair` the
    /// two words that direction, distance and relations are about.
    pub(crate) fn keys(
        &self,
        view: &View,
        places: &[usize],
        pair: (usize, usize),
        keys: &mut Vec<u32>,
    ) {
        let new = self.start_keys(view, pair, keys);
        for (products, &place) in self.by_role.iter().zip(places) {
            add_products(products, view.window(place), new);
        }
    }

    #[inline]
    fn start_keys<'k>(
        &self,
        view: &View,
        pair: (usize, usize),
        keys: &'k mut Vec<u32>,
    ) -> &'k mut [u32] {
        let start = keys.len();
        keys.extend_from_slice(&self.starts[geometry(pair.0, pair.1)]);
        let new = &mut keys[start..];
        if !self.relations.is_empty() {
            add_products(&self.relations, &view.relations(pair.0, pair.1), new);
        }
        new
    }
}

/// Each word's share of each key, in each of `ROLES` roles.
pub(crate) struct Rows<'a, const ROLES: usize> {
    templates: &'a Templates,
    view: &'a View<'a>,
    shares: Vec<u32>,
}

impl<'a, const ROLES: usize> Rows<'a, ROLES> {
    /// Covers the root, the words, and one row for every place beyond them.
    pub(crate) fn new(templates: &'a Templates, view: &'a View<'a>) -> Self {
        let mut shares = vec![0; (view.len() + 2) * ROLES * templates.len()];
        for (index, row) in shares.chunks_exact_mut(templates.len().max(1)).enumerate() {
            let place = if index / ROLES > view.len() {
                view.nowhere()
            } else {
                index / ROLES
            };
            add_products(&templates.by_role[index % ROLES], view.window(place), row);
        }
        Self {
            templates,
            view,
            shares,
        }
    }

    /// The same as [`Templates::keys`], but faster.
    #[inline]
    pub(crate) fn keys(&self, places: [usize; ROLES], pair: (usize, usize), keys: &mut Vec<u32>) {
        let new = self.templates.start_keys(self.view, pair, keys);
        let width = new.len();
        let rows: [&[u32]; ROLES] = std::array::from_fn(|role| {
            let place = places[role].min(self.view.len() + 1);
            &self.shares[(place * ROLES + role) * width..][..width]
        });
        for (index, key) in new.iter_mut().enumerate() {
            *key = rows
                .iter()
                .fold(*key, |sum, row| sum.wrapping_add(row[index]));
        }
    }
}
