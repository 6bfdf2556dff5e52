//! Templates compiled for speed.
//!
//! A key is a sum with one product for each atom of its template. So a word's share of every key
//! is worked out once ([`Rows`]), and an arc's keys are a few vector additions.

use wide::u32x4;

use super::Attribute;
use super::relation::{DIRECTION_BITS, DISTANCE_BITS, RELATION_BITS, RELATIONS, geometry};
use super::view::{REACH, View};
use crate::learn::{hash, splat_u32};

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
    /// How often raw text joined the pair's first word to the one this far past its second.
    Seen(isize),
    /// One of the values that the decision supplies, such as the label of an earlier arc.
    Note(usize),
}

impl Atom {
    pub(super) fn parse(code: &str, roles: &[(char, &str)]) -> Option<Self> {
        let Some((place, attribute)) = code.split_once('.') else {
            return match code {
                "dir" => Some(Self::Direction),
                "dist" => Some(Self::Distance),
                "seen-1" => Some(Self::Seen(-1)),
                "seen" => Some(Self::Seen(0)),
                "seen+1" => Some(Self::Seen(1)),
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

/// Keys are made this many at a time.
const LANES: usize = 4;
type Lanes = [u32; LANES];

/// What [`LANES`] templates take from a pair of words.
#[derive(Clone, Copy, Debug, Default)]
struct PairShare {
    seeds: Lanes,
    masks: Lanes,
    factors: Lanes,
}

impl PairShare {
    #[inline(always)]
    fn of(&self, packed: u32x4) -> u32x4 {
        (packed & u32x4::from_array(self.masks)) * u32x4::from_array(self.factors)
            + u32x4::from_array(self.seeds)
    }
}

/// The templates of one section.
#[derive(Clone, Debug)]
pub(crate) struct Templates {
    pub(super) atoms: Vec<Vec<Atom>>,
    by_role: Vec<Vec<Product>>,
    of_sightings: Vec<Product>,
    of_notes: Vec<Product>,
    pair_shares: Vec<PairShare>,
    has_relations: bool,
}

impl Templates {
    pub(super) fn new(roles: usize) -> Self {
        Self {
            atoms: Vec::new(),
            by_role: vec![Vec::new(); roles],
            of_sightings: Vec::new(),
            of_notes: Vec::new(),
            pair_shares: Vec::new(),
            has_relations: false,
        }
    }

    /// Adds a template. Its keys depend on `seed`, not on the other templates.
    pub(super) fn push(&mut self, atoms: Vec<Atom>, seed: u32) {
        let template = self.atoms.len();
        let mut mask = 0;
        for (index, atom) in (1..).zip(&atoms) {
            let product = |source: usize| Product {
                template: template as u16,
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
                Atom::Seen(beyond) => self.of_sightings.push(product((beyond + 1) as usize)),
                Atom::Note(note) => self.of_notes.push(product(note)),
                Atom::Direction => mask |= DIRECTION_BITS,
                Atom::Distance => mask |= DIRECTION_BITS | DISTANCE_BITS,
                Atom::Relation(relation) => {
                    mask |= RELATION_BITS[relation];
                    self.has_relations = true;
                }
            }
        }
        self.pair_shares
            .resize(template / LANES + 1, PairShare::default());
        let (share, lane) = (&mut self.pair_shares[template / LANES], template % LANES);
        (share.seeds[lane], share.masks[lane], share.factors[lane]) =
            (seed, mask, hash::pair(seed, 0) | 1);
        self.atoms.push(atoms);
    }

    pub(crate) fn len(&self) -> usize {
        self.atoms.len()
    }

    /// Whether a template names both ends of an arc, in a few words, tags and positions.
    pub(crate) fn is_readable(&self, template: usize, most_atoms: usize) -> bool {
        use Attribute::{Closed, Lead, Tag, Word};
        let atoms = &self.atoms[template];
        let is_plain = |atom: &Atom| match atom {
            Atom::Word {
                offset, attribute, ..
            } => *offset == 0 && [Word, Tag, Closed, Lead].contains(attribute),
            other => matches!(other, Atom::Direction | Atom::Distance),
        };
        let names = |end| {
            atoms
                .iter()
                .any(|atom| matches!(atom, Atom::Word { role, .. } if *role == end))
        };
        atoms.len() <= most_atoms && atoms.iter().all(is_plain) && names(0) && names(1)
    }

    /// Whether a template looks at one of `attributes` of the very word in `role`.
    pub(crate) fn names(&self, template: usize, role: usize, attributes: &[Attribute]) -> bool {
        let atom = |&attribute| Atom::Word {
            role,
            offset: 0,
            attribute,
        };
        attributes
            .iter()
            .map(atom)
            .any(|atom| self.atoms[template].contains(&atom))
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
        let (start, packed) = (keys.len(), self.pack(view, pair));
        keys.resize(start + LANES * self.pair_shares.len(), 0);
        let fours = keys[start..].as_chunks_mut().0;
        for (four, share) in fours.iter_mut().zip(&self.pair_shares) {
            *four = share.of(packed).to_array();
        }
        keys.truncate(start + self.len());
        for (products, &place) in self.by_role.iter().zip(places) {
            add_products(products, view.window(place), &mut keys[start..]);
        }
        if !self.of_sightings.is_empty() {
            self.add_sightings(view, pair, &mut keys[start..]);
        }
    }

    /// Completes the keys of a section whose templates have notes.
    pub(crate) fn add_notes(&self, notes: &[u32], keys: &mut [u32]) {
        add_products(&self.of_notes, notes, keys);
    }

    #[cold]
    fn add_sightings(&self, view: &View, pair: (usize, usize), keys: &mut [u32]) {
        let values = [-1, 0, 1].map(|beyond| view.sighting(pair, beyond).value(pair));
        add_products(&self.of_sightings, &values, keys);
    }

    #[inline(always)]
    fn pack(&self, view: &View, pair: (usize, usize)) -> u32x4 {
        splat_u32(if self.has_relations {
            view.relations(pair.0, pair.1)
        } else {
            geometry(pair.0, pair.1)
        })
    }
}

/// Each word's share of each key, in each of `ROLES` roles: two or three.
pub(crate) struct Rows<'a, const ROLES: usize> {
    templates: &'a Templates,
    view: &'a View<'a>,
    shares: Vec<Lanes>,
}

impl<'a, const ROLES: usize> Rows<'a, ROLES> {
    /// Covers the root, the words, and one row for every place beyond them.
    pub(crate) fn new(templates: &'a Templates, view: &'a View<'a>) -> Self {
        let width = templates.pair_shares.len();
        let mut shares = vec![[0; LANES]; (view.len() + 2) * ROLES * width];
        for (place, rows) in shares.chunks_exact_mut(ROLES * width.max(1)).enumerate() {
            let window = view.window(if place > view.len() {
                view.nowhere()
            } else {
                place
            });
            for (products, row) in templates.by_role.iter().zip(rows.chunks_exact_mut(width)) {
                add_products(products, window, row.as_flattened_mut());
            }
        }
        Self {
            templates,
            view,
            shares,
        }
    }

    /// The room that [`Rows::write`] needs.
    pub(crate) fn room(&self) -> usize {
        self.templates.pair_shares.len() * LANES
    }

    /// Writes the keys of [`Templates::keys`] at the start of `keys`, and says how many they are.
    #[inline(always)]
    pub(crate) fn write(
        &self,
        places: [usize; ROLES],
        pair: (usize, usize),
        keys: &mut [u32],
    ) -> usize {
        let pair_shares = &self.templates.pair_shares;
        let (width, packed) = (pair_shares.len(), self.templates.pack(self.view, pair));
        let row = |role: usize| {
            &self.shares[(places[role].min(self.view.len() + 1) * ROLES + role) * width..][..width]
        };
        let (first, second, last) = (row(0), row(1), row(ROLES - 1));
        let keys = &mut keys.as_chunks_mut::<LANES>().0[..width];
        for index in 0..width {
            let mut four = pair_shares[index].of(packed);
            four += u32x4::from_array(first[index]) + u32x4::from_array(second[index]);
            if ROLES == 3 {
                four += u32x4::from_array(last[index]);
            }
            keys[index] = four.to_array();
        }
        if !self.templates.of_sightings.is_empty() {
            self.templates
                .add_sightings(self.view, pair, keys.as_flattened_mut());
        }
        self.templates.len()
    }
}
