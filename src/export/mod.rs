//! Sentences in each of the formats that a user can take away.

mod conllx;
mod json;
mod standard;

use std::io::{self, Write};
use std::slice;

use serde::{Deserialize, Serialize};

use crate::corpus::{Columns, Refused, Sentence, write_conllu};
use crate::draw;

/// A kind of file to write.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// CoNLL-U.
    #[default]
    Conllu,
    /// CoNLL-X: words only, with no comments, multiword tokens or empty nodes.
    Conllx,
    /// One picture of all the trees.
    Svg,
    /// LaTeX for the tikz-dependency package.
    Tikz,
    /// An array of sentences.
    Json,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Conllu,
        Self::Conllx,
        Self::Svg,
        Self::Tikz,
        Self::Json,
    ];

    /// The usual end of a file's name, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Conllu => "conllu",
            Self::Conllx => "conllx",
            Self::Svg => "svg",
            Self::Tikz => "tex",
            Self::Json => "json",
        }
    }

    /// The media type, for a download.
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Conllu | Self::Conllx => "text/plain;charset=utf-8",
            Self::Svg => "image/svg+xml",
            Self::Tikz => "application/x-tex",
            Self::Json => "application/json",
        }
    }
}

/// Writes parsed or edited sentences as a finished file.
///
/// CoNLL-U gets what UD's validator asks for: a unique `sent_id` and a true `text` for each
/// sentence, normal form C, and DEPS in all sentences or none. Use [`write_conllu`] or a
/// [`Writer`] to change nothing.
///
/// ```
/// use regraft::corpus::Sentence;
/// use regraft::export::{Format, export};
///
/// let file = export(&[Sentence::from_forms(["Hi"])], Format::Conllu);
/// assert!(file.starts_with("# sent_id = 1\n# text = Hi\n1\tHi\t"));
/// ```
pub fn export(sentences: &[Sentence], format: Format) -> String {
    match format {
        Format::Conllu => write_conllu(&standard::standardize(sentences)),
        Format::Conllx => sentences.iter().map(conllx::sentence).collect(),
        Format::Svg => draw::svg(sentences),
        Format::Tikz => draw::tikz(sentences),
        Format::Json => {
            let items = sentences.iter().enumerate();
            let items: String = items.map(|(index, s)| json::item(index, s)).collect();
            items + json::end(sentences.len())
        }
    }
}

/// Writes sentences one at a time, exactly as they are. Only SVG, which states its size
/// first, holds them until the end.
#[derive(Debug)]
pub struct Writer<W> {
    sink: W,
    format: Format,
    count: usize,
    held: Vec<Sentence>,
    columns: Option<Columns>,
}

impl<W: Write> Writer<W> {
    /// Starts a file.
    pub fn new(sink: W, format: Format) -> Self {
        Self {
            sink,
            format,
            count: 0,
            held: Vec::new(),
            columns: None,
        }
    }

    /// Writes CoNLL-U from here on as CoNLL-U Plus with these columns, or with `None` as usual.
    /// Other formats take no notice.
    pub fn set_columns(&mut self, columns: Option<&Columns>) -> io::Result<()> {
        if self.format != Format::Conllu || self.columns.as_ref() == columns {
            return Ok(());
        }
        self.columns = columns.cloned();
        let header = self.columns.clone().unwrap_or_default().header();
        self.sink.write_all(header.as_bytes())
    }

    /// Adds a sentence that could not be read to CoNLL-U, as it came. Other formats leave it out.
    pub fn pass(&mut self, refused: &Refused) -> io::Result<()> {
        match self.format {
            Format::Conllu => self.sink.write_all(refused.source.as_bytes()),
            _ => Ok(()),
        }
    }

    /// Adds a sentence.
    pub fn write(&mut self, sentence: &Sentence) -> io::Result<()> {
        let text = match self.format {
            Format::Conllu => {
                let plain = write_conllu(slice::from_ref(sentence));
                self.columns
                    .as_ref()
                    .map(|columns| columns.rewrite(&plain))
                    .unwrap_or(plain)
            }
            Format::Json => json::item(self.count, sentence),
            Format::Conllx | Format::Tikz => export(slice::from_ref(sentence), self.format),
            Format::Svg => {
                self.held.push(sentence.clone());
                String::new()
            }
        };
        self.count += 1;
        self.sink.write_all(text.as_bytes())
    }

    /// Ends the file, and returns the sink.
    pub fn finish(mut self) -> io::Result<W> {
        match self.format {
            Format::Json => self.sink.write_all(json::end(self.count).as_bytes())?,
            Format::Svg => self.sink.write_all(draw::svg(&self.held).as_bytes())?,
            Format::Conllu | Format::Conllx | Format::Tikz => {}
        }
        Ok(self.sink)
    }
}
