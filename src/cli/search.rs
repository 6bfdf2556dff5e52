//! `regraft search`

use std::io::Write;
use std::path::PathBuf;

use regraft::corpus::{ConlluReader, write_conllu};
use regraft::search::{Request, Search, SearchError};

use super::failure::{Failure, Outcome};
use super::input::{Input, report_notices};
use super::output::Output;

/// Write the sentences of a treebank that match a Grew-match request
#[derive(Debug, clap::Args)]
pub struct Args {
    /// Such as 'pattern { V [upos=VERB]; V -[nsubj]-> S } without { V -[obj]-> O }'
    request: String,
    /// The CoNLL-U to search [default: standard input]
    file: Option<PathBuf>,
    /// Write only the number of matches
    #[arg(long)]
    count: bool,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let refused = |error: SearchError| Failure::Input(error.to_string());
        let request: Request = self.request.parse().map_err(refused)?;
        let input = Input::open(self.file.as_deref())?;
        let name = input.to_string();
        let mut output = Output::create(self.output.as_deref())?;
        let (mut reader, mut search) = (ConlluReader::new(input), Search::new(&request));
        let mut total = 0;
        for sentence in &mut reader {
            let sentence = sentence.map_err(|error| Failure::about(&name, error))?;
            let matches = search.matches(&sentence).map_err(refused)?.len();
            total += matches;
            if matches > 0 && !self.count {
                output.write_all(write_conllu(&[sentence]).as_bytes())?;
            }
        }
        report_notices(&name, &reader.notices());
        if self.count {
            writeln!(output, "{total}")?;
        }
        output.finish()
    }
}
