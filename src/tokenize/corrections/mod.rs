//! Carries a user's tokenization over to other text.
//!
//! One correction holds for the same words wherever they recur. It spreads to words that are
//! merely alike only after several different corrections agree.

mod decision_list;

use std::collections::BTreeSet;
use std::slice;

use serde::{Deserialize, Serialize};

use self::decision_list::{Case, Context, Contexts, Exceptions};
use super::model::Learned;
use super::model::gold::{Gold, Style};
use super::model::keys::{Features, combine};
use super::model::lexicon::Lexicon;
use super::model::sentence_starts::Breaks;
use super::text::passage::{Kind, Passage, Piece, near};
use super::text::split::Split;
use crate::corpus::Sentence;

/// The evidence asked of a context that must never get an exception.
const NEVER: usize = usize::MAX;

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Corrections {
    cuts: Exceptions<bool>,
    splits: Exceptions<Option<Split>>,
    breaks: Exceptions<bool>,
    /// The last and the first two tokens of the approved sentences. What followed a sentence
    /// is not known, but where an ending meets an opening there is a break.
    endings: BTreeSet<u32>,
    openings: BTreeSet<u32>,
    /// The places inside approved sentences where an ending meets an opening all the same.
    inside: BTreeSet<u32>,
}

impl Corrections {
    pub fn learn(learned: &Learned, approved: &[Sentence]) -> Self {
        let golds = approved
            .iter()
            .map(|sentence| Gold::new(slice::from_ref(sentence), Style::AsWritten));
        let golds: Vec<Gold> = golds.filter(|gold| !gold.tokens.is_empty()).collect();
        let mut corrections = Self {
            cuts: Exceptions::learn(
                golds
                    .iter()
                    .flat_map(|gold| cut_cases(learned, gold))
                    .collect(),
            ),
            splits: Exceptions::learn(
                golds
                    .iter()
                    .flat_map(|gold| split_cases(learned, gold))
                    .collect(),
            ),
            breaks: Exceptions::learn(
                golds
                    .iter()
                    .flat_map(|gold| break_cases(learned, gold))
                    .collect(),
            ),
            ..Self::default()
        };
        for Gold { tokens, .. } in golds.iter().filter(|gold| gold.tokens.len() > 1) {
            corrections.openings.insert(two_from(tokens, 0, 0));
            corrections
                .endings
                .insert(two_from(tokens, tokens.len(), -2));
        }
        for Gold { tokens, .. } in &golds {
            let seams: Vec<u32> = (1..tokens.len())
                .filter_map(|at| corrections.seam(tokens, at))
                .collect();
            corrections.inside.extend(seams);
        }
        corrections
    }

    /// Whether a token starts at atom `at`, if the user has settled it.
    pub fn cut(&self, passage: &Passage, at: usize, lexicon: &Lexicon) -> Option<bool> {
        self.cuts
            .find(|| cut_contexts(&passage.atoms, at, lexicon))
            .copied()
    }

    /// The words of token `at`, if the user has settled them.
    pub fn split(&self, tokens: &[Piece], at: usize, lexicon: &Lexicon) -> Option<&Option<Split>> {
        self.splits.find(|| split_contexts(tokens, at, lexicon))
    }

    /// Whether a sentence starts at token `at`, if the user has settled it.
    pub fn starts_sentence(&self, passage: &Passage, tokens: &[Piece], at: usize) -> Option<bool> {
        let at_seam = self
            .seam(tokens, at)
            .map(|seam| !self.inside.contains(&seam));
        at_seam.or_else(|| {
            self.breaks
                .find(|| break_contexts(passage, tokens, at))
                .copied()
        })
    }

    /// A key for the gap before token `at`, if an ending meets an opening there.
    fn seam(&self, tokens: &[Piece], at: usize) -> Option<u32> {
        if self.endings.is_empty() {
            return None;
        }
        let (ending, opening) = (two_from(tokens, at, -2), two_from(tokens, at, 0));
        (self.endings.contains(&ending) && self.openings.contains(&opening))
            .then(|| combine(ending, &[opening]))
    }
}

fn two_from(tokens: &[Piece], at: usize, offset: isize) -> u32 {
    let [first, second] = [offset, offset + 1].map(|offset| near(tokens, at, offset));
    combine(first.class(), &[first.key, second.key])
}

fn contexts(views: [(&[u32], usize); 5]) -> Contexts {
    let mut level = 0;
    views.map(|(values, evidence)| {
        level += 1;
        Context {
            key: combine(level, values),
            evidence,
        }
    })
}

