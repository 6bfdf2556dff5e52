//! Bytes to lines of text, whatever system saved them.

use std::io::{ErrorKind, Read};

use super::encoding::{self, Encoding};
use super::{Cause, Notice, ReadError};

const CHUNK: usize = 64 * 1024;

/// The text of a file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    /// The text, with no byte-order mark and `\n` for every line end.
    pub text: String,
    /// Says so when the encoding had to be guessed.
    pub notices: Vec<Notice>,
}

/// Decodes UTF-8, UTF-16 or Windows-1252, with any system's line ends.
///
/// ```
/// let decoded = regraft::corpus::decode(b"caf\xe9\r\n")?;
/// assert_eq!(decoded.text, "café\n");
/// # Ok::<(), regraft::corpus::ReadError>(())
/// ```
pub fn decode(bytes: &[u8]) -> Result<Decoded, ReadError> {
    let mut lines = Lines::new(bytes);
    let mut text = String::with_capacity(bytes.len());
    while let Some(line) = lines.next() {
        text.push_str(&line?);
        if !lines.line_end.is_empty() {
            text.push('\n');
        }
    }
    let notices = lines.notices();
    Ok(Decoded { text, notices })
}

/// A line, or part of a very long one.
#[derive(Debug)]
pub(crate) struct Part {
    pub text: String,
    /// The line end as written, which the last line may lack; `None` if the line goes on.
    pub line_end: Option<&'static str>,
}

/// The streaming form of [`decode`]: yields each line without its line end, and stops after
/// the first error. It buffers its source itself.
#[derive(Debug)]
pub struct Lines<R> {
    source: R,
    /// Known once the first chunk has been read.
    encoding: Option<Encoding>,
    /// Bytes read but not yet transcoded: at most part of one character between calls.
    raw: Vec<u8>,
    /// Bytes in which line ends are ASCII. Those before `start` have been yielded.
    buffer: Vec<u8>,
    start: usize,
    exhausted: bool,
    failed: bool,
    /// What ended the last line yielded, if anything did.
    line_end: &'static str,
    line: usize,
    /// Whether part of the current line has been yielded.
    midline: bool,
    marked: bool,
    first_carriage_return: Option<usize>,
    first_legacy_line: Option<usize>,
}

impl<R: Read> Lines<R> {
    /// Reads from `source`.
    pub fn new(source: R) -> Self {
        Self {
            source,
            encoding: None,
            raw: Vec::new(),
            buffer: Vec::new(),
            start: 0,
            exhausted: false,
            failed: false,
            line_end: "",
            line: 0,
            midline: false,
            marked: false,
            first_carriage_return: None,
            first_legacy_line: None,
        }
    }

    /// What was guessed about the lines read so far.
    pub fn notices(&self) -> Vec<Notice> {
        let message = "not UTF-8, so read as Windows-1252; if letters look wrong, save as UTF-8";
        let notice = |line| Notice::new(Some(line), message);
        self.first_legacy_line.map(notice).into_iter().collect()
    }

    /// Like `next`, but a very long line comes in parts, so that memory stays flat.
    pub(crate) fn next_part(&mut self) -> Option<Result<Part, ReadError>> {
        let text = self.advance(CHUNK)?;
        let line_end = (!self.midline).then_some(self.line_end);
        Some(text.map(|text| Part { text, line_end }))
    }

    pub(super) fn has_failed(&self) -> bool {
        self.failed
    }

    /// The first line of each departure from plain UTF-8 with `\n` line ends.
    pub(super) fn departures(&self) -> impl Iterator<Item = (usize, &'static str)> {
        let utf16 = matches!(self.encoding, Some(Encoding::Utf16 { .. }));
        [
            (
                self.marked.then_some(1),
                "the file starts with a byte-order mark",
            ),
            (utf16.then_some(1), "the file is UTF-16, not UTF-8"),
            (self.first_legacy_line, "the file is not UTF-8"),
            (
                self.first_carriage_return,
                "lines end with CR or CR LF, not LF",
            ),
        ]
        .into_iter()
        .filter_map(|(line, message)| Some((line?, message)))
    }

