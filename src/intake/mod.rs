//! The one way in: bytes or text become sentences and notices.
//!
//! [`read_text`] and [`read_bytes`] take all their input at once. [`Intake`] gives one sentence
//! at a time, for flat memory, progress and cancelling.

mod detect;
mod table;

use std::borrow::Cow;
use std::collections::VecDeque;
use std::io::Read;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::corpus::{
    Columns, ConlluParser, Document, Lines, Notice, Part, ReadError, Refused, Sentence,
};
use crate::tokenize::{Layout, Locator, Splitter, Tokenizer, Unit};
use detect::{Look, Sample};

/// What the input is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// Whichever of the others the start of the input looks like.
    #[default]
    Auto,
    /// Running text: wrapped lines are joined, and a blank line ends a paragraph. Headings,
    /// list items and chat lines end where their line does.
    Text,
    /// One sentence a line.
    Lines,
    /// CoNLL-U or one of its relatives, whose tokens are kept.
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
    /// Adds `TokenRange` and `SpacesAfter` to the tokens of plain text, counting in this unit.
    pub offsets: Option<Unit>,
}

impl Options {
    /// Options for input that is about to be parsed, and whose own heads do not matter.
    pub fn for_parsing(from: Format) -> Self {
        Self {
            from,
            ignore_heads: true,
            offsets: None,
        }
    }
}

