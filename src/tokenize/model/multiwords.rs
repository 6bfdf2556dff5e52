//! The second decision: does this token hold several words, and which?
//!
//! The treebank's multiword tokens yield rules, and a classifier picks among those that fit.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::gold::Gold;
use super::key_map::Keyed;
use super::keys::{Features, bucket, combine, key_of};
use super::lexicon::Lexicon;
use crate::sort::{CollectBTree, StableSort};
use crate::tokenize::text::passage::{Kind, Passage, Piece, near};
use crate::tokenize::text::split::Split;

/// The most affix rules that are learned or tried.
const MOST_RULES: usize = 400;

/// Treebanks write `_` where a word has lost letters to its neighbour.
fn is_mark(c: char) -> bool {
    !c.is_alphanumeric() && c != '_'
}

/// Splits any token with a given start and end, such as `…n't`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Rule {
    prefix: String,
    suffix: String,
    /// The words that result, without the stem.
    split: Split,
    /// Which of them begins with the stem.
    slot: u8,
}

impl Rule {
    /// The rule behind one split. Its stem is the plain word that is least often part of a token.
    fn behind(token: &str, split: &Split, parts: &BTreeMap<&str, usize>) -> Option<Self> {
        let (slot, word) = split
            .words
            .iter()
            .enumerate()
            .min_by_key(|(_, word)| (word.contains(is_mark), parts[word.as_str()]))?;
        let stem = word.trim_end_matches('_');
        let start = if slot == 0 {
            token.find(stem)
        } else {
            token.rfind(stem)
        }?;
        let (prefix, suffix) = (&token[..start], &token[start + stem.len()..]);
        let mut split = split.clone();
        split.words[slot].drain(..stem.len());
        let usable = split.multiword && !stem.is_empty() && stem != token;
        usable.then_some(Self {
            prefix: prefix.into(),
            suffix: suffix.into(),
            split,
            slot: slot.try_into().ok()?,
        })
    }

    /// Whether the affix has an apostrophe, a hyphen or the like in it.
    fn is_marked(&self) -> bool {
        self.prefix.contains(is_mark) || self.suffix.contains(is_mark)
    }

    fn candidate<'a>(&'a self, token: &'a str) -> Option<Candidate<'a>> {
        // Most rules fail on their outermost byte, which is cheaper to test than a whole affix.
        let differs = |affix: Option<&u8>, own| affix.is_some() && affix != own;
        let bytes = token.as_bytes();
        if differs(self.suffix.as_bytes().last(), bytes.last())
            || differs(self.prefix.as_bytes().first(), bytes.first())
        {
            return None;
        }
        let stem = token
            .strip_prefix(&self.prefix)?
            .strip_suffix(&self.suffix)?;
        stem.contains(char::is_alphanumeric).then_some(Candidate {
            split: &self.split,
            stem: Some((stem, self.slot.into())),
        })
    }
}

/// One way to split one token.
pub(crate) struct Candidate<'a> {
    split: &'a Split,
    /// The stem and its slot; `None` for a split that was seen with this very token.
    stem: Option<(&'a str, usize)>,
}

