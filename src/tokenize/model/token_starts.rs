//! The first decision: does a token start at this atom?

use super::keys::{Features, Spelling, bucket};
use super::lexicon::Lexicon;
use crate::learn::hash::pair;
use crate::tokenize::rules::abbreviations::lacks_vowels;
use crate::tokenize::text::passage::{Kind, Passage, Piece, near};

/// The most atoms in a spelling that is looked up in the lexicon.
const LONGEST: usize = 6;

/// The lengths, in atoms, of the longest known spellings around a gap.
#[derive(Clone, Copy, Default)]
struct Known {
    ending: u8,
    starting: u8,
    crossing: u8,
}

/// Describes the gaps between the atoms of one passage.
pub(crate) struct Gaps<'a> {
    passage: &'a Passage,
    lexicon: &'a Lexicon,
    known: Vec<Known>,
    /// Whether a single quote was opened shortly before each atom.
    quoted: Vec<bool>,
    /// Whether the writer used a capital shortly before each atom.
    cased: Vec<bool>,
    spaced_words: bool,
}

impl<'a> Gaps<'a> {
    /// With `spaced_words`, a token may go on across a space.
    pub fn new(passage: &'a Passage, lexicon: &'a Lexicon, spaced_words: bool) -> Self {
        let atoms = &passage.atoms;
        let mut known = vec![Known::default(); atoms.len() + 1];
        let mut quoted = vec![false; atoms.len()];
        let mut cased = quoted.clone();
        let (mut opened, mut capital) = (None, None);
        for (start, atom) in atoms.iter().enumerate() {
            quoted[start] = opened.is_some_and(|at| start - at < 30);
            cased[start] = capital.is_some_and(|at| start - at < 30);
            if atom.kind == Kind::Title {
                capital = Some(start);
            }
            let next = near(atoms, start, 1);
            if passage.folded(atom) == "'"
                && (atom.spaced || !next.kind.is_letters() || next.spaced)
            {
                opened = (atom.spaced && !next.spaced).then_some(start);
            }
            if atom.spaced && next.spaced && !spaced_words {
                continue;
            }
            let mut spelling = Spelling::default();
            for (length, atom) in (1..).zip(atoms[start..].iter().take(LONGEST)) {
                if length > 1 && atom.spaced {
                    if !spaced_words {
                        break;
                    }
                    spelling = spelling.with(" ");
                }
                spelling = spelling.with(passage.folded(atom));
                if lexicon.knows(spelling.key()) {
                    let end = start + usize::from(length);
                    known[start].starting = length;
                    known[end].ending = known[end].ending.max(length);
                    for gap in &mut known[start + 1..end] {
                        gap.crossing = gap.crossing.max(length);
                    }
                }
            }
        }
        Self {
            passage,
            lexicon,
            known,
            quoted,
            cased,
            spaced_words,
        }
    }

    /// True where a token starts whatever the treebank says.
    pub fn is_certain(&self, at: usize) -> bool {
        let (left, right) = (near(&self.passage.atoms, at, -1), &self.passage.atoms[at]);
        let stands_alone =
            |atom: &Piece| matches!(atom.kind, Kind::Edge | Kind::Emoji | Kind::Link);
        (right.spaced && !self.spaced_words) || stands_alone(left) || stands_alone(right)
    }

    /// The answer of a plain rule: cut around punctuation, unless it is inside a word or number
    /// or ends an abbreviation.
    fn guess(&self, at: usize) -> bool {
        let atoms = &self.passage.atoms;
        let is_inner = |index: usize| {
            let [before, mark, after] = [-1, 0, 1].map(|offset| near(atoms, index, offset));
            let short = |atom: &Piece| atom.span.len() == 1 || atom.kind == Kind::Lower;
            !mark.spaced
                && !after.spaced
                && before.kind.is_alphanumeric()
                && after.kind.is_alphanumeric()
                && match self.passage.folded(mark) {
                    "'" | "-" | "_" => true,
                    "." => after.kind == Kind::Digits || short(after),
                    "," | ":" => before.kind == Kind::Digits && after.kind == Kind::Digits,
                    _ => false,
                }
        };
        let (left, right) = (&atoms[at - 1], &atoms[at]);
        let joined = (left.kind.is_alphanumeric() && right.kind.is_alphanumeric())
            || (left.key == right.key
                && matches!(self.passage.folded(left), "." | "-" | "!" | "?" | "*" | "="))
            || is_inner(at - 1)
            || is_inner(at)
            || self.is_abbreviation(at - 1);
        right.spaced || !joined
    }

