//! The attributes that follow from the tags around a word: its phrase, clause and nearest verbs.
//!
//! They lean on the universal tag names. Under another tag set they are constant, and harmless.

use super::Attribute::*;
use super::view::{NOTHING, ROOT, View};
use crate::learn::hash;

/// The values of the attribute that counts verbs.
pub(super) const VERB_COUNTS: [&str; 3] = ["no verb", "one verb", "several verbs"];

/// What a tag means for finding phrases.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Noun,
    Pronoun,
    Determiner,
    Adjective,
    Number,
    Adverb,
    Verb,
    Auxiliary,
    Particle,
    Adposition,
    Conjunction,
    Subordinator,
    Hyphen,
    Punctuation,
    Other,
}

impl Kind {
    fn of(tag: u32, word: u32) -> Self {
        const KINDS: [(u32, Kind); 14] = [
            (hash::text("NOUN"), Kind::Noun),
            (hash::text("PROPN"), Kind::Noun),
            (hash::text("PRON"), Kind::Pronoun),
            (hash::text("DET"), Kind::Determiner),
            (hash::text("ADJ"), Kind::Adjective),
            (hash::text("NUM"), Kind::Number),
            (hash::text("ADV"), Kind::Adverb),
            (hash::text("VERB"), Kind::Verb),
            (hash::text("AUX"), Kind::Auxiliary),
            (hash::text("PART"), Kind::Particle),
            (hash::text("ADP"), Kind::Adposition),
            (hash::text("CCONJ"), Kind::Conjunction),
            (hash::text("SCONJ"), Kind::Subordinator),
            (hash::text("PUNCT"), Kind::Punctuation),
        ];
        match KINDS.iter().find(|entry| entry.0 == tag) {
            Some((_, Self::Punctuation)) if word == const { hash::text("-") } => Self::Hyphen,
            Some(&(_, kind)) => kind,
            None => Self::Other,
        }
    }

    /// Whether the word itself says more than its tag.
    fn is_closed(self) -> bool {
        use Kind::*;
        !matches!(self, Noun | Adjective | Number | Adverb | Verb | Other)
    }

    /// Whether a word of kind `next` carries on the flat phrase that this word is in.
    fn runs_into(self, next: Self) -> bool {
        use Kind::*;
        match self {
            Determiner => matches!(next, Noun | Adjective | Number | Adverb | Determiner | Verb),
            Adjective | Number | Noun => {
                matches!(next, Noun | Number | Hyphen) || (self != Noun && next == Adjective)
            }
            Pronoun => matches!(next, Noun | Adjective),
            Adverb => matches!(next, Adjective | Adverb | Number | Verb | Hyphen),
            Hyphen => matches!(next, Noun | Adjective | Number | Verb),
            _ => false,
        }
    }
}

impl View<'_> {
    /// Derives every attribute that depends on the tags. Call it whenever they have changed.
    pub(crate) fn derive_context(&mut self) {
        let count = self.len();
        let kinds: Vec<Kind> = (0..=count + 1)
            .map(|at| Kind::of(self.get(at, Tag), self.get(at, Word)))
            .collect();
        for (at, kind) in kinds.iter().enumerate().take(count + 1) {
            self.set(
                at,
                Closed,
                self.get(at, if kind.is_closed() { Word } else { Tag }),
            );
        }
        self.look_back(&kinds);
        self.look_ahead(&kinds);
        self.place_landmarks(&kinds);
    }

    fn look_back(&mut self, kinds: &[Kind]) {
        let ending = self.get(self.len(), Closed);
        let (mut start, mut clause, mut verb, mut verbs) = (1, ROOT, 0, 0);
        for at in 1..=self.len() {
            if !kinds[at - 1].runs_into(kinds[at]) {
                start = at;
            }
            self.set(at, PhraseStart, self.get(start, Closed));
            self.set(at, Lead, self.get(start - 1, Closed));
            self.set(at, BeforeLead, self.get(start.saturating_sub(2), Tag));
            self.set(at, Clause, clause);
            self.set(at, VerbBefore, self.get(verb, Fine));
            self.set(at, VerbWordBefore, self.get(verb, Word));
            self.set(at, VerbsBefore, hash::text(VERB_COUNTS[verbs.min(2)]));
            self.set(at, Ending, ending);
            if matches!(kinds[at], Kind::Verb | Kind::Auxiliary) {
                verb = at;
                verbs += usize::from(kinds[at] == Kind::Verb);
            }
            if matches!(
                kinds[at],
                Kind::Verb | Kind::Conjunction | Kind::Subordinator | Kind::Punctuation
            ) {
                clause = self.get(at, Closed);
            }
        }
    }

    fn look_ahead(&mut self, kinds: &[Kind]) {
        let (mut trail, mut ahead) = (NOTHING, NOTHING);
        for at in (1..=self.len()).rev() {
            if !kinds[at].runs_into(kinds[at + 1]) {
                trail = self.get(at + 1, Closed);
            }
            self.set(at, Trail, trail);
            self.set(at, VerbAhead, ahead);
            match kinds[at] {
                Kind::Verb | Kind::Auxiliary => ahead = self.get(at, Fine),
                Kind::Conjunction | Kind::Subordinator | Kind::Punctuation => {
                    ahead = self.get(at, Tag)
                }
                _ => {}
            }
        }
    }
}
