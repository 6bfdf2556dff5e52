//! Verdicts, which follow from figures by fixed rules.

use std::fmt;

use regraft::analyze::{Metric, Randomisation, Tally};

const SIGNIFICANT: f64 = 0.05;
/// A gain of fewer points than this counts as none.
const NEGLIGIBLE: f64 = 0.5;

/// A measured difference, in points.
#[derive(Clone, Copy, Debug)]
pub struct Gain {
    pub points: f64,
    /// Half the width of its 95% interval; infinite if that is not known.
    pub margin: f64,
    pub p: f64,
}

impl Gain {
    /// The mean of some draws of a system less that of a baseline's, all on the same sentences.
    pub fn of(system: &[&[Tally]], baseline: &[&[Tally]], metric: Metric) -> Self {
        let mean = |draws: &[&[Tally]], of: &dyn Fn(&[Tally]) -> f64| {
            draws.iter().map(|draw| of(draw)).sum::<f64>() / draws.len() as f64
        };
        let gap = |of: &dyn Fn(&[Tally]) -> f64| mean(system, of) - mean(baseline, of);
        let right = |at| gap(&|draw: &[Tally]| metric.right(&draw[at]) as f64);
        let gaps: Vec<f64> = (0..system[0].len()).map(right).collect();
        let all: Tally = system[0].iter().copied().sum();
        let words = if metric == Metric::Upos {
            all.tagged
        } else {
            all.words
        };
        let points = gap(&|draw| metric.of(&draw.iter().copied().sum()));
        Self::from_gaps(points, &gaps, 100.0 / words as f64)
    }

    /// `points` is `scale` times the sum of `gaps`, each of one independent item.
    pub fn from_gaps(points: f64, gaps: &[f64], scale: f64) -> Self {
        let count = gaps.len() as f64;
        let mean = gaps.iter().sum::<f64>() / count;
        let squares: f64 = gaps.iter().map(|gap| (gap - mean).powi(2)).sum();
        Self {
            points,
            margin: 1.96 * scale * (squares * count / (count - 1.0)).sqrt(),
            p: Randomisation::default().p_value(gaps.iter().copied()),
        }
    }

    fn is_significant(&self) -> bool {
        self.p < SIGNIFICANT
    }
}

/// Signed, and starred if significant.
impl fmt::Display for Gain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let star = if self.is_significant() { "\\*" } else { "" };
        write!(f, "{:+.1}{star}", self.points)
    }
}

/// What a claim predicts of a difference, in points. A size of 0 stands for any.
#[derive(Clone, Copy)]
pub enum Expect {
    Gain(f64),
    Loss(f64),
    NoGain,
}

/// What one measurement says of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Finding {
    BorneOut,
    /// Significant in the claim's direction, but under half its size.
    Smaller,
    RuledOut,
    Open,
}

impl Expect {
    /// Only an interval can show that an effect is absent: a large p-value leaves the claim open.
    fn finding(self, gain: Gain) -> Finding {
        let (points, size) = match self {
            Self::Gain(size) => (gain.points, size),
            Self::Loss(size) => (-gain.points, size),
            Self::NoGain if gain.points + gain.margin < NEGLIGIBLE => return Finding::BorneOut,
            Self::NoGain if gain.is_significant() && gain.points >= NEGLIGIBLE => {
                return Finding::RuledOut;
            }
            Self::NoGain => return Finding::Open,
        };
        match gain.is_significant() {
            true if points < 0.0 => Finding::RuledOut,
            true if points < size / 2.0 => Finding::Smaller,
            true => Finding::BorneOut,
            false if points + gain.margin < size / 2.0 => Finding::RuledOut,
            false => Finding::Open,
        }
    }
}

/// How a claim fared, in plain words.
pub struct Verdict {
    pub word: &'static str,
    /// The cases behind the word.
    pub grounds: String,
    /// The mean difference and its range, if the claim is about one.
    pub effect: Option<String>,
}

impl Verdict {
    /// A claim agrees if most cases bear it out and none rules it out, and disagrees in the
    /// opposite case.
    pub fn of(expect: Expect, gains: &[Gain]) -> Self {
        use Finding::{BorneOut, Open, RuledOut, Smaller};
        let count = |kind| {
            gains
                .iter()
                .filter(|&&gain| expect.finding(gain) == kind)
                .count()
        };
        let counts @ [pro, smaller, contra, _] = [BorneOut, Smaller, RuledOut, Open].map(count);
        let most = |count: usize| 2 * count > gains.len();
        let word = match (pro + smaller, contra) {
            (0, 0) => "Not shown",
            (_, 0) if most(pro) => "Agrees",
            (_, 0) if smaller > pro => "Smaller",
            (_, 0) => "Partly agrees",
            (0, _) if most(contra) => "Disagrees",
            (0, _) => "Partly disagrees",
            _ if most(contra) => "Mostly disagrees",
            _ if most(pro) => "Mostly agrees",
            _ => "Mixed",
        };
        let names = ["borne out", "smaller", "ruled out", "open"];
        let cases = names.iter().zip(counts).filter(|case| case.1 > 0);
        let cases: Vec<_> = cases
            .map(|(name, count)| format!("{count} {name}"))
            .collect();
        let points = gains.iter().map(|gain| gain.points);
        let mean = points.clone().sum::<f64>() / gains.len() as f64;
        let (low, high) = (
            points.clone().fold(mean, f64::min),
            points.fold(mean, f64::max),
        );
        Self {
            word,
            grounds: cases.join(", "),
            effect: Some(match gains {
                [one] => format!("{mean:+.1} ± {:.1}", one.margin),
                _ => format!("{mean:+.1} ({low:+.1} to {high:+.1})"),
            }),
        }
    }

    /// For a claim with no test of significance: `test` says what was checked in each case.
    pub fn holds(test: &str, cases: &[bool]) -> Self {
        let held = cases.iter().filter(|&&holds| holds).count();
        let word = match held {
            0 => "Disagrees",
            _ if held == cases.len() => "Agrees",
            _ => "Mixed",
        };
        Self {
            word,
            grounds: format!("{test} in {held} of {}", cases.len()),
            effect: None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn word(expect: Expect, points: f64, margin: f64) -> &'static str {
        let p = if points.abs() > margin { 0.01 } else { 0.5 };
        Verdict::of(expect, &[Gain { points, margin, p }]).word
    }

    #[test]
    fn only_a_narrow_interval_shows_that_there_is_no_gain() {
        assert_eq!(word(Expect::NoGain, 0.1, 2.0), "Not shown");
        assert_eq!(word(Expect::NoGain, 0.1, 0.2), "Agrees");
        assert_eq!(word(Expect::NoGain, 1.0, 0.4), "Disagrees");
    }

    #[test]
    fn the_size_of_an_effect_counts() {
        assert_eq!(word(Expect::Gain(3.0), 2.5, 1.0), "Agrees");
        assert_eq!(word(Expect::Gain(3.0), 0.4, 0.2), "Smaller");
        assert_eq!(word(Expect::Gain(3.0), 0.4, 2.0), "Not shown");
        assert_eq!(word(Expect::Loss(14.0), 0.0, 0.2), "Disagrees");
    }
}
