//! Where results go. A file is replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::failure::Outcome;
use super::input::is_standard;

/// A buffered output. Open it before long work, so that a bad path fails at once. If it is
/// dropped before [`finish`](Self::finish), any old file stays as it was.
pub struct Output {
    name: String,
    sink: BufWriter<Box<dyn Write + Send>>,
    draft: Option<Draft>,
}

/// A file beside its target, which it replaces by one rename.
struct Draft {
    file: File,
    path: PathBuf,
    target: PathBuf,
}

impl Output {
    /// No path, or `-`, is standard output.
    pub fn create(path: Option<&Path>) -> Outcome<Self> {
        let Some(path) = path.filter(|path| !is_standard(path)) else {
            return Ok(Self::new("standard output".into(), io::stdout(), None));
        };
        let name = path.display().to_string();
        let open = || match fs::metadata(path) {
            // A device or a pipe cannot be replaced, and a folder gives its error here.
            Ok(old) if !old.is_file() => Ok((File::create(path)?, None)),
            _ => Draft::beside(path).and_then(|draft| Ok((draft.file.try_clone()?, Some(draft)))),
        };
        let (file, draft) = open().map_err(|error| named(&name, error))?;
        Ok(Self::new(name, file, draft))
    }

    fn new(name: String, sink: impl Write + Send + 'static, draft: Option<Draft>) -> Self {
        let sink = BufWriter::with_capacity(64 * 1024, Box::new(sink) as _);
        Self { name, sink, draft }
    }

    /// Flushes, and puts a file in its place.
    pub fn finish(mut self) -> Outcome {
        self.flush()?;
        let committed = self.draft.as_ref().map_or(Ok(()), Draft::commit);
        Ok(committed.map_err(|error| named(&self.name, error))?)
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.sink
            .write(bytes)
            .map_err(|error| named(&self.name, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sink.flush().map_err(|error| named(&self.name, error))
    }
}

impl Draft {
    fn beside(target: &Path) -> io::Result<Self> {
        // Through a link, the file that it points to is replaced.
        let target = fs::canonicalize(target).unwrap_or_else(|_| target.to_owned());
        let path = target.with_file_name(format!(".regraft-{}.part", std::process::id()));
        let file = File::create_new(&path)?;
        let draft = Self { file, path, target };
        if let Ok(old) = fs::metadata(&draft.target) {
            draft.file.set_permissions(old.permissions())?;
        }
        Ok(draft)
    }

    fn commit(&self) -> io::Result<()> {
        self.file.sync_all()?;
        fs::rename(&self.path, &self.target)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        // After a commit there is nothing left to remove.
        let _ = fs::remove_file(&self.path);
    }
}

fn named(name: &str, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {name}: {error}"))
}
