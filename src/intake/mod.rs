//! The one way in: bytes or text become sentences and notices.
//!
//! [`read_text`] and [`read_bytes`] take all their input at once. [`Intake`] gives one sentence
//! at a time, for flat memory, progress and cancelling.

mod detect;

use std::borrow::Cow;
use std::collections::VecDeque;
use std::io::Read;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::corpus::{ConlluParser, Document, Lines, Notice, ReadError, Sentence};
use crate::tokenize::{Layout, Splitter, Tokenizer};
use detect::Sample;

/// What the input is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// Whichever of the others the start of the input looks like.
    #[default]
    Auto,
    /// Running text: wrapped lines are joined, and a blank line ends a paragraph.
    Text,
    /// One sentence a line.
    Lines,
    /// CoNLL-U or CoNLL-X, whose tokens are kept.
    Conllu,
    /// One sentence a line, with spaces between its words. Nothing is split further.
    Tokens,
}

impl FromStr for Format {
    type Err = IntakeError;

    fn from_str(name: &str) -> Result<Self, IntakeError> {
        match name {
            "auto" => Ok(Self::Auto),
            "text" => Ok(Self::Text),
            "lines" => Ok(Self::Lines),
            "tokens" => Ok(Self::Tokens),
            "conllu" => Ok(Self::Conllu),
            _ => Err(IntakeError::UnknownFormat(name.to_owned())),
        }
    }
}

/// How to read. A bare [`Format`] will do wherever options are asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// What the input is.
    pub from: Format,
    /// Leaves the heads of CoNLL-U unknown, so that broken trees can be parsed afresh.
    pub ignore_heads: bool,
}

impl Options {
    /// Options for input that is about to be parsed, and whose own heads do not matter.
    pub fn for_parsing(from: Format) -> Self {
        Self {
            from,
            ignore_heads: true,
        }
    }
}

impl From<Format> for Options {
    fn from(from: Format) -> Self {
        Self {
            from,
            ignore_heads: false,
        }
    }
}

/// Why input was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum IntakeError {
    /// The input has no words.
    #[error("the input is empty: it has no words")]
    Empty,
    /// A line cannot be decoded, or is not CoNLL-U.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// No [`Format`] has this name.
    #[error("`{0}` is not an input format; use text, lines, tokens, conllu or auto")]
    UnknownFormat(String),
}

/// Reads text that is already decoded, such as what a user has typed.
///
/// ```
/// use regraft::intake::{Format, IntakeError, read_text};
///
/// let tokenizer = regraft::tokenize::Tokenizer::train(&[], 0);
/// let document = read_text("good morning\nsee you", Format::Lines, &tokenizer)?;
/// assert_eq!(document.sentences.len(), 2);
/// assert_eq!(read_text(" \n", Format::Auto, &tokenizer), Err(IntakeError::Empty));
/// # Ok::<(), IntakeError>(())
/// ```
pub fn read_text(
    text: &str,
    options: impl Into<Options>,
    tokenizer: &Tokenizer,
) -> Result<Document, IntakeError> {
    // The mark settles the encoding, and without NUL nothing is taken for a binary file.
    let mark = if text.starts_with('\u{feff}') {
        ""
    } else {
        "\u{feff}"
    };
    let text: Cow<str> = if text.contains('\0') {
        text.replace('\0', " ").into()
    } else {
        text.into()
    };
    Intake::new(mark.as_bytes().chain(text.as_bytes()), options, tokenizer).into_document()
}

/// Reads a file in any encoding that [`decode`](crate::corpus::decode) knows.
pub fn read_bytes(
    bytes: &[u8],
    options: impl Into<Options>,
    tokenizer: &Tokenizer,
) -> Result<Document, IntakeError> {
    Intake::new(bytes, options, tokenizer).into_document()
}

#[derive(Debug)]
enum Reader {
    Raw(Box<Splitter>),
    Conllu(Box<ConlluParser>),
}

/// Yields sentences as they are read, and stops after the first error. It buffers its source.
///
/// Over an `io::Cursor<Vec<u8>>` it owns all it needs, so a caller can keep it, take a few
/// sentences at a time, show [`text_read`](Self::text_read), and cancel by dropping it.
#[derive(Debug)]
pub struct Intake<R> {
    lines: Lines<R>,
    options: Options,
    tokenizer: Tokenizer,
    /// Chosen once the start of the input has been seen.
    reader: Option<Reader>,
    /// The text that was read in order to choose, each part with whether it ends a line.
    ahead: VecDeque<(String, bool)>,
    /// The start of a line of CoNLL-U whose end is still to come.
    row: String,
    advice: Option<Notice>,
    text_read: u64,
    any_sentence: bool,
    finished: bool,
}

impl<R: Read> Intake<R> {
    /// Reads from `source`.
    pub fn new(source: R, options: impl Into<Options>, tokenizer: &Tokenizer) -> Self {
        Self {
            lines: Lines::new(source),
            options: options.into(),
            tokenizer: tokenizer.clone(),
            reader: None,
            ahead: VecDeque::new(),
            row: String::new(),
            advice: None,
            text_read: 0,
            any_sentence: false,
            finished: false,
        }
    }

