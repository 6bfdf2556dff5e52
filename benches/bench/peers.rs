//! Other parsers, run as commands.

use std::path::Path;
use std::process::Command;
use std::str::FromStr;

use regraft::corpus::{Sentence, read_conllu};

use crate::Outcome;

#[derive(Clone)]
pub struct Peer {
    pub name: String,
    command: String,
}

impl FromStr for Peer {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (name, command) = text.split_once('=').ok_or("write NAME=COMMAND")?;
        Ok(Self {
            name: name.into(),
            command: command.into(),
        })
    }
}

impl Peer {
    /// Its parse of a file, and the words a second that it reports.
    pub fn run(&self, file: &Path) -> Outcome<(Vec<Sentence>, f64)> {
        let script = format!("{} \"$0\"", self.command);
        let output = Command::new("sh")
            .arg("-c")
            .arg(script)
            .arg(file)
            .output()?;
        let remarks = String::from_utf8_lossy(&output.stderr);
        let speed = remarks
            .lines()
            .find_map(|line| line.strip_suffix(" words/s")?.parse().ok());
        let speed = speed.ok_or_else(|| format!("{} reported no speed: {remarks}", self.name))?;
        Ok((
            read_conllu(&String::from_utf8(output.stdout)?)?.sentences,
            speed,
        ))
    }
}
