//! The properties of a pair of words that a template can name: mostly what lies between them.

use super::Attribute;
use super::context::Kind;
use super::view::View;
use crate::learn::hash;

/// Each relation's code in templates and the phrase for each of its values.
pub(super) const RELATIONS: [(&str, &[&str]); 10] = [
    (
        "verbs",
        &[
            "no verb lies between",
            "one verb lies between",
            "two verbs lie between",
            "three or more verbs lie between",
        ],
    ),
    (
        "auxes",
        &[
            "no auxiliary lies between",
            "one auxiliary lies between",
            "two auxiliaries lie between",
            "three or more auxiliaries lie between",
        ],
    ),
    (
        "puncts",
        &[
            "no punctuation lies between",
            "one punctuation mark lies between",
            "two punctuation marks lie between",
            "three or more punctuation marks lie between",
        ],
    ),
    (
        "conjs",
        &[
            "no conjunction lies between",
            "one conjunction lies between",
            "two conjunctions lie between",
            "three or more conjunctions lie between",
        ],
    ),
    (
        "adps",
        &[
            "no preposition lies between",
            "one preposition lies between",
            "two prepositions lie between",
            "three or more prepositions lie between",
        ],
    ),
    (
        "nouns",
        &[
            "no noun phrase ends between",
            "one noun phrase ends between",
            "two noun phrases end between",
            "three or more noun phrases end between",
        ],
    ),
    (
        "likeh",
        &[
            "no word between has the head's tag",
            "one word between has the head's tag",
            "several words between have the head's tag",
        ],
    ),
    (
        "liked",
        &[
            "no word between has the dependent's tag",
            "one word between has the dependent's tag",
            "several words between have the dependent's tag",
        ],
    ),
    (
        "nest",
        &[
            "both are inside the same brackets and quotes",
            "a quotation mark separates them",
            "the head is deeper in brackets",
            "the dependent is deeper in brackets",
        ],
    ),
    (
        "same",
        &[
            "they differ in shape and ending",
            "they have the same shape",
            "they have the same ending",
            "they have the same shape and ending",
            "they are the same word",
        ],
    ),
];

/// How many of the relations count words of some kind.
const COUNTED: usize = 6;
/// The phrase for each class of distance.
pub(super) const DISTANCES: [&str; 8] = [
    "just",
    "two words",
    "three words",
    "four words",
    "five words",
    "6 or 7 words",
    "8 to 12 words",
    "over 12 words",
];
/// A pair's geometry is its direction and its class of distance.
pub(super) const GEOMETRIES: usize = 2 * DISTANCES.len();

/// The class of distance from `from` to `to`, plus 8 if `to` is on the left.
#[inline]
pub(super) fn geometry(from: usize, to: usize) -> usize {
    const CLASSES: [u8; 14] = [0, 0, 1, 2, 3, 4, 5, 5, 6, 6, 6, 6, 6, 7];
    usize::from(CLASSES[from.abs_diff(to).min(13)]) + DISTANCES.len() * usize::from(to < from)
}

/// Running totals at one position, from which any pair's relations follow in constant time.
#[derive(Clone, Copy, Default)]
pub(super) struct Landmarks {
    /// The counted kinds of word before this position, and up to and including it.
    before: [u16; COUNTED],
    through: [u16; COUNTED],
    /// The two nearest positions with the same tag on each side.
    twins_left: [u16; 2],
    twins_right: [u16; 2],
    brackets: u8,
    quoted: bool,
}

impl Landmarks {
    /// How many words with this one's tag lie between it, `at`, and `other`; at most 2.
    fn twins(&self, at: usize, other: usize) -> u32 {
        let count = |twins: [u16; 2], between: fn(usize, usize) -> bool| {
            twins
                .into_iter()
                .map(|twin| u32::from(between(twin.into(), other)))
                .sum()
        };
        if other > at {
            count(self.twins_right, |twin, other| twin < other)
        } else {
            count(self.twins_left, |twin, other| twin > other)
        }
    }
}

impl View<'_> {
    pub(super) fn place_landmarks(&mut self, kinds: &[Kind]) {
        const OPENERS: [u32; 3] = [hash::text("("), hash::text("["), hash::text("{")];
        const CLOSERS: [u32; 3] = [hash::text(")"), hash::text("]"), hash::text("}")];
        const QUOTE: u32 = hash::text("\"");
        let mut marks = vec![
            Landmarks {
                twins_right: [u16::MAX; 2],
                ..Landmarks::default()
            };
            self.len() + 2
        ];
        let (mut brackets, mut quoted) = (0_u8, false);
        for at in 1..=self.len() {
            let (kind, word) = (kinds[at], self.get(at, Attribute::Word));
            let counts = [
                kind == Kind::Verb,
                kind == Kind::Auxiliary,
                kind == Kind::Punctuation,
                kind == Kind::Conjunction,
                matches!(kind, Kind::Adposition | Kind::Subordinator),
                matches!(kind, Kind::Noun | Kind::Pronoun) && kinds[at + 1] != Kind::Noun,
            ];
            let before = marks[at - 1].through;
            marks[at].before = before;
            marks[at].through =
                std::array::from_fn(|index| before[index].wrapping_add(counts[index].into()));
            // A bracket or quotation mark belongs to what it encloses.
            brackets = brackets.saturating_add(OPENERS.contains(&word).into());
            (marks[at].brackets, marks[at].quoted) = (brackets, quoted || word == QUOTE);
            brackets = brackets.saturating_sub(CLOSERS.contains(&word).into());
            quoted ^= word == QUOTE;

            let tag = self.get(at, Attribute::Tag);
            if let Some(twin) = (1..at).rfind(|&left| self.get(left, Attribute::Tag) == tag) {
                let further = marks[twin].twins_left[0];
                marks[at].twins_left = [twin as u16, further];
                marks[twin].twins_right[0] = at as u16;
                marks[usize::from(further)].twins_right[1] = at as u16;
            }
        }
        marks[0].twins_right = [u16::MAX; 2];
        self.landmarks = marks;
    }

    /// The value of each of [`RELATIONS`] between two positions.
    #[inline]
    pub(super) fn relations(&self, head: usize, dependent: usize) -> [u32; RELATIONS.len()] {
        let (of_head, of_dependent) = (&self.landmarks[head], &self.landmarks[dependent]);
        let (left, right) = if head < dependent {
            (of_head, of_dependent)
        } else {
            (of_dependent, of_head)
        };
        let mut values = [0; RELATIONS.len()];
        for (value, (before, through)) in
            values.iter_mut().zip(right.before.iter().zip(left.through))
        {
            *value = before.wrapping_sub(through).min(3).into();
        }
        let same =
            |attribute| u32::from(self.get(head, attribute) == self.get(dependent, attribute));
        values[COUNTED..].copy_from_slice(&[
            of_head.twins(head, dependent),
            of_dependent.twins(dependent, head),
            match of_head.brackets.cmp(&of_dependent.brackets) {
                std::cmp::Ordering::Equal => u32::from(of_head.quoted != of_dependent.quoted),
                std::cmp::Ordering::Greater => 2,
                std::cmp::Ordering::Less => 3,
            },
            (same(Attribute::Shape) + 2 * same(Attribute::Suffix2)).max(4 * same(Attribute::Word)),
        ]);
        values
    }
}