impl From<Format> for Options {
    fn from(from: Format) -> Self {
        Self {
            from,
            ignore_heads: false,
            offsets: None,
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
    /// The input has a token on each row, with this many columns, but is not CoNLL-U.
    #[error(
        "this is a table of tokens with {0} columns, not CoNLL-U; name its columns in a first line such as `# global.columns = ID FORM UPOS`, or read it as text or lines if it is prose"
    )]
    Table(usize),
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
    let text: Cow<str> = if text.contains('\0') {
        text.replace('\0', " ").into()
    } else {
        text.into()
    };
    Intake::new(
        "\u{feff}".as_bytes().chain(text.as_bytes()),
        options,
        tokenizer,
    )
    .into_document()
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
    Raw(Box<Splitter>, Option<Box<Locator>>),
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
    /// The text that was read in order to choose.
    ahead: VecDeque<Part>,
    /// The start of a line of CoNLL-U whose end is still to come.
    row: String,
    advice: Vec<Notice>,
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
            advice: Vec::new(),
            text_read: 0,
            any_sentence: false,
            finished: false,
        }
    }

    /// What the input is being read as. It is no longer `Auto` once a sentence has been read.
    pub fn format(&self) -> Format {
        self.options.from
    }

    /// The columns of the input, if it is CoNLL-U Plus.
    pub fn columns(&self) -> Option<&Columns> {
        match &self.reader {
            Some(Reader::Conllu(parser)) => parser.columns(),
            _ => None,
        }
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
            Some(Reader::Raw(splitter, _)) => splitter.notices(),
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

    /// Like `next`, but a faulty sentence of CoNLL-U is handed back as it came, and reading goes
    /// on after it.
    pub fn next_or_refused(&mut self) -> Option<Result<Result<Sentence, Refused>, IntakeError>> {
        if self.finished {
            return None;
        }
        let item = self.next_sentence().transpose();
        self.finished = !matches!(item, Some(Ok(_)));
        item
    }

    fn read_part(&mut self) -> Result<Option<Part>, ReadError> {
        let part = self.lines.next_part().transpose()?;
        if let Some(Part { text, line_end }) = &part {
            self.text_read += text.len() as u64 + u64::from(line_end.is_some());
        }
        Ok(part)
    }

    fn next_part(&mut self) -> Result<Option<Part>, ReadError> {
        self.ahead
            .pop_front()
            .map_or_else(|| self.read_part(), |part| Ok(Some(part)))
    }

    /// What the start of the input looks like. What is read for this is kept.
    fn look(&mut self) -> Result<Look, ReadError> {
        let mut sample = Sample::default();
        while !sample.is_enough(self.options.from)
            && let Some(part) = self.read_part()?
        {
            sample.add(&part.text);
            self.ahead.push_back(part);
        }
        Ok(sample.look())
    }

    fn advise(&mut self, message: &str) {
        self.advice.push(Notice::new(None, message));
    }

    fn choose_reader(&mut self) -> Result<Reader, IntakeError> {
        match (self.options.from, self.look()?) {
            (Format::Auto, Look::Table(columns)) => return Err(IntakeError::Table(columns)),
            (Format::Auto, Look::Format(format)) => {
                self.options.from = format;
                if format == Format::Lines {
                    self.advise("each line was read as one sentence; to join the lines, read them as text");
                }
            }
            (_, Look::Format(Format::Conllu)) => self.advise(
                "this looks like CoNLL-U but was read as plain text; to keep its words, read it as conllu",
            ),
            (_, Look::Table(_)) => self.advise("this looks like a table of tokens but was read as plain text"),
            _ => {}
        }
        let layout = match self.options.from {
            Format::Conllu => return Ok(self.conllu_reader()),
            Format::Lines => Layout::Lines,
            Format::Tokens => Layout::Tokens,
            Format::Text | Format::Auto => Layout::Running,
        };
        let splitter = Box::new(Splitter::new(&self.tokenizer, layout));
        let locator = self.options.offsets.map(Locator::new).map(Box::new);
        Ok(Reader::Raw(splitter, locator))
    }

    fn conllu_reader(&mut self) -> Reader {
        if self.options.offsets.is_some() {
            self.advise(
                "no offsets were added, because CoNLL-U is not the text that its tokens came from",
            );
        }
        let parser = ConlluParser::new().keeping_source();
        Reader::Conllu(Box::new(match self.options.ignore_heads {
            true => parser.ignoring_heads(),
            false => parser,
        }))
    }

    fn next_raw(
        &mut self,
        splitter: &mut Splitter,
        mut locator: Option<&mut Locator>,
    ) -> Result<Option<Sentence>, ReadError> {
        loop {
            let mut sentence = splitter.pop();
            while sentence.is_none() {
                let Some(Part { text, line_end }) = self.next_part()? else {
                    splitter.flush();
                    sentence = splitter.pop();
                    break;
                };
                splitter.push(&text);
                splitter.push(if line_end.is_some() { "\n" } else { "" });
                if let Some(locator) = &mut locator {
                    locator.push(&text);
                    locator.push(line_end.unwrap_or_default());
                }
                sentence = splitter.pop();
            }
            match (sentence, &mut locator) {
                (sentence, None) => return Ok(sentence),
                (None, Some(locator)) => return Ok(locator.finish()),
                (Some(sentence), Some(locator)) => {
                    if let Some(before) = locator.locate(sentence) {
                        return Ok(Some(before));
                    }
                }
            }
        }
    }

    fn next_conllu(
        &mut self,
        parser: &mut ConlluParser,
    ) -> Result<Option<Result<Sentence, Refused>>, ReadError> {
        while let Some(Part { text, line_end }) = self.next_part()? {
            self.row.push_str(&text);
            if line_end.is_some() {
                let sentence = parser.push_or_refuse(Some(&self.row))?;
                self.row.clear();
                if sentence.is_some() {
                    return Ok(sentence);
                }
            }
        }
        parser.push_or_refuse(None)
    }

    fn next_sentence(&mut self) -> Result<Option<Result<Sentence, Refused>>, IntakeError> {
        let mut reader = self
            .reader
            .take()
            .map_or_else(|| self.choose_reader(), Ok)?;
        let sentence = match &mut reader {
            Reader::Raw(splitter, locator) => self
                .next_raw(splitter, locator.as_deref_mut())
                .map(|sentence| sentence.map(Ok)),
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
        let item = self
            .next_or_refused()?
            .and_then(|read| read.map_err(|refused| refused.error.into()));
        self.finished = item.is_err();
        Some(item)
    }
}
