//! Finds a request's matches by backtracking, within a budget of steps.

use super::request::{Clause, Graph, Relation, Test};
use super::{Request, Row, SearchError};
use crate::corpus::Sentence;

/// The spelling of word 0.
pub(super) const ANCHOR: &str = "__0__";
/// The steps that may be saved up for a hard sentence, and that each word adds.
const MOST_STEPS: usize = 4_000_000;
const STEPS_PER_WORD: usize = 200;

/// One run of a request over any number of sentences. Its work stays in step with their length.
#[derive(Debug)]
pub struct Search<'r> {
    pattern: Vec<Step<'r>>,
    filters: Vec<(bool, Vec<Step<'r>>)>,
    nodes: usize,
    steps_left: usize,
}

#[derive(Clone, Copy, Debug)]
enum Step<'r> {
    Bind(usize, Candidates),
    Check(&'r Clause),
}

/// The words to try for a node, given those of the nodes before it.
#[derive(Clone, Copy, Debug)]
enum Candidates {
    All,
    HeadOf(usize),
    DependentsOf(usize),
}

/// Binds the nodes after the first `inherited`, along edges wherever it can, and checks each
/// clause as soon as its nodes are bound.
fn plan(graph: &Graph, inherited: usize) -> Vec<Step<'_>> {
    let mut bound = vec![true; inherited];
    bound.resize(inherited + graph.names.len(), false);
    let (mut steps, mut waiting) = (Vec::new(), Vec::from_iter(&graph.clauses));
    loop {
        waiting.retain(|clause| {
            let ready = clause.nodes().all(|node| bound[node]);
            steps.extend(ready.then_some(Step::Check(clause)));
            !ready
        });
        let along_edge = waiting.iter().find_map(|clause| match **clause {
            Clause::Edge {
                head: Some(head),
                dependent: Some(dependent),
                ..
            } if bound[head] != bound[dependent] => Some(match bound[head] {
                true => (dependent, Candidates::DependentsOf(head)),
                false => (head, Candidates::HeadOf(dependent)),
            }),
            _ => None,
        });
        let first_free = || Some((bound.iter().position(|&bound| !bound)?, Candidates::All));
        let Some((node, candidates)) = along_edge.or_else(first_free) else {
            return steps;
        };
        bound[node] = true;
        steps.push(Step::Bind(node, candidates));
    }
}

impl<'r> Search<'r> {
    /// A search that has seen no sentence yet.
    pub fn new(request: &'r Request) -> Self {
        let nodes = request.pattern.names.len();
        let filters = request.filters.iter();
        Self {
            pattern: plan(&request.pattern, 0),
            filters: (filters.map(|(wanted, graph)| (*wanted, plan(graph, nodes)))).collect(),
            nodes,
            steps_left: MOST_STEPS,
        }
    }

    /// Every match in `sentence`: the number of a word for each of [`Request::nodes`].
    ///
    /// # Errors
    /// If the request can be tried in too many ways.
    pub fn matches(&mut self, sentence: &Sentence) -> Result<Vec<Vec<usize>>, SearchError> {
        let mut matches = Vec::new();
        let rows = Vec::from_iter(sentence.words.iter().map(Row::from));
        self.each_match(&rows, &mut |words| matches.push(words.to_vec()))?;
        Ok(matches)
    }

    pub(crate) fn each_match(
        &mut self,
        rows: &[Row],
        hear: &mut dyn FnMut(&[usize]),
    ) -> Result<(), SearchError> {
        let steps_left = MOST_STEPS.min(self.steps_left + STEPS_PER_WORD * rows.len());
        let mut walk = Walk::new(rows, steps_left);
        walk.run(&self.pattern, &mut |walk| {
            for (wanted, steps) in &self.filters {
                if walk.run(steps, &mut |_| Ok(true))? != *wanted {
                    return Ok(false);
                }
            }
            hear(&walk.words[..self.nodes]);
            Ok(false)
        })?;
        self.steps_left = walk.steps_left;
        Ok(())
    }
}

