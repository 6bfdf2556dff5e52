//! Tells the full stop of an abbreviation from the one that ends a sentence.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::tokenize::model::lexicon::Lexicon;
use crate::tokenize::text::passage::{Kind, Passage, Piece, near};

/// What an abbreviation expects after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Use {
    /// A name: `Prof.`
    Title,
    /// Anything, but never the end of the sentence: `cf.`
    Leading,
    /// A number: `Fig.`
    Numbered,
    /// Anything or nothing: `Ltd.`
    Other,
}

static LISTED: LazyLock<FxHashMap<&str, Use>> = LazyLock::new(|| {
    let rows = include_str!("abbreviations.txt").lines().skip(1);
    let uses = [Use::Title, Use::Leading, Use::Numbered, Use::Other];
    let row =
        |(row, usage): (&'static str, Use)| row.split(' ').skip(1).map(move |word| (word, usage));
    rows.zip(uses).flat_map(row).collect()
});

/// The longest word that is taken for an abbreviation merely because it is unknown.
const LONGEST: usize = 7;

/// If the full stop at atom `stop` is surely part of an abbreviation, and its sentence goes on,
/// the first atom of that abbreviation.
pub(crate) fn start(passage: &Passage, stop: usize, lexicon: &Lexicon) -> Option<usize> {
    let atoms = &passage.atoms;
    let first = first_atom(passage, stop)?;
    let (before, last, next) = (
        near(atoms, first, -1),
        &atoms[stop - 1],
        near(atoms, stop, 1),
    );
    let written = &passage.text[atoms[first].span.start..last.span.end];
    let lower = written.to_lowercase();
    let listed = LISTED.get(written).or_else(|| LISTED.get(&*lower)).copied();
    let letters = written.chars().count();
    let entry = lexicon.entry(last.key);
    let dotted = first < stop - 1;
    let unknown = entry.frequency == 0 && last.kind != Kind::Upper && letters <= LONGEST;
    let shaped = dotted || (unknown && lacks_vowels(&lower));
    let opens = lexicon.is_opener(next);
    let goes_on = match next.kind {
        Kind::Edge => false,
        Kind::Mark if !next.spaced => {
            matches!(passage.written(next), "," | ";" | ":")
                && (listed.is_some() || shaped || unknown || letters == 1)
        }
        _ if listed == Some(Use::Leading) => next.spaced,
        _ if !next.spaced => false,
        Kind::Digits => listed.is_some() || shaped || (unknown && letters <= 4),
        Kind::Mark => {
            listed.is_some() && !entry.is_common() && "($£€&".contains(passage.initial(next))
        }
        Kind::Lower => {
            let is_unit = before.kind == Kind::Digits && letters <= 3 && listed.is_some();
            let is_word = entry.is_common() && last.kind == Kind::Lower;
            dotted
                || is_unit
                || (listed.is_some() && !is_word)
                || (unknown && (shaped || last.kind == Kind::Lower) && is_careful(passage, first))
        }
        Kind::Title | Kind::Upper => {
            let is_initial = letters == 1 && last.kind == Kind::Title && written != "I";
            let is_unknown_title = shaped
                && !dotted
                && last.kind == Kind::Title
                && letters > 1
                && before.kind != Kind::Title;
            let may_be_name = !opens && !lexicon.entry(next.key).is_function_word();
            let in_name =
                before.kind != Kind::Lower || lexicon.entry(before.key).is_function_word();
            (listed == Some(Use::Title) && !(opens && lexicon.entry(next.key).is_function_word()))
                || (listed == Some(Use::Numbered) && is_label(passage, stop + 1))
                || (may_be_name
                    && (is_unknown_title || (in_name && (is_initial || written == "St"))))
        }
        _ => false,
    };
    goes_on.then_some(first)
}

/// Where the word before a full stop starts, taking in inner stops as in `Ph.D.`
fn first_atom(passage: &Passage, stop: usize) -> Option<usize> {
    let atoms = &passage.atoms;
    let is_cased = |atom: &Piece| matches!(atom.kind, Kind::Lower | Kind::Title | Kind::Upper);
    let mut first = stop
        .checked_sub(1)
        .filter(|&at| !atoms[stop].spaced && is_cased(&atoms[at]))?;
    let is_short = |atom: &Piece| is_cased(atom) && atom.span.len() <= 2;
    while let [.., part, dot, word] = &atoms[..=first]
        && !word.spaced
        && !dot.spaced
        && passage.written(dot) == "."
        && is_short(part)
        && is_short(word)
        && stop - first < 12
    {
        first -= 2;
    }
    let attached_to = passage.written(near(atoms, first, -1));
    let stands_alone =
        atoms[first].spaced || matches!(attached_to, "(" | "[" | "\"" | "“" | "‘" | "—");
    stands_alone.then_some(first)
}

pub(crate) fn lacks_vowels(folded: &str) -> bool {
    folded.is_ascii() && !folded.contains(['a', 'e', 'i', 'o', 'u', 'y'])
}

/// Whether the atoms from `at` number something, as `S1` and `IV` do.
fn is_label(passage: &Passage, at: usize) -> bool {
    let (written, next) = (
        passage.written(&passage.atoms[at]),
        near(&passage.atoms, at, 1),
    );
    (written.len() == 1 && next.kind == Kind::Digits && !next.spaced)
        || (written.len() > 1 && written.chars().all(|c| "IVX".contains(c)))
}

/// Whether the writer starts sentences with capitals: this one, and any other nearby.
fn is_careful(passage: &Passage, at: usize) -> bool {
    const REACH: usize = 60;
    let atoms = &passage.atoms;
    let after_stop = |index: usize| {
        atoms[index].spaced
            && matches!(
                passage.written(near(atoms, index, -1)),
                "" | "." | "!" | "?"
            )
    };
    let nearby = at.saturating_sub(REACH)..atoms.len().min(at + REACH);
    let starts = nearby.filter(|&index| index != at + 2 && after_stop(index));
    let (mut capitals, mut others) = (0, 0);
    for index in starts {
        capitals += usize::from(atoms[index].kind == Kind::Title);
        // After another rare word, lower case is no sign of haste.
        others += usize::from(
            atoms[index].kind == Kind::Lower
                && (index == 0 || near(atoms, index, -2).span.len() > LONGEST),
        );
    }
    capitals > 0 && others == 0
}
