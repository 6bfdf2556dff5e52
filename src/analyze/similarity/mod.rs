//! How alike two texts are, and which training documents lie nearest to a text (Plank 2011,
//! chapter 7).
//!
//! A text becomes a distribution over words, character 4-grams or topics, and a [`Distance`]
//! compares two distributions. No annotation is used.
//!
//! ```
//! use regraft::SingleThread;
//! use regraft::analyze::similarity::{Distance, Index, Representation};
//! use regraft::corpus::Sentence;
//!
//! let text = |words: &str| [Sentence::from_forms(words.split(' '))];
//! let (flights, cells) = (text("flights to Oslo"), text("cells divide in mice"));
//! let index = Index::new(&[&flights, &cells], Representation::Words, 0, &SingleThread);
//! let ranking = index.rank(&text("these cells die"), Distance::JensenShannon);
//! assert_eq!(ranking[0].document, 1);
//! ```

mod distance;
mod distribution;
mod index;
mod profile;
mod selection;
mod topics;

pub use distance::Distance;
pub use index::{Index, Neighbour, Representation};
pub use profile::Profile;
pub use selection::{documents, first_sentences};
