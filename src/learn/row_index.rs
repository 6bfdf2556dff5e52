//! Finds a feature's row with one read and, nearly always, no branch that depends on the key.

/// Buckets of four slots. A slot holds a fingerprint of its key above the number of its row.
#[derive(Clone, Debug)]
pub(super) struct RowIndex {
    buckets: Vec<Bucket>,
    /// The bits of a slot that hold the row.
    row_mask: u32,
}

#[derive(Clone, Copy, Debug, Default)]
#[repr(align(16))]
struct Bucket([u32; 4]);

impl RowIndex {
    /// Gives `keys` the rows 1, 2 and so on.
    pub(super) fn new(keys: &[u32]) -> Self {
        let row_mask = (keys.len() as u32 + 1).next_power_of_two() - 1;
        let mut index = Self {
            buckets: vec![Bucket::default(); keys.len() + 1],
            row_mask,
        };
        // Keys that crowd one bucket spill into the next ones, up to a bound on the search.
        for (row, &key) in (1..).zip(keys) {
            let (first, fingerprint) = index.locate(key);
            let slots = index.buckets[first..]
                .iter_mut()
                .take(MOST_BUCKETS)
                .flat_map(|bucket| &mut bucket.0);
            if let Some(slot) = slots.into_iter().find(|slot| **slot == 0) {
                *slot = fingerprint | row;
            }
        }
        index
    }

    #[inline]
    fn locate(&self, key: u32) -> (usize, u32) {
        let spread = u64::from(key.wrapping_mul(0x9e37_79b1)) * (self.buckets.len() as u64 - 1);
        (
            (spread >> 32) as usize,
            (key.wrapping_mul(0x85eb_ca6b) | 1 << 31) & !self.row_mask,
        )
    }

    /// The key's row, or 0 if it has none.
    #[inline]
    pub(super) fn find(&self, key: u32) -> u32 {
        let (first, fingerprint) = self.locate(key);
        let search = |Bucket([a, b, c, d]): &Bucket| {
            let nearest = (a ^ fingerprint)
                .min(b ^ fingerprint)
                .min(c ^ fingerprint)
                .min(d ^ fingerprint);
            std::hint::select_unpredictable(nearest <= self.row_mask, nearest, 0)
        };
        let bucket = &self.buckets[first];
        if bucket.0[3] == 0 {
            return search(bucket);
        }
        let mut row = 0;
        for bucket in self.buckets[first..].iter().take(MOST_BUCKETS) {
            row = search(bucket);
            if row != 0 || bucket.0[3] == 0 {
                break;
            }
        }
        row
    }
}

const MOST_BUCKETS: usize = 16;