    /// Whether an atom looks like an abbreviation (`tbsp.`, `5 min.`), after whose full stop
    /// someone who uses capitals went on without one.
    fn is_abbreviation(&self, at: usize) -> bool {
        let [before, word, stop, next] =
            [-1, 0, 1, 2].map(|offset| near(&self.passage.atoms, at, offset));
        let letters = self.passage.folded(word);
        let is_unit = before.kind == Kind::Digits && letters.len() <= 3;
        self.passage.folded(stop) == "."
            && word.kind.is_letters()
            && (is_unit || (word.spaced && word.kind != Kind::Upper && lacks_vowels(letters)))
            && next.kind == Kind::Lower
            && self.cased[at + 1]
            && !self.lexicon.entry(word.key).is_common()
    }

    /// Fills in the features of the gap before atom `at`, and returns the plain rule's answer.
    pub fn describe(&self, at: usize, features: &mut Features) -> bool {
        let atoms = &self.passage.atoms;
        // Each atom is seen together with the space, if any, on its side towards the gap.
        let look = |offset: isize| {
            let atom = near(atoms, at, offset);
            let inner = if offset < 0 {
                near(atoms, at, offset + 1)
            } else {
                atom
            };
            let spaced = u32::from(inner.spaced);
            (pair(atom.key, spaced), pair(atom.class(), spaced))
        };
        let [
            (l3, cl3),
            (l2, cl2),
            (l1, cl1),
            (r1, cr1),
            (r2, cr2),
            (_, cr3),
        ] = [-3, -2, -1, 0, 1, 2].map(look);
        let size = |offset| bucket(near(atoms, at, offset).folded.len());
        let entry = |offset| self.lexicon.entry(near(atoms, at, offset).key);
        let [tl2, tl1, tr1, tr2] = [-2, -1, 0, 1].map(|offset| u32::from(entry(offset).tag));
        let Known {
            ending,
            starting,
            crossing,
        } = self.known[at];
        let [ending, starting, crossing] = [ending, starting, crossing].map(u32::from);
        let [opens, closes] = [-1, 1].map(|offset| u32::from(near(atoms, at, offset).spaced));
        let guess = self.guess(at);

        let is_mark = |atom: &&Piece| matches!(atom.kind, Kind::Mark | Kind::Unspaced);
        let mark = [0, -1]
            .map(|offset| near(atoms, at, offset))
            .into_iter()
            .find(is_mark);
        let vowels = u32::from(!lacks_vowels(self.passage.folded(&atoms[at - 1])));
        let cased = u32::from(self.cased[at]);
        let next_case = pair(cr2, entry(1).capitals.into());
        let frequency = u32::from(entry(-1).frequency);

        // What is learned about one mark says nothing about another.
        features.start(pair(guess.into(), mark.map_or(0, Piece::class)));
        features.add(&[cl1, cr1, vowels, frequency]);
        features.add(&[cr1, next_case, cased]);
        features.add(&[cl1, cr1, next_case, cased, frequency.min(1), size(-1)]);
        features.add(&[l1, cr1, closes]);
        features.add(&[]);
        features.add(&[cl1, cr1]);
        features.add(&[l1, cr1]);
        features.add(&[cl1, r1]);
        features.add(&[l1, r1]);
        features.add(&[cl2, cl1, cr1]);
        features.add(&[cl1, cr1, cr2]);
        features.add(&[cl2, cl1, cr1, cr2]);
        features.add(&[cl3, cl2, cl1, cr1]);
        features.add(&[cl1, cr1, cr2, cr3]);
        features.add(&[cl3, cl2, cl1, cr1, cr2, cr3]);
        features.add(&[l2, l1, cr1]);
        features.add(&[l2, l1, r1]);
        features.add(&[l3, l2, l1, cr1]);
        features.add(&[l1, r1, cr2]);
        features.add(&[l1, r1, r2]);
        features.add(&[cl1, r1, r2]);
        features.add(&[cl1, cr1, opens, closes]);
        features.add(&[cl1, cr1, size(-1), closes]);
        features.add(&[cl1, cr1, size(-2), size(-1), size(0), size(1)]);
        features.add(&[crossing]);
        features.add(&[crossing, ending, starting]);
        features.add(&[crossing, cl1, cr1]);
        features.add(&[crossing, cl1, cr1, cr2]);
        features.add(&[tl1, cl1, cr1, cr2]);
        features.add(&[tl1, cr1, tr2, closes]);
        features.add(&[tl2, cl1, tr1, opens]);
        features.add(&[tl1, tr1]);
        features.add(&[
            cl1,
            cr1,
            closes,
            self.quoted[at].into(),
            self.last_byte(at - 1),
        ]);
        guess
    }

    /// The end of a word before an apostrophe, which tells a possessive from a closing quote.
    fn last_byte(&self, index: usize) -> u32 {
        let atoms = &self.passage.atoms;
        let before_apostrophe = self.passage.folded(near(atoms, index, 1)) == "'";
        let last = self.passage.folded(&atoms[index]).bytes().last();
        last.filter(|_| before_apostrophe).map_or(0, u32::from)
    }
}
