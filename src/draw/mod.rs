//! Pictures of trees: the one layout that the page, the exports and the CLI share.

mod chart;
mod geometry;
mod latex;
mod layout;
mod nesting;
mod options;
mod spacing;
mod svg;
mod text;
mod tikz;

pub use chart::{Axis, Chart, Point, chart_svg};
pub use geometry::{ArcShape, Layout, Side, TextBox, TokenShape, WordShape};
pub use layout::{layout, layout_measured};
pub use options::{LayoutOptions, TextRole};
pub use svg::svg;
pub use tikz::tikz;
