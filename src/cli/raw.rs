//! The flags of `regraft adapt` that only one raw-text method reads.

use std::path::{Path, PathBuf};

use regraft::Model;
use regraft::adapt::{Method, RawOptions, Selection, tune_length_penalty};

use super::executor::Terminal;
use super::failure::{Failure, Outcome, say};
use super::material::treebank;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Settings of the raw-text methods")]
pub struct Settings {
    /// self-train: the sentences to learn from: confident, all, random, shortest or entropy [default: confident]
    #[arg(long, value_name = "NAME")]
    selection: Option<Selection>,
    /// self-train: the share of the text to learn from [default: 0.5]
    #[arg(long, value_name = "X")]
    share: Option<f32>,
    /// self-train: in how many rounds to take them [default: 1]
    #[arg(long, value_name = "N")]
    rounds: Option<usize>,
    /// self-train: what each word takes off a sentence's score [default: 0.015]
    #[arg(long, value_name = "D", conflicts_with = "dev")]
    length_penalty: Option<f32>,
    /// self-train: a treebank to tune the length penalty on
    #[arg(long, value_name = "FILE")]
    dev: Option<PathBuf>,
    /// scl: project each type of feature on its own
    #[arg(long)]
    by_block: bool,
}

impl Settings {
    pub fn dev(&self) -> Option<&Path> {
        self.dev.as_deref()
    }

    /// Refuses a flag that `method` would ignore.
    pub fn options(&self, method: Method, model: &Model) -> Outcome<RawOptions> {
        let flags = [
            ("selection", self.selection.is_some(), Method::SelfTrain),
            ("share", self.share.is_some(), Method::SelfTrain),
            ("rounds", self.rounds.is_some(), Method::SelfTrain),
            (
                "length-penalty",
                self.length_penalty.is_some(),
                Method::SelfTrain,
            ),
            ("dev", self.dev.is_some(), Method::SelfTrain),
            ("by-block", self.by_block, Method::Scl),
        ];
        if let Some((flag, _, owner)) = flags.iter().find(|flag| flag.1 && flag.2 != method) {
            return Err(Failure::Usage(format!("--{flag} needs --method {owner}")));
        }
        let mut options = RawOptions::default();
        options.selection = self.selection.unwrap_or(options.selection);
        options.share = self.share.unwrap_or(options.share);
        options.rounds = self.rounds.unwrap_or(options.rounds);
        options.length_penalty = self.length_penalty.unwrap_or(options.length_penalty);
        options.by_block = self.by_block;
        options
            .check()
            .map_err(|error| Failure::Usage(error.to_string()))?;
        if let Some(path) = &self.dev {
            options.length_penalty = tune_length_penalty(model, &treebank(path)?, &Terminal::new());
            say(format_args!(
                "The length penalty is {}.",
                options.length_penalty
            ));
        }
        Ok(options)
    }
}