    fn advance(&mut self, limit: usize) -> Option<Result<String, ReadError>> {
        if self.failed {
            return None;
        }
        self.line += usize::from(!self.midline);
        let line = self.read_line(limit).map_err(|cause| cause.at(self.line));
        self.failed = line.is_err();
        line.transpose()
    }

    /// Appends what the source has ready, so that a pipe's lines are not held back.
    fn fill(&mut self) -> Result<(), Cause> {
        self.buffer.drain(..self.start);
        self.start = 0;
        let kept = self.raw.len();
        self.raw.resize(kept + CHUNK, 0);
        let count = loop {
            match self.source.read(&mut self.raw[kept..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result.map_err(|error| Cause::Io(error.to_string()))?,
            }
        };
        self.raw.truncate(kept + count);
        self.exhausted = count == 0;
        if self.encoding.is_none() && (self.exhausted || self.raw.len() >= encoding::SIGNATURE) {
            let (encoding, mark) = Encoding::detect(&self.raw)?;
            self.raw.drain(..mark);
            self.marked = mark > 0;
            self.encoding = Some(encoding);
        }
        if let Some(encoding) = self.encoding {
            encoding.transcode(&mut self.raw, &mut self.buffer, self.exhausted);
        }
        Ok(())
    }

    /// Reads to the next line end, or until more than `limit` bytes show none.
    fn read_line(&mut self, limit: usize) -> Result<Option<String>, Cause> {
        let mut searched = 0;
        self.midline = false;
        let (length, line_end) = loop {
            let rest = &self.buffer[self.start..];
            let is_end = |byte: &u8| matches!(byte, b'\n' | b'\r' | 0);
            let found = rest[searched..].iter().position(is_end);
            searched = found.map_or(rest.len(), |offset| searched + offset);
            match rest[searched..] {
                [0, ..] => return Err(Cause::NotText("binary data")),
                [b'\r', b'\r', b'\n', ..] => break (searched, 3),
                [b'\r', b'\n', ..] => break (searched, 2),
                [] if searched > limit => {
                    // The last character may be incomplete, so it is left for the next part.
                    let starts_character = |&at: &usize| rest[at] & 0xc0 != 0x80;
                    let cut = (searched - 4..searched).rfind(starts_character);
                    self.midline = true;
                    break (cut.unwrap_or(searched - 1), 0);
                }
                [] | [b'\r'] | [b'\r', b'\r'] if !self.exhausted => self.fill()?,
                [] if searched == 0 => return Ok(None),
                [] => break (searched, 0),
                _ => break (searched, 1),
            }
        };
        let bytes = self.start..self.start + length;
        self.start = bytes.end + line_end;
        self.line_end = match self.buffer[bytes.end..self.start] {
            [] => "",
            [b'\n'] => "\n",
            _ => ["\r", "\r\n", "\r\r\n"][line_end - 1],
        };
        if self.line_end.starts_with('\r') {
            self.first_carriage_return.get_or_insert(self.line);
        }
        self.text_of(bytes).map(Some)
    }

    /// The first line that is not ASCII settles whether an unmarked file is UTF-8.
    fn text_of(&mut self, bytes: std::ops::Range<usize>) -> Result<String, Cause> {
        let bytes = &self.buffer[bytes];
        match (std::str::from_utf8(bytes), self.encoding) {
            (Ok(text), encoding) => {
                let undecided = self.first_legacy_line.is_none();
                if encoding == Some(Encoding::Unmarked) && undecided && !text.is_ascii() {
                    self.encoding = Some(Encoding::Utf8);
                }
                Ok(text.to_owned())
            }
            (Err(_), Some(Encoding::Unmarked) | None) => {
                let text = encoding::windows_1252(bytes)?;
                if self.first_legacy_line.is_none() && encoding::is_mostly_utf8(bytes) {
                    return Err(Cause::BadBytes(Encoding::Utf8.name()));
                }
                self.first_legacy_line.get_or_insert(self.line);
                Ok(text)
            }
            (Err(_), Some(encoding)) => Err(Cause::BadBytes(encoding.name())),
        }
    }
}

impl<R: Read> Iterator for Lines<R> {
    type Item = Result<String, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.advance(usize::MAX)
    }
}
