//! The arcs that survive pruning, and a numbering of all the parts that they can form.

pub(super) mod first_order;
pub(super) mod learner;
mod narrowing;
pub(super) mod parts;
pub(super) mod pruner;
pub(super) mod residual;
pub(super) mod training;
pub(super) mod vector_learner;

use std::ops::Range;

use self::parts::{Part, Side};

/// The number of no part. Its score is always 0.
pub(crate) const NO_PART: usize = 0;

/// A possible arc. Arcs are numbered from 1, and an arc's number is also that of its part.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Arc {
    pub head: usize,
    pub dependent: usize,
    /// The first of its grandparent parts: one for each arc into its head.
    pub grands: usize,
    /// The first of its sibling parts: with no sibling, then with each arc nearer to the head.
    pub siblings: usize,
}

/// One side of one word.
#[derive(Clone, Debug, Default)]
pub(crate) struct Wing {
    /// Its possible arcs, as a range of `Graph::outgoing`.
    arcs: Range<usize>,
    /// How many words away its phrase can end.
    pub reach: usize,
    /// The first of its span parts: one for each distance up to `reach`.
    pub spans: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Graph {
    pub(crate) arcs: Vec<Arc>,
    /// Where each word's incoming arcs start in `arcs`.
    incoming: Vec<usize>,
    /// Arc numbers by head and side, nearest dependent first.
    outgoing: Vec<usize>,
    wings: Vec<[Wing; 2]>,
    parts: usize,
}

impl Graph {
    /// `choose(dependent, heads)` lists the possible heads of each word.
    pub(crate) fn new(words: usize, mut choose: impl FnMut(usize, &mut Vec<usize>)) -> Self {
        let mut arcs = Vec::with_capacity(4 * words);
        arcs.push(Arc::default());
        let mut incoming = vec![1; words + 2];
        let mut wings = vec![<[Wing; 2]>::default(); words + 1];
        let mut heads = Vec::new();
        for dependent in 1..=words {
            heads.clear();
            choose(dependent, &mut heads);
            heads.sort_unstable();
            heads.dedup();
            for &head in &heads {
                arcs.push(Arc {
                    head,
                    dependent,
                    ..Arc::default()
                });
                wings[head][Side::of(head, dependent) as usize].arcs.end += 1;
            }
            incoming[dependent + 1] = arcs.len();
        }
        let mut start = 0;
        for wing in wings.as_flattened_mut() {
            start += std::mem::replace(&mut wing.arcs, start..start).end;
        }
        let mut graph = Self {
            outgoing: vec![0; arcs.len()],
            parts: 2 * arcs.len(),
            arcs,
            incoming,
            wings,
        };
        (1..graph.arcs.len()).for_each(|arc| graph.place(arc, Side::Right));
        (1..graph.arcs.len())
            .rev()
            .for_each(|arc| graph.place(arc, Side::Left));
        graph.number_spans();
        graph
    }

    /// If the arc is on `side`, files it under its head and numbers its parts.
    fn place(&mut self, number: usize, side: Side) {
        let Arc {
            head, dependent, ..
        } = self.arcs[number];
        if Side::of(head, dependent) != side {
            return;
        }
        let grands = self.incoming(head).len();
        let placed = &mut self.wings[head][side as usize].arcs;
        self.outgoing[placed.end] = number;
        placed.end += 1;
        if head != 0 {
            (self.arcs[number].grands, self.arcs[number].siblings) =
                (self.parts, self.parts + grands);
            self.parts += grands + placed.len();
        }
    }

    fn number_spans(&mut self) {
        for side in Side::BOTH {
            for word in side.outside_in(self.words()) {
                let reach = |&arc: &usize| {
                    let dependent = self.arcs[arc].dependent;
                    word.abs_diff(dependent) + self.wing(dependent, side).reach
                };
                let reach = self
                    .outgoing(word, side)
                    .iter()
                    .map(reach)
                    .max()
                    .unwrap_or(0);
                let wing = &mut self.wings[word][side as usize];
                (wing.reach, wing.spans) = (reach, self.parts);
                self.parts += reach + 1;
            }
        }
    }

    pub(crate) fn words(&self) -> usize {
        self.wings.len() - 1
    }

    /// One more than the highest part number.
    pub(crate) fn parts(&self) -> usize {
        self.parts
    }

    #[inline(always)]
    pub(crate) fn incoming(&self, word: usize) -> Range<usize> {
        self.incoming[word]..self.incoming[word + 1]
    }

    #[inline(always)]
    pub(crate) fn outgoing(&self, word: usize, side: Side) -> &[usize] {
        &self.outgoing[self.wing(word, side).arcs.clone()]
    }

    pub(crate) fn wing(&self, word: usize, side: Side) -> &Wing {
        &self.wings[word][side as usize]
    }

    pub(crate) fn find(&self, head: usize, dependent: usize) -> Option<usize> {
        self.incoming(dependent)
            .find(|&arc| self.arcs[arc].head == head)
    }

