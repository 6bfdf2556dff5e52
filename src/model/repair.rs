//! Mends a tree that breaks a rule of UD, by the changes that cost the model least.

use crate::corpus::ud::{Node, Rule, Violation, violations};
use crate::corpus::{ROOT_LABEL, Sentence};
use crate::learn::best;
use crate::parse::{Search, is_below};
use crate::sort::StableSort;

/// Turns the scores of tags and labels into rough log-probabilities, the unit of all costs.
const INVERSE_TEMPERATURE: f32 = 2.5;
/// How many tags, labels or heads are tried for a word.
const RIVALS: usize = 4;
/// The cost of a head that the parser did not consider.
const UNLIKELY_HEAD: f32 = 7.0;
/// What mending one more violation is expected to cost.
const EXPECTED_COST: f32 = 3.0;
/// Beside a pin, the user may well mean what breaks the rule, so only a cheap change is made.
const MOST_BESIDE_A_PIN: f32 = 9.0;
/// How many sets of changes are followed up for one violation.
const MOST_STEPS: usize = 16;
/// After this many violations that cannot be mended, a sentence is left as it is.
const MOST_FAILURES: usize = 8;

/// Whether a tree must keep to a rule. The others are about columns that are filled in later.
pub(super) fn binds(rule: Rule) -> bool {
    !rule.is_warning() && rule != Rule::SplitWordTypo
}

/// What the rules see of a sentence. Its features are left out, since they must not sway a parse.
pub(super) fn nodes(sentence: &Sentence) -> Vec<Node<'_>> {
    let words = sentence.words.iter();
    words
        .map(|word| Node {
            tag: word.upos.as_deref(),
            head: word.head,
            label: word.deprel.as_deref(),
            feats: None,
        })
        .collect()
}

/// What a model would choose instead. Words count from 1.
pub(super) struct Choices<'a> {
    /// The rules that need not be kept.
    pub waived: &'a [Rule],
    /// The sentence before its heads and labels were filled in.
    pub pins: &'a [Pin],
    pub tags: &'a [String],
    /// By word; empty for a pinned tag.
    pub tag_scores: &'a [Vec<f32>],
    pub labels: &'a [String],
    /// Scores the labels of a word in a tree.
    pub label_scores: &'a dyn Fn(&[usize], usize) -> Vec<f32>,
    /// The search that found the heads, and its inverse temperature. Without it, no head moves.
    pub search: Option<(&'a Search, f32)>,
}

/// Which parts of a word's arc were given.
#[derive(Clone, Copy)]
pub(super) struct Pin {
    pub head: bool,
    pub label: bool,
}

/// A tree after some changes.
struct State<'a> {
    nodes: Vec<Node<'a>>,
    cost: f32,
    broken: Vec<Violation>,
}

