//! Ranks parsed sentences by how likely they are to be right.

use super::{RawOptions, Selection, analyse, bare, map_all};
use crate::corpus::Sentence;
use crate::learn::{Executor, random, shuffled};
use crate::model::{Base, Model};
use crate::sort::StableSort;

/// The entropy is that of this many best trees.
const TREES: usize = 16;
/// The paper's steps up to 0.05, and larger ones, since scores differ in scale between parsers.
const PENALTIES: [f32; 15] = [
    0.0, 0.005, 0.01, 0.015, 0.02, 0.025, 0.03, 0.035, 0.04, 0.045, 0.05, 0.075, 0.1, 0.2, 0.5,
];

/// The indices of bare sentences, from the first to be chosen to the last.
pub(super) fn rank(
    base: &Base,
    text: &[Sentence],
    options: &RawOptions,
    seed: u64,
    executor: &dyn Executor,
) -> Vec<usize> {
    let merit = |sentence: &Sentence| {
        let length = sentence.words.len() as f32;
        match options.selection {
            Selection::Confident => mean_score(base, sentence) - options.length_penalty * length,
            Selection::Entropy => -entropy(base, sentence),
            Selection::Shortest => -length,
            Selection::All | Selection::Random => 0.0,
        }
    };
    let merits = map_all(executor, "ranking", text, merit);
    let mut order = shuffled(text.len(), &mut random(seed));
    order.stable_sort_by(|&a, &b| merits[b].total_cmp(&merits[a]));
    order
}

/// The score of the best tree for each move, or with a graph parser for each word.
fn mean_score(base: &Base, sentence: &Sentence) -> f32 {
    if let Some(transition) = &base.parser.transition {
        let view = base.tag(sentence);
        return transition.parse(&view, &Default::default()).1;
    }
    let (view, search) = analyse(base, sentence);
    let total = match view.encoding {
        // A network's best heads all score 0, so their probabilities must speak.
        Some(_) => {
            let confidence = search
                .confidence(base.parser.inverse_temperature)
                .into_iter();
            confidence.map(|one| libm::logf(one.max(1e-6))).sum()
        }
        None => search.best_score(),
    };
    total / view.len() as f32
}

fn entropy(base: &Base, sentence: &Sentence) -> f32 {
    let trees = analyse(base, sentence).1.best_trees(TREES);
    let top = trees.iter().fold(f32::MIN, |top, tree| top.max(tree.1));
    let logs = trees
        .iter()
        .map(|tree| base.parser.inverse_temperature * (tree.1 - top));
    let total: f32 = logs.clone().map(libm::expf).sum();
    libm::logf(total) - logs.map(|log| log * libm::expf(log)).sum::<f32>() / total
}

/// The [`RawOptions::length_penalty`] under which the better-ranked half of the annotated `dev`
/// sentences has the highest labelled attachment score (Yu and Bohnet 2015, §3).
pub fn tune_length_penalty(model: &Model, dev: &[Sentence], executor: &dyn Executor) -> f32 {
    let model = model.base();
    let measure = |gold: &Sentence| {
        let mut parsed = bare(std::slice::from_ref(gold)).pop()?;
        let score = mean_score(&model.base, &parsed);
        model.parse(&mut parsed);
        let right = gold.words.iter().zip(&parsed.words);
        let right = right.filter(|(a, b)| (a.head, &a.deprel) == (b.head, &b.deprel));
        Some((score, gold.words.len(), right.count()))
    };
    let measured = map_all(executor, "tuning", dev, measure);
    best_penalty(measured.into_iter().flatten().collect())
}

/// Each sentence is its score, its length and its number of right arcs.
fn best_penalty(mut sentences: Vec<(f32, usize, usize)>) -> f32 {
    let accuracies = PENALTIES.map(|penalty| {
        let adjusted = |sentence: &(f32, usize, usize)| sentence.0 - penalty * sentence.1 as f32;
        sentences.stable_sort_by(|a, b| adjusted(b).total_cmp(&adjusted(a)));
        let half = sentences[..sentences.len().div_ceil(2)].iter();
        let (words, right) = half.fold((0, 0), |sum, one| (sum.0 + one.1, sum.1 + one.2));
        right as f32 / words.max(1) as f32
    });
    PENALTIES[crate::learn::best(&accuracies)]
}

#[cfg(test)]
mod tests {
    use super::best_penalty;

    #[test]
    fn the_penalty_is_the_least_that_puts_the_right_sentences_first() {
        assert_eq!(best_penalty(vec![(2.0, 30, 15), (1.55, 10, 10)]), 0.025);
        assert_eq!(best_penalty(vec![(2.0, 30, 30), (1.55, 10, 5)]), 0.0);
    }
}
