//! Pictures of trees: the one layout that the page, the exports and the CLI share.

mod chart;
mod geometry;
mod latex;
mod layout;
mod nesting;
mod options;
mod row;
mod running;
mod spacing;
mod svg;
mod text;
mod tikz;
mod wrap;

pub use chart::{Axis, Chart, Point, chart_svg};
pub use geometry::{ArcShape, Layout, Side, TextBox, TokenShape, WordShape};
pub use layout::{layout, layout_measured};
pub use options::{LayoutOptions, TextRole};
pub use running::{Piece, running_text};
pub use svg::svg;
pub use tikz::tikz;
