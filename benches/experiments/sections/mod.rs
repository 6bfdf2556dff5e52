//! The sections of the results page, one file or folder each.

mod annotated;
mod differences;
mod joint;
mod neural;
mod raw_text;
mod scoring;
mod selection;
mod sensitivity;

use crate::lab::{Lab, Result};
use crate::report::Section;

type Measure = fn(&Lab) -> Result<Section>;

/// Each section's name on the command line.
pub const SECTIONS: &[(&str, Measure)] = &[
    // Why domains differ
    ("differences", differences::measure),
    // Annotated sentences
    ("annotated", annotated::measure),
    // Raw text
    ("raw-text", raw_text::measure),
    // Both of those on the default model
    ("neural", neural::measure),
    // Choosing data and schemes
    ("selection", selection::measure),
    ("sensitivity", sensitivity::measure),
    ("joint", joint::measure),
];
