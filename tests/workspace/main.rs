//! Workspaces: commands, history, files, merging, the coach that learns from them, and exercises.

mod coach;
mod commands;
mod file;
mod finding;
mod keeping;
mod merge;
mod properties;
mod support;
mod teaching;
