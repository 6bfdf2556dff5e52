//! Eisner's chart with sibling, grandparent and span scores, over the arcs of a pruned graph.
//!
//! Every item is indexed by the arc into its head, which is how grandparents come into view.
//! [`walk`] states the rules once; the best tree, marginals and k-best lists all use it.

use super::matrix::IMPOSSIBLE;
use crate::parse::graph::parts::Side;
use crate::parse::graph::{Arc, Graph, NO_PART, is_outside};

/// The item that needs no derivation.
pub(crate) const AXIOM: usize = 0;
/// The item for a whole tree.
pub(crate) const GOAL: usize = 1;

/// One way to derive an item: from two items, adding two parts.
#[derive(Clone, Copy, Default)]
pub(crate) struct Rule {
    pub from: [u32; 2],
    /// If one of them is an arc, it is the first.
    pub parts: [u32; 2],
}

impl Rule {
    fn new(from: [usize; 2], parts: [usize; 2]) -> Self {
        Self {
            from: [from[0] as u32, from[1] as u32],
            parts: [parts[0] as u32, parts[1] as u32],
        }
    }

    #[inline(always)]
    pub(crate) fn own_score(&self, scores: &[f32]) -> f32 {
        scores[self.parts[0] as usize] + scores[self.parts[1] as usize]
    }

    pub(crate) fn arc(&self, graph: &Graph) -> Option<Arc> {
        let number = self.parts[0] as usize;
        graph
            .arcs
            .get(number)
            .copied()
            .filter(|_| number != NO_PART)
    }

    /// Records the rule's arc in a tree, if it has one.
    pub(crate) fn attach(&self, graph: &Graph, heads: &mut [usize]) {
        if let Some(arc) = self.arc(graph) {
            heads[arc.dependent] = arc.head;
        }
    }
}

pub(crate) trait Visitor {
    fn is_derived(&self, item: usize) -> bool;
    /// Hears each rule, after all rules for the items that it starts from.
    fn rule(&mut self, item: usize, rule: Rule);
}

/// One more than the highest item number.
pub(crate) fn items(graph: &Graph) -> usize {
    graph.parts() + graph.arcs.len() * (graph.words() + 2)
}

/// The item for all that hangs from `arc`'s dependent on one side, out to `end`.
///
/// The other items share the numbers of parts. A grandparent part's item reaches from the head to
/// the dependent. A sibling part's item covers what lies between the two siblings.
fn closed(graph: &Graph, arc: usize, side: Side, end: usize) -> usize {
    graph.parts() + arc * (graph.words() + 2) + end + side as usize
}

/// Visits the rules that derive each tree with one root and no crossing arcs exactly once.
pub(crate) fn walk(graph: &Graph, visitor: &mut impl Visitor) {
    let words = graph.words();
    for (arc, &Arc { dependent, .. }) in graph.arcs.iter().enumerate().skip(1) {
        for side in Side::BOTH {
            let bare = graph.wing(dependent, side).spans;
            visitor.rule(
                closed(graph, arc, side, dependent),
                Rule::new([AXIOM; 2], [NO_PART, bare]),
            );
        }
    }
    for right in 2..=words {
        for left in (1..right).rev() {
            if right - left <= graph.wing(left, Side::Right).reach {
                extend(graph, visitor, left, Side::Right, right);
            }
            if right - left <= graph.wing(right, Side::Left).reach {
                extend(graph, visitor, right, Side::Left, left);
            }
        }
    }
    for &arc in graph.outgoing(0, Side::Right) {
        let halves = [
            closed(graph, arc, Side::Left, 1),
            closed(graph, arc, Side::Right, words),
        ];
        visitor.rule(GOAL, Rule::new(halves, [arc, NO_PART]));
    }
}

/// The rules for the items that reach from `head` to `end`.
#[inline(always)]
fn extend(graph: &Graph, visitor: &mut impl Visitor, head: usize, side: Side, end: usize) {
    let distance = head.abs_diff(end);
    let span = graph.wing(head, side).spans + distance;
    for (rank, &arc) in graph.outgoing(head, side).iter().enumerate() {
        let Arc {
            dependent, grands, ..
        } = graph.arcs[arc];
        if head.abs_diff(dependent) > distance {
            break;
        }
        if dependent == end {
            attach(graph, visitor, head, side, rank);
        }
        // Close the span, with this arc as the outermost.
        let beyond = closed(graph, arc, side, end);
        if visitor.is_derived(beyond) {
            for (open, above) in (grands..).zip(graph.incoming(head)) {
                if is_outside(graph.arcs[above].head, head, end) {
                    visitor.rule(
                        closed(graph, above, side, end),
                        Rule::new([open, beyond], [graph.last(arc), span]),
                    );
                }
            }
        }
    }
}

