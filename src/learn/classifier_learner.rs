//! Trains classifiers with averaged MIRA, from nothing or on top of source models.

use rustc_hash::{FxHashMap, FxHashSet};

use super::class_rows::ClassRows;
use super::classifier::{Classifier, KEY_SHIFT, best_except};
use super::{
    Choice, Dense, Dropout, Grafted, Patience, Schedule, Terms, hold, random, step_size,
    train_online,
};

/// The lead that a choice which must hold is given: enough to survive quantising.
const HOLD_MARGIN: f32 = 0.2;
/// A choice that leads by this many margins sits out the next epochs, one for each multiple.
const COMFORTABLE_LEAD: f32 = 2.0;
/// A feature counts as frequent, and no more so, from this many uses.
const FREQUENT: u32 = 100;
/// Six bits a weight lose nothing measurable in a base model, and make it smaller.
const BASE_LEVELS: u8 = 63;

struct Learner {
    classes: usize,
    weights: Grafted<ClassRows>,
    guide_drifts: Vec<f32>,
    dense_drift: Dense,
    vector_weight: f32,
    /// How often each feature occurs with each gold class; empty unless φ and θ are in use.
    gold_counts: FxHashMap<(u32, u32), u32>,
    time: f32,
}

impl Learner {
    fn new(classes: usize, terms: Terms) -> Self {
        Self {
            classes,
            weights: Grafted::new(terms, ClassRows::new(classes), || ClassRows::new(classes)),
            guide_drifts: vec![0.0; terms.sources],
            dense_drift: Dense::default(),
            vector_weight: terms.vector_weight,
            gold_counts: FxHashMap::default(),
            time: 0.0,
        }
    }

    /// One update towards a lead of `margin`. Returns the lead before it.
    fn learn(&mut self, choice: &Choice, keys: &[u32], margin: f32, max_step: f32) -> f32 {
        let scores = self.weights.class_scores(self.classes, choice, keys);
        let Some(rival) = best_except(&scores, choice.gold) else {
            return f32::INFINITY;
        };
        let lead = scores[choice.gold] - scores[rival];
        if lead >= margin || max_step == 0.0 {
            return lead;
        }
        let sides = [(choice.gold, 1.0), (rival, -1.0)];
        let frequent = sides.map(|(class, _)| {
            let repeated = |key: &u32| self.gold_counts.get(&(*key, class as u32)) > Some(&1);
            keys.iter().copied().filter(repeated).collect::<Vec<_>>()
        });
        let guided = choice
            .votes
            .iter()
            .filter(|vote| **vote == Some(choice.gold) || **vote == Some(rival));
        let touched = 2 * keys.len()
            + choice.votes.len() * (frequent[0].len() + frequent[1].len())
            + guided.count();
        let vector = choice.vector();
        let vector_weight = self.vector_weight * f32::from(!vector.is_empty());
        let step = step_size(
            margin - lead,
            touched as f32 + 2.0 * vector_weight,
            max_step,
        );
        for ((class, sign), frequent) in sides.into_iter().zip(frequent) {
            let change = sign * step;
            for &key in keys {
                self.weights.own.add(key, class, change, self.time);
            }
            if vector_weight > 0.0 {
                let change = change * vector_weight;
                self.weights.dense.add(class, change, &vector);
                self.dense_drift.add(class, change * self.time, &vector);
            }
            let sources = self.weights.sources.iter_mut().zip(&mut self.guide_drifts);
            for ((source, drift), vote) in sources.zip(&choice.votes) {
                let agrees = *vote == Some(class);
                for &key in &frequent {
                    source.side_mut(agrees).add(key, class, change, self.time);
                }
                if agrees {
                    source.guide += change;
                    *drift += change * self.time;
                }
            }
        }
        lead
    }

    /// Passes over `choices`, then replaces the weights by their averages.
    fn train(&mut self, choices: &[&Choice], schedule: Schedule) {
        let Schedule {
            epochs,
            margin,
            max_step,
            ..
        } = schedule;
        let (count, mut random) = (choices.len(), random(schedule.seed));
        let (mut keys, mut next_epochs) = (Vec::new(), vec![0; count]);
        self.time = train_online(count, epochs, &mut random, &mut |turn, random| {
            let (choice, next_epoch) = (choices[turn.index], &mut next_epochs[turn.index]);
            if *next_epoch <= turn.epoch {
                let dropout = Dropout::new(schedule.dropout, random);
                keys.clone_from(&choice.keys);
                keys.retain(|&key| !dropout.hides(key));
                self.time = turn.time;
                let lead = self.learn(choice, &keys, margin, max_step);
                *next_epoch = turn.epoch + 1 + (lead / COMFORTABLE_LEAD / margin).min(3.0) as usize;
            }
        });
        let time = self.time.max(1.0);
        self.weights.dense.average(&self.dense_drift, time);
        for rows in self.weights.tables_mut() {
            rows.average(time);
        }
        for (source, drift) in self.weights.sources.iter_mut().zip(&self.guide_drifts) {
            source.guide -= drift / time;
        }
    }
}

/// Leaves in `choices` only the `most` features that matter most in a trial run: those with
/// large weights that occur often.
pub(crate) fn select_features(
    classes: usize,
    choices: &mut [Choice],
    schedule: Schedule,
    most: usize,
) {
    let mut counts = FxHashMap::<u32, u32>::default();
    for key in choices.iter().flat_map(|choice| &choice.keys) {
        *counts.entry(key >> KEY_SHIFT).or_default() += 1;
    }
    if counts.len() <= most {
        return;
    }
    let mut learner = Learner::new(classes, Terms::default());
    learner.train(&choices.iter().collect::<Vec<_>>(), schedule);
    let uses = |key| counts[&key].min(FREQUENT) as f32;
    let kept = FxHashSet::from_iter(learner.weights.own.largest(most, &uses));
    for choice in choices {
        choice.keys.retain(|key| kept.contains(&(key >> KEY_SHIFT)));
    }
}

/// Trains a classifier from nothing. Weights that end below `floor` are dropped.
pub(crate) fn train_classifier(
    classes: usize,
    choices: &[&Choice],
    schedule: Schedule,
    floor: f32,
) -> Classifier {
    let mut learner = Learner::new(classes, Terms::default());
    learner.train(choices, schedule);
    learner.weights.own.freeze(floor, BASE_LEVELS)
}

/// Trains the weights of Eq. 3. With `patience`, it then goes on, in the smallest steps that will
/// do, until every choice comes out right.
pub(crate) fn fit_choices(
    classes: usize,
    choices: &[&Choice],
    terms: Terms,
    schedule: Schedule,
    patience: Option<Patience>,
) -> Grafted<Classifier> {
    let mut learner = Learner::new(classes, terms);
    let originals = choices.iter().filter(|choice| !choice.extra);
    if terms.by_feature {
        for choice in originals.clone() {
            for &key in &choice.keys {
                *learner
                    .gold_counts
                    .entry((key, choice.gold as u32))
                    .or_default() += 1;
            }
        }
    }
    learner.train(choices, schedule);
    if let Some(patience) = patience {
        let originals: Vec<_> = originals.collect();
        hold(originals.len(), patience, |index| {
            let choice = originals[index];
            let is_close =
                learner.learn(choice, &choice.keys, HOLD_MARGIN / 2.0, 0.0) < HOLD_MARGIN / 2.0;
            if is_close {
                learner.learn(choice, &choice.keys, HOLD_MARGIN, 1.0);
            }
            is_close
        });
    }
    learner.weights.map(|rows| rows.freeze(0.0, 127))
}
