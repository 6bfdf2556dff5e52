//! Features: what the models can see of a sentence.
//!
//! A template is a line such as `h.t d.w dist`: the head's tag, the dependent's word and their
//! distance. One table of templates yields both a feature's key and its description.

mod attribute;
mod context;
mod describe;
mod encoding;
pub(crate) mod filter;
mod pairs;
mod relation;
mod surface;
mod table;
mod template;
mod theme;
mod view;
mod vote;
mod wording;

pub(crate) use attribute::Attribute;
pub(crate) use describe::Describer;
pub(crate) use encoding::{Encoding, Means};
pub(crate) use pairs::{PairCounter, Pairs};
pub(crate) use table::with_moves;
pub use table::{DEFAULT_TEMPLATES, TemplateError};
pub(crate) use table::{Section, TemplateTable, with_domain_twins};
pub(crate) use template::{Rows, Templates};
pub use theme::Theme;
pub(crate) use view::{MOST_DISTINCT, NOTHING, View};
pub(crate) use vote::Vote;
