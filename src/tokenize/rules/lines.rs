//! Tells the line breaks that a writer meant from those that wrapping made.
//!
//! Each break gets log-odds of being meant, from how much room the line left and from the words
//! on either side. A clear case decides for itself; any other follows the breaks around it.

use std::ops::Range;

use super::Rulings;
use super::footnotes::stop_before;
use super::markers::Marker;
use crate::tokenize::model::lexicon::Lexicon;
use crate::tokenize::text::characters::{is_closing, is_opening, is_terminal};
use crate::tokenize::text::passage::{Kind, Passage, Piece};

/// How many lines either way show a line's margin and its writer's habits.
const REACH: usize = 4;
/// Log-odds beyond which a break needs no support from its neighbours.
const CLEAR: f32 = 3.0;
/// Text is seldom wrapped at fewer columns than this.
const NARROW: usize = 36;
/// It is hardly ever wrapped again and again at fewer than this.
const NARROWEST: usize = 24;

/// A line of the input.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line {
    /// Where it starts in its passage.
    pub start: usize,
    pub number: usize,
    /// The columns before its first character, and up to its last.
    pub indent: usize,
    pub width: usize,
    /// The width at which one of its words was broken, if any was.
    pub margin: usize,
}

/// A line with its tokens, of which there is at least one.
struct Row {
    line: Line,
    tokens: Range<usize>,
    /// Its mark, and where that ends in the passage.
    marker: Option<(Marker, usize)>,
    /// Whether it is one long word, such as an address, which may run past the margin.
    unbreakable: bool,
    has_stop: bool,
    /// Whether it starts with a capital, or has one after a full stop.
    has_capital: bool,
}

struct Page<'a> {
    passage: &'a Passage,
    tokens: &'a [Piece],
    lexicon: &'a Lexicon,
    rows: Vec<Row>,
}

/// For each token, whether the layout starts a sentence there.
pub(crate) fn breaks(
    passage: &Passage,
    tokens: &[Piece],
    lines: &[Line],
    lexicon: &Lexicon,
) -> Rulings {
    let page = Page {
        passage,
        tokens,
        lexicon,
        rows: rows(passage, tokens, lines),
    };
    let count = page.rows.len();
    let is_item: Vec<bool> = (0..count).map(|at| page.is_item(at)).collect();
    let odds = |at: usize| {
        if at == 0 || is_item[at] {
            0.0
        } else {
            page.odds(at, &is_item)
        }
    };
    let odds: Vec<f32> = (0..count).map(odds).collect();
    let mut breaks = vec![None; tokens.len()];
    for (at, row) in page.rows.iter().enumerate() {
        if at > 0 {
            let prior = if page.margin(at) < NARROW { 0.0 } else { -1.0 };
            let company: f32 = odds[page.around(at)]
                .iter()
                .map(|odds| odds.clamp(-CLEAR, CLEAR / 2.0))
                .sum();
            let after_title = matches!(
                page.rows[at - 1].marker,
                Some((Marker::Heading | Marker::Rule, _))
            );
            let meant = odds[at] > CLEAR || (odds[at] > -CLEAR && prior + company > 0.0);
            breaks[row.tokens.start] = (is_item[at] || after_title || meant).then_some(true);
        }
        if let Some((marker, end)) = row.marker.filter(|_| is_item[at])
            && (count > 1 || matches!(marker, Marker::Number(_) | Marker::Bullet | Marker::Heading))
        {
            let marked = row
                .tokens
                .clone()
                .skip(1)
                .take_while(|&index| tokens[index - 1].span.start < end);
            marked.for_each(|index| breaks[index] = Some(false));
        }
    }
    breaks
}

fn rows(passage: &Passage, tokens: &[Piece], lines: &[Line]) -> Vec<Row> {
    let token_at = |line: &Line| tokens.partition_point(|token| token.span.start < line.start);
    let row = |(at, line): (usize, &Line)| {
        let range = token_at(line)..lines.get(at + 1).map_or(tokens.len(), token_at);
        let own = &tokens[range.clone()];
        let (first, last) = (own.first()?, own.last()?);
        let is_stop = |token: &Piece| {
            token.kind == Kind::Mark && passage.written(token).ends_with(is_terminal)
        };
        let is_capital = |token: &Piece| token.kind == Kind::Title && token.span.len() > 1;
        let marker = Marker::of(&passage.text[first.span.start..last.span.end]);
        let marker = marker.map(|(marker, length)| (marker, first.span.start + length));
        let mut after_marker = own
            .iter()
            .filter(|token| marker.is_none_or(|(_, end)| token.span.start >= end));
        Some(Row {
            line: *line,
            tokens: range,
            marker,
            unbreakable: own.iter().any(|token| token.span.len() > NARROW),
            has_capital: is_capital(first)
                || own
                    .windows(2)
                    .any(|pair| is_stop(&pair[0]) && is_capital(&pair[1])),
            has_stop: after_marker.any(is_stop),
        })
    };
    lines.iter().enumerate().filter_map(row).collect()
}

