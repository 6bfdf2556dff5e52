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

// Everything about a pair is packed into one number, from which a template masks out its own bits.
/// The bit that says that the second word is on the left.
pub(super) const DIRECTION_BITS: u32 = 1 << 9;
/// The bits of the class of distance.
pub(super) const DISTANCE_BITS: u32 = 7 << 6;
/// The bits of each of [`RELATIONS`].
pub(super) const RELATION_BITS: [u32; RELATIONS.len()] = [
    7,
    7 << 10,
    7 << 20,
    7 << 3,
    7 << 13,
    7 << 23,
    3 << 16,
    3 << 18,
    3 << 30,
    7 << 26,
];
/// A 1 in each of the 10-bit counters.
const COUNTERS: u64 = 1 | 1 << 10 | 1 << 20 | 1 << 30 | 1 << 40 | 1 << 50;

/// The direction and distance of a pair, packed.
#[inline]
pub(super) fn geometry(from: usize, to: usize) -> u32 {
    const CLASSES: [u8; 14] = [0, 0, 1, 2, 3, 4, 5, 5, 6, 6, 6, 6, 6, 7];
    u32::from(CLASSES[from.abs_diff(to).min(13)]) << DISTANCE_BITS.trailing_zeros()
        | (u32::from(to < from) * DIRECTION_BITS)
}

/// The number that `bits` hold in `packed`.
pub(super) fn field(packed: u32, bits: u32) -> usize {
    ((packed & bits) >> bits.trailing_zeros()) as usize
}

/// The phrase for one of [`RELATIONS`]. A count is packed as that many ones.
pub(super) fn phrase(packed: u32, relation: usize) -> &'static str {
    let value = field(packed, RELATION_BITS[relation]);
    RELATIONS[relation].1[if relation < COUNTED {
        value.count_ones() as usize
    } else {
        value
    }]
}

/// Running totals at one position, from which any pair's relations follow in constant time.
#[derive(Clone, Copy, Default)]
pub(super) struct Landmarks {
    /// The counters for the words before this position, and up to and including it.
    before: u64,
    through: u64,
    /// How far away the two nearest words with the same tag are, to the right and to the left.
    twins: [[u16; 2]; 2],
    /// Twice the depth of brackets, plus 1 inside quotation marks.
    nesting: u16,
    /// The values of the shape, the ending and the word.
    looks: [u32; 3],
}

impl View<'_> {
    pub(super) fn place_landmarks(&mut self, kinds: &[Kind]) {
        const OPENERS: [u32; 3] = [hash::text("("), hash::text("["), hash::text("{")];
        const CLOSERS: [u32; 3] = [hash::text(")"), hash::text("]"), hash::text("}")];
        const QUOTE: u32 = hash::text("\"");
        let mut marks = vec![
            Landmarks {
                twins: [[u16::MAX; 2]; 2],
                ..Landmarks::default()
            };
            self.len() + 2
        ];
        let (mut brackets, mut quoted) = (0_u8, false);
        let mut last_with_tag: Vec<(u32, usize)> = Vec::with_capacity(16);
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
            marks[at].before = marks[at - 1].through;
            marks[at].through = marks[at].before.wrapping_add(
                counts
                    .iter()
                    .rfold(0, |sum, &count| sum << 10 | u64::from(count)),
            );
            marks[at].looks = [
                self.get(at, Attribute::Shape),
                self.get(at, Attribute::Suffix2),
                word,
            ];
            // A bracket or quotation mark belongs to what it encloses.
            brackets = brackets.saturating_add(OPENERS.contains(&word).into());
            marks[at].nesting = 2 * u16::from(brackets) + u16::from(quoted || word == QUOTE);
            brackets = brackets.saturating_sub(CLOSERS.contains(&word).into());
            quoted ^= word == QUOTE;

            let tag = self.get(at, Attribute::Tag);
            let Some((_, last)) = last_with_tag.iter_mut().find(|entry| entry.0 == tag) else {
                last_with_tag.push((tag, at));
                continue;
            };
            let twin = std::mem::replace(last, at);
            let (gap, earlier_gap) = ((at - twin) as u16, marks[twin].twins[1][0]);
            marks[at].twins[1] = [gap, gap.saturating_add(earlier_gap)];
            marks[twin].twins[0][0] = gap;
            if earlier_gap != u16::MAX {
                marks[twin - usize::from(earlier_gap)].twins[0][1] =
                    gap.saturating_add(earlier_gap);
            }
        }
        self.landmarks = marks;
    }

    /// The geometry and all of [`RELATIONS`] between two positions, packed.
    #[inline]
    pub(super) fn relations(&self, head: usize, dependent: usize) -> u32 {
        let (of_head, of_dependent) = (&self.landmarks[head], &self.landmarks[dependent]);
        let leftwards = dependent < head;
        let (left, right) = if leftwards {
            (of_dependent, of_head)
        } else {
            (of_head, of_dependent)
        };
        // Adding 512 - n to a counter sets its top bit if it is at least n.
        let counts = right.before.wrapping_sub(left.through);
        let at_least = |n: u64| counts.wrapping_add(COUNTERS * (512 - n)) >> 9 & COUNTERS;
        let ones = at_least(1) | at_least(2) << 1 | at_least(3) << 2;
        let counted = (ones & ((1 << 30) - 1) | ones >> 30 << 3) as u32;

        let distance = head.abs_diff(dependent);
        let between = |[near, far]: [u16; 2]| {
            u32::from(usize::from(near) < distance) + u32::from(usize::from(far) < distance)
        };
        let (outer, inner) = (of_head.nesting >> 1, of_dependent.nesting >> 1);
        let nesting = u32::from(of_head.nesting != of_dependent.nesting)
            + u32::from(outer != inner)
            + u32::from(outer < inner);
        let same = |look: usize| u32::from(of_head.looks[look] == of_dependent.looks[look]);
        let at = |relation: usize| RELATION_BITS[COUNTED + relation].trailing_zeros();
        counted
            | geometry(head, dependent)
            | between(of_head.twins[usize::from(leftwards)]) << at(0)
            | between(of_dependent.twins[usize::from(!leftwards)]) << at(1)
            | nesting << at(2)
            | (same(0) + 2 * same(1)).max(4 * same(2)) << at(3)
    }
}
