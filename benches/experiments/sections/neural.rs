//! All that depends on the neural model, so that a new network needs only this section again.

use super::{annotated, raw_text};
use crate::lab::{Lab, Result};
use crate::report::Section;

pub fn measure(lab: &Lab) -> Result<Section> {
    let mut section = Section::new("Adapting the neural model");
    annotated::on_network(lab, &mut section)?;
    raw_text::by_genre(lab, &mut section)?;
    Ok(section)
}
