//! Averaged, cost-augmented MIRA over trees, from nothing or on top of source models.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Graph;
use super::vector_learner::{Difference, VectorLearner};
use crate::features::View;
use crate::learn::{
    Changes, Dropout, Grafted, Patience, Schedule, Trainable, hold, random, step_size, train_online,
};
use crate::parse::decode::crossing::crossing_arcs;
use crate::parse::decode::search::decode;
use crate::parse::graft::scorer::GraftScorer;
use crate::parse::{Gold, Part, PartFeatures};

/// Added to a known arc's score to find the best tree that has as many of them as it can.
const KNOWN_BONUS: f32 = 100.0;
/// The lead for each wrong arc that a tree which must hold is given: enough to survive quantising.
const HOLD_MARGIN: f32 = 0.15;
/// The most that its larger parts are expected to make up for an arc, in a graft on a network.
const BEAM: f32 = 2.0;
/// Patient holding looks this much further than parsing will, since it goes on changing the weights.
const HOLD_SLACK: f32 = 0.5;

pub(crate) struct Example<'a> {
    pub gold: &'a Gold<'a>,
    pub graph: Graph,
    /// The part of each score that is not learned, by part number; the list may stop early.
    pub fixed: Vec<f32>,
    /// Each source model's tree.
    pub votes: Vec<Vec<usize>>,
}

/// Whether a word's arcs are worth scoring. A network often leaves it one, which every tree has.
fn has_choice(view: &View, graph: &Graph, word: usize) -> bool {
    view.encoding.is_none() || graph.incoming(word).len() > 1
}

/// The column of λ among the changes. Each source's θ and φ follow.
const OWN: u16 = 0;

pub(crate) struct Learner<T> {
    pub weights: Grafted<T>,
    pub crossing: Option<f32>,
    /// Whether to look for crossing arcs, which is slow, only in the examples that have them.
    pub rarely_crosses: bool,
    /// See [`crate::parse::ParserGraft::beam`]. Without one, training narrows no graph either.
    pub beam: Option<f32>,
    /// The default leaves the base's vectors without weights.
    pub vectors: VectorLearner,
    guide_drifts: Vec<f32>,
    /// How often each feature occurs on gold arcs; empty unless φ and θ are in use.
    gold_counts: FxHashMap<u32, u32>,
    time: f32,
}

/// What one update is for.
#[derive(Clone, Copy)]
struct Aim {
    /// The lead that the gold tree should have for each wrong arc of a rival.
    margin: f32,
    /// A shortfall below this needs no update.
    enough: f32,
    max_step: f32,
    dropout: Dropout,
    crossing: Option<f32>,
    /// Changes only the arc features that at most one gold arc has.
    only_rare: bool,
    /// With one, the rival comes from a narrowed graph, which is faster but can miss the best.
    beam: Option<f32>,
}

impl<T: Trainable> Learner<T> {
    pub(crate) fn new(weights: Grafted<T>, crossing: Option<f32>) -> Self {
        let guide_drifts = vec![0.0; weights.sources.len()];
        Self {
            weights,
            crossing,
            rarely_crosses: false,
            beam: None,
            vectors: VectorLearner::default(),
            guide_drifts,
            gold_counts: FxHashMap::default(),
            time: 0.0,
        }
    }

