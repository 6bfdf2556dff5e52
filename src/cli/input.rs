//! Files to read, where no name or `-` means standard input.

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use regraft::corpus::{ConlluReader, Notice, Sentence};

use super::failure::{Failure, Outcome, say};

/// An open input. It displays as its name.
pub struct Input {
    name: String,
    source: Box<dyn Read + Send>,
    size: Option<u64>,
}

impl Input {
    pub fn open(path: Option<&Path>) -> Outcome<Self> {
        let Some(path) = path.filter(|path| !is_standard(path)) else {
            if io::stdin().is_terminal() {
                say("Reading from the keyboard; end the input with Ctrl+D (Ctrl+Z on Windows).");
            }
            let (name, source) = ("standard input".to_owned(), Box::new(io::stdin()));
            return Ok(Self {
                name,
                source,
                size: None,
            });
        };
        let name = path.display().to_string();
        if path.is_dir() {
            return Err(Failure::about(name, "this is a folder, not a file"));
        }
        let file = File::open(path).map_err(|error| Failure::about(&name, error))?;
        let metadata = file.metadata().ok().filter(|metadata| metadata.is_file());
        let size = metadata.map(|metadata| metadata.len());
        Ok(Self {
            name,
            source: Box::new(file),
            size,
        })
    }

    /// The length in bytes, unless the input is a stream.
    pub fn size(&self) -> Option<u64> {
        self.size
    }

    /// Reads all of a CoNLL-U file, and reports what had to be repaired.
    pub fn treebank(mut self) -> Outcome<Vec<Sentence>> {
        let document = ConlluReader::new(&mut self).into_document();
        let document = document.map_err(|error| Failure::about(&self, error))?;
        report_notices(&self, &document.notices);
        Ok(document.sentences)
    }
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.source.read(buffer)
    }
}

impl Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

/// Whether `path` stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// Refuses a command line that would read standard input twice.
pub fn at_most_one_standard<'a>(paths: impl IntoIterator<Item = &'a Path>) -> Outcome {
    match paths.into_iter().filter(|path| is_standard(path)).count() {
        0 | 1 => Ok(()),
        _ => Err(Failure::Usage("only one file can be standard input".into())),
    }
}

pub fn report_notices(name: impl Display, notices: &[Notice]) {
    for notice in notices {
        say(format_args!("note: {name}: {notice}"));
    }
}
