//! Plots of measurements as an SVG file that needs no style sheet, font file or script.

use super::svg::{FONTS, INK, MUTED, PAPER, escape};
use super::text::estimate_width;
use crate::sort::StableSort;

const PANEL: (f64, f64) = (420.0, 290.0);
/// The room inside a panel and around its plot: left, top, right, bottom.
const MARGINS: [f64; 4] = [52.0, 34.0, 18.0, 48.0];
const LEGEND_ROW: f64 = 22.0;
const GRID: &str = "#e4e4e0";
/// Safe for colour-blind eyes. Dashes tell apart the series that share one.
const COLOURS: [&str; 6] = [
    "#00705a", "#3353ad", "#c25400", "#9c4f96", "#8a7400", "#1b8fbf",
];
const DASHES: [&str; 3] = ["none", "7 4", "2 4"];

/// What the horizontal axis means.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Axis {
    /// Evenly spaced numbers.
    #[default]
    Linear,
    /// Positive numbers, with each doubling equally wide.
    Logarithmic,
    /// Names; a point's `x` is an index among them, and points are not joined.
    Categories(Vec<String>),
}

/// One measurement.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Point {
    /// Its place along the horizontal axis.
    pub x: f64,
    /// Its value.
    pub y: f64,
    /// The low and high end of its spread.
    pub spread: Option<(f64, f64)>,
    /// Draws it hollow, as for a difference that may be chance.
    pub hollow: bool,
}

impl Point {
    /// A filled point with no spread.
    pub fn new(x: f64, y: f64) -> Self {
        Self {
            x,
            y,
            ..Self::default()
        }
    }
}

/// One panel.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Chart {
    /// Stands above it.
    pub title: String,
    /// The names of the horizontal and the vertical axis.
    pub labels: (String, String),
    /// The horizontal axis.
    pub axis: Axis,
    /// Each series' name and points. A name has the same look in all panels.
    pub series: Vec<(String, Vec<Point>)>,
    /// A named value to draw as a level line.
    pub level: Option<(String, f64)>,
}

impl Chart {
    /// A panel with no series yet.
    pub fn new(title: &str, axis: Axis, x_label: &str, y_label: &str) -> Self {
        Self {
            title: title.to_owned(),
            labels: (x_label.to_owned(), y_label.to_owned()),
            axis,
            ..Self::default()
        }
    }

    fn points(&self) -> impl Iterator<Item = &Point> {
        self.series.iter().flat_map(|(_, points)| points)
    }
}

/// Draws the panels two abreast, over one legend and a `note`.
pub fn chart_svg(charts: &[Chart], note: &str) -> String {
    let mut names: Vec<&str> = Vec::new();
    for (name, _) in charts.iter().flat_map(|chart| &chart.series) {
        if !names.contains(&name.as_str()) {
            names.push(name);
        }
    }
    let size = if charts.len() > 1 {
        PANEL
    } else {
        (2.0 * PANEL.0, 1.4 * PANEL.1)
    };
    let width = 2.0 * PANEL.0;
    let mut body = String::new();
    for (index, chart) in charts.iter().enumerate() {
        let (x, y) = ((index % 2) as f64 * size.0, (index / 2) as f64 * size.1);
        let panel = Frame::new(chart, size).draw(&names);
        body += &format!("<g transform=\"translate({x} {y})\">\n{panel}</g>\n");
    }
    let (mut x, mut y) = (MARGINS[0], charts.len().div_ceil(2) as f64 * size.1 + 14.0);
    for (index, name) in names.iter().enumerate() {
        let room = 48.0 + 12.0 * estimate_width(name);
        if x + room > width {
            (x, y) = (MARGINS[0], y + LEGEND_ROW);
        }
        body += &line(&format!("M{x:.1} {:.1}h26", y - 4.0), index);
        body += &text(x + 32.0, y, "start", INK, name);
        x += room;
    }
    if !note.is_empty() {
        y += LEGEND_ROW;
        body += &text(MARGINS[0], y, "start", MUTED, note);
    }
    let height = y + 14.0;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{FONTS}\" font-size=\"12\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"{PAPER}\"/>\n{body}</svg>\n"
    )
}

/// A chart with its scales.
struct Frame<'a> {
    chart: &'a Chart,
    size: (f64, f64),
    x_ticks: Vec<(f64, String)>,
    x_range: (f64, f64),
    y_ticks: Vec<f64>,
}

impl<'a> Frame<'a> {
    fn new(chart: &'a Chart, size: (f64, f64)) -> Self {
        let mut xs: Vec<f64> = chart.points().map(|point| point.x).collect();
        let x_ticks: Vec<_> = match &chart.axis {
            Axis::Categories(names) => (0_u32..).map(f64::from).zip(names.clone()).collect(),
            Axis::Linear => round_ticks(&xs).iter().map(|&x| (x, number(x))).collect(),
            Axis::Logarithmic => {
                xs.stable_sort_by(f64::total_cmp);
                xs.dedup();
                xs.iter().map(|&x| (x, number(x))).collect()
            }
        };
        let end = |tick: Option<&(f64, String)>| tick.map_or(1.0, |tick| tick.0);
        let ends = |point: &Point| point.spread.unwrap_or((point.y, point.y));
        let ys = chart
            .points()
            .flat_map(|point| <[f64; 2]>::from(ends(point)));
        let ys: Vec<f64> = ys.chain(chart.level.iter().map(|level| level.1)).collect();
        Self {
            chart,
            size,
            x_range: (end(x_ticks.first()), end(x_ticks.last())),
            x_ticks,
            y_ticks: round_ticks(&ys),
        }
    }

