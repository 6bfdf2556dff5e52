//! Files, edits, pictures and scores, through the public API and the command line.

mod check;
#[cfg(feature = "cli")]
mod commands;
mod details;
mod drawing;
mod edits;
mod exports;
mod mutations;
mod official_tools;
mod properties;
mod reading;
mod saved_files;
mod scores;
mod searching;
mod strategies;
mod support;
mod tables;
mod treebanks;
mod ud_rules;
mod validator;
