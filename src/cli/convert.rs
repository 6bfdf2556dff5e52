//! `regraft convert`

use std::path::PathBuf;

use regraft::corpus::{ConlluReader, Notice};
use regraft::export::{Format, Writer};

use super::failure::{Failure, Outcome};
use super::input::{Input, report_notices};
use super::output::Output;

/// Write CoNLL-U or one of its relatives as clean CoNLL-U, or in another format
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The file to read [default: standard input]
    file: Option<PathBuf>,
    /// The format to write
    #[arg(long, value_enum, default_value_t, value_name = "FORMAT")]
    to: Format,
    /// Write CoNLL-U Plus as plain CoNLL-U, with its further columns in MISC
    #[arg(long)]
    plain: bool,
    /// The file to write, which may be the one read [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let input = Input::open(self.file.as_deref())?;
        let name = input.to_string();
        let mut writer = Writer::new(Output::create(self.output.as_deref())?, self.to);
        let mut reader = ConlluReader::new(input);
        let mut any = false;
        while let Some(sentence) = reader.next() {
            let sentence = sentence.map_err(|error| Failure::about(&name, error))?;
            writer.set_columns(reader.columns().filter(|_| !self.plain))?;
            writer.write(&sentence)?;
            any = true;
        }
        let mut notices = reader.notices();
        notices.extend((!any).then(|| Notice::new(None, "the file holds no sentence")));
        report_notices(&name, &notices);
        writer.finish()?.finish()
    }
}