    fn x(&self, value: f64) -> f64 {
        let (low, high) = self.x_range;
        let share = match self.chart.axis {
            Axis::Categories(_) => (value + 0.5) / (high + 1.0),
            _ if low >= high => 0.5,
            Axis::Logarithmic => 0.03 + 0.94 * libm::log(value / low) / libm::log(high / low),
            Axis::Linear => 0.03 + 0.94 * (value - low) / (high - low),
        };
        MARGINS[0] + share * (self.size.0 - MARGINS[0] - MARGINS[2])
    }

    fn y(&self, value: f64) -> f64 {
        let (low, high) = (self.y_ticks[0], self.y_ticks[self.y_ticks.len() - 1]);
        MARGINS[1] + (high - value) / (high - low) * (self.size.1 - MARGINS[1] - MARGINS[3])
    }

    fn draw(&self, names: &[&str]) -> String {
        let Chart { title, labels, .. } = self.chart;
        let (left, right) = (MARGINS[0], self.size.0 - MARGINS[2]);
        let bottom = self.size.1 - MARGINS[3];
        let title = text(left, 20.0, "start", INK, title);
        let mut svg = format!("<g font-weight=\"bold\" font-size=\"13\">{title}</g>\n");
        for &tick in &self.y_ticks {
            let y = self.y(tick);
            svg += &format!("<path d=\"M{left} {y:.1}H{right}\" stroke=\"{GRID}\"/>");
            svg += &text(left - 6.0, y + 4.0, "end", MUTED, &number(tick));
        }
        let room = (right - left) / self.x_ticks.len() as f64;
        let crowded = |(_, name): &(f64, String)| 12.0 * estimate_width(name) > room;
        let stagger = f64::from(self.x_ticks.iter().any(crowded)) * 13.0;
        for (row, (x, name)) in [0.0, stagger].iter().cycle().zip(&self.x_ticks) {
            svg += &text(self.x(*x), bottom + 16.0 + row, "middle", MUTED, name);
        }
        let below = bottom + 34.0 + stagger * 0.7;
        svg += &text((left + right) / 2.0, below, "middle", INK, &labels.0);
        let upright = text(-(MARGINS[1] + bottom) / 2.0, 16.0, "middle", INK, &labels.1);
        svg += &format!("<g transform=\"rotate(-90)\">{upright}</g>\n");
        if let Some((name, value)) = &self.chart.level {
            let y = self.y(*value);
            svg += &format!(
                "<path d=\"M{left} {y:.1}H{right}\" stroke=\"{MUTED}\" stroke-dasharray=\"3 3\"/>"
            );
            svg += &text(right, y - 5.0, "end", MUTED, name);
        }
        for (name, points) in &self.chart.series {
            let look = names.iter().position(|other| other == name);
            svg += &self.series(points, look.unwrap_or(0), names.len());
        }
        svg
    }

    fn series(&self, points: &[Point], look: usize, looks: usize) -> String {
        let colour = COLOURS[look % COLOURS.len()];
        let joined = !matches!(self.chart.axis, Axis::Categories(_));
        // Side by side, so that the spreads of equal places do not hide each other.
        let shift = (look as f64 - (looks - 1) as f64 / 2.0) * if joined { 2.0 } else { 7.0 };
        let place = |point: &Point| (self.x(point.x) + shift, self.y(point.y));
        let mut svg = String::new();
        if joined && points.len() > 1 {
            let places = points.iter().map(place);
            let steps: Vec<_> = places.map(|(x, y)| format!("{x:.1} {y:.1}")).collect();
            svg += &line(&format!("M{}", steps.join("L")), look);
        }
        for point in points {
            let (x, y) = place(point);
            if let Some((low, high)) = point.spread {
                let (low, high) = (self.y(low), self.y(high));
                svg += &format!("<path d=\"M{x:.1} {low:.1}V{high:.1}\" stroke=\"{colour}\"/>");
            }
            let fill = if point.hollow { PAPER } else { colour };
            svg += &format!(
                "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"3\" fill=\"{fill}\" stroke=\"{colour}\"/>\n"
            );
        }
        svg
    }
}

/// Two or more round numbers, evenly spaced, that enclose `values`.
fn round_ticks(values: &[f64]) -> Vec<f64> {
    let finite = || values.iter().copied().filter(|value| value.is_finite());
    let low = finite().reduce(f64::min).unwrap_or(0.0);
    let high = finite().fold(low + 0.01, f64::max);
    let rough = (high - low) / 6.0;
    let power = libm::pow(10.0, libm::floor(libm::log10(rough)));
    let steps = [1.0, 2.0, 5.0].map(|factor| factor * power);
    let step = steps.into_iter().find(|&step| step >= rough);
    let step = step.unwrap_or(10.0 * power);
    let first = libm::floor(low / step);
    let count = (libm::ceil(high / step) - first).clamp(1.0, 12.0) as u32;
    (0..=count)
        .map(|index| (first + f64::from(index)) * step)
        .collect()
}

fn number(value: f64) -> String {
    let digits = format!("{:.3}", value + 0.0);
    digits.trim_end_matches('0').trim_end_matches('.').into()
}

fn line(path: &str, look: usize) -> String {
    let colour = COLOURS[look % COLOURS.len()];
    let dashes = DASHES[look / COLOURS.len() % DASHES.len()];
    format!(
        "<path d=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"2\" stroke-dasharray=\"{dashes}\"/>\n"
    )
}

fn text(x: f64, y: f64, anchor: &str, colour: &str, text: &str) -> String {
    format!(
        "<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{colour}\">{}</text>\n",
        escape(text)
    )
}
