//! The pieces that a tree's score is the sum of, and their features.

use crate::features::{Attribute, MOST_DISTINCT, Rows, Section, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    Right,
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Left, Self::Right];

    /// The side of `from` that `to` is on.
    pub(crate) fn of(from: usize, to: usize) -> Self {
        if to < from { Self::Left } else { Self::Right }
    }

    pub(crate) fn preposition(self) -> &'static str {
        if self == Self::Left {
            "before"
        } else {
            "after"
        }
    }

    pub(crate) fn opposite(self) -> Self {
        if self == Self::Left {
            Self::Right
        } else {
            Self::Left
        }
    }

    pub(crate) fn step(self, from: usize, distance: usize) -> usize {
        if self == Self::Left {
            from - distance
        } else {
            from + distance
        }
    }

    /// The words, starting from the sentence's end on this side.
    pub(crate) fn outside_in(self, words: usize) -> impl Iterator<Item = usize> {
        (1..=words).map(move |word| {
            if self == Self::Left {
                word
            } else {
                words + 1 - word
            }
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Arc {
        head: usize,
        dependent: usize,
    },
    /// An arc with the head's next dependent inwards, if it has one.
    Sibling {
        head: usize,
        sibling: Option<usize>,
        dependent: usize,
    },
    /// An arc with the arc into its head, unless that comes from under it.
    Grand {
        grand: usize,
        head: usize,
        dependent: usize,
    },
    /// An arc that is its head's outermost on that side.
    Last {
        head: usize,
        dependent: usize,
    },
    /// The word reached by following outermost arcs from `head`.
    Span {
        head: usize,
        side: Side,
        edge: usize,
    },
}

impl Part {
    /// Visits each section that applies, with the places of its roles and its pair of words.
    #[inline]
    pub(crate) fn sites(
        self,
        view: &View,
        mut visit: impl FnMut(Section, [usize; 3], (usize, usize)),
    ) {
        let nowhere = view.nowhere();
        match self {
            Self::Arc { head, dependent } => {
                visit(Section::Arc, [head, dependent, nowhere], (head, dependent));
                if head == 0 || view.templates(Section::Between).len() == 0 {
                    return;
                }
                let between = head.min(dependent) + 1..head.max(dependent);
                for word in view.distinct(between, Attribute::Tag) {
                    visit(Section::Between, [head, dependent, word], (head, dependent));
                }
            }
            Self::Sibling {
                head,
                sibling,
                dependent,
            } => {
                visit(
                    Section::Sibling,
                    [head, dependent, sibling.unwrap_or(nowhere)],
                    (sibling.unwrap_or(head), dependent),
                );
            }
            Self::Grand {
                grand,
                head,
                dependent,
            } => {
                let section = if grand < head {
                    Section::GrandRight
                } else {
                    Section::GrandLeft
                };
                visit(section, [head, dependent, grand], (head, dependent));
            }
            Self::Last { head, dependent } => {
                visit(Section::Last, [head, dependent, nowhere], (head, dependent))
            }
            Self::Span { head, side, edge } => {
                let outside = side.step(edge, 1);
                visit(Section::Span, [head, edge, outside], (head, outside));
            }
        }
    }
}

/// Gives the keys of any part of one sentence.
pub(crate) struct PartFeatures<'a> {
    view: &'a View<'a>,
    arc: Rows<'a, 2>,
    last: Rows<'a, 2>,
    between: Rows<'a, 3>,
    sibling: Rows<'a, 3>,
    grand_right: Rows<'a, 3>,
    grand_left: Rows<'a, 3>,
    span: Rows<'a, 3>,
    keys: Vec<u32>,
}

impl<'a> PartFeatures<'a> {
    pub(crate) fn new(view: &'a View<'a>) -> Self {
        let rows = |section| Rows::new(view.templates(section), view);
        let mut features = Self {
            view,
            arc: Rows::new(view.templates(Section::Arc), view),
            last: Rows::new(view.templates(Section::Last), view),
            between: rows(Section::Between),
            sibling: rows(Section::Sibling),
            grand_right: rows(Section::GrandRight),
            grand_left: rows(Section::GrandLeft),
            span: rows(Section::Span),
            keys: Vec::new(),
        };
        let of_arc = features.arc.room() + MOST_DISTINCT * features.between.room();
        let others = [
            &features.sibling,
            &features.grand_right,
            &features.grand_left,
            &features.span,
        ]
        .map(Rows::room);
        features.keys.resize(
            others
                .into_iter()
                .fold(of_arc.max(features.last.room()), usize::max),
            0,
        );
        features
    }

    /// One key for each template of each of the part's [`Part::sites`], in order.
    #[inline(always)]
    pub(crate) fn keys(&mut self, part: Part) -> &mut [u32] {
        let mut count = 0;
        part.sites(
            self.view,
            #[inline(always)]
            |section, places @ [head, dependent, _], pair| {
                let keys = &mut self.keys[count..];
                count += match section {
                    Section::Arc => self.arc.write([head, dependent], pair, keys),
                    Section::Last => self.last.write([head, dependent], pair, keys),
                    Section::Between => self.between.write(places, pair, keys),
                    Section::Sibling => self.sibling.write(places, pair, keys),
                    Section::GrandRight => self.grand_right.write(places, pair, keys),
                    Section::GrandLeft => self.grand_left.write(places, pair, keys),
                    _ => self.span.write(places, pair, keys),
                }
            },
        );
        &mut self.keys[..count]
    }
}
