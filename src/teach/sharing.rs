//! An exercise as a file, and as a code for a link. Both are described in `docs/formats.md`.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

use super::{Exercise, TeachError};
use crate::corpus::{decode, read_conllu, write_conllu};

const TITLE: &str = "exercise";
const LABELS: &str = "exercise_labels";
const ANSWERS: &str = "exercise_answers";
const LABEL_SET: &str = "exercise_label_set";
/// Version 2 may lack the answers. Any other link is written as version 1, which older pages open.
const LINK_VERSION: u32 = 2;
const MOST_LINK_BYTES: usize = 1 << 21;

impl Exercise {
    /// CoNLL-U, with the settings as comments of its first sentence.
    pub fn to_file(&self) -> String {
        let mut answers = self.answers.clone();
        answers[0].set_comment(TITLE, &self.title);
        if self.labels_given {
            answers[0].set_comment(LABELS, "given");
        }
        if let Some(labels) = &self.withheld {
            answers[0].set_comment(ANSWERS, "withheld");
            if !labels.is_empty() {
                answers[0].set_comment(LABEL_SET, &labels.join(" "));
            }
        }
        write_conllu(&answers)
    }

    /// Opens an exercise, or makes one of any short treebank.
    ///
    /// # Errors
    /// If the file is not CoNLL-U, and as for [`Exercise::new`].
    pub fn from_file(bytes: &[u8]) -> Result<Self, TeachError> {
        let answers = read_conllu(&decode(bytes)?.text)?.sentences;
        let setting = |key| answers.first()?.comment(key);
        let labels_given = setting(LABELS) == Some("given");
        let title = setting(TITLE).unwrap_or_default();
        if setting(ANSWERS) != Some("withheld") {
            return Self::new(title, &answers, labels_given);
        }
        let labels = setting(LABEL_SET).unwrap_or_default().split_whitespace();
        Ok(Self {
            withheld: Some(labels.map(String::from).collect()),
            ..Self::of(title, &answers, labels_given)?.without_answers()
        })
    }

    /// The file, packed into characters that are safe in an address.
    pub fn to_link(&self) -> String {
        let packed = compress_to_vec_zlib(self.to_file().as_bytes(), 9);
        let version = if self.is_withheld() { LINK_VERSION } else { 1 };
        format!("{version}.{}", BASE64.encode(packed))
    }

    /// Unpacks [`Exercise::to_link`].
    ///
    /// # Errors
    /// If the code is damaged, or of a later format.
    pub fn from_link(code: &str) -> Result<Self, TeachError> {
        let (version, packed) = code.split_once('.').ok_or(TeachError::DamagedLink)?;
        match version.parse::<u32>() {
            Ok(1..=LINK_VERSION) => {}
            Ok(version) if version > LINK_VERSION => return Err(TeachError::NewerLink),
            _ => return Err(TeachError::DamagedLink),
        }
        let packed = BASE64.decode(packed).ok();
        let unpack =
            |packed: Vec<u8>| decompress_to_vec_zlib_with_limit(&packed, MOST_LINK_BYTES).ok();
        Self::from_file(&packed.and_then(unpack).ok_or(TeachError::DamagedLink)?)
    }
}
