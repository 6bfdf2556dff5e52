//! Annotated sentences as raw text, with the right answer to each of the tokenizer's decisions.

use unicode_normalization::UnicodeNormalization;

use crate::corpus::{Sentence, Word, fold};
use crate::tokenize::text::characters::{is_closing, is_opening, is_separator, is_terminal};
use crate::tokenize::text::passage::{Passage, Piece};
use crate::tokenize::text::split::Split;

/// The text from which a treebank was made, with a blank line at each `# newpar` and `# newdoc`.
pub fn raw_text(sentences: &[Sentence]) -> String {
    let mut text = String::new();
    for paragraph in paragraphs(sentences) {
        for token in paragraph.iter().flat_map(Sentence::tokens) {
            text.push_str(token.form);
            text.extend(token.space_after.then_some(' '));
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push_str("\n\n");
    }
    text
}

pub(crate) fn paragraphs(sentences: &[Sentence]) -> impl Iterator<Item = &[Sentence]> {
    sentences.chunk_by(|_, next| next.openings().next().is_none())
}

/// How a paragraph is written out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    AsWritten,
    /// As people type in a hurry.
    LowerCase,
    /// With no space inside punctuation, for treebanks that have lost their spacing.
    Attached,
}

/// What is true of one token.
pub(crate) struct Answer<'a> {
    pub starts_sentence: bool,
    /// Its words; never empty.
    pub words: Vec<&'a Word>,
    pub split: Option<Split>,
}

/// A paragraph with its answers.
pub(crate) struct Gold<'a> {
    pub passage: Passage,
    /// For each atom, whether a token starts there.
    pub cuts: Vec<bool>,
    pub tokens: Vec<Piece>,
    pub answers: Vec<Answer<'a>>,
}

/// A token of the treebank, placed in the text.
struct Placed<'a> {
    start: usize,
    words: &'a [Word],
    starts_sentence: bool,
}

impl<'a> Gold<'a> {
    pub fn new(sentences: &'a [Sentence], style: Style) -> Self {
        let (text, placed) = write_out(sentences, style);
        let passage = Passage::new(text);
        let mut placed = placed.into_iter().peekable();
        let mut cuts = Vec::with_capacity(passage.atoms.len());
        let mut answers: Vec<Answer> = Vec::new();
        for atom in &passage.atoms {
            let cut = answers.is_empty()
                || placed
                    .peek()
                    .is_some_and(|token| token.start <= atom.span.start);
            cuts.push(cut);
            if cut {
                let starts_sentence = placed.peek().is_some_and(|token| token.starts_sentence);
                answers.push(Answer {
                    starts_sentence,
                    words: Vec::new(),
                    split: None,
                });
            }
            // Tokens that start inside an atom, as in `alot`, count as a split of the whole.
            while let Some(token) = placed.next_if(|token| token.start < atom.span.end)
                && let Some(answer) = answers.last_mut()
            {
                answer.words.extend(token.words);
                let multiword = token.words.len() > 1
                    || answer.split.as_ref().is_some_and(|split| split.multiword);
                if answer.words.len() > 1 {
                    let words = answer.words.iter().map(|word| fold(&word.form));
                    answer.split = Split::new(words.collect(), multiword);
                }
            }
        }
        let tokens = passage.tokens(&cuts);
        Self {
            passage,
            cuts,
            tokens,
            answers,
        }
    }

    /// Each token that holds several words, folded, with those words.
    pub fn splits(&self) -> impl Iterator<Item = (&str, &Split)> {
        let pairs = self.tokens.iter().zip(&self.answers);
        pairs.filter_map(|(token, answer)| {
            Some((self.passage.folded(token), answer.split.as_ref()?))
        })
    }
}

fn write_out(sentences: &[Sentence], style: Style) -> (String, Vec<Placed<'_>>) {
    let (mut text, mut placed) = (String::new(), Vec::new());
    let mut space = false;
    for sentence in sentences {
        let mut quoted = false;
        for token in sentence.tokens() {
            let form = token.form.trim_matches(is_separator);
            if form.is_empty() {
                continue;
            }
            let closes = |c| {
                is_terminal(c)
                    || is_closing(c)
                    || matches!(c, ',' | ';' | ':')
                    || (quoted && c == '"')
            };
            if space && !(style == Style::Attached && form.chars().all(closes)) {
                text.push(' ');
            }
            let words = &sentence.words[token.first - 1..token.last];
            placed.push(Placed {
                start: text.len(),
                words,
                starts_sentence: token.first == 1,
            });
            match style {
                Style::LowerCase => text.extend(form.to_lowercase().nfc()),
                _ if form.is_ascii() => text.push_str(form),
                _ => text.extend(form.nfc()),
            }
            quoted ^= form == "\"";
            let opens = |c| is_opening(c) || (quoted && c == '"');
            space = token.space_after && !(style == Style::Attached && form.chars().all(opens));
        }
    }
    (text, placed)
}
