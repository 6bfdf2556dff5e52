//! Workspaces: commands, history, files, merging, and the coach that learns from them.

mod coach;
mod commands;
mod file;
mod merge;
mod properties;
mod support;
