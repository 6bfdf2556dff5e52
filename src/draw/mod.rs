//! Pictures of trees: the one layout that the page, the exports and the CLI share.

mod geometry;
mod layout;
mod nesting;
mod options;
mod spacing;
mod svg;
mod text;
mod tikz;

pub use geometry::{ArcShape, Layout, Side, TextBox, TokenShape, WordShape};
pub use layout::{layout, layout_measured};
pub use options::{LayoutOptions, TextRole};
pub use svg::svg;
pub use tikz::tikz;