/// The rules that add the arc of the given rank on one side of `head`.
fn attach(graph: &Graph, visitor: &mut impl Visitor, head: usize, side: Side, rank: usize) {
    let outgoing = graph.outgoing(head, side);
    let arc = outgoing[rank];
    let Arc {
        dependent,
        grands,
        siblings,
        ..
    } = graph.arcs[arc];
    let inner_half = |end| closed(graph, arc, side.opposite(), end);
    for (gap, inner) in
        (siblings..).zip(std::iter::once(None).chain(outgoing[..rank].iter().map(Some)))
    {
        // Fill the gap to the head, or to the sibling, whose dependents share it.
        if let Some(&inner) = inner {
            let sibling = graph.arcs[inner].dependent;
            for distance in 0..sibling
                .abs_diff(dependent)
                .min(graph.wing(sibling, side).reach + 1)
            {
                let end = side.step(sibling, distance);
                let halves = [
                    closed(graph, inner, side, end),
                    inner_half(side.step(end, 1)),
                ];
                visitor.rule(gap, Rule::new(halves, [NO_PART, gap]));
            }
        } else {
            visitor.rule(
                gap,
                Rule::new([AXIOM, inner_half(side.step(head, 1))], [NO_PART, gap]),
            );
        }
        if visitor.is_derived(gap) {
            for (index, above) in graph.arcs[graph.incoming(head)].iter().enumerate() {
                if is_outside(above.head, head, dependent) {
                    let before = inner.map_or(AXIOM, |&inner| graph.arcs[inner].grands + index);
                    visitor.rule(
                        grands + index,
                        Rule::new([before, gap], [arc, grands + index]),
                    );
                }
            }
        }
    }
}

/// The best derivation of an item so far.
#[derive(Clone, Copy)]
struct Best {
    score: f32,
    /// An index into `Viterbi::rules`. Most items are never derived, so they hold no rule.
    rule: u32,
}

struct Viterbi<'a> {
    scores: &'a [f32],
    best: Vec<Best>,
    rules: Vec<Rule>,
}

impl Visitor for Viterbi<'_> {
    fn is_derived(&self, item: usize) -> bool {
        self.best[item].score > IMPOSSIBLE
    }

    #[inline(always)]
    fn rule(&mut self, item: usize, rule: Rule) {
        let below = |side: usize| self.best[rule.from[side] as usize].score;
        let score = below(0) + below(1) + rule.own_score(self.scores);
        if score > self.best[item].score {
            self.best[item] = Best {
                score,
                rule: self.rules.len() as u32,
            };
            self.rules.push(rule);
        }
    }
}

/// The best tree with one root and no crossing arcs, if the graph holds one.
pub(crate) fn decode(graph: &Graph, scores: &[f32]) -> Option<Vec<usize>> {
    let mut heads = vec![0; graph.words() + 1];
    derive(graph, scores, &mut |_, rule| rule.attach(graph, &mut heads))?;
    Some(heads)
}

/// Visits the rules that make that tree, each with a number that rises with the time it was applied.
pub(crate) fn derive(
    graph: &Graph,
    scores: &[f32],
    visit: &mut dyn FnMut(u32, Rule),
) -> Option<()> {
    let best = vec![
        Best {
            score: IMPOSSIBLE,
            rule: 0
        };
        items(graph)
    ];
    let mut viterbi = Viterbi {
        scores,
        best,
        rules: Vec::with_capacity(2 * graph.parts()),
    };
    viterbi.best[AXIOM].score = 0.0;
    walk(graph, &mut viterbi);
    if !viterbi.is_derived(GOAL) {
        return None;
    }
    let mut pending = vec![GOAL];
    while let Some(item) = pending.pop() {
        let turn = viterbi.best[item].rule;
        let rule = viterbi.rules[turn as usize];
        visit(turn, rule);
        pending.extend(
            rule.from
                .iter()
                .map(|&item| item as usize)
                .filter(|&item| item != AXIOM),
        );
    }
    Some(())
}
