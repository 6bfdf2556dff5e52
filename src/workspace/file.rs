//! The workspace file: JSON Lines, with a header and then one line a sentence.
//!
//! The lines are grouped in small numbered pages, so that storage rewrites only the page that an
//! edit touched. The header and the pages, in order, are the file.

use serde::{Deserialize, Serialize};

use super::item::{Item, ItemId};
use super::state::{Title, Workspace};

const FORMAT: &str = "regraft-workspace";
const VERSION: u64 = 2;
/// A page covers this many bits of an id, which is sixteen sentences unless some were split.
const PAGE_BITS: u32 = 14;

/// Why a workspace file cannot be opened.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LoadError {
    /// The first line is not a workspace's header.
    #[error("this is not a Regraft workspace file")]
    NotAWorkspace,
    /// A later release wrote the file.
    #[error(
        "this workspace has format version {version}, and this release reads only up to version {VERSION}: update Regraft to open it"
    )]
    Newer {
        /// The file's format version.
        version: u64,
    },
    /// A line cannot be read.
    #[error("the workspace is damaged at line {line}: {cause}")]
    Damaged {
        /// The line, counting from 1.
        line: usize,
        /// What is wrong with it.
        cause: String,
    },
    /// Whole lines are missing or extra.
    #[error("the workspace is damaged: it should hold {expected} sentences but holds {found}")]
    WrongLength {
        /// The number in the header.
        expected: u64,
        /// The number in the file.
        found: u64,
    },
}

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u64,
    sentences: u64,
    #[serde(flatten)]
    title: Title,
}

#[derive(Serialize, Deserialize)]
struct Line<T> {
    id: ItemId,
    #[serde(flatten)]
    item: T,
}

/// A few lines of the file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Page {
    /// Its place in the file.
    pub number: u32,
    /// Its lines; empty when its last sentence has gone.
    pub text: String,
}

pub(super) fn page_of(id: ItemId) -> u32 {
    id.0 >> PAGE_BITS
}

pub(super) fn json_line(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("strings, numbers and lists are always valid JSON") + "\n"
}

impl Workspace {
    /// Reads a workspace file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, LoadError> {
        let mut loader = Loader::default();
        loader.push(bytes)?;
        loader.finish()
    }

    /// The whole file. The history is not part of it.
    pub fn to_file(&self) -> String {
        let pages = self.page_numbers().into_iter();
        pages.fold(self.header(), |file, number| file + &self.page(number).text)
    }

    /// The file's first line.
    pub fn header(&self) -> String {
        json_line(&Header {
            format: FORMAT.into(),
            version: VERSION,
            sentences: self.items.len() as u64,
            title: self.title.clone(),
        })
    }

    /// The numbers of the pages that hold anything, in order.
    pub fn page_numbers(&self) -> Vec<u32> {
        let mut numbers: Vec<u32> = self.items.keys().copied().map(page_of).collect();
        numbers.dedup();
        numbers
    }

    /// One page of the file.
    pub fn page(&self, number: u32) -> Page {
        let from = self.items.range(ItemId(number << PAGE_BITS)..);
        let items = from.take_while(|(id, _)| page_of(**id) == number);
        let text = items.map(|(&id, item)| json_line(&Line { id, item }));
        Page {
            number,
            text: text.collect(),
        }
    }

    /// Up to `limit` pages that have changed, which from now on count as saved.
    pub fn take_unsaved(&mut self, limit: usize) -> Vec<Page> {
        let numbers = std::iter::from_fn(|| self.unsaved.pop_first()).take(limit);
        let numbers: Vec<u32> = numbers.collect();
        numbers.into_iter().map(|n| self.page(n)).collect()
    }

    /// Counts these pages as changed again, as after a save that failed.
    pub fn mark_unsaved(&mut self, numbers: impl IntoIterator<Item = u32>) {
        self.unsaved.extend(numbers);
    }
}

/// Reads a workspace file piece by piece, so that a large one need not block the caller.
#[derive(Debug, Default)]
pub struct Loader {
    workspace: Workspace,
    /// The header's count of sentences, once the header is read.
    expected: Option<u64>,
    unfinished_line: Vec<u8>,
    lines_read: usize,
}

impl Loader {
    /// Reads the next bytes of the file, which may end anywhere.
    pub fn push(&mut self, bytes: &[u8]) -> Result<(), LoadError> {
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            self.unfinished_line.extend_from_slice(piece);
            if piece.ends_with(b"\n") {
                self.end_line()?;
            }
        }
        Ok(())
    }

    /// The workspace, if the file was whole.
    pub fn finish(mut self) -> Result<Workspace, LoadError> {
        self.end_line()?;
        let expected = self.expected.ok_or(LoadError::NotAWorkspace)?;
        let found = self.workspace.items.len() as u64;
        if found != expected {
            return Err(LoadError::WrongLength { expected, found });
        }
        Ok(self.workspace)
    }

    fn end_line(&mut self) -> Result<(), LoadError> {
        let bytes = std::mem::take(&mut self.unfinished_line);
        let line = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
        self.lines_read += 1;
        match self.expected {
            _ if line.trim_ascii().is_empty() => Ok(()),
            None => self.read_header(line),
            Some(_) => self.read_item(line),
        }
    }

    fn read_header(&mut self, line: &[u8]) -> Result<(), LoadError> {
        // The version is read first, since a later header may differ in every other way.
        let json: serde_json::Value = serde_json::from_slice(line).unwrap_or_default();
        if json["format"] != FORMAT {
            return Err(LoadError::NotAWorkspace);
        }
        if let Some(version) = json["version"].as_u64().filter(|&found| found > VERSION) {
            return Err(LoadError::Newer { version });
        }
        let header: Header = serde_json::from_value(json).map_err(|e| self.unreadable(&e))?;
        self.expected = Some(header.sentences);
        self.workspace.title = header.title;
        Ok(())
    }

    fn read_item(&mut self, line: &[u8]) -> Result<(), LoadError> {
        let Line::<Item> { id, item } =
            serde_json::from_slice(line).map_err(|error| self.unreadable(&error))?;
        item.check().map_err(|cause| self.damaged(cause))?;
        match self.workspace.items.insert(id, item) {
            Some(_) => Err(self.damaged(&format!("the id {} is used twice", id.0))),
            None => Ok(()),
        }
    }

    fn unreadable(&self, error: &serde_json::Error) -> LoadError {
        if error.is_eof() {
            return self.damaged("the line is cut short");
        }
        // The JSON reader saw one line only, so the position that it adds would mislead.
        let position = format!(" at line {} column {}", error.line(), error.column());
        self.damaged(error.to_string().trim_end_matches(&position))
    }

    fn damaged(&self, cause: &str) -> LoadError {
        LoadError::Damaged {
            line: self.lines_read,
            cause: cause.into(),
        }
    }
}
