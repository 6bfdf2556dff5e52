//! The recipe for training a transition parser.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::learner::{Example, Learner};
use super::reader::Reader;
use super::system::{Move, State};
use super::{Reading, Transition};
use crate::corpus::{Sentence, UNKNOWN_LABEL};
use crate::learn::{
    Choice, ClassRows, Classifier, Executor, Progress, Schedule, random, select_features,
    train_classifier, train_online,
};
use crate::parse::decode::crossing::is_below;
use crate::parse::graph::training::{is_held_out, pruner_only};
use crate::parse::{Gold, Parser};
use crate::sort::CollectBTree;

/// Passes with room for every feature, after which the best are kept.
const SCOUTING: usize = 3;
const EPOCHS: usize = 10;
/// A feature has a weight for each move, so it counts as this many of a graph parser's.
const FEATURE_COST: usize = 8;
const LABEL_FEATURES: usize = 6000;
/// The share of an arc's lifted log-probability that is its score.
const PRIOR: f32 = 0.4;

/// Trains a transition parser. `sentences` give the labels of `golds`.
pub(crate) fn train_transition(
    golds: &[Gold],
    sentences: &[&Sentence],
    reading: Reading,
    most_features: usize,
    seed: u64,
    executor: &dyn Executor,
) -> Parser {
    let progress = Progress::start(executor, "parser", 2 + EPOCHS);
    let mut parser = pruner_only(golds, most_features, seed);
    (parser.prior, parser.crossing) = (PRIOR, None);
    progress.step();
    let example = |gold| example_of(gold, &parser, reading.backward);
    let examples: Vec<Example> = golds.iter().map(example).collect();
    let (labels, labeller) = train_labeller(&examples, sentences, seed);
    progress.step();

    let mut learner = Learner {
        weights: ClassRows::new(Move::ALL.len()),
        labeller: &labeller,
        schedule: Schedule {
            epochs: EPOCHS,
            margin: 1.0,
            max_step: 0.01,
            dropout: 0.15,
            seed,
        },
        time: 0.0,
    };
    let frozen = |learner: &Learner| {
        Some(Arc::new(Transition {
            reading,
            moves: learner.weights.averaged(learner.time).freeze(0.0, 63),
            labels: labels.clone(),
            labeller: labeller.clone(),
        }))
    };
    // Some text is kept back from the early passes, to calibrate on.
    let calibrated_at = EPOCHS / 2;
    train_online(
        examples.len(),
        EPOCHS,
        &mut random(seed),
        &mut |turn, random| {
            let (epoch, example) = (turn.epoch, &examples[turn.index]);
            if epoch >= calibrated_at || !is_held_out(&golds[turn.index], golds.len()) {
                match reading.beam == 1 || epoch < SCOUTING {
                    true => learner.learn_moves(example, epoch > 0, random),
                    false => learner.learn_run(example, reading.beam),
                }
            }
            if !turn.closes_epoch {
                return;
            }
            if epoch + 1 == SCOUTING {
                let most = most_features / FEATURE_COST;
                learner.weights.keep(most, learner.time);
            }
            if epoch + 1 == calibrated_at {
                parser.transition = frozen(&learner);
                let held_out = golds.iter().filter(|gold| is_held_out(gold, golds.len()));
                parser.inverse_temperature = parser.calibrated(&held_out.collect::<Vec<_>>());
            }
            progress.step();
        },
    );
    parser.transition = frozen(&learner);
    parser
}

/// `pruner` fills in any heads that are not known.
fn example_of<'a>(gold: &'a Gold, pruner: &Parser, backward: bool) -> Example<'a> {
    let view = &gold.view;
    let tree = gold.tree();
    let tree = uncrossed(tree.unwrap_or_else(|| pruner.parse(view, &gold.pins).heads));
    let reader = Reader { view, backward };
    Example {
        wanted: reader.wanted(|word| (word != 0).then(|| tree[word])),
        reader,
    }
}

/// Lifts each crossing arc, shortest first, to its head's head, until none is left.
pub(super) fn uncrossed(mut heads: Vec<usize>) -> Vec<usize> {
    loop {
        let crosses = |&dependent: &usize| {
            let head = heads[dependent];
            (head.min(dependent) + 1..head.max(dependent)).any(|word| !is_below(&heads, word, head))
        };
        let crossing = (1..heads.len()).filter(crosses);
        let Some(shortest) = crossing.min_by_key(|&word| heads[word].abs_diff(word)) else {
            return heads;
        };
        heads[shortest] = heads[heads[shortest]];
    }
}

/// Learns to label the arcs on the way to each tree.
fn train_labeller(
    examples: &[Example],
    sentences: &[&Sentence],
    seed: u64,
) -> (Vec<String>, Classifier) {
    let words = sentences.iter().flat_map(|sentence| &sentence.words);
    let seen = words
        .filter(|word| word.head != Some(0))
        .filter_map(|word| word.deprel.as_deref());
    let labels = Vec::from_iter(seen.chain([UNKNOWN_LABEL]).collect_btree::<BTreeSet<_>>());
    let mut choices = Vec::new();
    for (example, sentence) in examples.iter().zip(sentences) {
        let mut state = State::new(sentence.words.len());
        while let Some(step) = example.oracle(&state) {
            let label = state.arc(step).and_then(|arc| {
                let word = &sentence.words[example.reader.turn(arc.1.word) - 1];
                let gold = labels.binary_search(&word.deprel.as_deref()?).ok()?;
                let mut choice = Choice {
                    gold,
                    ..Choice::default()
                };
                example.reader.label_keys(arc, &mut choice.keys);
                choices.push(choice);
                Some(gold)
            });
            state.apply(step, label.unwrap_or(0));
        }
    }
    let schedule = |epochs| Schedule {
        epochs,
        margin: 1.0,
        max_step: 0.02,
        dropout: 0.1,
        seed,
    };
    select_features(labels.len(), &mut choices, schedule(1), LABEL_FEATURES);
    let choices: Vec<_> = choices.iter().collect();
    let classifier = train_classifier(labels.len(), &choices, schedule(3), 0.02);
    (labels.into_iter().map(String::from).collect(), classifier)
}
