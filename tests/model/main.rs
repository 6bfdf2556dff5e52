//! Training, storing, running and adapting models, through the library and the command line.

mod adapting;
mod commands;
mod file;
mod neural;
mod parsing;
mod released;
mod support;
mod training;
mod treebanks;
