//! The last decision: does a sentence start at this token?

use super::keys::{Features, bucket, key_of};
use super::lexicon::{Entry, Lexicon};
use super::unlikely_breaks::UnlikelyBreaks;
use crate::learn::hash::pair;
use crate::tokenize::rules::{self, Rulings};
use crate::tokenize::text::characters::{is_closing, is_opening, is_terminal};
use crate::tokenize::text::passage::{Kind, Passage, Piece, near};

/// What is known of a token, and of the tokens from it to the next full stop.
#[derive(Clone, Copy, Default)]
struct Facts {
    entry: Entry,
    /// The token's spelling if it is common, else its part of speech.
    word: u32,
    /// Its kind, and how that compares with the way it is usually written.
    case: u32,
    terminal: bool,
    tokens_ahead: usize,
    /// How far off the next verb is, if it comes before the next full stop.
    verb_ahead: Option<usize>,
    stop_ahead: bool,
}

/// What is known of the sentence that is being read.
#[derive(Default)]
struct Current {
    start: usize,
    verb: bool,
    brackets: u32,
    /// Where the last bracket opened.
    bracket_at: usize,
    quoted: bool,
    /// Its last tokens are a full stop and whatever closes around that.
    stopped: bool,
}

/// Describes the gaps between the tokens of one passage, from left to right.
pub(crate) struct Breaks<'a> {
    passage: &'a Passage,
    tokens: &'a [Piece],
    facts: Vec<Facts>,
    rulings: Rulings,
    current: Current,
}

impl<'a> Breaks<'a> {
    pub fn new(passage: &'a Passage, tokens: &'a [Piece], lexicon: &Lexicon) -> Self {
        let mut facts = vec![Facts::default(); tokens.len() + 1];
        for (index, token) in tokens.iter().enumerate().rev() {
            let entry = lexicon.entry(token.key);
            let terminal =
                token.kind == Kind::Mark && passage.written(token).chars().all(is_terminal);
            let next = if terminal {
                Facts {
                    stop_ahead: true,
                    ..Facts::default()
                }
            } else {
                facts[index + 1]
            };
            let ends_in_stop = passage.written(token).ends_with(is_terminal);
            facts[index] = Facts {
                entry,
                word: if entry.is_common() {
                    token.key
                } else {
                    entry.tag.into()
                },
                case: pair(
                    token.class(),
                    u32::from(entry.capitals) * 2 + u32::from(ends_in_stop),
                ),
                terminal,
                tokens_ahead: next.tokens_ahead + 1,
                verb_ahead: if entry.is_verb() {
                    Some(0)
                } else {
                    next.verb_ahead.map(|far| far + 1)
                },
                stop_ahead: next.stop_ahead,
            };
        }
        Self {
            passage,
            tokens,
            facts,
            rulings: rules::breaks(passage, tokens, lexicon),
            current: Current::default(),
        }
    }

    /// Moves past token `at`, now that it is known whether a sentence starts there.
    pub fn advance(&mut self, at: usize, starts_sentence: bool) {
        if starts_sentence {
            self.current = Current {
                start: at,
                ..Current::default()
            };
        }
        let (token, facts) = (&self.tokens[at], self.facts[at]);
        let trails = self.trails(at);
        let current = &mut self.current;
        current.verb |= facts.entry.is_verb();
        current.stopped = facts.terminal || (current.stopped && trails);
        match self.passage.folded(token) {
            "(" | "[" => (current.brackets, current.bracket_at) = (current.brackets + 1, at),
            ")" | "]" => current.brackets = current.brackets.saturating_sub(1),
            "\"" => current.quoted = !current.quoted,
            _ => {}
        }
    }

    /// True for a token that still belongs to a sentence after its full stop.
    fn trails(&self, at: usize) -> bool {
        let token = &self.tokens[at];
        let first = self.passage.initial(token);
        match token.kind {
            Kind::Mark => {
                is_closing(first) || is_terminal(first) || !(token.spaced || is_opening(first))
            }
            kind => kind == Kind::Emoji,
        }
    }

    /// Whether a sentence starts at token `at`, if a rule settles it.
    pub fn ruling(&self, at: usize) -> Option<bool> {
        self.rulings[at]
    }

