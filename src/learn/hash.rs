//! Hashing that gives the same value on every platform. Saved models depend on it.

/// The hash of a string: FNV-1a, then [`mix`].
pub(crate) const fn text(text: &str) -> u32 {
    let bytes = text.as_bytes();
    let mut state = 0x811c_9dc5_u32;
    let mut index = 0;
    while index < bytes.len() {
        state = (state ^ bytes[index] as u32).wrapping_mul(0x0100_0193);
        index += 1;
    }
    mix(state)
}

/// Spreads every bit of `value` over the whole result.
pub(crate) const fn mix(value: u32) -> u32 {
    let value = (value ^ (value >> 16)).wrapping_mul(0x85eb_ca6b);
    let value = (value ^ (value >> 13)).wrapping_mul(0xc2b2_ae35);
    value ^ (value >> 16)
}

/// The hash of an ordered pair.
pub(crate) const fn pair(first: u32, second: u32) -> u32 {
    mix(first.wrapping_mul(0x9e37_79b1).wrapping_add(mix(second)))
}