impl Page<'_> {
    fn around(&self, at: usize) -> Range<usize> {
        at.saturating_sub(REACH)..self.rows.len().min(at + REACH + 1)
    }

    fn margin(&self, at: usize) -> usize {
        let least = if self.rows.len() > 2 { NARROWEST } else { 1 };
        let rows = self.rows[self.around(at)]
            .iter()
            .filter(|row| !row.unbreakable);
        rows.map(|row| row.line.width.max(row.line.margin))
            .fold(least, usize::max)
    }

    /// How much of the margin the line before row `at` would fill with that row's first word.
    fn fill(&self, at: usize) -> f32 {
        let first = &self.tokens[self.rows[at].tokens.start];
        let word = self.passage.text[first.span.start..]
            .chars()
            .take(2 * NARROW)
            .take_while(|&c| c != ' ');
        let word = if first.kind == Kind::Unspaced {
            2
        } else {
            word.count()
        };
        (self.rows[at - 1].line.width + 1 + word) as f32 / self.margin(at) as f32
    }

    /// Whether row `at` starts with a mark that is no accident of wrapping.
    fn is_item(&self, at: usize) -> bool {
        let Some((marker, _)) = self.rows[at].marker else {
            return false;
        };
        let is_alike = |other: usize| {
            self.rows[other]
                .marker
                .is_some_and(|(other, _)| other == marker)
        };
        if at == 0 || marker.is_sure() {
            return true;
        }
        let last = &self.tokens[self.rows[at].tokens.start - 1];
        let in_list = self.around(at).any(|other| other != at && is_alike(other));
        let introduced = self.passage.written(last) == ":";
        let dangles = last.kind == Kind::Lower && self.lexicon.entry(last.key).ending_odds() < -2.0;
        (in_list && !(dangles && self.fill(at) > 1.0 && !is_alike(at - 1)))
            || introduced
            || self.fill(at) < 0.6
    }

    /// The log-odds that the break before row `at` was meant.
    fn odds(&self, at: usize, is_item: &[bool]) -> f32 {
        let (row, first) = (&self.rows[at], self.rows[at].tokens.start);
        let (left, right) = (&self.tokens[first - 1], &self.tokens[first]);
        let nearby = &self.rows[self.around(at)];
        let uses_stops = self.rows[at - 1..]
            .iter()
            .take(REACH)
            .any(|row| row.has_stop);
        let uses_capitals = nearby.iter().any(|row| row.has_capital);
        let fill = self.fill(at);
        let room = match fill {
            ..0.5 => 5.0,
            ..0.75 => 3.5,
            ..0.9 => 0.5,
            _ => -0.7,
        };
        let hangs = (at.saturating_sub(REACH)..at)
            .rfind(|&above| is_item[above])
            .is_some_and(|item| self.rows[item].line.indent < row.line.indent);
        let continues = match (right.kind, uses_capitals, uses_stops) {
            _ if hangs => -5.0,
            (Kind::Lower, true, true) => -6.0,
            (Kind::Lower, true, false) => -2.0,
            _ => 0.0,
        };
        let stop = stop_before(self.passage, self.tokens, first);
        if stop.is_some_and(|stop| self.tokens[stop].kind == Kind::Mark) {
            return room + continues + 1.0;
        }
        let unstopped = if uses_stops { -2.0 } else { 0.0 };
        let stands_apart = fill < 0.5 || (right.kind != Kind::Lower && (at == 1 || fill < 0.9));
        let heading = if stands_apart && self.is_title(at - 1) {
            2.0
        } else {
            0.0
        };
        room + continues
            + unstopped
            + heading
            + self.ending_odds(left)
            + self.opening_odds(left, right)
    }

    /// Whether row `at` starts afresh, and has a capital on every word but small ones inside.
    fn is_title(&self, at: usize) -> bool {
        let Row {
            tokens, has_stop, ..
        } = &self.rows[at];
        let is_small = |token: &Piece| self.lexicon.entry(token.key).is_function_word();
        let fits = |token: &Piece| token.kind != Kind::Lower || is_small(token);
        !has_stop
            && (at == 0 || stop_before(self.passage, self.tokens, tokens.start).is_some())
            && matches!(
                self.tokens[tokens.end - 1].kind,
                Kind::Title | Kind::Upper | Kind::Digits
            )
            && self.tokens[tokens.clone()].iter().all(fits)
    }

    fn ending_odds(&self, token: &Piece) -> f32 {
        match (token.kind, self.passage.initial(token)) {
            (Kind::Emoji, _) | (Kind::Mark, ':') => 1.5,
            (Kind::Mark, ',' | ';' | '，' | '、') => -2.0,
            (Kind::Mark, mark) if is_opening(mark) || "-–—/&".contains(mark) => -3.0,
            (Kind::Mark, _) => 0.5,
            _ => self.lexicon.entry(token.key).ending_odds(),
        }
    }

    fn opening_odds(&self, left: &Piece, token: &Piece) -> f32 {
        let entry = self.lexicon.entry(token.key);
        let initial = self.passage.initial(token);
        match token.kind {
            Kind::Mark
                if is_closing(initial) || is_terminal(initial) || ",;:，、".contains(initial) =>
            {
                -9.0
            }
            Kind::Title if self.lexicon.is_opener(token) => {
                match (entry.is_function_word(), left.kind) {
                    (true, _) => 5.5,
                    (false, Kind::Title) => 2.0,
                    (false, _) => 3.0,
                }
            }
            Kind::Title | Kind::Upper => 1.0,
            Kind::Mark => 0.0,
            _ => entry.opening_odds(),
        }
    }
}
