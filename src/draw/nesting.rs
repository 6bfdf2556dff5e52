//! How the arcs on one side of the words stack, before any length is known.

use crate::sort::StableSort;

/// The place where an arc meets a word.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Port {
    /// The word's index in its row.
    pub(super) word: usize,
    /// How many port widths after the word's middle, in reading order.
    pub(super) offset: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Nested<'a> {
    pub(super) head: usize,
    pub(super) dependent: usize,
    pub(super) label: &'a str,
    pub(super) note: String,
    pub(super) level: usize,
    /// Its ends, in reading order. A straight arc has the same port twice.
    pub(super) ends: [Port; 2],
    /// The longest stretch of it that no higher arc's leg cuts, which gets the label.
    pub(super) clear: [Port; 2],
}

/// The arcs of one tree, by dependent.
#[derive(Debug, Default)]
pub(super) struct Nest<'a> {
    pub(super) arcs: Vec<Nested<'a>>,
    /// How many arcs meet each word.
    pub(super) ports: Vec<usize>,
    /// The highest level.
    pub(super) levels: usize,
}

impl<'a> Nested<'a> {
    /// An arc between the words with the indices `ends` in its row, not yet stacked.
    pub(super) fn new(
        head: usize,
        dependent: usize,
        [a, b]: [usize; 2],
        label: &'a str,
        note: String,
    ) -> Self {
        let ends = [a.min(b), a.max(b)].map(|word| Port { word, offset: 0.0 });
        Self {
            head,
            dependent,
            label,
            note,
            level: 0,
            ends,
            clear: ends,
        }
    }

    /// Whether it comes from outside the row, as the root's arc does.
    pub(super) fn is_straight(&self) -> bool {
        self.ends[0].word == self.ends[1].word
    }
}

impl<'a> Nest<'a> {
    /// Stacks `arcs` over a row of `count` words.
    pub(super) fn new(mut arcs: Vec<Nested<'a>>, count: usize) -> Self {
        let levels = assign_levels(&mut arcs, count);
        let ports = assign_ports(&mut arcs, count);
        for index in 0..arcs.len() {
            arcs[index].clear = clear_stretch(&arcs[index], &arcs);
        }
        Self {
            arcs,
            ports,
            levels,
        }
    }
}

/// Shortest first, each arc goes just over all that share a gap between words with it.
fn assign_levels(arcs: &mut [Nested], count: usize) -> usize {
    let (roots, mut others): (Vec<_>, Vec<_>) = arcs.iter_mut().partition(|arc| arc.is_straight());
    others.stable_sort_by_key(|arc| arc.ends[1].word - arc.ends[0].word);
    let mut skyline = vec![0; count];
    for arc in others {
        let gaps = &mut skyline[arc.ends[0].word..arc.ends[1].word];
        arc.level = 1 + gaps.iter().max().unwrap_or(&0);
        gaps.fill(arc.level);
    }
    let top = skyline.into_iter().max().unwrap_or(0) + usize::from(!roots.is_empty());
    roots.into_iter().for_each(|root| root.level = top);
    top
}

/// On each word, lower arcs get the outer ports, so that arcs which share it do not cross.
fn assign_ports(arcs: &mut [Nested], count: usize) -> Vec<usize> {
    let mut meetings = vec![Vec::new(); count];
    for (index, arc) in arcs.iter().enumerate() {
        meetings[arc.ends[1].word].push((arc.level, index, 1));
        if !arc.is_straight() {
            meetings[arc.ends[0].word].push((usize::MAX - arc.level, index, 0));
        }
    }
    for meeting in &mut meetings {
        meeting.stable_sort();
        let middle = (meeting.len() as f64 - 1.0) / 2.0;
        for (place, &(_, index, end)) in meeting.iter().enumerate() {
            let arc = &mut arcs[index];
            arc.ends[end].offset = place as f64 - middle;
            if arc.is_straight() {
                arc.ends[0] = arc.ends[1];
            }
        }
    }
    meetings.iter().map(Vec::len).collect()
}

fn clear_stretch(arc: &Nested, all: &[Nested]) -> [Port; 2] {
    let inside = |port: &Port| arc.ends[0].word < port.word && port.word < arc.ends[1].word;
    let higher = all.iter().filter(|other| other.level > arc.level);
    let mut cuts: Vec<Port> = higher.flat_map(|other| other.ends).filter(inside).collect();
    cuts.extend(arc.ends);
    cuts.stable_sort_by(|a, b| a.word.cmp(&b.word).then(a.offset.total_cmp(&b.offset)));
    let longest = cuts.windows(2).max_by_key(|cut| cut[1].word - cut[0].word);
    longest.map_or(arc.ends, |cut| [cut[0], cut[1]])
}
