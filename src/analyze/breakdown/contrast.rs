//! Two systems, sentence by sentence.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use serde::Serialize;

use super::groups::band;
use super::{Marked, sum};
use crate::analyze::{Metric, Randomisation, Tally};

/// The least number of unknown words in each group of sentences.
const UNKNOWN_WORDS: [usize; 6] = [0, 1, 2, 3, 4, 6];

/// How many sentences have more right heads than under the baseline, as many, and fewer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Shifts {
    /// With more.
    pub better: usize,
    /// With as many.
    pub same: usize,
    /// With fewer.
    pub worse: usize,
}

impl Shifts {
    fn count(&mut self, [system, baseline]: [Tally; 2]) {
        match system.heads.cmp(&baseline.heads) {
            Ordering::Greater => self.better += 1,
            Ordering::Equal => self.same += 1,
            Ordering::Less => self.worse += 1,
        }
    }
}

/// For each score, how often chance alone would give so wide a gap.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PValues {
    /// In tags.
    pub upos: f64,
    /// In heads.
    pub uas: f64,
    /// In heads with labels.
    pub las: f64,
}

/// A system against a baseline.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Contrast {
    /// By approximate randomisation over the gold sentences.
    pub p: PValues,
    /// All sentences.
    pub sentences: Shifts,
    /// The sentences by how many unknown words they have; empty without a vocabulary.
    pub by_unknown_words: Vec<(String, Shifts)>,
}

impl Contrast {
    pub(super) fn new(marked: &[Marked], test: &Randomisation) -> Self {
        let (mut system, mut baseline) = (Vec::new(), Vec::new());
        let (mut sentences, mut groups) = (Shifts::default(), BTreeMap::<_, Shifts>::new());
        for sentence in marked {
            let totals = sum(&sentence.tallies);
            system.push(totals[0]);
            baseline.push(totals[1]);
            sentences.count(totals);
            if !sentence.unknown.is_empty() {
                let unknown = sentence.unknown.iter().filter(|&&unknown| unknown).count();
                let group = groups.entry(band(&UNKNOWN_WORDS, unknown));
                group.or_default().count(totals);
            }
        }
        let p = |metric| test.compare(&system, &baseline, metric);
        Self {
            p: PValues {
                upos: p(Metric::Upos),
                uas: p(Metric::Uas),
                las: p(Metric::Las),
            },
            sentences,
            by_unknown_words: (groups.into_iter())
                .map(|((_, name), shifts)| (name, shifts))
                .collect(),
        }
    }
}
