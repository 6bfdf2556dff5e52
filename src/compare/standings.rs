//! The results of a race so far.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Estimate, Report, ReportRow};
use crate::analyze::{Metric, Randomisation, Tally};

/// How far one entrant is ahead of another.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Difference {
    /// In percentage points.
    pub points: f64,
    /// By approximate randomisation over the test sentences, each summed over the draws.
    pub p: f64,
    /// Whether `p` is below 0.05.
    pub significant: bool,
}

/// Collects each trial's tallies, one for each test sentence.
#[derive(Clone, Debug)]
pub struct Standings {
    base: Vec<Tally>,
    /// For each entrant and size, its draws in order.
    draws: BTreeMap<(String, usize), Vec<Vec<Tally>>>,
    report: Report,
}

impl Standings {
    /// Starts from the unadapted model's tallies.
    pub fn new(base: Vec<Tally>) -> Self {
        let total = total(&base);
        Self {
            report: Report {
                sentences: base.len(),
                words: total.words,
                base: row("base", 0, 1, &|metric| {
                    Estimate::of(&[metric.of(&total)], None)
                }),
                rows: Vec::new(),
            },
            base,
            draws: BTreeMap::new(),
        }
    }

    /// Adds an entrant's next draw at one size. The first entrant to be recorded is the one
    /// that the others are tested against, so each of its draws should come before theirs.
    pub fn record(&mut self, entrant: &str, size: usize, tallies: Vec<Tally>) {
        let draws = self.draws.entry((entrant.to_owned(), size)).or_default();
        draws.push(tallies);
        let totals: Vec<Tally> = draws.iter().map(|tallies| total(tallies)).collect();
        let rival = self.report.first().filter(|first| *first != entrant);
        let new = row(entrant, size, totals.len(), &|metric| {
            let scores: Vec<_> = totals.iter().map(|total| metric.of(total)).collect();
            Estimate::of(&scores, self.difference(entrant, rival, size, metric))
        });
        let rows = &mut self.report.rows;
        match rows
            .iter_mut()
            .find(|old| old.entrant == entrant && old.size == size)
        {
            Some(old) => *old = new,
            None => rows.push(new),
        }
    }

    /// How far `entrant` is ahead of `rival`, or of the unadapted model, over the draws that
    /// both have at this size.
    pub fn difference(
        &self,
        entrant: &str,
        rival: Option<&str>,
        size: usize,
        metric: Metric,
    ) -> Option<Difference> {
        let draws_of = |name: &str| self.draws.get(&(name.to_owned(), size));
        let ours = draws_of(entrant)?;
        let theirs: Vec<&Vec<Tally>> = match rival {
            Some(rival) => draws_of(rival)?.iter().collect(),
            None => vec![&self.base; ours.len()],
        };
        let mut sums = [(); 2].map(|()| vec![Tally::default(); self.base.len()]);
        for (ours, theirs) in ours.iter().zip(theirs) {
            for (sums, tallies) in sums.iter_mut().zip([ours, theirs]) {
                sums.iter_mut()
                    .zip(tallies)
                    .for_each(|(sum, tally)| *sum += *tally);
            }
        }
        let [ours, theirs] = &sums;
        let p = Randomisation::default().compare(ours, theirs, metric);
        Some(Difference {
            points: metric.of(&total(ours)) - metric.of(&total(theirs)),
            p,
            significant: p < 0.05,
        })
    }

    /// The figures so far.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

fn total(tallies: &[Tally]) -> Tally {
    tallies.iter().copied().sum()
}

fn row(
    entrant: &str,
    size: usize,
    draws: usize,
    estimate: &dyn Fn(Metric) -> Estimate,
) -> ReportRow {
    ReportRow {
        entrant: entrant.to_owned(),
        size,
        draws,
        upos: estimate(Metric::Upos),
        uas: estimate(Metric::Uas),
        las: estimate(Metric::Las),
    }
}