/// A gap is known by the nearest word on each side and any mark in between, so that both sides
/// of the hyphen in `IL-2` are settled together.
fn cut_contexts(atoms: &[Piece], at: usize, lexicon: &Lexicon) -> Contexts {
    let [l2, l1, r1, r2] = [-2, -1, 0, 1].map(|offset| near(atoms, at, offset));
    let left = if l1.kind == Kind::Mark && !l1.spaced {
        l2
    } else {
        l1
    };
    let right = if r1.kind == Kind::Mark && !r2.spaced && r2.kind != Kind::Mark {
        r2
    } else {
        r1
    };
    let mark = |atom: &Piece| if atom.kind == Kind::Mark { atom.key } else { 0 };
    let between = combine(r1.spaced.into(), &[mark(l1), mark(r1)]);
    // A common word before a full stop is an abbreviation only in like company: `no. 5`.
    let company = if right.kind == Kind::Mark && lexicon.entry(left.key).is_common() {
        r2.class()
    } else {
        0
    };
    let several = if r1.spaced || right.kind == Kind::Mark {
        NEVER
    } else {
        3
    };
    contexts([
        (&[l2.key, l1.key, between, r1.key, r2.key], 1),
        (&[left.key, between, right.key, company], 1),
        (&[left.key, between, right.class()], several),
        (&[left.class(), between, right.key], several),
        (
            &[left.class(), between, right.class()],
            several.saturating_add(1),
        ),
    ])
}

fn split_contexts(tokens: &[Piece], at: usize, lexicon: &Lexicon) -> Contexts {
    let [before, token, after] = [-1, 0, 1].map(|offset| near(tokens, at, offset).key);
    let common = lexicon.entry(token).is_common();
    contexts([
        (&[before, token, after], 1),
        (&[token, after], 1),
        (&[before, token], 2),
        (&[token, lexicon.entry(after).tag.into()], 2),
        (&[token], if common { 3 } else { 1 }),
    ])
}

fn break_contexts(passage: &Passage, tokens: &[Piece], at: usize) -> Contexts {
    let [l2, l1, r1, r2] = [-2, -1, 0, 1].map(|offset| near(tokens, at, offset));
    let marked = passage
        .written(l1)
        .ends_with(|c: char| !c.is_alphanumeric());
    let (one, several) = if marked { (1, 4) } else { (NEVER, NEVER) };
    let next = combine(r1.spaced.into(), &[r1.class()]);
    let bare_mark = l1.kind == Kind::Mark;
    contexts([
        (&[l2.key, l1.key, next, r1.key, r2.key], 1),
        (&[l2.key, l1.key, next, r1.key], 1),
        (&[l2.key, l1.key, next], one),
        (&[l1.key, next, r1.key], if bare_mark { several } else { 1 }),
        (&[l1.key, next], if bare_mark { several } else { one }),
    ])
}

fn cut_cases<'a>(learned: &'a Learned, gold: &'a Gold) -> impl Iterator<Item = Case<bool>> + 'a {
    let predicted = learned.cuts(&gold.passage).into_iter().enumerate().skip(1);
    predicted.map(|(at, predicted)| Case {
        contexts: cut_contexts(&gold.passage.atoms, at, &learned.lexicon),
        predicted,
        approved: gold.cuts[at],
    })
}

fn split_cases<'a>(
    learned: &'a Learned,
    gold: &'a Gold,
) -> impl Iterator<Item = Case<Option<Split>>> + 'a {
    let mut features = Features::default();
    gold.answers
        .iter()
        .enumerate()
        .map(move |(at, answer)| Case {
            contexts: split_contexts(&gold.tokens, at, &learned.lexicon),
            predicted: learned.split(&gold.passage, &gold.tokens, at, &mut features),
            approved: answer.split.clone(),
        })
}

/// No sentence starts inside an approved one. One does start after it; where it ends in
/// punctuation, its own first words stand in for those of that next sentence.
fn break_cases(learned: &Learned, gold: &Gold) -> Vec<Case<bool>> {
    let (passage, length) = (&gold.passage, gold.tokens.len());
    let tokens = [&gold.tokens[..], &gold.tokens[..]].concat();
    let gaps = length - usize::from(tokens[length - 1].kind != Kind::Mark);
    let mut breaks = Breaks::new(passage, &tokens, &learned.lexicon);
    let features = &mut Features::default();
    let case = |at: usize| {
        breaks.advance(at - 1, at == 1);
        Case {
            contexts: break_contexts(passage, &tokens, at),
            predicted: learned.break_score(&breaks, at, features) > 0.0,
            approved: at == length,
        }
    };
    (1..=gaps).map(case).collect()
}