    /// What the input is being read as. It is no longer `Auto` once a sentence has been read.
    pub fn format(&self) -> Format {
        self.options.from
    }

    /// The bytes of UTF-8 read so far, counting one for a line end.
    pub fn text_read(&self) -> u64 {
        self.text_read
    }

    /// What the user should know about the input so far, one notice for each kind.
    pub fn notices(&self) -> Vec<Notice> {
        let mut notices = self.lines.notices();
        notices.extend(self.advice.clone());
        notices.extend(match &self.reader {
            Some(Reader::Raw(splitter)) => splitter.notices(),
            Some(Reader::Conllu(parser)) => parser.notices(),
            None => Vec::new(),
        });
        notices
    }

    /// Reads all that is left.
    pub fn into_document(mut self) -> Result<Document, IntakeError> {
        let sentences = self.by_ref().collect::<Result<_, _>>()?;
        Ok(Document {
            sentences,
            notices: self.notices(),
        })
    }

    fn read_part(&mut self) -> Result<Option<(String, bool)>, ReadError> {
        let part = self.lines.next_part().transpose()?;
        if let Some((text, ends_line)) = &part {
            self.text_read += text.len() as u64 + u64::from(*ends_line);
        }
        Ok(part)
    }

    fn next_part(&mut self) -> Result<Option<(String, bool)>, ReadError> {
        self.ahead
            .pop_front()
            .map_or_else(|| self.read_part(), |part| Ok(Some(part)))
    }

    /// What the start of the input looks like. What is read for this is kept.
    fn detect(&mut self) -> Result<Format, ReadError> {
        let mut sample = Sample::default();
        while !sample.is_enough(self.options.from)
            && let Some(part) = self.read_part()?
        {
            sample.add(&part.0);
            self.ahead.push_back(part);
        }
        Ok(sample.format())
    }

    fn choose_reader(&mut self) -> Result<Reader, ReadError> {
        let detected = self.detect()?;
        let advice = match (self.options.from, detected) {
            (Format::Text | Format::Lines | Format::Tokens, Format::Conllu) => Some(
                "this looks like CoNLL-U but was read as plain text; to keep its words, read it as conllu",
            ),
            (Format::Auto, Format::Lines) => {
                Some("each line was read as one sentence; to join the lines, read them as text")
            }
            _ => None,
        };
        self.advice = advice.map(|message| Notice::new(None, message));
        if self.options.from == Format::Auto {
            self.options.from = detected;
        }
        let layout = match self.options.from {
            Format::Conllu => {
                let parser = ConlluParser::new();
                let parser = if self.options.ignore_heads {
                    parser.ignoring_heads()
                } else {
                    parser
                };
                return Ok(Reader::Conllu(Box::new(parser)));
            }
            Format::Lines => Layout::Lines,
            Format::Tokens => Layout::Tokens,
            Format::Text | Format::Auto => Layout::Running,
        };
        Ok(Reader::Raw(Box::new(Splitter::new(
            &self.tokenizer,
            layout,
        ))))
    }

    fn next_raw(&mut self, splitter: &mut Splitter) -> Result<Option<Sentence>, ReadError> {
        loop {
            if let Some(sentence) = splitter.pop() {
                return Ok(Some(sentence));
            }
            let Some((text, ends_line)) = self.next_part()? else {
                splitter.flush();
                return Ok(splitter.pop());
            };
            splitter.push(&text);
            splitter.push(if ends_line { "\n" } else { "" });
        }
    }

    fn next_conllu(&mut self, parser: &mut ConlluParser) -> Result<Option<Sentence>, ReadError> {
        while let Some((text, ends_line)) = self.next_part()? {
            self.row.push_str(&text);
            if ends_line {
                let sentence = parser.push_line(&self.row)?;
                self.row.clear();
                if sentence.is_some() {
                    return Ok(sentence);
                }
            }
        }
        parser.finish()
    }

    fn next_sentence(&mut self) -> Result<Option<Sentence>, IntakeError> {
        let mut reader = self
            .reader
            .take()
            .map_or_else(|| self.choose_reader(), Ok)?;
        let sentence = match &mut reader {
            Reader::Raw(splitter) => self.next_raw(splitter),
            Reader::Conllu(parser) => self.next_conllu(parser),
        };
        self.reader = Some(reader);
        let sentence = sentence?;
        self.any_sentence |= sentence.is_some();
        if self.any_sentence {
            Ok(sentence)
        } else {
            Err(IntakeError::Empty)
        }
    }
}

impl<R: Read> Iterator for Intake<R> {
    type Item = Result<Sentence, IntakeError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.finished {
            return None;
        }
        let item = self.next_sentence().transpose();
        self.finished = !matches!(item, Some(Ok(_)));
        item
    }
}
