//! Reads the base of a model file of format version 1, which was always linear.

use super::linear::Linear;
use super::{AnyScorer, Base};

/// The base at the start of a payload, and the bytes after it.
pub(super) fn take_base(payload: &[u8]) -> postcard::Result<(Base, &[u8])> {
    let ((provenance, templates, tokenizer, tagger, parser, labeller), rest) =
        postcard::take_from_bytes(payload)?;
    let base = Base {
        provenance,
        templates,
        tokenizer,
        scorer: AnyScorer::Linear(Box::new(Linear { tagger, labeller })),
        parser,
        morphology: None,
        raw_text: None,
        covariance: Default::default(),
    };
    Ok((base, rest))
}
