//! Choosing among a parser's best trees with a maximum-entropy model (Plank 2011, ch. 4).

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::features::View;
use crate::learn::{
    Event, GraftTable, Grafted, Piece, SparseTable, Terms, Trainable, Weights, best, fit_maxent,
    is_sane,
};
use crate::parse::{Gold, Parser, ParserGraft, Part, PartFeatures, Pins, Search};

/// The kinds of [`Part`], which are the classes of the parser's templates.
const CLASSES: usize = 5;
/// The variance of the prior on the weight of an auxiliary feature.
const AUXILIARY_VARIANCE: f32 = 1.0;

/// Limits a graft to the base parser's best trees.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Shortlist {
    size: u8,
    /// The weight of the base parser's score, for each kind of part.
    pub shares: [f32; CLASSES],
}

/// How the base parser's log-probability enters the model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Guidance {
    /// With the fixed weight 1.
    Reference,
    /// As one feature.
    Auxiliary,
    /// As one feature for each kind of part.
    AuxiliaryByClass,
}

/// How to learn a choice among the best trees.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShortlistPlan {
    pub guidance: Guidance,
    /// How many trees to choose among.
    pub size: u8,
    /// The variance of the prior on each ordinary feature's weight.
    pub variance: f32,
}

fn class(part: Part) -> usize {
    match part {
        Part::Arc { .. } => 0,
        Part::Sibling { .. } => 1,
        Part::Grand { .. } => 2,
        Part::Last { .. } => 3,
        Part::Span { .. } => 4,
    }
}

impl Guidance {
    /// The index of the feature that holds the base's score for a class of parts.
    fn feature(self, class: usize) -> Option<usize> {
        match self {
            Self::Reference => None,
            Self::Auxiliary => Some(0),
            Self::AuxiliaryByClass => Some(class),
        }
    }
}

impl Shortlist {
    pub(crate) fn is_consistent(&self) -> bool {
        self.size > 0 && self.shares.into_iter().all(is_sane)
    }

    pub(crate) fn share(&self, part: Part) -> f32 {
        self.shares[class(part)]
    }

    /// Scores the base parser's graph anew, and takes the best of that parser's best trees.
    pub(crate) fn choose(&self, weights: &GraftTable, view: &View, base: Search) -> Search {
        let mut features = PartFeatures::new(view);
        let scores = base.graph.score(|number, part| {
            let learned = (1.0 - view.discount) * weights.sum(features.keys(part));
            self.share(part) * base.scores[number] + learned
        });
        let mut trees = base.best_trees(self.size.into());
        let totals = trees
            .iter()
            .map(|(tree, _)| base.graph.total(&scores, tree));
        let winner = best(&totals.collect::<Vec<_>>());
        Search {
            heads: trees.swap_remove(winner).0,
            scores,
            ..base
        }
    }
}

impl Gold<'_> {
    /// How many of the known heads `tree` has.
    pub(crate) fn merit(&self, tree: &[usize]) -> usize {
        let right = |word: &usize| self.pins.head(*word) == Some(tree[*word]);
        (1..tree.len()).filter(right).count()
    }
}

impl Parser {
    /// Learns to pick, among this parser's best trees, those with the most right heads.
    pub(crate) fn shortlist(&self, golds: &[Gold], plan: ShortlistPlan) -> ParserGraft {
        let mut indices = FxHashMap::default();
        let events: Vec<_> = golds
            .iter()
            .filter_map(|gold| self.event(gold, plan, &mut indices))
            .collect();
        let mut variances = vec![AUXILIARY_VARIANCE; CLASSES];
        variances.resize(CLASSES + indices.len(), plan.variance);
        let fitted = fit_maxent(&events, &variances);

        let mut weights = SparseTable::default();
        for (&key, &index) in &indices {
            weights.add(key, fitted[index as usize], 0.0);
        }
        let share = |class| plan.guidance.feature(class).map_or(1.0, |at| fitted[at]);
        ParserGraft {
            pruner: GraftTable::default(),
            weights: Grafted::new(Terms::default(), weights.freeze(), GraftTable::default),
            crossing: self.crossing,
            inverse_temperature: 1.0,
            beam: None,
            shortlist: Some(Shortlist {
                size: plan.size,
                shares: std::array::from_fn(|class| self.inverse_temperature * share(class)),
            }),
        }
    }

    /// One sentence's choice, unless all its trees are equally good. New features join `indices`.
    fn event(
        &self,
        gold: &Gold,
        plan: ShortlistPlan,
        indices: &mut FxHashMap<u32, u32>,
    ) -> Option<Event> {
        let search = self.parse(&gold.view, &Pins::default());
        let trees = search.best_trees(plan.size.into());
        let mut event = Event {
            merits: trees.iter().map(|(tree, _)| gold.merit(tree)).collect(),
            candidates: vec![Vec::new(); trees.len()],
            pieces: Vec::new(),
        };
        if event.merits.iter().min() == event.merits.iter().max() {
            return None;
        }
        let mut owners = BTreeMap::new();
        for (rank, (tree, _)) in trees.iter().enumerate() {
            search.graph.parts_of(tree, |number, part| {
                let (_, ranks) = owners.entry(number).or_insert((part, Vec::new()));
                ranks.push(rank);
            });
        }
        // A part that every tree has changes no probability.
        owners.retain(|_, (_, ranks)| ranks.len() < trees.len());
        let mut features = PartFeatures::new(&gold.view);
        for (at, (number, (part, ranks))) in (0..).zip(owners) {
            let mut piece = Piece::default();
            for &key in &*features.keys(part) {
                let next = (CLASSES + indices.len()) as u32;
                let index = *indices.entry(key).or_insert(next);
                piece.features.push((index, 1.0));
            }
            let log_probability = self.inverse_temperature * search.scores[number];
            match plan.guidance.feature(class(part)) {
                Some(index) => piece.features.push((index as u32, log_probability)),
                None => piece.offset = log_probability,
            }
            event.pieces.push(piece);
            for rank in ranks {
                event.candidates[rank].push(at);
            }
        }
        Some(event)
    }
}
