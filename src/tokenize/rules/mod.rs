//! Decisions that hold whatever a treebank says, because it has too few such cases to teach them.
//! `None` leaves a decision to the classifier.

pub(super) mod abbreviations;
pub(super) mod footnotes;
pub(super) mod hyphens;
pub(super) mod lines;
pub(super) mod links;
pub(super) mod markers;
pub(super) mod names;

use std::ops::Range;

use super::model::lexicon::Lexicon;
use super::text::characters::{is_closing, is_opening, is_quote, is_terminal};
use super::text::passage::{Kind, Passage, Piece, near};

pub(crate) type Rulings = Vec<Option<bool>>;

/// Rules that the pieces in `range` stay together.
fn bind(rulings: &mut Rulings, range: Range<usize>) {
    rulings[range.start + 1..range.end].fill(Some(false));
}

/// For each atom, whether a token starts there.
pub(crate) fn cuts(passage: &Passage, lexicon: &Lexicon) -> Rulings {
    let atoms = &passage.atoms;
    let mut cuts = vec![None; atoms.len() + 1];
    let mut in_code = false;
    for (at, atom) in atoms.iter().enumerate() {
        if !matches!(atom.kind, Kind::Mark | Kind::Digits) {
            continue;
        }
        let (before, next) = (near(atoms, at, -1), near(atoms, at, 1));
        match passage.written(atom) {
            "." => {
                if let Some(first) = abbreviations::start(passage, at, lexicon) {
                    bind(&mut cuts, first..at + 1);
                    cuts[at + 1] = Some(true);
                }
            }
            "`" => {
                let in_word = !atom.spaced
                    && !next.spaced
                    && before.kind.is_letters()
                    && next.kind.is_letters();
                // Inside a word it stands for an apostrophe.
                if in_code || !in_word {
                    cuts[at] = Some(atom.spaced || before.key != atom.key);
                    cuts[at + 1] = Some(true);
                    in_code = !in_code;
                }
            }
            "‘" | "'"
                if atom.spaced
                    && next.kind == Kind::Title
                    && (next.span.len() > 1 || matches!(passage.written(next), "I" | "A")) =>
            {
                cuts[at + 1] = Some(true)
            }
            "’" | "'" if matches!(passage.written(before), "!" | "?" | ",") => {
                cuts[at] = Some(true)
            }
            _ => {}
        }
        if let Some(marks) = footnotes::after_stop(passage, atoms, at) {
            for index in marks
                .filter(|&index| index == at || matches!(passage.written(&atoms[index]), "[" | "]"))
            {
                cuts[index..=index + 1].fill(Some(true));
            }
            if let Some(stop) = footnotes::stop_before(passage, atoms, at) {
                let word = near(atoms, stop, -1);
                let is_whole = word.kind == Kind::Digits
                    || word.span.len() > 3
                    || lexicon.entry(word.key).is_common();
                cuts[stop] = is_whole.then_some(true).or(cuts[stop]);
            }
        }
    }
    for name in names::find(passage, lexicon) {
        bind(&mut cuts, name);
    }
    cuts
}

/// For each token, whether a sentence starts there.
pub(crate) fn breaks(passage: &Passage, tokens: &[Piece], lexicon: &Lexicon) -> Rulings {
    let mut breaks = vec![None; tokens.len() + 1];
    for (at, token) in tokens.iter().enumerate() {
        let (written, next) = (passage.written(token), near(tokens, at, 1));
        let is_abbreviation = token.kind.is_letters() && written.ends_with('.');
        if is_abbreviation {
            let stop = passage
                .atoms
                .partition_point(|atom| atom.span.end < token.span.end);
            if abbreviations::start(passage, stop, lexicon).is_some() {
                breaks[at + 1] = Some(false);
            } else if next.span.len() > 1
                && lexicon.is_opener(next)
                && lexicon.entry(next.key).is_function_word()
                && written.len() > 2
            {
                breaks[at + 1] = Some(true);
            }
        } else if let Some(marks) = footnotes::after_stop(passage, tokens, at) {
            let next = near(tokens, marks.end, 0);
            let after_abbreviation = near(tokens, at, -1).kind.is_letters();
            let starts =
                next.kind != Kind::Lower && (!after_abbreviation || lexicon.is_opener(next));
            if next.kind != Kind::Mark || next.spaced {
                breaks[marks.end] = Some(starts);
            }
            bind(&mut breaks, at - 1..marks.end);
        } else if token.spaced && !next.spaced && written.chars().all(is_opening) {
            breaks[at + 1] = Some(false);
        } else if !token.spaced
            && written.chars().all(|c| is_closing(c) || is_quote(c))
            && next.spaced
            && let Some(stop) = footnotes::stop_before(passage, tokens, at)
        {
            breaks[at] = Some(false);
            let exclaims = passage.written(&tokens[stop]).ends_with(['!', '?']);
            if exclaims
                && (next.kind == Kind::Lower || names_speaker(passage, &tokens[at + 1..], lexicon))
            {
                breaks[at + 1] = Some(false);
            } else if tokens[stop].kind == Kind::Mark
                && lexicon.is_opener(next)
                && written.starts_with(is_quote)
            {
                breaks[at + 1] = Some(true);
            }
        } else if written == "." && !token.spaced && numbers_an_item(passage, tokens, at) {
            breaks[at - 1] = Some(true);
            bind(&mut breaks, at - 1..at + 2);
        }
    }
    breaks
}

/// Whether the tokens after a quotation say who spoke it, and no more: `Ana asked.`
fn names_speaker(passage: &Passage, tokens: &[Piece], lexicon: &Lexicon) -> bool {
    let is_name = |token: &&Piece| token.kind == Kind::Title && !lexicon.is_opener(token);
    let name = tokens.iter().take(3).take_while(is_name).count();
    let verb = near(tokens, name, 0);
    name > 0
        && verb.kind == Kind::Lower
        && lexicon.entry(verb.key).is_verb()
        && matches!(passage.written(near(tokens, name, 1)), "." | ",")
}

/// Whether the full stop at `at` follows the number of an item, as in `Stir. 2. Serve.`
fn numbers_an_item(passage: &Passage, tokens: &[Piece], at: usize) -> bool {
    let [before, number, next] = [-2, -1, 1].map(|offset| near(tokens, at, offset));
    let after_stop = matches!(before.kind, Kind::Edge | Kind::Mark)
        && passage.written(before).chars().all(is_terminal);
    after_stop
        && number.spaced
        && number.kind == Kind::Digits
        && number.span.len() <= 2
        && next.kind == Kind::Title
}
