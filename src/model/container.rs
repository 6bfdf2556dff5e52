//! The container of every binary file.
//!
//! In order: eight bytes of magic, a 32-bit little-endian format version, a preamble that depends
//! on the kind of file, the deflated payload, and the CRC-32 of all that comes before it.

use std::ops::Range;

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use super::ModelError;

/// The most that a model's payload may unpack to.
pub const MAX_UNPACKED_BYTES: usize = 64 << 20;
/// Where the preamble starts.
pub(super) const PREAMBLE: u64 = 12;

/// Levels of deflate: for a file that is made once, and for one that a user waits for.
pub(super) const SMALL: u8 = 6;
pub(super) const QUICK: u8 = 1;

/// `preamble` is given the deflated payload.
pub(super) fn write(
    (magic, version): (&[u8; 8], u32),
    preamble: &dyn Fn(&[u8]) -> Vec<u8>,
    payload: &[u8],
    level: u8,
) -> Vec<u8> {
    let packed = miniz_oxide::deflate::compress_to_vec(payload, level);
    let mut bytes = [
        &magic[..],
        &version.to_le_bytes(),
        &preamble(&packed),
        &packed,
    ]
    .concat();
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    bytes
}

/// The file's format version, if it has the magic and is no newer than `latest`.
pub(super) fn version((magic, latest): (&[u8; 8], u32), bytes: &[u8]) -> Result<u32, ModelError> {
    if bytes.is_empty() {
        return Err(ModelError::Empty);
    }
    if !bytes.starts_with(&magic[..bytes.len().min(magic.len())]) {
        return Err(ModelError::NotAModel);
    }
    match number_at(bytes, magic.len() as u64)? {
        version if version > latest => Err(ModelError::Newer(version)),
        version => Ok(version),
    }
}

pub(super) fn number_at(bytes: &[u8], offset: u64) -> Result<u32, ModelError> {
    let rest = usize::try_from(offset).ok().and_then(|at| bytes.get(at..));
    let number = rest.and_then(|rest| rest.first_chunk().copied());
    number.map(u32::from_le_bytes).ok_or(ModelError::Truncated {
        found: bytes.len() as u64,
        expected: offset + 4,
    })
}

/// Inflates the payload at `place`, once the checksum after it is found right.
pub(super) fn payload(bytes: &[u8], place: Range<u64>) -> Result<Vec<u8>, ModelError> {
    if number_at(bytes, place.end)? != crc32fast::hash(&bytes[..place.end as usize]) {
        return Err(ModelError::Checksum);
    }
    let packed = &bytes[place.start as usize..place.end as usize];
    decompress_to_vec_with_limit(packed, MAX_UNPACKED_BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => ModelError::TooLarge,
        _ => ModelError::Malformed("its payload cannot be unpacked".into()),
    })
}
