//! Sentences, tokens and words as stretches of one text without spaces.

use std::ops::Range;

use super::Measure;
use crate::corpus::{Sentence, Word};

/// Byte offsets into [`Treebank::text`].
type Span = Range<usize>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Head {
    Unknown,
    Root,
    /// An index into [`Treebank::words`].
    Word(usize),
}

#[derive(Debug)]
pub(super) struct Placed<'a> {
    pub(super) word: &'a Word,
    /// The span of the token that holds the word.
    pub(super) span: Span,
    pub(super) in_multiword: bool,
    pub(super) head: Head,
    pub(super) sentence: usize,
}

#[derive(Debug, Default)]
pub(super) struct Treebank<'a> {
    text: String,
    pub(super) sentences: Vec<Span>,
    pub(super) tokens: Vec<Span>,
    pub(super) words: Vec<Placed<'a>>,
}

/// Unicode's space separators, which the scorer does not count as text.
pub(super) fn is_space(c: char) -> bool {
    c.is_whitespace() && !c.is_control() && !matches!(c, '\u{2028}' | '\u{2029}')
}

impl<'a> Treebank<'a> {
    pub(super) fn new(sentences: &'a [Sentence]) -> Self {
        let mut all = Self::default();
        for sentence in sentences {
            let (sentence_start, earlier_words) = (all.text.len(), all.words.len());
            for token in sentence.tokens() {
                let start = all.text.len();
                all.text
                    .extend(token.form.chars().filter(|&c| !is_space(c)));
                all.tokens.push(start..all.text.len());
                for word in &sentence.words[token.first - 1..token.last] {
                    all.words.push(Placed {
                        word,
                        span: start..all.text.len(),
                        in_multiword: token.first < token.last,
                        head: match word.head.filter(|&head| head <= sentence.words.len()) {
                            None => Head::Unknown,
                            Some(0) => Head::Root,
                            Some(head) => Head::Word(earlier_words + head - 1),
                        },
                        sentence: all.sentences.len(),
                    });
                }
            }
            all.sentences.push(sentence_start..all.text.len());
        }
        all
    }

    pub(super) fn first_difference(&self, other: &Self) -> Option<usize> {
        let pairs = self.text.bytes().zip(other.text.bytes());
        (self.text != other.text).then(|| pairs.take_while(|(a, b)| a == b).count())
    }

    /// The first few tokens from `offset` on, and where they are.
    pub(super) fn quote(&self, offset: usize) -> String {
        let sentence = self.sentences.partition_point(|span| span.end <= offset);
        let Some(Span { end, .. }) = self.sentences.get(sentence) else {
            return format!("nothing after sentence {sentence}");
        };
        let rest = self
            .tokens
            .iter()
            .filter(|span| offset < span.end && span.end <= *end);
        let forms: Vec<&str> = rest.take(4).map(|span| &self.text[span.clone()]).collect();
        format!("“{}” in sentence {}", forms.join(" "), sentence + 1)
    }
}

/// The indices of the spans that both lists have.
pub(super) fn shared(gold: &[Span], system: &[Span]) -> impl Iterator<Item = (usize, usize)> {
    gold.iter().enumerate().filter_map(|(index, span)| {
        let found = system.binary_search_by_key(&(span.start, span.end), |s| (s.start, s.end));
        Some((index, found.ok()?))
    })
}

pub(super) fn agreement(gold: &[Span], system: &[Span]) -> Measure {
    Measure {
        correct: shared(gold, system).count(),
        gold: gold.len(),
        system: system.len(),
    }
}
