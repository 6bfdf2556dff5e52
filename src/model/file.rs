//! The model file.
//!
//! Its [container](super::container) has as preamble two 32-bit little-endian numbers (header
//! length, payload length) and the header as JSON. The payload is postcard.

use std::borrow::Cow;
use std::sync::Arc;

use super::container::{self, MAX_UNPACKED_BYTES, PREAMBLE, number_at};
use super::{Base, Graft, Model, extras, version_1};

const MAGIC: &[u8; 8] = b"REGRAFT\0";
/// The version of the model format that this release writes.
pub const FORMAT_VERSION: u32 = 2;

/// Why bytes are not a usable model.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ModelError {
    /// There are no bytes.
    #[error("the model file is empty")]
    Empty,
    /// The file is of some other kind.
    #[error("this is not a Regraft model: it does not begin with “REGRAFT”")]
    NotAModel,
    /// A later release wrote the file.
    #[error(
        "the model has format version {0}, and this release reads up to {FORMAT_VERSION}: update Regraft"
    )]
    Newer(u32),
    /// The file ends early.
    #[error("the model file is damaged: it is cut short, at {found} of {expected} bytes")]
    Truncated {
        /// The file's length.
        found: u64,
        /// The length that it should have, at least.
        expected: u64,
    },
    /// The bytes have changed since they were written.
    #[error("the model file is damaged: its checksum does not match its contents")]
    Checksum,
    /// The payload passes [`MAX_UNPACKED_BYTES`].
    #[error("the model unpacks to more than the limit of {} MB", MAX_UNPACKED_BYTES >> 20)]
    TooLarge,
    /// The checksum is right, but the contents make no sense.
    #[error("the model file is damaged: {0}")]
    Malformed(String),
}

/// What follows the base: any graft, with the file of each of its further source models.
type StoredGraft<'a> = Option<(Cow<'a, Graft>, Vec<Vec<u8>>)>;

impl Model {
    /// Reads a model file.
    ///
    /// # Errors
    /// If the bytes are not a model, are damaged, or come from a later release.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ModelError> {
        Self::read(bytes, false)
    }

    /// A model that `is_source` of another may have none itself, which bounds the nesting.
    pub(super) fn read(bytes: &[u8], is_source: bool) -> Result<Self, ModelError> {
        let version = container::version((MAGIC, FORMAT_VERSION), bytes)?;
        let start = PREAMBLE + 8 + u64::from(number_at(bytes, PREAMBLE)?);
        let end = start + u64::from(number_at(bytes, PREAMBLE + 4)?);
        let unpacked = container::payload(bytes, start..end)?;
        let unreadable = |_| ModelError::Malformed("its weights cannot be read".into());
        let (mut base, rest): (Base, _) = match version {
            ..=1 => version_1::take_base(&unpacked),
            _ => postcard::take_from_bytes(&unpacked),
        }
        .map_err(unreadable)?;
        let (graft, rest): (StoredGraft, _) =
            postcard::take_from_bytes(rest).map_err(unreadable)?;
        let mut graft = graft
            .map(|(graft, files)| Graft::with_sources(graft.into_owned(), &files, is_source))
            .transpose()?;
        extras::read(&mut base, graft.as_mut(), rest)?;
        if !base.is_consistent() || graft.as_ref().is_some_and(|graft| !graft.fits(&base)) {
            return Err(ModelError::Malformed(
                "its parts do not fit together".into(),
            ));
        }
        if let Some(graft) = &mut graft {
            graft.tokenizer = base.tokenizer.corrected(&graft.approved);
        }
        Ok(Self::new(Arc::new(base), graft))
    }

    /// The model as a file that needs no other. An adapted model's file holds its base, and the
    /// sentences that it was adapted to.
    pub fn to_bytes(&self) -> Vec<u8> {
        // The header comes first, since counting the memorised sentences finds them.
        let header =
            serde_json::to_vec(&self.header()).expect("a header holds only what JSON can write");
        let graft = self.graft.as_deref();
        let stored: StoredGraft = graft.map(|graft| {
            let files = graft.sources.iter().map(Self::to_bytes);
            (Cow::Borrowed(graft), files.collect())
        });
        let payload = postcard::to_stdvec(&(&*self.base, stored))
            .and_then(|bytes| extras::write(&self.base, graft, bytes))
            .expect("a model holds only what postcard can write");
        let preamble = |packed: &[u8]| {
            let lengths = [header.len() as u32, packed.len() as u32].map(u32::to_le_bytes);
            [lengths.as_flattened(), &header].concat()
        };
        let level = graft.map_or(container::SMALL, |_| container::QUICK);
        container::write((MAGIC, FORMAT_VERSION), &preamble, &payload, level)
    }
}
