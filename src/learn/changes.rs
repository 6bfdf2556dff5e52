//! The difference between the features of a right answer and those of a wrong one.

/// Counts features for and against. A feature is a key in one of a learner's columns.
#[derive(Default)]
pub(crate) struct Changes(Vec<u64>);

impl Changes {
    /// Counts each of `keys` once: for the right answer if `sign` is positive, else against it.
    pub(crate) fn count(&mut self, keys: impl Iterator<Item = u32>, column: u16, sign: i32) {
        let low = u64::from(column) << 1 | u64::from(sign > 0);
        self.0.extend(keys.map(|key| u64::from(key) << 32 | low));
    }

    /// The key, column and net count of each feature that does not cancel out, in order.
    pub(crate) fn net(mut self) -> Vec<(u32, u16, i32)> {
        self.0.sort_unstable();
        let net = |same: &[u64]| {
            let count = same.iter().map(|one| 2 * (one & 1) as i32 - 1).sum();
            ((same[0] >> 32) as u32, (same[0] >> 1) as u16, count)
        };
        let features = self.0.chunk_by(|a, b| a >> 1 == b >> 1);
        features.map(net).filter(|net| net.2 != 0).collect()
    }
}
