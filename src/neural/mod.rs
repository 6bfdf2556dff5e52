//! A small neural tagger, parser and labeller that runs on integer weights.
//!
//! Whole numbers are multiplied exactly, and the rest uses only steps that IEEE 754 defines, in a
//! fixed order. So every processor gives the same bits. `models/neural/` trains the weights.

mod embedding;
mod kernel;
mod lanes;
mod linear;
mod lstm;
mod network;
#[cfg(test)]
mod tests;
mod vocabulary;

pub(crate) use network::{Input, Network};
pub(crate) use vocabulary::Code;

/// The templates of a graft on a network, which needs no help with the basics.
#[cfg(not(target_arch = "wasm32"))]
pub(crate) const TEMPLATES: &str = include_str!("templates.txt");

/// The step between the levels of a stored row: 2 to the power of `-fineness / 16`.
fn step(fineness: u8) -> f32 {
    static FIRST_OCTAVE: std::sync::LazyLock<[f32; 16]> =
        std::sync::LazyLock::new(|| std::array::from_fn(|at| libm::exp2f(at as f32 / -16.0)));
    FIRST_OCTAVE[usize::from(fineness % 16)] / f32::from(1_u16 << (fineness / 16))
}

/// Whether stored numbers are small enough that no score can overflow.
fn are_sane(numbers: &[f32]) -> bool {
    numbers.iter().copied().all(crate::learn::is_sane)
}
