//! Takes one passage through the three decisions and builds its sentences.

use std::ops::Range;

use super::model::certainty;
use super::model::keys::Features;
use super::model::sentence_starts::Breaks;
use super::rules::lines::{self, Line};
use super::text::passage::{Passage, Piece, near};
use super::{Layout, Tokenizer};
use crate::corpus::{MAX_WORDS, Multiword, Sentence, Word};

/// The words of a token that has several.
struct Parts {
    forms: Vec<String>,
    multiword: bool,
}

/// The tokens of one sentence.
pub(super) struct Stretch {
    pub tokens: Range<usize>,
    /// Whether it ends only because it would otherwise be too long.
    pub forced: bool,
}

/// A passage cut into tokens and words.
pub(super) struct Analysis<'a> {
    tokenizer: &'a Tokenizer,
    pub passage: Passage,
    pub tokens: Vec<Piece>,
    parts: Vec<Option<Parts>>,
}

impl<'a> Analysis<'a> {
    pub fn new(tokenizer: &'a Tokenizer, passage: Passage, layout: Layout) -> Self {
        if layout == Layout::Tokens {
            let cuts: Vec<bool> = passage.atoms.iter().map(|atom| atom.spaced).collect();
            let tokens = passage.tokens(&cuts);
            return Self {
                tokenizer,
                passage,
                parts: tokens.iter().map(|_| None).collect(),
                tokens,
            };
        }
        let Tokenizer {
            learned,
            corrections,
        } = tokenizer;
        let mut cuts = learned.cuts(&passage);
        for (at, cut) in cuts.iter_mut().enumerate().skip(1) {
            *cut = corrections
                .cut(&passage, at, &learned.lexicon)
                .unwrap_or(*cut);
        }
        let tokens = passage.tokens(&cuts);
        let features = &mut Features::default();
        let parts_of = |(at, token)| {
            let corrected = corrections.split(&tokens, at, &learned.lexicon).cloned();
            let split =
                corrected.unwrap_or_else(|| learned.split(&passage, &tokens, at, features))?;
            let forms = split.forms(passage.written(token), passage.folded(token))?;
            Some(Parts {
                forms,
                multiword: split.multiword,
            })
        };
        let parts = tokens.iter().enumerate().map(parts_of).collect();
        Self {
            tokenizer,
            passage,
            tokens,
            parts,
        }
    }

    /// The sentences. With `whole`, the passage is one unless it is too long.
    pub fn stretches(&self, whole: bool, lines: &[Line]) -> Vec<Stretch> {
        let count = self.tokens.len();
        if whole && (0..count).map(|at| self.words_in(at)).sum::<usize>() <= MAX_WORDS {
            return Vec::from_iter((count > 0).then_some(Stretch {
                tokens: 0..count,
                forced: false,
            }));
        }
        let scores = self.break_scores(lines);
        let (mut stretches, mut start) = (Vec::new(), 0);
        while start < count {
            let (mut end, mut words) = (start + 1, self.words_in(start));
            let goes_on = |end: usize| end < count && (whole || scores[end] <= 0.0);
            while goes_on(end) && words + self.words_in(end) <= MAX_WORDS {
                words += self.words_in(end);
                end += 1;
            }
            let forced = goes_on(end);
            if forced {
                let second_half = (start + end).div_ceil(2)..=end;
                end = second_half
                    .max_by(|&a, &b| scores[a].total_cmp(&scores[b]))
                    .unwrap_or(end);
            }
            stretches.push(Stretch {
                tokens: start..end,
                forced,
            });
            start = end;
        }
        stretches
    }

    fn words_in(&self, at: usize) -> usize {
        self.parts[at].as_ref().map_or(1, |parts| parts.forms.len())
    }

    /// For each token, a score that is above 0 if a sentence starts there.
    fn break_scores(&self, lines: &[Line]) -> Vec<f32> {
        let Tokenizer {
            learned,
            corrections,
        } = self.tokenizer;
        let mut breaks = Breaks::new(&self.passage, &self.tokens, &learned.lexicon);
        let features = &mut Features::default();
        let laid_out = lines::breaks(&self.passage, &self.tokens, lines, &learned.lexicon);
        let score = |at: usize| {
            let corrected = corrections.starts_sentence(&self.passage, &self.tokens, at);
            let forced = corrected.or(laid_out[at]).map(certainty);
            let score = forced.unwrap_or_else(|| learned.break_score(&breaks, at, features));
            breaks.advance(at, score > 0.0);
            score
        };
        (0..self.tokens.len()).map(score).collect()
    }

    /// The sentence made of these tokens, with its `# text` after the given comments.
    pub fn sentence(&self, tokens: Range<usize>, mut comments: Vec<String>) -> Sentence {
        let span = self.tokens[tokens.start].span.start..self.tokens[tokens.end - 1].span.end;
        comments.push(["# text = ", &self.passage.text[span]].concat());
        let (mut words, mut multiwords) = (Vec::with_capacity(tokens.len() + 2), Vec::new());
        for at in tokens {
            let spaced = near(&self.tokens, at, 1).spaced;
            let row = |form: &str, space: bool| {
                let mut word = Word::new(form);
                word.set_space_after(space);
                word
            };
            let written = self.passage.written(&self.tokens[at]);
            match &self.parts[at] {
                None => words.push(row(written, spaced)),
                Some(Parts {
                    forms,
                    multiword: true,
                }) => {
                    let first = words.len() + 1;
                    words.extend(forms.iter().map(Word::new));
                    multiwords.push(Multiword {
                        first,
                        last: words.len(),
                        token: row(written, spaced),
                    });
                }
                Some(Parts { forms, .. }) => {
                    let numbered = (1..).zip(forms);
                    words.extend(
                        numbered.map(|(number, form)| row(form, spaced && number == forms.len())),
                    );
                }
            }
        }
        Sentence {
            comments,
            words,
            multiwords,
            ..Sentence::default()
        }
    }
}