    /// Lets the features seen more than once on the gold arcs take the weights φ and θ.
    pub(crate) fn count_features<'a>(&mut self, golds: impl Iterator<Item = &'a Gold<'a>>) {
        for gold in golds {
            let mut features = PartFeatures::new(&gold.view);
            for dependent in 1..=gold.view.len() {
                if let Some(head) = gold.pins.head(dependent) {
                    for &key in &*features.keys(Part::Arc { head, dependent }) {
                        *self.gold_counts.entry(key).or_default() += 1;
                    }
                }
            }
        }
    }

    /// Passes over the examples, then replaces the weights by their averages.
    pub(crate) fn train(
        &mut self,
        examples: &[&Example],
        schedule: Schedule,
        after_epoch: impl Fn(),
    ) {
        let mut random = random(schedule.seed);
        // An example that needed no update sits out the next epoch.
        let mut resting = vec![false; examples.len()];
        self.time = train_online(
            examples.len(),
            schedule.epochs,
            &mut random,
            &mut |turn, random| {
                let (example, resting) = (examples[turn.index], &mut resting[turn.index]);
                let aim = Aim {
                    margin: schedule.margin,
                    enough: 0.0,
                    max_step: schedule.max_step,
                    dropout: Dropout::new(schedule.dropout, random),
                    crossing: self
                        .crossing
                        .filter(|_| !self.rarely_crosses || example.gold.crosses()),
                    only_rare: false,
                    beam: self.beam.map(|_| BEAM),
                };
                self.time = turn.time;
                *resting = !*resting && !self.learn(example, aim);
                if turn.closes_epoch {
                    after_epoch();
                }
            },
        );
        self.weights
            .tables_mut()
            .for_each(|table| table.average(self.time));
        self.vectors.average(&mut self.weights, self.time);
        for (source, drift) in self.weights.sources.iter_mut().zip(&self.guide_drifts) {
            source.guide -= drift / self.time.max(1.0);
        }
    }

    /// Goes on, in the smallest steps that will do, until every example parses as its gold tree.
    pub(crate) fn hold(&mut self, examples: &[&Example], patience: Patience) {
        let aim = Aim {
            margin: HOLD_MARGIN,
            enough: HOLD_MARGIN / 2.0,
            max_step: 0.1,
            dropout: Dropout::default(),
            crossing: self.crossing,
            only_rare: false,
            beam: self.beam.map(|beam| match patience {
                Patience::FULL => beam + HOLD_SLACK,
                _ => BEAM,
            }),
        };
        // A graft's small steps leave many examples wrong, and most of those are odd ones. Their
        // rare features can mend them without undoing what was learned from the others.
        if self.weights.base_weight > 0.0 {
            let by_rare = Aim {
                margin: 2.0 * aim.margin,
                enough: 2.0 * aim.enough,
                only_rare: true,
                ..aim
            };
            if self.hold_by_arcs(examples, patience, by_rare) || patience != Patience::FULL {
                return;
            }
        }
        hold(examples.len(), patience, |index| {
            self.learn(examples[index], aim)
        });
    }

    /// Only λ of arcs changes here, so the rest of each score is summed once.
    fn hold_by_arcs(&mut self, examples: &[&Example], patience: Patience, aim: Aim) -> bool {
        let mut unchanging = Vec::new();
        for example in examples {
            let view = &example.gold.view;
            let mut features = PartFeatures::new(view);
            let (graph, mut scores) = self.scored(example, &mut features, aim);
            self.add_own((view, &graph), &mut features, -1.0, &mut scores);
            unchanging.push((graph, scores));
        }
        hold(examples.len(), patience, |index| {
            let (example, (graph, scores)) = (examples[index], &unchanging[index]);
            let (view, mut scores) = (&example.gold.view, scores.clone());
            let mut features = PartFeatures::new(view);
            self.add_own((view, graph), &mut features, 1.0, &mut scores);
            self.learn_from(example, &mut features, (graph, scores), aim)
        })
    }

    /// Adds `factor` times each arc's λ to its score.
    fn add_own(
        &self,
        (view, graph): (&View, &Graph),
        features: &mut PartFeatures,
        factor: f32,
        scores: &mut [f32],
    ) {
        for (arc, score) in graph.arcs.iter().zip(scores).skip(1) {
            let (head, dependent) = (arc.head, arc.dependent);
            if has_choice(view, graph, dependent) {
                let keys = features.keys(Part::Arc { head, dependent });
                *score += factor * self.weights.own.sum(keys);
            }
        }
    }

    /// The graph in which to look for a rival, and the score of each of its parts.
    fn scored<'e>(
        &self,
        example: &'e Example,
        features: &mut PartFeatures,
        aim: Aim,
    ) -> (Cow<'e, Graph>, Vec<f32>) {
        let (view, graph, fixed) = (&example.gold.view, &example.graph, &example.fixed);
        let learned = GraftScorer::new(&self.weights, view, example.votes.clone());
        let mut score = |number: usize, part| match part {
            Part::Arc { dependent, .. } if !has_choice(view, graph, dependent) => 0.0,
            _ => {
                learned.score(part, aim.dropout.apply(features.keys(part)))
                    + fixed.get(number).unwrap_or(&0.0)
            }
        };
        let beam = aim.beam.filter(|_| fixed.len() <= graph.arcs.len());
        match beam.and_then(|beam| Some((beam, example.gold.tree()?))) {
            None => (Cow::Borrowed(graph), graph.score(&mut score)),
            Some((beam, gold)) => {
                let trees = std::iter::once(&gold).chain(&example.votes);
                let trees: Vec<_> = trees.map(Vec::as_slice).collect();
                let (graph, scores) = graph.narrowed(&trees, beam, aim.margin, &mut score);
                (Cow::Owned(graph), scores)
            }
        }
    }

    /// One update, if the example needs it.
    fn learn(&mut self, example: &Example, aim: Aim) -> bool {
        let mut features = PartFeatures::new(&example.gold.view);
        let (graph, scores) = self.scored(example, &mut features, aim);
        self.learn_from(example, &mut features, (&graph, scores), aim)
    }

    fn learn_from(
        &mut self,
        Example { gold, votes, .. }: &Example,
        features: &mut PartFeatures,
        (graph, mut scores): (&Graph, Vec<f32>),
        aim: Aim,
    ) -> bool {
        let Aim {
            margin,
            dropout,
            crossing,
            ..
        } = aim;
        let Some(target) = target(gold, graph, &scores, crossing) else {
            return false;
        };
        for (arc, score) in graph.arcs.iter().zip(&mut scores) {
            if gold.pins.head(arc.dependent).is_some() && arc.head != target[arc.dependent] {
                *score += margin;
            }
        }
        let Some(rival) = decode(graph, &scores, crossing).filter(|rival| *rival != target) else {
            return false;
        };
        let value = |heads: &[usize]| {
            graph.total(&scores, heads)
                - crossing.map_or(0.0, |cost| cost * crossing_arcs(heads) as f32)
        };
        // The climb can miss a target with crossing arcs that does score best; push it further ahead.
        let shortfall = value(&rival) - value(&target);
        if (0.0..aim.enough).contains(&shortfall) {
            return false;
        }
        let loss = if shortfall < 0.0 { margin } else { shortfall };

        // The parts that only one of the trees has.
        let mut signs = vec![0; graph.parts()];
        let mut parts = Vec::new();
        for (tree, sign) in [(&target, 1), (&rival, -1)] {
            graph.parts_of(tree, |number, part| {
                signs[number] += sign;
                parts.push((number, part));
            });
        }
        let mut changes = Changes::default();
        let mut guide_changes = vec![0; votes.len()];
        for (number, part) in parts {
            let sign = signs[number];
            if sign == 0 || aim.only_rare && !matches!(part, Part::Arc { .. }) {
                continue;
            }
            let keys = dropout
                .apply(features.keys(part))
                .iter()
                .copied()
                .filter(|&key| key != 0);
            let is_frequent = |key: &u32| self.gold_counts.get(key) > Some(&1);
            if aim.only_rare {
                changes.count(keys.filter(|key| !is_frequent(key)), OWN, sign);
                continue;
            }
            changes.count(keys.clone(), OWN, sign);
            if let Part::Arc { head, dependent } = part {
                for ((source, tree), guide) in (0..).zip(votes).zip(&mut guide_changes) {
                    let agrees = tree[dependent] == head;
                    let frequent = keys.clone().filter(is_frequent);
                    changes.count(frequent, 1 + 2 * source + u16::from(agrees), sign);
                    *guide += sign * i32::from(agrees);
                }
            }
        }
        let difference = match aim.only_rare {
            true => Difference::default(),
            false => self.vectors.difference(&gold.view, &target, &rival),
        };
        self.update(changes, &guide_changes, &difference, loss, aim.max_step);
        true
    }

    fn update(
        &mut self,
        changes: Changes,
        guide_changes: &[i32],
        difference: &Difference,
        loss: f32,
        max_step: f32,
    ) {
        let sums = changes.net();
        let counts = sums.iter().map(|sum| &sum.2).chain(guide_changes);
        let of_features: f32 = counts.map(|&count| count as f32 * count as f32).sum();
        let of_vectors = self.vectors.squared_length(difference);
        let step = step_size(loss, of_features + of_vectors, max_step);
        self.vectors
            .add(&mut self.weights, difference, step, self.time);
        for (key, column, count) in sums {
            let table = match usize::from(column).checked_sub(1) {
                None => &mut self.weights.own,
                Some(at) => self.weights.sources[at / 2].side_mut(at % 2 == 1),
            };
            table.add(key, step * count as f32, self.time);
        }
        for ((source, drift), &count) in self
            .weights
            .sources
            .iter_mut()
            .zip(&mut self.guide_drifts)
            .zip(guide_changes)
        {
            source.guide += step * count as f32;
            *drift += step * count as f32 * self.time;
        }
    }
}

/// The gold tree; or if that is partial or out of the decoder's reach, the best tree near it.
fn target(gold: &Gold, graph: &Graph, scores: &[f32], crossing: Option<f32>) -> Option<Vec<usize>> {
    if let Some(tree) = gold.tree().filter(|tree| {
        (crossing.is_some() || crossing_arcs(tree) == 0)
            && (1..tree.len()).all(|word| graph.find(tree[word], word).is_some())
    }) {
        return Some(tree);
    }
    let mut scores = scores.to_vec();
    for (arc, score) in graph.arcs.iter().zip(&mut scores) {
        if gold.pins.head(arc.dependent) == Some(arc.head) {
            *score += KNOWN_BONUS;
        }
    }
    decode(graph, &scores, crossing)
}
