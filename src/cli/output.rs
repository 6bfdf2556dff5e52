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
    sink: BufWriter<Sink>,
}

/// A file beside its target, which it replaces by one rename. It is made at the first write,
/// so that interrupting the work before that leaves nothing behind.
struct Draft {
    file: Option<File>,
    path: PathBuf,
    target: PathBuf,
}

enum Sink {
    Stream(Box<dyn Write + Send>),
    Draft(Draft),
}

impl Output {
    /// No path, or `-`, is standard output.
    pub fn create(path: Option<&Path>) -> Outcome<Self> {
        let path = path.filter(|path| !is_standard(path));
        let name = path.map_or("standard output".into(), |path| path.display().to_string());
        let sink = Sink::open(path).map_err(|error| named(&name, error))?;
        let sink = BufWriter::with_capacity(64 * 1024, sink);
        Ok(Self { name, sink })
    }

    /// Flushes, and puts a file in its place.
    pub fn finish(mut self) -> Outcome {
        self.flush()?;
        if let Sink::Draft(draft) = self.sink.get_mut() {
            draft.commit().map_err(|error| named(&self.name, error))?;
        }
        Ok(())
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

impl Sink {
    fn open(path: Option<&Path>) -> io::Result<Self> {
        Ok(match path {
            None => Self::Stream(Box::new(io::stdout())),
            // A device or a pipe cannot be replaced, and a folder gives its error here.
            Some(path) if path.exists() && !path.is_file() => {
                Self::Stream(Box::new(File::create(path)?))
            }
            Some(path) => {
                Draft::beside(path).file()?;
                Self::Draft(Draft::beside(path))
            }
        })
    }
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Stream(stream) => stream.write(bytes),
            Self::Draft(draft) => draft.file()?.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Stream(stream) => stream.flush(),
            Self::Draft(_) => Ok(()),
        }
    }
}

impl Draft {
    fn beside(target: &Path) -> Self {
        // Through a link, the file that it points to is replaced.
        let target = fs::canonicalize(target).unwrap_or_else(|_| target.to_owned());
        let mut path = target.clone().into_os_string();
        path.push(format!(".{}.part", std::process::id()));
        Self {
            file: None,
            path: path.into(),
            target,
        }
    }

    fn file(&mut self) -> io::Result<&mut File> {
        match &mut self.file {
            Some(file) => Ok(file),
            unopened => {
                let file = unopened.insert(File::create_new(&self.path)?);
                if let Ok(old) = fs::metadata(&self.target) {
                    file.set_permissions(old.permissions())?;
                }
                Ok(file)
            }
        }
    }

    fn commit(&mut self) -> io::Result<()> {
        self.file()?.sync_all()?;
        fs::rename(&self.path, &self.target)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        // After a commit there is nothing left to remove.
        if self.file.take().is_some() {
            let _ = fs::remove_file(&self.path);
        }
    }
}

fn named(name: &str, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {name}: {error}"))
}