/// Hears of a whole match, and says whether that is enough.
type Done<'d, 'a> = dyn FnMut(&mut Walk<'a>) -> Result<bool, SearchError> + 'd;

/// The state of the search in one sentence.
struct Walk<'a> {
    /// By number, so the anchor comes first.
    rows: Vec<Row<'a>>,
    /// Each word's first dependent, and its next sibling.
    family: Vec<(Option<usize>, Option<usize>)>,
    /// The word of each node that is bound.
    words: Vec<usize>,
    taken: Vec<bool>,
    steps_left: usize,
}

impl<'a> Walk<'a> {
    fn new(words: &[Row<'a>], steps_left: usize) -> Self {
        let anchor = Row {
            form: ANCHOR,
            ..Row::default()
        };
        let mut rows = [&[anchor], words].concat();
        let mut family = vec![(None, None); rows.len()];
        for (word, row) in rows.iter_mut().enumerate().rev() {
            row.head.take_if(|head| *head >= family.len());
            if let Some(head) = row.head {
                family[word].1 = family[head].0.replace(word);
            }
        }
        Self {
            taken: vec![false; rows.len()],
            rows,
            family,
            words: Vec::new(),
            steps_left,
        }
    }

    /// Tries every way through `steps`, until `done` has had enough. Returns whether it has.
    fn run(&mut self, mut steps: &[Step], done: &mut Done<'_, 'a>) -> Result<bool, SearchError> {
        while let [Step::Check(clause), rest @ ..] = steps {
            self.spend()?;
            if !self.holds(clause) {
                return Ok(false);
            }
            steps = rest;
        }
        let [Step::Bind(node, candidates), ref rest @ ..] = *steps else {
            return done(self);
        };
        self.words.resize(self.words.len().max(node + 1), 0);
        let mut next = match candidates {
            Candidates::All => Some(0),
            Candidates::HeadOf(other) => self.rows[self.words[other]].head,
            Candidates::DependentsOf(other) => self.family[self.words[other]].0,
        };
        while let Some(word) = next {
            self.spend()?;
            if !std::mem::replace(&mut self.taken[word], true) {
                self.words[node] = word;
                let enough = self.run(rest, done)?;
                self.taken[word] = false;
                if enough {
                    return Ok(true);
                }
            }
            next = match candidates {
                Candidates::All => Some(word + 1).filter(|&next| next < self.rows.len()),
                Candidates::HeadOf(_) => None,
                Candidates::DependentsOf(_) => self.family[word].1,
            };
        }
        Ok(false)
    }

    fn spend(&mut self) -> Result<(), SearchError> {
        self.steps_left = (self.steps_left.checked_sub(1)).ok_or(SearchError::TooManyWays)?;
        Ok(())
    }

    fn holds(&self, clause: &Clause) -> bool {
        let row = |node: usize| &self.rows[self.words[node]];
        match clause {
            Clause::Node(node, alternatives) => {
                let passes = |test: &Test| test.passes(row(*node).feature(&test.name));
                alternatives.iter().any(|tests| tests.iter().all(passes))
            }
            Clause::Edge {
                head,
                dependent,
                label,
            } => {
                let head = head.map(|node| self.words[node]);
                let fits = |word: usize| {
                    let row = &self.rows[word];
                    (row.head).is_some_and(|found| head.is_none_or(|head| head == found))
                        && (label.iter()).all(|test| test.passes(row.label_part(&test.name)))
                };
                match dependent {
                    Some(node) => fits(self.words[*node]),
                    None => {
                        let first = head.and_then(|head| self.family[head].0);
                        std::iter::successors(first, |&word| self.family[word].1).any(fits)
                    }
                }
            }
            Clause::Pair(first, relation, second) => {
                let (a, b) = (self.words[*first], self.words[*second]);
                match relation {
                    Relation::JustBefore => a + 1 == b,
                    Relation::Before => a < b,
                    Relation::Dominates => {
                        let above = |&word: &usize| self.rows[word].head;
                        let ancestors = std::iter::successors(above(&b), above);
                        ancestors.take(self.rows.len()).any(|word| word == a)
                    }
                    Relation::Compare { names, same } => (row(*first).feature(&names[0]))
                        .zip(row(*second).feature(&names[1]))
                        .is_some_and(|(a, b)| (a == b) == *same),
                }
            }
        }
    }
}
