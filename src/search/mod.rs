//! Finds patterns in trees, by the core of Grew-match's request language.
//!
//! ```
//! use regraft::corpus::read_conllu;
//! use regraft::search::{Request, Search};
//!
//! let conllu = "1\tBirds\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tsing\t_\tVERB\t_\t_\t0\troot\t_\t_\n";
//! let request: Request =
//!     "pattern { V [upos=VERB]; V -[nsubj]-> S } without { V -[obj]-> O }".parse()?;
//! let matches = Search::new(&request).matches(&read_conllu(conllu)?.sentences[0])?;
//! assert!(request.nodes().eq(["V", "S"]));
//! assert_eq!(matches, [[2, 1]]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! As in Grew, different names stand for different words, and each tree has a word 0, spelled
//! `__0__`, from which the root hangs.

mod error;
mod inconsistency;
mod lexer;
mod matcher;
mod parser;
mod request;
mod row;

pub use error::SearchError;
pub(crate) use inconsistency::Inconsistencies;
pub use inconsistency::{Inconsistency, Joining};
pub use matcher::Search;
pub use request::Request;
pub(crate) use row::Row;
