//! The learning curve: the base model against the adapted one, on sentences neither has learned.

use serde::{Deserialize, Serialize};

use super::exam::{Exam, unseen};
use super::gain::{Gain, Paired};
use super::{Coach, Workspace};
use crate::adapt::AdaptError;
use crate::analyze::Tally;

/// What a curve is scored on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Basis {
    /// The test set, without any sentence that has been learned.
    HeldOut,
    /// Each approved sentence, before it is learned.
    #[default]
    BeforeLearning,
}

/// The measurements so far. It is only a cache: [`Coach::measure`] drops any point that no
/// longer fits the workspace, and measures those that are missing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Curve {
    basis: Basis,
    samples: Vec<Sample>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Sample {
    /// Stands for the base model, the test set and the first `learned` approved sentences.
    fingerprint: u64,
    learned: usize,
    /// How many sentences were scored.
    sentences: usize,
    base: Tally,
    adapted: Tally,
    #[serde(default)]
    paired: Paired,
}

/// A curve as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CurveView {
    /// What it is scored on.
    pub basis: Basis,
    /// Its points, by rising number of sentences learned.
    pub points: Vec<Point>,
}

/// One point of a curve. With [`Basis::BeforeLearning`] it sums all sentences up to there.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Point {
    /// The number of approved sentences.
    pub learned: usize,
    /// The number of sentences scored.
    pub sentences: usize,
    /// The number of words scored.
    pub words: usize,
    /// The base model's scores.
    pub base: Accuracy,
    /// The adapted model's scores.
    pub adapted: Accuracy,
    /// The difference between them. `None` while too few words are scored for any percentage to
    /// be worth showing.
    pub gain: Option<Gain>,
}

/// One model's scores at a point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Accuracy {
    /// The percentage of words with the right head.
    pub uas: f64,
    /// The percentage of words with the right head and label.
    pub las: f64,
    /// The number of words whose head or label would need correcting.
    pub corrections: usize,
}

impl From<Tally> for Accuracy {
    fn from(tally: Tally) -> Self {
        Self {
            uas: tally.uas(),
            las: tally.las(),
            corrections: tally.words.saturating_sub(tally.labelled),
        }
    }
}

impl Curve {
    /// The points to draw.
    pub fn view(&self) -> CurveView {
        let (mut sentences, mut base, mut adapted) = (0, Tally::default(), Tally::default());
        let mut paired = Paired::default();
        let points = self.samples.iter().map(|sample| {
            if self.basis == Basis::HeldOut {
                (sentences, base, adapted, paired) = Default::default();
            }
            sentences += sample.sentences;
            (base, adapted) = (base + sample.base, adapted + sample.adapted);
            paired = paired + sample.paired;
            Point {
                learned: sample.learned,
                sentences,
                words: base.words,
                base: base.into(),
                adapted: adapted.into(),
                gain: paired.gain(),
            }
        });
        CurveView {
            basis: self.basis,
            points: points.filter(|point| point.words > 0).collect(),
        }
    }
}

impl Coach {
    /// Brings `curve` one point nearer to the workspace, and returns whether it has arrived.
    ///
    /// Call [`learn`](Self::learn) first. After one approval a single call is enough. Over a
    /// wider gap the points are spaced ever further apart, so the cost stays that of a few refits.
    pub fn measure(
        &mut self,
        workspace: &Workspace,
        curve: &mut Curve,
    ) -> Result<bool, AdaptError> {
        let lessons = workspace.learned();
        let mut test = workspace.test_sample();
        if unseen(&test, &lessons).is_empty() {
            test.clear();
        }
        curve.basis = match test.is_empty() {
            true => Basis::BeforeLearning,
            false => Basis::HeldOut,
        };
        let mut fingerprints = vec![self.fingerprint(&test)];
        for (_, item) in &lessons {
            fingerprints.push(item.fingerprint(fingerprints[fingerprints.len() - 1]));
        }
        (curve.samples)
            .retain(|sample| fingerprints.get(sample.learned) == Some(&sample.fingerprint));

        let reached = curve.samples.last().map(|sample| sample.learned);
        if reached == Some(lessons.len()) {
            return Ok(true);
        }
        let learned = reached.map_or(0, |at| (at + (at / 2).max(1)).min(lessons.len()));
        let (seen, scored) = match curve.basis {
            Basis::HeldOut => (&lessons[..learned], test.as_slice()),
            Basis::BeforeLearning => lessons[..learned].split_at(reached.unwrap_or(0)),
        };
        let Exam { base, adapted, .. } = self.exam(seen, scored)?;
        let pairs = base.iter().zip(adapted);
        curve.samples.push(Sample {
            fingerprint: fingerprints[learned],
            learned,
            sentences: base.len(),
            paired: pairs.fold(Paired::default(), |sum, (a, b)| sum + Paired::of(a, b)),
            base: base.iter().copied().sum(),
            adapted: adapted.iter().copied().sum(),
        });
        Ok(learned == lessons.len())
    }
}
