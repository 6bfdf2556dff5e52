//! A request, once it is read.

use regex_lite::Regex;

/// What to look for. Read one with [`str::parse`]; `docs/search.md` has the syntax.
#[derive(Clone, Debug, Default)]
pub struct Request {
    pub(super) pattern: Graph,
    /// Each `with` (true) or `without` (false). Its nodes are numbered after the pattern's.
    pub(super) filters: Vec<(bool, Graph)>,
}

/// The clauses between one pair of braces.
#[derive(Clone, Debug, Default)]
pub(super) struct Graph {
    /// The nodes that it introduces.
    pub names: Vec<String>,
    pub clauses: Vec<Clause>,
}

#[derive(Clone, Debug)]
pub(super) enum Clause {
    /// The word passes all the tests of one of the alternatives.
    Node(usize, Vec<Vec<Test>>),
    /// An arc whose label passes the tests. An end that is `None` may be any word.
    Edge {
        head: Option<usize>,
        dependent: Option<usize>,
        label: Vec<Test>,
    },
    Pair(usize, Relation, usize),
}

#[derive(Clone, Debug)]
pub(super) enum Relation {
    JustBefore,
    Before,
    Dominates,
    /// Both words have the named features, with the same value or with different ones.
    Compare {
        names: [String; 2],
        same: bool,
    },
}

/// A demand on one feature of a word, or on one part of a label.
#[derive(Clone, Debug)]
pub(super) struct Test {
    pub name: String,
    pub demand: Demand,
}

#[derive(Clone, Debug)]
pub(super) enum Demand {
    Absent,
    OneOf(Vec<Value>),
    /// It is there, with some other value.
    NoneOf(Vec<Value>),
}

#[derive(Clone, Debug)]
pub(super) enum Value {
    Text(String),
    /// In lower case, to match text in any case.
    Caseless(String),
    Regex(Regex),
}

impl Test {
    pub fn passes(&self, found: Option<&str>) -> bool {
        let among = |values: &[Value], found: &str| {
            values.iter().any(|value| match value {
                Value::Text(text) => text == found,
                Value::Caseless(text) => lower(found).eq(text.chars()),
                Value::Regex(regex) => regex.is_match(found),
            })
        };
        match &self.demand {
            Demand::Absent => found.is_none(),
            Demand::OneOf(values) => found.is_some_and(|found| among(values, found)),
            Demand::NoneOf(values) => found.is_some_and(|found| !among(values, found)),
        }
    }
}

fn lower(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(char::to_lowercase)
}

impl Clause {
    /// The nodes that it is about.
    pub fn nodes(&self) -> impl Iterator<Item = usize> {
        let ends = match *self {
            Self::Node(node, _) => [Some(node), None],
            Self::Edge {
                head, dependent, ..
            } => [head, dependent],
            Self::Pair(first, _, second) => [Some(first), Some(second)],
        };
        ends.into_iter().flatten()
    }
}

impl Request {
    /// Finds single words, under the name `X`. What is empty may be anything, and the case of
    /// `form` does not count.
    pub fn word(form: &str, lemma: &str, tag: &str, label: &str) -> Self {
        let test = |name: &str, text: &str| {
            let value = match name {
                "form" => Value::Caseless(lower(text).collect()),
                _ => Value::Text(text.into()),
            };
            (!text.is_empty()).then(|| Test {
                name: name.into(),
                demand: Demand::OneOf(vec![value]),
            })
        };
        let no_anchor = Test {
            name: "form".into(),
            demand: Demand::NoneOf(vec![Value::Text(super::matcher::ANCHOR.into())]),
        };
        let tests = [test("form", form), test("lemma", lemma), test("upos", tag)];
        let tests = tests.into_iter().flatten().chain([no_anchor]).collect();
        let edge = test("label", label).map(|label| Clause::Edge {
            head: None,
            dependent: Some(0),
            label: vec![label],
        });
        let mut clauses = vec![Clause::Node(0, vec![tests])];
        clauses.extend(edge);
        Self {
            pattern: Graph {
                names: vec!["X".into()],
                clauses,
            },
            filters: Vec::new(),
        }
    }

    /// The names of the pattern's nodes, in the order in which a match gives their words.
    pub fn nodes(&self) -> impl Iterator<Item = &str> {
        self.pattern.names.iter().map(String::as_str)
    }

    /// The nodes whose incoming arc is part of the pattern.
    pub(crate) fn dependents(&self) -> impl Iterator<Item = usize> {
        let clauses = self.pattern.clauses.iter();
        clauses.filter_map(|clause| match clause {
            Clause::Edge { dependent, .. } => *dependent,
            _ => None,
        })
    }
}
