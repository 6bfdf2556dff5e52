//! How a command ends when it cannot do its job, and how it talks on standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

pub type Outcome<T = ()> = Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    /// A file is missing, malformed or unwritable. Status 1.
    Input(String),
    /// The arguments make no sense together. Status 2.
    Usage(String),
    /// The command's own output has said what is wrong. Status 1.
    Reported,
    /// Whoever was reading the output has had enough, as `head` does. Status 0.
    OutputClosed,
}

impl Failure {
    /// Bad input, as `subject: cause`.
    pub fn about(subject: impl Display, cause: impl Display) -> Self {
        Self::Input(format!("{subject}: {cause}"))
    }

    pub fn report(self) -> ExitCode {
        if let Self::Input(message) | Self::Usage(message) = &self {
            say(format_args!("error: {message}"));
        }
        ExitCode::from(match self {
            Self::OutputClosed => 0,
            Self::Input(_) | Self::Reported => 1,
            Self::Usage(_) => 2,
        })
    }
}

/// For errors in writing. [`Output`](super::output::Output) puts the file's name in them.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::OutputClosed,
            _ => Self::Input(error.to_string()),
        }
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn say(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
