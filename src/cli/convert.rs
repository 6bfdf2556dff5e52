//! `regraft convert`

use std::path::PathBuf;

use regraft::corpus::ConlluReader;
use regraft::export::{Format, Writer};

use super::failure::{Failure, Outcome};
use super::input::{Input, report_notices};
use super::output::Output;

/// Write CoNLL-U or CoNLL-X as clean CoNLL-U, or in another format
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The file to read [default: standard input]
    file: Option<PathBuf>,
    /// The format to write
    #[arg(long, value_enum, default_value_t, value_name = "FORMAT")]
    to: Format,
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
        for sentence in &mut reader {
            writer.write(&sentence.map_err(|error| Failure::about(&name, error))?)?;
        }
        report_notices(&name, &reader.notices());
        writer.finish()?.finish()
    }
}
