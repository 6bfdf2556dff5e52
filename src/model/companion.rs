//! The small files that go with models, such as profiles and joint weights.
//!
//! In order: eight bytes of magic, a 32-bit little-endian format version, the contents as
//! deflated postcard, and the CRC-32 of all that comes before it.

use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::MAX_UNPACKED_BYTES;

/// Why bytes are not a usable companion file. Each case names the kind of file that was wanted.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CompanionError {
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

/// One kind of companion file.
pub(crate) struct Companion {
    /// What messages call it.
    pub name: &'static str,
    pub magic: &'static [u8; 8],
    pub version: u32,
}

impl Companion {
    pub(crate) fn write(&self, contents: &impl Serialize) -> Vec<u8> {
        let plain = postcard::to_stdvec(contents).expect("postcard can write the contents");
        let packed = miniz_oxide::deflate::compress_to_vec(&plain, 6);
        let mut bytes = [self.magic.as_slice(), &self.version.to_le_bytes(), &packed].concat();
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        bytes
    }

    pub(crate) fn read<T: DeserializeOwned>(&self, bytes: &[u8]) -> Result<T, CompanionError> {
        postcard::from_bytes(&self.unpack(bytes)?).map_err(|_| self.damaged())
    }

    pub(crate) fn damaged(&self) -> CompanionError {
        CompanionError::Damaged(self.name)
    }

    fn unpack(&self, bytes: &[u8]) -> Result<Vec<u8>, CompanionError> {
        let rest = bytes.strip_prefix(self.magic);
        let rest = rest.ok_or(CompanionError::OtherKind(self.name))?;
        let (version, rest) = rest.split_first_chunk().ok_or(self.damaged())?;
        let version = u32::from_le_bytes(*version);
        if version > self.version {
            return Err(CompanionError::Newer(self.name, version));
        }
        let (packed, checksum) = rest.split_last_chunk().ok_or(self.damaged())?;
        if u32::from_le_bytes(*checksum) != crc32fast::hash(&bytes[..bytes.len() - 4]) {
            return Err(self.damaged());
        }
        decompress_to_vec_with_limit(packed, MAX_UNPACKED_BYTES).map_err(|_| self.damaged())
    }
}
