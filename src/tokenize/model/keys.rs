//! Keys for spellings and features.

use crate::learn::hash;

/// The running hash of a spelling in which all digits count as the same.
#[derive(Clone, Copy)]
pub(crate) struct Spelling(u32);

impl Default for Spelling {
    fn default() -> Self {
        Self(0x811C_9DC5)
    }
}

impl Spelling {
    /// This spelling followed by `text`.
    pub fn with(self, text: &str) -> Self {
        let bytes = text
            .bytes()
            .map(|byte| if byte.is_ascii_digit() { b'0' } else { byte });
        Self(bytes.fold(self.0, |state, byte| step(state, byte.into())))
    }

    pub fn key(self) -> u32 {
        hash::mix(self.0)
    }
}

/// The key of a folded spelling.
pub(crate) fn key_of(folded: &str) -> u32 {
    Spelling::default().with(folded).key()
}

/// One cheap step of a hash, which `hash::mix` finishes.
fn step(state: u32, value: u32) -> u32 {
    (state.rotate_left(13) ^ value).wrapping_mul(0x9E37_79B1)
}

/// The key of several values together.
#[inline]
pub(crate) fn combine(seed: u32, values: &[u32]) -> u32 {
    hash::mix(
        values
            .iter()
            .fold(step(1, seed), |state, &value| step(state, value)),
    )
}

/// A count on a coarse scale: 0, 1, 2, 3, then one step for each doubling up to 32.
pub(crate) fn bucket(count: usize) -> u32 {
    if count < 4 {
        count as u32
    } else {
        count.min(32).ilog2() + 2
    }
}

/// The features of one decision. A template is known by the order in which it is added.
#[derive(Default)]
pub(crate) struct Features {
    keys: Vec<u32>,
    group: u32,
}

impl Features {
    /// Starts a new decision, which shares weights only with others of its `group`.
    pub fn start(&mut self, group: u32) {
        self.keys.clear();
        self.group = hash::mix(group);
    }

    #[inline]
    pub fn add(&mut self, values: &[u32]) {
        self.keys
            .push(combine(step(self.group, self.keys.len() as u32), values));
    }

    pub fn keys(&self) -> &[u32] {
        &self.keys
    }
}
