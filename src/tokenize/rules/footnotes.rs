//! Finds footnote marks after the end of a sentence or clause: `.[4]`, `.[note 2]`, `,⁴`.

use std::ops::Range;

use crate::tokenize::text::characters::{is_closing, is_quote, is_terminal};
use crate::tokenize::text::passage::{Kind, Passage, Piece, near};

/// The most pieces between the brackets of one mark.
const LONGEST: usize = 9;

/// The run of marks that starts at `at`, in atoms or in tokens.
pub(crate) fn after_stop(passage: &Passage, pieces: &[Piece], at: usize) -> Option<Range<usize>> {
    let mut end = mark_end(passage, pieces, at)?;
    stop_before(passage, pieces, at)?;
    while let Some(next) = mark_end(passage, pieces, end) {
        end = next;
    }
    Some(at..end)
}

/// The piece that ends in a full stop or the like before `at`, past any closing quote or bracket.
pub(crate) fn stop_before(passage: &Passage, pieces: &[Piece], at: usize) -> Option<usize> {
    let closes = |piece: &Piece| {
        !piece.spaced
            && passage
                .written(piece)
                .chars()
                .all(|c| c != ']' && (is_closing(c) || is_quote(c)))
    };
    let last = (at.saturating_sub(3)..at).rfind(|&index| !closes(&pieces[index]))?;
    passage
        .written(&pieces[last])
        .ends_with(is_terminal)
        .then_some(last)
}

/// Whether a number stands where copying would leave a raised one: `was old.12 The`.
fn is_lowered(pieces: &[Piece], at: usize) -> bool {
    let [word, stop, number, next] = [-2, -1, 0, 1].map(|offset| near(pieces, at, offset));
    (word.kind, stop.kind, number.kind, next.kind)
        == (Kind::Lower, Kind::Mark, Kind::Digits, Kind::Title)
        && word.span.len() > 2
        && number.span.len() <= 3
        && next.spaced
}

fn mark_end(passage: &Passage, pieces: &[Piece], at: usize) -> Option<usize> {
    let first = pieces.get(at)?;
    let is_raised = |c| matches!(c, '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' | '†' | '‡');
    if passage.written(first) != "[" {
        let is_mark = passage.written(first).chars().all(is_raised) || is_lowered(pieces, at);
        return (!first.spaced && is_mark).then_some(at + 1);
    }
    let rest = pieces[at + 1..].iter().take(LONGEST + 1);
    let length = rest
        .clone()
        .position(|piece| passage.written(piece) == "]")?;
    let inside = &pieces[at + 1..][..length];
    let numeric = |piece: &Piece| {
        passage
            .written(piece)
            .chars()
            .all(|c| c.is_ascii_digit() || ",-–^".contains(c))
    };
    let is_remark = !first.spaced && length <= 3 && near(inside, 0, 0).kind == Kind::Lower;
    (length > 0 && (inside.iter().all(numeric) || is_remark)).then_some(at + length + 2)
}
