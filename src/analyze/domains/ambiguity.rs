//! Which features mark an arc more or less often than they do in the source: section 2.5 of the
//! paper.

use serde::{Deserialize, Serialize};

use super::counts::{Census, Index, PairCount, SourceCounts};
use super::examples::{AmbiguousFeature, Suspect, illustrate};
use super::pairs::gold_arcs;
use crate::Model;
use crate::corpus::Sentence;
use crate::learn::{Executor, Progress, random, run_all, shuffled};

/// The λ of the paper's Eq. 1.
const SMOOTHING: f64 = 0.0001;
/// The least |z| for a two-sided p under 0.01, 0.005 and 0.001.
const CRITICAL: [f64; 3] = [2.575_829, 2.807_034, 3.290_527];
/// A feature on fewer pairs of the target is not tested.
const FEWEST_PAIRS: u32 = 5;
/// The control is sampled down to this many words, with up to so many samples of each size.
const SMALLEST_SAMPLE: usize = 10;
const MOST_SAMPLES: usize = 20;

/// The z-tests of all the features of one text. A control's figures are means over samples.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FeatureTests {
    /// How many words the text has with a gold head.
    pub words: usize,
    /// How many of the source's features occur often enough in it to be tested.
    pub tested: usize,
    /// The percentage of those that differ from the source with p under 0.01, 0.005 and 0.001.
    pub ambiguous: [f64; 3],
}

/// The features whose meaning changes between the source and a target.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Ambiguity {
    /// The source against the target.
    pub target: FeatureTests,
    /// The source against unseen text of its own kind, as near the target's size as can be. This is
    /// how many features look ambiguous when the domain has not changed.
    pub control: FeatureTests,
    /// Readable features with p under 0.001. Those that decide the most arcs come first.
    pub features: Vec<AmbiguousFeature>,
}

/// The z of two proportions, each smoothed by Eq. 1; positive if the second is the larger. Each
/// count comes with that of all its text's pairs.
fn z_score(counts: [(PairCount, PairCount); 2]) -> f64 {
    let [first, second] = counts.map(|(own, all)| own.rate() + SMOOTHING * all.rate());
    let [m, n] = counts.map(|(own, _)| f64::from(own.pairs));
    // Each side's own variance would be nil whenever a few pairs all agree, so it is pooled.
    let pooled = (m * first + n * second) / (m + n);
    let variance = pooled * (1.0 - pooled) * (1.0 / m + 1.0 / n);
    match variance > 0.0 {
        true => (second - first) / variance.sqrt(),
        false => 0.0,
    }
}

/// The place and z of each feature that can be tested.
fn z_scores<'a>(source: &'a Census, other: &'a Census) -> impl Iterator<Item = (usize, f64)> + 'a {
    let both = source.features.iter().zip(&other.features).enumerate();
    both.filter(|(_, (_, count))| count.pairs >= FEWEST_PAIRS)
        .map(|(place, (&a, &b))| (place, z_score([(a, source.all), (b, other.all)])))
}

impl FeatureTests {
    /// The mean over `samples`, of which there is at least one.
    fn run(source: &Census, samples: &mut dyn Iterator<Item = Census>) -> Self {
        let (mut count, mut words, mut tested, mut ambiguous) = (0, 0, 0, [0; 3]);
        for sample in samples {
            (count, words) = (count + 1, words + sample.all.arcs as usize);
            for (_, z) in z_scores(source, &sample) {
                tested += 1;
                for (found, critical) in ambiguous.iter_mut().zip(CRITICAL) {
                    *found += usize::from(z.abs() > critical);
                }
            }
        }
        Self {
            words: words / count.max(1),
            tested: tested / count.max(1),
            ambiguous: ambiguous.map(|found| crate::analyze::score::percentage(found, tested)),
        }
    }
}

/// Tests the whole control, then random samples of it, each size two thirds of the last.
pub(super) fn control_tests(
    model: &Model,
    index: &Index,
    source: &Census,
    control: &[Sentence],
    seed: u64,
    executor: &dyn Executor,
) -> Vec<FeatureTests> {
    let order = shuffled(control.len(), &mut random(seed));
    let words = super::count_words(control);
    let smaller = |&size: &usize| {
        Some(size * 2 / 3).filter(|&size| size > 0 && size * words >= SMALLEST_SAMPLE * order.len())
    };
    let sizes: Vec<_> = std::iter::successors(Some(control.len()), smaller).collect();
    let progress = Progress::start(executor, "control", sizes.len());
    run_all(executor, sizes.len(), |step| {
        let samples = order.chunks_exact(sizes[step]).take(MOST_SAMPLES);
        let census =
            |sample: &[usize]| Census::take(model, index, &mut sample.iter().map(|&i| &control[i]));
        let tests = FeatureTests::run(source, &mut samples.map(census));
        progress.step();
        tests
    })
}

impl Ambiguity {
    /// `parses` are the model's heads for `target`.
    pub(super) fn measure(
        model: &Model,
        counts: &SourceCounts,
        target: &[Sentence],
        parses: &[Vec<usize>],
        most: usize,
    ) -> Self {
        let census = Census::take(model, &counts.index(), &mut target.iter());
        let keys: Vec<u32> = counts.keys().collect();
        let suspect = |(place, z): (usize, f64)| Suspect {
            key: keys[place],
            source: counts.source.features[place],
            control: counts.held_out.features[place],
            target: census.features[place],
            z,
        };
        let strong = z_scores(&counts.source, &census).filter(|(_, z)| z.abs() > CRITICAL[2]);
        let features = illustrate(model, strong.map(suspect).collect(), target, parses, most);

        let words = target.iter().flat_map(gold_arcs).count() as f64;
        let misfit = |tests: &FeatureTests| libm::log(tests.words as f64 / words).abs();
        let controls = counts.control_tests.iter().copied();
        let control = controls.min_by(|a, b| misfit(a).total_cmp(&misfit(b)));
        Self {
            target: FeatureTests::run(&counts.source, &mut std::iter::once(census)),
            control: control.unwrap_or_default(),
            features,
        }
    }
}
