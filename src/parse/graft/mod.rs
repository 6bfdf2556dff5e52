//! What adaptation adds to a parser.

pub(super) mod bilinear;
pub(super) mod mixture;
pub(super) mod reranker;
pub(super) mod scorer;
pub(super) mod training;