impl Candidate<'_> {
    pub fn split(&self) -> Split {
        let mut split = self.split.clone();
        if let Some((stem, slot)) = self.stem
            && let Some(word) = split.words.get_mut(slot)
        {
            word.insert_str(0, stem);
        }
        split
    }

    /// Fills in the features of splitting token `at` this way, and returns the answer of a plain
    /// rule: a marked affix is split off.
    pub fn describe(
        &self,
        passage: &Passage,
        tokens: &[Piece],
        at: usize,
        lexicon: &Lexicon,
        features: &mut Features,
    ) -> bool {
        let [before, token, after] = [-1, 0, 1].map(|offset| near(tokens, at, offset));
        let rule = self
            .split
            .words
            .iter()
            .fold(0, |key, word| combine(key, &[key_of(word)]));
        let stem = self.stem.map_or("", |(stem, _)| stem);
        let [whole, part] = [token.key, key_of(stem)].map(|key| lexicon.entry(key));
        let [tag_before, tag_after] =
            [before, after].map(|piece| u32::from(lexicon.entry(piece.key).tag));
        let known = u32::from(whole.frequency) << 8 | u32::from(part.frequency);
        let plain = u32::from(passage.folded(token).chars().all(char::is_alphabetic));
        let mut letters = stem.chars().map(u32::from);
        let [first, second] = [letters.next(), letters.next()].map(Option::unwrap_or_default);
        let last = letters.next_back().unwrap_or_default();
        let length = bucket(stem.chars().count());

        // Marked affixes are far surer than a bare `-s`, and share no weights with such.
        let marked = self.split.words.iter().any(|word| word.contains(is_mark));
        features.start(u32::from(self.stem.is_some()) * 2 + u32::from(marked));
        features.add(&[plain]);
        features.add(&[plain, known]);
        features.add(&[rule]);
        features.add(&[rule, token.key]);
        features.add(&[rule, known]);
        features.add(&[rule, part.tag.into(), whole.tag.into()]);
        features.add(&[rule, length]);
        features.add(&[rule, first]);
        features.add(&[rule, first, second]);
        features.add(&[rule, last, length]);
        features.add(&[rule, tag_before]);
        features.add(&[rule, tag_after]);
        features.add(&[rule, token.key, tag_after]);
        features.add(&[rule, token.key, after.key]);
        features.add(&[plain, first, known]);
        marked
    }
}

/// Every known way to split a token.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Affixes {
    rules: Vec<Rule>,
    /// The splits that no rule gives, by the token's key.
    irregular: Keyed<Vec<Split>>,
}

impl Affixes {
    pub fn learn(passages: &[Gold]) -> Self {
        let seen: BTreeSet<(&str, &Split)> = passages.iter().flat_map(Gold::splits).collect_btree();
        let mut parts = BTreeMap::<&str, usize>::new();
        for word in seen.iter().flat_map(|(_, split)| &split.words) {
            *parts.entry(word).or_default() += 1;
        }
        let mut support = BTreeMap::<Rule, usize>::new();
        for rule in seen
            .iter()
            .filter_map(|(token, split)| Rule::behind(token, split, &parts))
        {
            *support.entry(rule).or_default() += 1;
        }
        // A marked affix is believed at first sight.
        let mut rules: Vec<_> = support
            .into_iter()
            .filter(|(rule, count)| *count > 2 || rule.is_marked())
            .collect();
        rules.stable_sort_by_key(|(_, count)| std::cmp::Reverse(*count));
        let rules = rules
            .into_iter()
            .take(MOST_RULES)
            .map(|(rule, _)| rule)
            .collect();

        let mut affixes = Self {
            rules,
            irregular: Keyed::default(),
        };
        for (token, split) in seen {
            if !affixes
                .fitting(token, key_of(token))
                .any(|candidate| candidate.split() == *split)
            {
                affixes
                    .irregular
                    .0
                    .entry(key_of(token))
                    .or_default()
                    .push(split.clone());
            }
        }
        affixes
    }

    /// Also takes a marked suffix off the first word, as in `shouldn't've`.
    pub fn split_further(&self, mut split: Split) -> Split {
        let first = split.words.first().map_or("", String::as_str);
        let suffixes = self
            .rules
            .iter()
            .take(MOST_RULES)
            .filter(|rule| rule.prefix.is_empty());
        let mut fitting =
            suffixes.filter_map(|rule| rule.candidate(first).filter(|_| rule.is_marked()));
        if let Some(inner) = fitting.next().map(|candidate| candidate.split()) {
            split.words.splice(..1, inner.words);
        }
        split
    }

    /// The ways in which a token might be split.
    pub fn candidates<'a>(
        &'a self,
        passage: &'a Passage,
        token: &Piece,
    ) -> impl Iterator<Item = Candidate<'a>> {
        let whole = matches!(token.kind, Kind::Link | Kind::Emoji);
        self.fitting(if whole { "" } else { passage.folded(token) }, token.key)
    }

    fn fitting<'a>(&'a self, token: &'a str, key: u32) -> impl Iterator<Item = Candidate<'a>> {
        let irregular = self
            .irregular
            .get(key)
            .into_iter()
            .flatten()
            .take(MOST_RULES);
        let by_rule = self
            .rules
            .iter()
            .take(MOST_RULES)
            .filter_map(move |rule| rule.candidate(token));
        irregular
            .map(|split| Candidate { split, stem: None })
            .chain(by_rule)
    }
}
