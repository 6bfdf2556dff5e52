//! How far a parser trusts the other, and learning that from held-out trees.

use serde::{Deserialize, Serialize};

use super::Options;
use super::consensus::{Feature, Shared};
use super::member::Member;
use crate::corpus::Sentence;
use crate::learn::{
    Table, TableLearner, Trainable, Weights, is_sane, random, step_size, train_online,
};
use crate::parse::{Part, Search};

const EPOCHS: usize = 3;
/// The largest change to a conjoined weight in one update.
const MAX_STEP: f32 = 0.002;
/// How much faster the plain weights learn, being one feature among a hundred.
const PLAIN_RATE: f32 = 5.0;
/// The lead that the gold tree should have for each wrong arc.
const MARGIN: f32 = 1.0;
/// Added to a gold arc's score, to find the graph's tree that has the most of them.
const GOLD_BONUS: f32 = 100.0;
const SLOTS: usize = 1 << 17;
/// The steps either side of zero that a saved weight can take.
const LEVELS: u8 = 31;

/// The λ of Eq. 3 for one parser.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct JointWeights<T = Table> {
    /// By [`Feature`], whatever the context.
    plain: [f32; 4],
    /// By context: the parser's own features, conjoined with a kind of consensus.
    conjoined: T,
}

impl<T: Weights> JointWeights<T> {
    /// What a shared part adds to the score of a tree that has it.
    fn score(&self, shared: &Shared, keys: &[u32]) -> f32 {
        shared.support * (self.plain[shared.feature as usize] + self.conjoined.sum(keys))
    }
}

impl JointWeights {
    /// Parses again, with the consensus added to the parser's own scores (Eq. 2).
    pub(super) fn reparse(&self, member: &Member, shared: &[Shared]) -> Search {
        let mut scores = member.alone.scores.clone();
        member.conjoin(shared, |shared, keys| {
            scores[shared.number] += self.score(shared, keys);
        });
        member.search(scores)
    }

    pub(super) fn plain(&self, feature: Feature) -> f32 {
        self.plain[feature as usize]
    }

    pub(super) fn is_consistent(&self) -> bool {
        self.plain.into_iter().all(is_sane)
    }

    /// Averaged, cost-augmented MIRA, with the parser's own scores fixed.
    pub(super) fn fit(examples: &[Example], options: &Options) -> Self {
        let mut learner = Learner {
            trust: JointWeights {
                plain: [0.0; 4],
                conjoined: TableLearner::new(SLOTS),
            },
            drifts: [0.0; 4],
            time: 0.0,
        };
        let mut random = random(options.seed);
        learner.time = train_online(examples.len(), EPOCHS, &mut random, &mut |turn, _| {
            learner.time = turn.time;
            learner.learn(&examples[turn.index]);
        });
        learner.finish()
    }
}

/// A held-out sentence, as one parser sees it after hearing the other.
pub(super) struct Example<'a> {
    member: Member<'a>,
    shared: Vec<(Shared, Vec<u32>)>,
    /// The tree of the graph that is nearest to the gold one.
    target: Vec<usize>,
    /// The numbers of the arcs that neither the gold tree nor `target` has.
    wrong: Vec<usize>,
}

impl<'a> Example<'a> {
    pub(super) fn new(member: Member<'a>, shared: &[Shared], gold: &Sentence) -> Self {
        let mut with_keys = Vec::new();
        member.conjoin(shared, |shared, keys| {
            with_keys.push((*shared, keys.to_vec()))
        });
        let mut scores = member.alone.scores.clone();
        let mut rivals = Vec::new();
        member.alone.each_part(|number, part| {
            if let Part::Arc { head, dependent } = part {
                match gold.words[dependent - 1].head {
                    Some(gold) if gold == head => scores[number] += GOLD_BONUS,
                    Some(_) => rivals.push((number, head, dependent)),
                    None => {}
                }
            }
        });
        let target = member.search(scores).heads;
        rivals.retain(|&(_, head, dependent)| target[dependent] != head);
        Self {
            member,
            shared: with_keys,
            target,
            wrong: rivals.into_iter().map(|(number, ..)| number).collect(),
        }
    }
}

struct Learner {
    trust: JointWeights<TableLearner>,
    /// For each plain weight, the sum of its changes times their times.
    drifts: [f32; 4],
    time: f32,
}

impl Learner {
    fn learn(&mut self, example: &Example) {
        let mut scores = example.member.alone.scores.clone();
        for (shared, keys) in &example.shared {
            scores[shared.number] += self.trust.score(shared, keys);
        }
        for &arc in &example.wrong {
            scores[arc] += MARGIN;
        }
        let rival = example.member.search(scores);
        let loss = rival.total(&rival.heads) - rival.total(&example.target);
        if loss <= 0.0 {
            return;
        }

        let mut signs = vec![0_i8; rival.scores.len()];
        for (tree, sign) in [(&example.target, 1), (&rival.heads, -1)] {
            rival
                .graph
                .parts_of(tree, |number, _| signs[number] += sign);
        }
        let differing = example.shared.iter().filter_map(|(shared, keys)| {
            let sign = signs[shared.number];
            (sign != 0).then_some((
                shared.feature as usize,
                keys,
                f32::from(sign) * shared.support,
            ))
        });
        let squares = differing
            .clone()
            .map(|(_, keys, value)| value * value * (keys.len() as f32 + PLAIN_RATE));
        let step = step_size(loss, squares.sum(), MAX_STEP);
        for (feature, keys, value) in differing {
            let change = step * value;
            self.trust.plain[feature] += PLAIN_RATE * change;
            self.drifts[feature] += PLAIN_RATE * change * self.time;
            for &key in keys {
                self.trust.conjoined.add(key, change, self.time);
            }
        }
    }

    fn finish(mut self) -> JointWeights {
        self.trust.conjoined.average(self.time);
        let average =
            |index: usize| self.trust.plain[index] - self.drifts[index] / self.time.max(1.0);
        JointWeights {
            plain: std::array::from_fn(average),
            conjoined: self.trust.conjoined.freeze(LEVELS),
        }
    }
}