    /// The number of the part which says that `arc` is its head's outermost.
    pub(crate) fn last(&self, arc: usize) -> usize {
        self.arcs.len() + arc
    }

    /// The score of every part, where only arcs have one: `score(head, dependent)`.
    pub(crate) fn score_arcs(&self, score: impl Fn(usize, usize) -> f32) -> Vec<f32> {
        let mut scores = vec![0.0; self.parts];
        for (cell, arc) in scores.iter_mut().zip(&self.arcs).skip(1) {
            *cell = score(arc.head, arc.dependent);
        }
        scores
    }

    /// Whether every part but the arcs scores 0.
    pub(crate) fn scores_only_arcs(&self, scores: &[f32]) -> bool {
        scores[self.arcs.len()..].iter().all(|&score| score == 0.0)
    }

    /// The score of every part, by number.
    pub(crate) fn score(&self, mut score: impl FnMut(usize, Part) -> f32) -> Vec<f32> {
        let mut scores = vec![0.0; self.parts];
        let mut visit = |number, part| scores[number] = score(number, part);
        for (
            number,
            &Arc {
                head, dependent, ..
            },
        ) in self.arcs.iter().enumerate().skip(1)
        {
            visit(number, Part::Arc { head, dependent });
        }
        for (head, side) in (1..=self.words()).flat_map(|head| Side::BOTH.map(|side| (head, side)))
        {
            let outgoing = self.outgoing(head, side);
            for (rank, &arc) in outgoing.iter().enumerate() {
                let Arc {
                    dependent,
                    grands,
                    siblings,
                    ..
                } = self.arcs[arc];
                visit(self.last(arc), Part::Last { head, dependent });
                for (number, above) in (grands..).zip(&self.arcs[self.incoming(head)]) {
                    if is_outside(above.head, head, dependent) {
                        visit(
                            number,
                            Part::Grand {
                                grand: above.head,
                                head,
                                dependent,
                            },
                        );
                    }
                }
                visit(
                    siblings,
                    Part::Sibling {
                        head,
                        sibling: None,
                        dependent,
                    },
                );
                for (number, &inner) in (siblings + 1..).zip(&outgoing[..rank]) {
                    visit(
                        number,
                        Part::Sibling {
                            head,
                            sibling: Some(self.arcs[inner].dependent),
                            dependent,
                        },
                    );
                }
            }
            let wing = self.wing(head, side);
            for distance in 0..=wing.reach {
                visit(
                    wing.spans + distance,
                    Part::Span {
                        head,
                        side,
                        edge: side.step(head, distance),
                    },
                );
            }
        }
        scores
    }

    /// Visits the parts of a tree, whose arcs must be in the graph, each with its number.
    pub(crate) fn parts_of(&self, heads: &[usize], mut visit: impl FnMut(usize, Part)) {
        let mut edges = vec![0; heads.len()];
        for side in Side::BOTH {
            for head in side.outside_in(self.words()) {
                let Some(above) = self.find(heads[head], head) else {
                    continue;
                };
                if side == Side::Left {
                    visit(
                        above,
                        Part::Arc {
                            head: heads[head],
                            dependent: head,
                        },
                    );
                }
                let mut inner: Option<(usize, usize, usize)> = None;
                for (rank, &arc) in self.outgoing(head, side).iter().enumerate() {
                    let Arc {
                        dependent,
                        grands,
                        siblings,
                        ..
                    } = self.arcs[arc];
                    if heads[dependent] == head {
                        if is_outside(heads[head], head, dependent) {
                            visit(
                                grands + above - self.incoming[head],
                                Part::Grand {
                                    grand: heads[head],
                                    head,
                                    dependent,
                                },
                            );
                        }
                        let sibling = inner.map(|(_, _, sibling)| sibling);
                        visit(
                            siblings + inner.map_or(0, |(rank, ..)| rank + 1),
                            Part::Sibling {
                                head,
                                sibling,
                                dependent,
                            },
                        );
                        inner = Some((rank, arc, dependent));
                    }
                }
                edges[head] = head;
                if let Some((_, arc, dependent)) = inner {
                    visit(self.last(arc), Part::Last { head, dependent });
                    edges[head] = edges[dependent];
                }
                let edge = edges[head];
                visit(
                    self.wing(head, side).spans + head.abs_diff(edge),
                    Part::Span { head, side, edge },
                );
            }
        }
    }

    /// The sum of the scores of a tree's parts.
    pub(crate) fn total(&self, scores: &[f32], heads: &[usize]) -> f32 {
        let mut total = 0.0;
        self.parts_of(heads, |number, _| total += scores[number]);
        total
    }
}

/// Whether `word` is neither between the two ends nor one of them.
pub(crate) fn is_outside(word: usize, one_end: usize, other_end: usize) -> bool {
    word < one_end.min(other_end) || word > one_end.max(other_end)
}
