//! `regraft profile`

use std::io::Write;
use std::path::PathBuf;

use regraft::analyze::similarity::Profile;
use regraft::corpus::Sentence;
use regraft::intake::Format;

use super::failure::{Failure, Outcome};
use super::input::at_most_one_standard;
use super::material::raw_text;
use super::models;
use super::output::Output;

/// Sum up a corpus in a small file, or tell which such corpus a text is nearest to
#[derive(Debug, clap::Args)]
pub struct Args {
    /// Text or CoNLL-U
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// The profile to write
    #[arg(
        short,
        long,
        value_name = "PROFILE",
        required_unless_present = "against"
    )]
    output: Option<PathBuf>,
    /// Print the text's nearness to each of these profiles, from 0 to 100, nearest first
    #[arg(long, value_name = "PROFILE", num_args = 1.., conflicts_with = "output")]
    against: Vec<PathBuf>,
}

impl Args {
    pub fn run(self) -> Outcome {
        at_most_one_standard(self.files.iter().chain(&self.against).map(PathBuf::as_path))?;
        let mut output = Output::create(self.output.as_deref())?;
        let model = models::load(None)?;
        let mut lines = Vec::new();
        for file in &self.files {
            let sentences = raw_text(file, Format::Auto, &model)?;
            lines.extend(sentences.iter().map(Sentence::text));
        }
        let text = lines.join("\n");
        let profile = Profile::of(&text);
        if profile.is_empty() {
            return Err(Failure::Input(
                "the text has no word of two letters or more".into(),
            ));
        }
        if self.against.is_empty() {
            output.write_all(&profile.to_bytes())?;
        }
        let mut rows = Vec::new();
        for path in &self.against {
            let other = models::read(path, Profile::from_bytes)?;
            rows.push((100.0 * other.nearness(&text), path.display()));
        }
        rows.sort_by(|a, b| b.0.total_cmp(&a.0));
        for (nearness, name) in rows {
            writeln!(output, "{nearness:.1}\t{name}")?;
        }
        output.finish()
    }
}
