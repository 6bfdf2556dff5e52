//! The small files that go with models, such as profiles and joint weights.
//!
//! Their [container](super::container) has no preamble, and the payload is postcard.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::ModelError;
use super::container::{self, PREAMBLE};

/// Why bytes are not a usable data file. Each case names the kind of file that was wanted.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DataFileError {
    /// The file is empty, or of some other kind.
    #[error("this is not a Regraft {0}")]
    OtherKind(&'static str),
    /// A later release wrote the file, in this format version.
    #[error("the {0} has format version {1}, which this release cannot read: update Regraft")]
    Newer(&'static str, u32),
    /// The file was cut short or changed.
    #[error("the {0} is damaged")]
    Damaged(&'static str),
}

/// The earlier name of [`DataFileError`].
#[deprecated = "renamed to `DataFileError`"]
pub type CompanionError = DataFileError;

/// One kind of data file.
pub(crate) struct DataFile {
    /// What messages call it.
    pub name: &'static str,
    pub magic: &'static [u8; 8],
    pub version: u32,
}

impl DataFile {
    pub(crate) fn write(&self, contents: &impl Serialize) -> Vec<u8> {
        let plain = postcard::to_stdvec(contents).expect("postcard can write the contents");
        let kind = (self.magic, self.version);
        container::write(kind, &|_| Vec::new(), &plain, container::SMALL)
    }

    pub(crate) fn read<T: DeserializeOwned>(&self, bytes: &[u8]) -> Result<T, DataFileError> {
        postcard::from_bytes(&self.unpack(bytes)?).map_err(|_| self.damaged())
    }

    pub(crate) fn damaged(&self) -> DataFileError {
        DataFileError::Damaged(self.name)
    }

    fn unpack(&self, bytes: &[u8]) -> Result<Vec<u8>, DataFileError> {
        let end = (bytes.len() as u64).saturating_sub(4).max(PREAMBLE);
        container::version((self.magic, self.version), bytes)
            .and_then(|_| container::payload(bytes, PREAMBLE..end))
            .map_err(|error| match error {
                ModelError::Empty | ModelError::NotAModel => DataFileError::OtherKind(self.name),
                ModelError::Newer(version) => DataFileError::Newer(self.name, version),
                _ => self.damaged(),
            })
    }
}