    /// False where a sentence cannot start: at an unlikely gap, and without a capital either in
    /// brackets or after an abbreviation, as in `(Lee et al. 2004)`.
    pub fn is_possible(&self, at: usize, unlikely: &UnlikelyBreaks) -> bool {
        if at == 0 || unlikely.contains(self.tokens, at) {
            return false;
        }
        let (left, right) = (&self.tokens[at - 1], &self.tokens[at]);
        let bracketed = self.current.brackets > 0 && at - self.current.bracket_at < 40;
        let abbreviation = left.kind.is_letters() && self.passage.written(left).ends_with('.');
        !((bracketed || abbreviation)
            && matches!(right.kind, Kind::Lower | Kind::Digits | Kind::Mark))
    }

    /// Fills in the features of the gap before token `at`, and returns the answer of a plain
    /// rule: a sentence starts after a full stop.
    pub fn describe(&self, at: usize, features: &mut Features) -> bool {
        let token = |offset| near(self.tokens, at, offset);
        let facts = |offset| {
            self.facts
                .get(at.wrapping_add_signed(offset))
                .copied()
                .unwrap_or_default()
        };
        let [l3, l2, l1, r1, r2, r3] = [-3, -2, -1, 0, 1, 2].map(facts);
        let [tl3, tl2, tl1, tr1, tr2, tr3] =
            [l3, l2, l1, r1, r2, r3].map(|facts| u32::from(facts.entry.tag));
        let [cl3, cl2, cl1, cr1, cr2, cr3] =
            [-3, -2, -1, 0, 1, 2].map(|offset| token(offset).class());
        let [sl, s, sr] = [-1, 0, 1].map(|offset| u32::from(token(offset).spaced));
        let current = &self.current;
        let (first, first_facts) = (&self.tokens[current.start], self.facts[current.start]);
        let (behind, ahead) = (bucket(at - current.start), bucket(r1.tokens_ahead));
        let verb = u32::from(current.verb);
        let verb_ahead = r1.verb_ahead.map_or(0, |far| 1 + bucket(far).min(4));
        let stop_ahead = u32::from(r1.stop_ahead);
        let open = current.brackets.min(1) * 2 + u32::from(current.quoted);
        let guess = current.stopped && !self.trails(at);

        features.start(u32::from(guess) * 2 + u32::from(token(-1).kind == Kind::Mark));
        features.add(&[
            u32::from(l2.entry.frequency),
            bucket(token(-2).folded.len()),
            cl1,
            cr1,
            first.class(),
        ]);
        features.add(&[r1.case, first_facts.case]);
        features.add(&[]);
        features.add(&[cl1, cr1, s]);
        features.add(&[token(-1).key]);
        features.add(&[token(0).key, cr1]);
        features.add(&[l1.word, r1.word]);
        features.add(&[l1.word, r1.case]);
        features.add(&[l1.case, r1.word, cr1]);
        features.add(&[tl1, tr1, cr1]);
        features.add(&[r1.word, r2.word]);
        features.add(&[r1.word, tr2, cr1]);
        features.add(&[l2.word, l1.word]);
        features.add(&[tl2, tl1, r1.case]);
        features.add(&[cr1, tr1, tr2, tr3]);
        features.add(&[l1.case, r1.case, s]);
        features.add(&[l2.case, l1.case, r1.case]);
        features.add(&[l1.case, r1.case, r2.case]);
        features.add(&[cl2, cl1, cr1, cr2, sl, s, sr]);
        features.add(&[cl3, cl2, cl1, cr1]);
        features.add(&[cl1, cr1, cr2, cr3]);
        features.add(&[cl1, cr1, behind, verb]);
        features.add(&[cl1, cr1, ahead, stop_ahead]);
        features.add(&[cl1, r1.case, verb, verb_ahead]);
        features.add(&[cl1, cr1, open, s]);
        features.add(&[cl1, cr1, first.class(), stop_ahead]);
        features.add(&[first_facts.word, behind, cr1]);
        features.add(&[tl3, tl2, tl1, cr1]);
        features.add(&[token(-2).key, cl1]);
        features.add(&[cl2, bucket(token(-2).folded.len()), cl1, sl, cr1]);
        features.add(&[key_of(ending(self.passage.folded(token(-1)))), cr1]);
        guess
    }
}

/// The last two characters.
fn ending(folded: &str) -> &str {
    &folded[folded.char_indices().nth_back(1).map_or(0, |(at, _)| at)..]
}
