//! How much a parser's accuracy varies from domain to domain (Plank 2011, section 6.3).
//!
//! A [`Testbed`] holds gold trees from the parser's own domain and from others. It measures a
//! model, or any parser's output, and gives its [`Sensitivity`].

mod testbed;
mod variation;

pub use testbed::{GENRE, Options, SensitivityError, Testbed};
pub use variation::{DomainScore, Sensitivity, Variation};
