//! Conditional maximum-entropy models with a Gaussian prior (Plank 2011, §2.3).

use std::collections::VecDeque;

const MOST_ITERATIONS: usize = 60;
/// How many past steps L-BFGS remembers.
const MEMORY: usize = 5;
/// The search ends when a step lowers the loss by less than this share of it.
const TOLERANCE: f64 = 1e-5;

/// Something that several candidates may have, so that it is scored once.
#[derive(Clone, Debug, Default)]
pub(crate) struct Piece {
    /// The index and value of each of its features.
    pub features: Vec<(u32, f32)>,
    /// What it adds to a score whatever the weights: its share of the log of a reference
    /// distribution.
    pub offset: f32,
}

/// One choice among candidates.
#[derive(Clone, Debug, Default)]
pub(crate) struct Event {
    pub pieces: Vec<Piece>,
    /// The indices of each candidate's pieces.
    pub candidates: Vec<Vec<u32>>,
    /// How good each candidate is. The best ones share the observed probability.
    pub merits: Vec<usize>,
}

impl Event {
    /// The event's negative log-likelihood; its gradient is added to `gradient`.
    fn loss(&self, weights: &[f64], gradient: &mut [f64]) -> f64 {
        let of_piece = |piece: &Piece| {
            let term = |&(index, value): &(u32, f32)| weights[index as usize] * f64::from(value);
            f64::from(piece.offset) + piece.features.iter().map(term).sum::<f64>()
        };
        let pieces: Vec<f64> = self.pieces.iter().map(of_piece).collect();
        let total = |candidate: &Vec<u32>| candidate.iter().map(|&at| pieces[at as usize]).sum();
        let scores: Vec<f64> = self.candidates.iter().map(total).collect();
        let top = scores.iter().copied().fold(f64::MIN, f64::max);
        let odds = scores.iter().map(|score| libm::exp(score - top));
        let normaliser = top + libm::log(odds.sum());
        let best = self.merits.iter().max();
        let winners = self.merits.iter().filter(|&m| Some(m) == best).count() as f64;

        let (mut loss, mut excess) = (0.0, vec![0.0; pieces.len()]);
        for ((candidate, score), merit) in self.candidates.iter().zip(scores).zip(&self.merits) {
            let observed = f64::from(Some(merit) == best) / winners;
            loss += observed * (normaliser - score);
            let surplus = libm::exp(score - normaliser) - observed;
            for &at in candidate {
                excess[at as usize] += surplus;
            }
        }
        for (piece, excess) in self.pieces.iter().zip(excess) {
            for &(index, value) in &piece.features {
                gradient[index as usize] += excess * f64::from(value);
            }
        }
        loss
    }
}

/// The most probable weights, when each has a prior with mean 0 and its entry in `variances`.
pub(crate) fn fit_maxent(events: &[Event], variances: &[f32]) -> Vec<f32> {
    // The search runs in units of each prior's deviation, which keeps it well conditioned.
    let deviations: Vec<f64> = variances.iter().map(|&v| f64::from(v).sqrt()).collect();
    let rescaled = |point: &[f64]| -> Vec<f64> {
        let pairs = point.iter().zip(&deviations);
        pairs.map(|(value, deviation)| value * deviation).collect()
    };
    let best = minimise(variances.len(), &|point| {
        let (weights, mut gradient) = (rescaled(point), vec![0.0; point.len()]);
        let losses = events.iter().map(|e| e.loss(&weights, &mut gradient));
        let loss = losses.sum::<f64>() + dot(point, point) / 2.0;
        (loss, moved(&rescaled(&gradient), 1.0, point))
    });
    rescaled(&best).iter().map(|&value| value as f32).collect()
}

/// A function's value and gradient at a point.
type Objective<'a> = &'a dyn Fn(&[f64]) -> (f64, Vec<f64>);

/// L-BFGS from the origin, halving each step until it lowers the value enough.
fn minimise(dimensions: usize, objective: Objective) -> Vec<f64> {
    let mut point = vec![0.0; dimensions];
    let (mut value, mut gradient) = objective(&point);
    let mut history = VecDeque::new();
    for _ in 0..MOST_ITERATIONS {
        let uphill = newton_step(&gradient, &history);
        let slope = dot(&gradient, &uphill);
        let attempt = |length: f64| {
            let next = moved(&point, -length, &uphill);
            let (reached, gradient) = objective(&next);
            (reached < value - 1e-4 * length * slope).then_some((next, reached, gradient))
        };
        let lengths = std::iter::successors(Some(1.0), |length| Some(length / 2.0));
        let Some((next, reached, next_gradient)) = lengths.take(30).find_map(attempt) else {
            break;
        };
        history.truncate(MEMORY - 1);
        history.push_front((
            moved(&next, -1.0, &point),
            moved(&next_gradient, -1.0, &gradient),
        ));
        let converged = value - reached < TOLERANCE * value;
        (point, value, gradient) = (next, reached, next_gradient);
        if converged {
            break;
        }
    }
    point
}

/// The gradient times the inverse curvature that past steps and changes of gradient suggest.
fn newton_step(gradient: &[f64], history: &VecDeque<(Vec<f64>, Vec<f64>)>) -> Vec<f64> {
    let mut result = gradient.to_vec();
    let mut shares = Vec::new();
    for (step, change) in history {
        let share = dot(step, &result) / dot(step, change);
        result = moved(&result, -share, change);
        shares.push(share);
    }
    let scale = match history.front() {
        Some((step, change)) => dot(step, change) / dot(change, change),
        None => 1.0 / dot(gradient, gradient).sqrt().max(1.0),
    };
    result.iter_mut().for_each(|value| *value *= scale);
    for ((step, change), share) in history.iter().zip(shares).rev() {
        let correction = share - dot(change, &result) / dot(step, change);
        result = moved(&result, correction, step);
    }
    result
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// `from + length · along`
fn moved(from: &[f64], length: f64, along: &[f64]) -> Vec<f64> {
    let pairs = from.iter().zip(along);
    pairs.map(|(from, along)| from + length * along).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A choice between a candidate with feature 0 and a bare one.
    fn event(featured_wins: bool, offset: f32) -> Event {
        let features = vec![(0, 1.0)];
        Event {
            pieces: vec![Piece { features, offset }],
            candidates: vec![vec![0], vec![]],
            merits: vec![featured_wins.into(), (!featured_wins).into()],
        }
    }

    #[test]
    fn a_weak_prior_gives_the_observed_odds_less_the_reference() {
        for offset in [0.0, 0.5] {
            let events = [true, true, true, false].map(|wins| event(wins, offset));
            let weight = fit_maxent(&events, &[1e4])[0];
            assert!((weight + offset - 3_f32.ln()).abs() < 0.01, "{weight}");
        }
    }

    /// At the optimum w = σ²(1 − p), so p = 3/4 and w = ln 3 when σ² = 4 ln 3.
    #[test]
    fn the_prior_holds_back_a_feature_that_always_wins() {
        let weight = fit_maxent(&[event(true, 0.0)], &[4.0 * 3_f32.ln()])[0];
        assert!((weight - 3_f32.ln()).abs() < 0.01, "{weight}");
    }

    #[test]
    fn with_no_events_the_weights_are_the_priors_mean() {
        assert_eq!(fit_maxent(&[], &[1.0, 2.0]), [0.0, 0.0]);
    }
}
