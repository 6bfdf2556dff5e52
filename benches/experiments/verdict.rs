//! Verdicts, which follow from figures by fixed rules.

use std::fmt;

const SIGNIFICANT: f64 = 0.05;

/// A measured difference, in points, and its p-value.
#[derive(Clone, Copy, Debug)]
pub struct Gain {
    pub points: f64,
    pub p: f64,
}

/// Signed, and starred if significant.
impl fmt::Display for Gain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let star = if self.p < SIGNIFICANT { "\\*" } else { "" };
        write!(f, "{:+.1}{star}", self.points)
    }
}

/// What a claim predicts of a difference.
#[derive(Clone, Copy)]
pub enum Expect {
    Gain,
    Loss,
    /// Not significantly above zero.
    NoGain,
}

/// How a claim fared, in plain words.
pub struct Verdict(String);

impl Verdict {
    /// A claim agrees if most cases bear it out and none speaks against it, and disagrees in the
    /// opposite case.
    pub fn of(expect: Expect, gains: &[Gain]) -> Self {
        let significant = gains.iter().filter(|gain| gain.p < SIGNIFICANT);
        let better = significant.clone().filter(|gain| gain.points > 0.0).count();
        let worse = significant.count() - better;
        let all = gains.len();
        let (pro, contra) = match expect {
            Expect::Gain => (better, worse),
            Expect::Loss => (worse, better),
            Expect::NoGain => (all - better, better),
        };
        let word = match (pro, contra) {
            (0, 0) => "Not shown",
            (_, 0) if 2 * pro > all => "Agrees",
            (_, 0) => "Partly agrees",
            (0, _) => "Disagrees",
            _ if 2 * contra > all => "Mostly disagrees",
            _ if 2 * pro > all => "Mostly agrees",
            _ => "Mixed",
        };
        Self(format!(
            "**{word}**: significantly better in {better} and worse in {worse} of {all}"
        ))
    }

    /// For a claim with no test of significance: `test` says what was checked in each case.
    pub fn holds(test: &str, cases: &[bool]) -> Self {
        let held = cases.iter().filter(|&&holds| holds).count();
        let word = match held {
            0 => "Disagrees",
            _ if held == cases.len() => "Agrees",
            _ => "Mixed",
        };
        Self(format!("**{word}**: {test} in {held} of {}", cases.len()))
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
