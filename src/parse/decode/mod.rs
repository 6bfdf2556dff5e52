//! Decoders: from scores to the best tree, the next best trees, and marginals.

pub(super) mod chart;
pub(super) mod chu_liu_edmonds;
pub(super) mod crossing;
pub(super) mod eisner;
pub(super) mod forest;
pub(super) mod matrix;
pub(super) mod search;
