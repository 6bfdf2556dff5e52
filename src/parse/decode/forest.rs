//! All the chart's trees at once: arc probabilities and k-best lists.

use super::chart::{self, AXIOM, GOAL, Rule, Visitor};
use crate::parse::graph::Graph;

/// The rules that can apply, in an order in which they can.
pub(crate) struct Forest<'a> {
    graph: &'a Graph,
    scores: &'a [f32],
    derived: Vec<bool>,
    rules: Vec<(u32, Rule)>,
}

impl Visitor for Forest<'_> {
    fn is_derived(&self, item: usize) -> bool {
        self.derived[item]
    }

    fn rule(&mut self, item: usize, rule: Rule) {
        if rule.from.iter().all(|&from| self.derived[from as usize]) {
            self.derived[item] = true;
            self.rules.push((item as u32, rule));
        }
    }
}

/// One of an item's best derivations: its rule, and the ranks of the derivations below.
#[derive(Clone, Copy)]
struct Derivation {
    score: f32,
    rule: u32,
    ranks: [u32; 2],
}

impl<'a> Forest<'a> {
    pub(crate) fn new(graph: &'a Graph, scores: &'a [f32]) -> Self {
        let mut forest = Self {
            graph,
            scores,
            derived: vec![false; chart::items(graph)],
            rules: Vec::new(),
        };
        forest.derived[AXIOM] = true;
        chart::walk(graph, &mut forest);
        // Keep only the rules that lead to a whole tree.
        let mut useful = vec![false; forest.derived.len()];
        useful[GOAL] = true;
        for (item, rule) in forest.rules.iter().rev() {
            if useful[*item as usize] {
                rule.from
                    .iter()
                    .for_each(|&from| useful[from as usize] = true);
            }
        }
        forest.rules.retain(|(item, _)| useful[*item as usize]);
        forest
    }

    /// The number of trees.
    pub(crate) fn count(&self) -> f64 {
        let mut ways = vec![0.0; self.derived.len()];
        ways[AXIOM] = 1.0;
        for (item, rule) in &self.rules {
            ways[*item as usize] += ways[rule.from[0] as usize] * ways[rule.from[1] as usize];
        }
        ways[GOAL]
    }

    /// Each arc's probability, by number, when a tree's is proportional to
    /// `exp(inverse temperature * score)`. This is the inside-outside algorithm.
    pub(crate) fn marginals(&self, inverse_temperature: f32) -> Vec<f32> {
        let mut inside = vec![f64::NEG_INFINITY; self.derived.len()];
        inside[AXIOM] = 0.0;
        let weight = |inside: &[f64], rule: &Rule| {
            inside[rule.from[0] as usize]
                + inside[rule.from[1] as usize]
                + f64::from(inverse_temperature * rule.own_score(self.scores))
        };
        for (item, rule) in &self.rules {
            let (new, old) = (weight(&inside, rule), inside[*item as usize]);
            inside[*item as usize] = new.max(old) + libm::log1p(libm::exp(-(new - old).abs()));
        }
        // Each item shares its probability among its rules.
        let mut shares = vec![0.0; inside.len()];
        shares[GOAL] = 1.0;
        let mut marginals = vec![0.0; self.graph.arcs.len()];
        for (item, rule) in self.rules.iter().rev() {
            let share =
                shares[*item as usize] * libm::exp(weight(&inside, rule) - inside[*item as usize]);
            rule.from
                .iter()
                .for_each(|&from| shares[from as usize] += share);
            if let Some(marginal) = marginals.get_mut(rule.parts[0] as usize) {
                *marginal += share;
            }
        }
        marginals
            .into_iter()
            .map(|marginal: f64| marginal.min(1.0) as f32)
            .collect()
    }

    /// Up to `count` trees with their scores, best first.
    pub(crate) fn best_trees(&self, count: usize) -> Vec<(Vec<usize>, f32)> {
        let mut lists = vec![Vec::new(); self.derived.len()];
        lists[AXIOM].push(Derivation {
            score: 0.0,
            rule: 0,
            ranks: [0; 2],
        });
        for (number, (item, rule)) in (0..).zip(&self.rules) {
            let mut list = std::mem::take(&mut lists[*item as usize]);
            for (left_rank, left) in (0..).zip(&lists[rule.from[0] as usize]) {
                for (right_rank, right) in (0..).zip(&lists[rule.from[1] as usize]) {
                    let score = left.score + right.score + rule.own_score(self.scores);
                    let place = list.partition_point(|other: &Derivation| other.score >= score);
                    if place >= count {
                        break;
                    }
                    list.truncate(count - 1);
                    list.insert(
                        place,
                        Derivation {
                            score,
                            rule: number,
                            ranks: [left_rank, right_rank],
                        },
                    );
                }
            }
            lists[*item as usize] = list;
        }
        let tree = |top: &Derivation| {
            let mut heads = vec![0; self.graph.words() + 1];
            let mut pending = vec![*top];
            while let Some(derivation) = pending.pop() {
                let rule = self.rules[derivation.rule as usize].1;
                rule.attach(self.graph, &mut heads);
                let below = rule
                    .from
                    .into_iter()
                    .zip(derivation.ranks)
                    .filter(|(item, _)| *item as usize != AXIOM);
                pending.extend(below.map(|(item, rank)| lists[item as usize][rank as usize]));
            }
            (heads, top.score)
        };
        lists[GOAL].iter().map(tree).collect()
    }
}