impl<'a> Choices<'a> {
    /// The tree with as few violations as can be found, or `None` if it has none to begin with.
    pub(super) fn mend(&self, nodes: Vec<Node<'a>>) -> Option<Vec<Node<'a>>> {
        let mut state = self.state(nodes, 0.0);
        if state.broken.is_empty() {
            return None;
        }
        let mut failed = Vec::new();
        while let Some(&violation) = state.broken.iter().find(|one| !failed.contains(*one))
            && failed.len() < MOST_FAILURES
        {
            match self.without(&state, violation) {
                Some(mended) => {
                    state = State {
                        cost: 0.0,
                        ..mended
                    }
                }
                None => failed.push(violation),
            }
        }
        Some(state.nodes)
    }

    fn state(&self, nodes: Vec<Node<'a>>, cost: f32) -> State<'a> {
        let mut broken = violations(&nodes);
        broken.retain(|one| binds(one.rule) && !self.waived.contains(&one.rule));
        State {
            nodes,
            cost,
            broken,
        }
    }

    /// A best-first search for changes that end `violation` and leave no new one.
    fn without(&self, start: &State<'a>, violation: Violation) -> Option<State<'a>> {
        let is_pinned = |word: usize| {
            let Pin { head, label } = self.pins[word - 1];
            head || label
        };
        let limit = match involved(violation).any(is_pinned) {
            true => MOST_BESIDE_A_PIN,
            false => f32::INFINITY,
        };
        let open = |state: &State| {
            let mut broken = state.broken.iter().copied();
            broken.find(|one| *one == violation || !start.broken.contains(one))
        };
        let mut frontier = self.successors(start, violation);
        let mut seen = Vec::new();
        for _ in 0..MOST_STEPS {
            frontier.retain(|state| state.cost <= limit && !seen.contains(&state.nodes));
            let merit = |state: &State| -state.cost - EXPECTED_COST * state.broken.len() as f32;
            let merits: Vec<_> = frontier.iter().map(merit).collect();
            let state = (!merits.is_empty()).then(|| frontier.swap_remove(best(&merits)))?;
            let Some(next) = open(&state) else {
                return Some(state);
            };
            frontier.extend(self.successors(&state, next));
            seen.push(state.nodes);
        }
        frontier.retain(|state| state.cost <= limit && open(state).is_none());
        frontier
            .into_iter()
            .min_by(|a, b| a.cost.total_cmp(&b.cost))
    }

    /// Each change to one word of the violation that ends it.
    fn successors(&self, state: &State<'a>, violation: Violation) -> Vec<State<'a>> {
        let heads = std::iter::once(0).chain(state.nodes.iter().map(|node| node.head.unwrap_or(0)));
        let heads: Vec<_> = heads.collect();
        let mut found = Vec::new();
        for word in involved(violation) {
            for (node, cost) in self.changes(state.nodes[word - 1], word, &heads) {
                let mut nodes = state.nodes.clone();
                nodes[word - 1] = node;
                let next = self.state(nodes, state.cost + cost.max(0.0));
                if !next.broken.contains(&violation) {
                    found.push(next);
                }
            }
        }
        found
    }

    /// The word with another tag, label or head, each with its cost.
    fn changes(&self, node: Node<'a>, word: usize, heads: &[usize]) -> Vec<(Node<'a>, f32)> {
        let mut changes = Vec::new();
        for (tag, cost) in rivals(self.tags, &self.tag_scores[word - 1], node.tag) {
            changes.push((Node { tag, ..node }, cost));
        }
        if node.label == Some(ROOT_LABEL) {
            return changes;
        }
        let pin = self.pins[word - 1];
        if !pin.label {
            let scores = (self.label_scores)(heads, word);
            for (label, cost) in rivals(self.labels, &scores, node.label) {
                changes.push((Node { label, ..node }, cost));
            }
        }
        let mut moved = heads.to_vec();
        for (head, cost) in self
            .other_heads(word, heads)
            .into_iter()
            .filter(|_| !pin.head)
        {
            moved[word] = head;
            let label = match pin.label {
                true => node.label,
                false => Some(self.labels[best(&(self.label_scores)(&moved, word))].as_str()),
            };
            let head = Some(head);
            changes.push((
                Node {
                    head,
                    label,
                    ..node
                },
                cost,
            ));
        }
        changes
    }

    /// The parser's rivals, the word's grandparent, and the words whose phrases touch it.
    fn other_heads(&self, word: usize, heads: &[usize]) -> Vec<(usize, f32)> {
        let Some((search, inverse_temperature)) = self.search else {
            return Vec::new();
        };
        let mut arcs = search.arc_scores(word);
        let own = arcs
            .iter()
            .find(|arc| arc.0 == heads[word])
            .map(|arc| arc.1);
        arcs.stable_sort_by(|a, b| b.1.total_cmp(&a.1));
        arcs.truncate(RIVALS);
        let cost = |score: f32| own.map_or(0.0, |own| inverse_temperature * (own - score));
        let mut found: Vec<_> = arcs
            .iter()
            .map(|&(head, score)| (head, cost(score)))
            .collect();
        let neighbours = [word - 1, word + 1]
            .into_iter()
            .filter(|&at| at < heads.len());
        let above = |at: usize| std::iter::successors(Some(at), |&at| Some(heads[at])).take(3);
        for head in std::iter::once(heads[heads[word]]).chain(neighbours.flat_map(above)) {
            if found.iter().all(|arc| arc.0 != head) {
                found.push((head, UNLIKELY_HEAD));
            }
        }
        found.retain(|&(head, _)| head != 0 && head != heads[word] && !is_below(heads, head, word));
        found
    }
}

fn involved(violation: Violation) -> impl Iterator<Item = usize> {
    std::iter::once(violation.word).chain(violation.other)
}

/// The best few names but `own`, each with what it loses against that.
fn rivals<'a>(
    names: &'a [String],
    scores: &[f32],
    own: Option<&str>,
) -> Vec<(Option<&'a str>, f32)> {
    let scored = names
        .iter()
        .map(|name| Some(name.as_str()))
        .zip(scores.iter().copied());
    let (own, mut others): (Vec<_>, Vec<_>) = scored.partition(|(name, _)| *name == own);
    others.stable_sort_by(|a, b| b.1.total_cmp(&a.1));
    others.truncate(RIVALS);
    let own = own.first().map_or(0.0, |own| own.1);
    others
        .iter_mut()
        .for_each(|other| other.1 = INVERSE_TEMPERATURE * (own - other.1));
    others
}
