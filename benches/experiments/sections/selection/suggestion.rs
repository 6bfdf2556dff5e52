//! How often the page's profiles point to the treebank that a passage comes from.

use regraft::analyze::similarity::Profile;
use regraft::corpus::Sentence;

use crate::lab::{Lab, Result};
use crate::report::Section;

/// Each shipped profile, and a file of the same kind of text that it has not seen.
const PROFILES: [(&str, &str); 7] = [
    ("en_ewt", "en_ewt-test"),
    ("en_atis", "en_atis-test"),
    ("en_genia", "en_genia-test"),
    ("en_craft", "en_craft-test"),
    ("ko_gsd", "ko_gsd-test"),
    ("nl_lassysmall", "nl_lassysmall-test"),
    ("zh_gsdsimp", "zh_gsdsimp-test"),
];
const PASSAGES: usize = 100;

pub fn describe(lab: &Lab, section: &mut Section) -> Result<()> {
    let read = |(name, _): &(&str, &str)| -> Result<Profile> {
        let path = format!("{}/models/{name}.profile", env!("CARGO_MANIFEST_DIR"));
        let bytes = std::fs::read(&path).map_err(|error| format!("{path}: {error}"))?;
        Ok(Profile::from_bytes(&bytes)?)
    };
    let profiles = PROFILES.iter().map(read).collect::<Result<Vec<_>>>()?;
    let mut rows = [1, 5].map(|length: usize| (length, vec![length.to_string()]));
    for (own, (_, test)) in PROFILES.iter().enumerate() {
        let texts: Vec<_> = lab.treebank(test)?.iter().map(Sentence::text).collect();
        for (length, row) in &mut rows {
            let is_right = |index: &usize| {
                let start = index * (texts.len() - *length) / PASSAGES;
                let passage = texts[start..start + *length].join(" ");
                let nearness: Vec<_> = profiles.iter().map(|p| p.nearness(&passage)).collect();
                nearness
                    .iter()
                    .filter(|&&other| other >= nearness[own])
                    .count()
                    == 1
            };
            row.push((0..PASSAGES).filter(is_right).count().to_string());
        }
    }
    let header: Vec<_> = ["Sentences"]
        .into_iter()
        .chain(PROFILES.map(|p| p.0))
        .collect();
    section
        .heading("The nearest model")
        .text(&format!(
            "Of {PASSAGES} passages from each test file, how many are nearest to their own treebank's profile \
             among these seven. `en_genia` and `en_craft` are both biomedical."
        ))
        .table(&header, rows.map(|(_, row)| row));
    Ok(())
}
