//! A race's figures, as data, CSV and a chart.

use serde::Serialize;

use super::Difference;
use crate::analyze::Metric;
use crate::draw::{Axis, Chart, Point, chart_svg};

const METRICS: [Metric; 3] = [Metric::Upos, Metric::Uas, Metric::Las];

/// One score over the draws, in percent.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Estimate {
    /// The mean of the draws.
    pub mean: f64,
    /// The worst draw.
    pub low: f64,
    /// The best draw.
    pub high: f64,
    /// Against the first entrant; for that one, against the unadapted model.
    pub difference: Option<Difference>,
}

/// One entrant at one size.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReportRow {
    /// See [`super::Trial::entrant`].
    pub entrant: String,
    /// How many annotated sentences it learned from.
    pub size: usize,
    /// How many draws the figures cover.
    pub draws: usize,
    /// Right tags.
    pub upos: Estimate,
    /// Right heads.
    pub uas: Estimate,
    /// Right heads with right labels.
    pub las: Estimate,
}

/// The figures of a race. Punctuation counts.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Report {
    /// How many test sentences there are.
    pub sentences: usize,
    /// How many of their words are scored.
    pub words: usize,
    /// The unadapted model.
    pub base: ReportRow,
    /// In the order of their first trials.
    pub rows: Vec<ReportRow>,
}

impl Estimate {
    pub(super) fn of(scores: &[f64], difference: Option<Difference>) -> Self {
        Self {
            mean: scores.iter().sum::<f64>() / scores.len() as f64,
            low: scores.iter().copied().fold(f64::MAX, f64::min),
            high: scores.iter().copied().fold(f64::MIN, f64::max),
            difference,
        }
    }
}

impl ReportRow {
    /// One of the three scores.
    pub fn estimate(&self, metric: Metric) -> Estimate {
        match metric {
            Metric::Upos => self.upos,
            Metric::Uas => self.uas,
            Metric::Las => self.las,
        }
    }
}

fn name(metric: Metric) -> String {
    format!("{metric:?}").to_uppercase()
}

impl Report {
    /// The entrant that the others are tested against.
    pub fn first(&self) -> Option<&str> {
        self.rows.first().map(|row| row.entrant.as_str())
    }

    /// One line for each entrant, size and metric.
    pub fn csv(&self) -> String {
        let mut csv = "method,sentences,draws,metric,mean,low,high,against,gain,p\n".to_owned();
        for row in std::iter::once(&self.base).chain(&self.rows) {
            let ReportRow {
                entrant,
                size,
                draws,
                ..
            } = row;
            let rival = self.first().filter(|first| first != entrant);
            let rival = rival.unwrap_or(&self.base.entrant);
            for metric in METRICS {
                let Estimate {
                    mean,
                    low,
                    high,
                    difference,
                } = row.estimate(metric);
                let test = difference
                    .map_or(",,".to_owned(), |Difference { points, p, .. }| {
                        format!("{rival},{points:.2},{p:.4}")
                    });
                let metric = name(metric);
                csv += &format!(
                    "{entrant},{size},{draws},{metric},{mean:.2},{low:.2},{high:.2},{test}\n"
                );
            }
        }
        csv
    }

    /// The learning curves. A point is hollow if its difference is not significant.
    pub fn chart(&self, title: &str, metric: Metric) -> Chart {
        let mut chart = Chart::new(
            title,
            Axis::Logarithmic,
            "annotated sentences",
            &name(metric),
        );
        chart.level = Some(("base".to_owned(), self.base.estimate(metric).mean));
        for row in &self.rows {
            let Estimate {
                mean,
                low,
                high,
                difference,
            } = row.estimate(metric);
            let point = Point {
                spread: Some((low, high)),
                hollow: difference.is_some_and(|difference| !difference.significant),
                ..Point::new(row.size as f64, mean)
            };
            match chart
                .series
                .iter_mut()
                .find(|(name, _)| *name == row.entrant)
            {
                Some((_, points)) => points.push(point),
                None => chart.series.push((row.entrant.clone(), vec![point])),
            }
        }
        chart
    }

    /// The [chart](Report::chart) as a file, with a note on how to read it.
    pub fn svg(&self, title: &str, metric: Metric) -> String {
        let first = self.first().unwrap_or_default();
        let note = format!(
            "Bars span the draws. Hollow: not significantly different from {first} ({first} itself: from the base)."
        );
        chart_svg(&[self.chart(title, metric)], &note)
    }
}
