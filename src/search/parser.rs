//! Reads a request by recursive descent.

use std::str::FromStr;

use regex_lite::Regex;

use super::lexer::{Token, tokens};
use super::request::{Clause, Demand, Graph, Relation, Test, Value};
use super::{Request, SearchError};

type Parsed<T> = Result<T, SearchError>;

/// The matcher recurses once for each node.
const MOST_NODES: usize = 32;

impl FromStr for Request {
    type Err = SearchError;

    fn from_str(text: &str) -> Parsed<Self> {
        let mut rest = tokens(text)?;
        rest.reverse();
        let mut parser = Parser {
            rest,
            ..Parser::default()
        };
        let mut request = Self::default();
        // Filters are read last, since they may name the nodes of a pattern that follows them.
        let mut filters = Vec::new();
        loop {
            match parser.peek(0) {
                Token::Name(word) if word == "pattern" => {
                    parser.next();
                    request.pattern.clauses.extend(parser.block()?);
                }
                Token::Name(word) if word == "with" || word == "without" => {
                    let wanted = parser.next() == Token::Name("with".into());
                    let end = parser.rest.iter().rposition(|t| *t == Token::Sign("}"));
                    filters.push((wanted, parser.rest.split_off(end.unwrap_or(0))));
                }
                Token::Name(word) if parser.peek(1) == &Token::Sign("{") => {
                    return unsupported(format!("“{word} {{ }}”"));
                }
                Token::End if !(parser.names.is_empty() && filters.is_empty()) => break,
                _ => return parser.needs("pattern { … }, with { … } or without { … }"),
            }
        }
        request.pattern.names = parser.finish(0)?;
        for (wanted, rest) in filters {
            let mut parser = Parser {
                rest,
                names: request.pattern.names.clone(),
                ..Parser::default()
            };
            let clauses = parser.block()?;
            let names = parser.finish(request.pattern.names.len())?;
            request.filters.push((wanted, Graph { names, clauses }));
        }
        Ok(request)
    }
}

fn unsupported<T>(what: impl Into<String>) -> Parsed<T> {
    Err(SearchError::Unsupported(what.into()))
}

#[derive(Default)]
struct Parser {
    /// The tokens to come, last first.
    rest: Vec<Token>,
    names: Vec<String>,
    /// The nodes that a node or edge clause has named, which alone bring one into being.
    declared: Vec<usize>,
    edge_names: Vec<String>,
}

impl Parser {
    fn peek(&self, ahead: usize) -> &Token {
        self.rest.iter().rev().nth(ahead).unwrap_or(&Token::End)
    }

    fn next(&mut self) -> Token {
        self.rest.pop().unwrap_or(Token::End)
    }

    fn eat(&mut self, sign: &'static str) -> bool {
        self.rest
            .pop_if(|next| *next == Token::Sign(sign))
            .is_some()
    }

    fn needs<T>(&self, expected: &'static str) -> Parsed<T> {
        let found = self.peek(0).to_string();
        Err(SearchError::Syntax { expected, found })
    }

    fn expect(&mut self, sign: &'static str, expected: &'static str) -> Parsed<()> {
        match self.eat(sign) {
            true => Ok(()),
            false => self.needs(expected),
        }
    }

    fn name(&mut self, expected: &'static str) -> Parsed<String> {
        match self.rest.pop_if(|next| matches!(next, Token::Name(_))) {
            Some(Token::Name(name)) => Ok(name),
            _ => self.needs(expected),
        }
    }

    /// The names after the first `inherited`.
    fn finish(mut self, inherited: usize) -> Parsed<Vec<String>> {
        match (inherited..self.names.len()).find(|node| !self.declared.contains(node)) {
            Some(node) => Err(SearchError::UnknownNode(self.names.swap_remove(node))),
            None => Ok(self.names.split_off(inherited)),
        }
    }

    fn block(&mut self) -> Parsed<Vec<Clause>> {
        self.expect("{", "“{”")?;
        let mut clauses = Vec::new();
        while !self.eat("}") {
            if !self.eat(";") {
                clauses.push(self.clause()?);
            }
        }
        Ok(clauses)
    }

    fn node(&mut self) -> Parsed<usize> {
        let name = self.name("a node’s name, or “}”")?;
        match self.peek(0) {
            Token::Sign("$") => return unsupported(format!("the non-injective node “{name}$”")),
            Token::Sign("(") => return unsupported(format!("the function “{name}( )”")),
            Token::Sign(".") if name == "meta" => return unsupported("“meta”"),
            _ if self.edge_names.contains(&name) => {
                return unsupported(format!("a constraint on the edge “{name}”"));
            }
            _ => {}
        }
        if !self.names.contains(&name) {
            self.names.push(name.clone());
        }
        if self.names.len() > MOST_NODES {
            return unsupported(format!("more than {MOST_NODES} nodes"));
        }
        Ok(self.names.iter().take_while(|old| **old != name).count())
    }

    fn end_of_edge(&mut self) -> Parsed<Option<usize>> {
        (!self.eat("*")).then(|| self.node()).transpose()
    }

    /// Skips the `e:` before an edge, however it is spaced.
    fn edge_name(&mut self) {
        if matches!(self.peek(1), Token::Name(next) if next.starts_with(':'))
            && let (Token::Name(first), Token::Name(second)) = (self.next(), self.next())
        {
            self.rest.push(Token::Name(first + &second));
        }
        if let Token::Name(text) = self.peek(0).clone()
            && let Some((name, head)) = text.split_once(':')
        {
            self.next();
            self.edge_names.push(name.into());
            (self.rest).extend((!head.is_empty()).then(|| Token::Name(head.into())));
        }
    }

    fn clause(&mut self) -> Parsed<Clause> {
        self.edge_name();
        let head = self.end_of_edge()?;
        let clause = match (head, self.peek(0).clone()) {
            (_, Token::Sign("->" | "-[")) => {
                let label = self.label()?;
                let dependent = self.end_of_edge()?;
                if head.or(dependent).is_none() {
                    return unsupported("an edge with “*” at both ends");
                }
                Clause::Edge {
                    head,
                    dependent,
                    label,
                }
            }
            (Some(node), Token::Sign("[")) => Clause::Node(node, self.alternatives()?),
            (Some(node), Token::Sign(".")) => return self.comparison(node),
            (Some(node), Token::Sign(sign @ ("<" | "<<" | ">" | ">>" | "->>"))) => {
                self.next();
                let other = self.node()?;
                match sign {
                    "<" => Clause::Pair(node, Relation::JustBefore, other),
                    "<<" => Clause::Pair(node, Relation::Before, other),
                    ">" => Clause::Pair(other, Relation::JustBefore, node),
                    ">>" => Clause::Pair(other, Relation::Before, node),
                    _ => Clause::Pair(node, Relation::Dominates, other),
                }
            }
            (_, Token::Sign("><")) => return unsupported("the test for crossing edges, “><”"),
            _ => return self.needs("[features], an edge, or an order such as <<"),
        };
        self.declared.extend(clause.nodes());
        Ok(clause)
    }

    /// `->`, `-[a|b]->`, `-[^a|b]->` or `-[1=a, !2]->`.
    fn label(&mut self) -> Parsed<Vec<Test>> {
        if self.next() == Token::Sign("->") {
            return Ok(Vec::new());
        }
        let by_parts = self.peek(0) == &Token::Sign("!")
            || matches!(self.peek(1), Token::Sign("=" | "<>" | ","));
        if by_parts {
            let tests = self.tests("]->")?;
            return match tests.iter().find(|t| t.name != "1" && t.name != "2") {
                Some(test) => unsupported(format!("the edge feature “{}”", test.name)),
                None => Ok(tests),
            };
        }
        let (negated, values) = (self.eat("^"), self.values()?);
        if (values.iter()).any(|value| matches!(value, Value::Text(t) if t.starts_with("E:"))) {
            return unsupported("enhanced edges, “E:”");
        }
        self.expect("]->", "“]->”")?;
        let demand = match negated {
            true => Demand::NoneOf(values),
            false => Demand::OneOf(values),
        };
        let name = "label".into();
        Ok(vec![Test { name, demand }])
    }

    /// `[…]`, or `[…]|[…]`.
    fn alternatives(&mut self) -> Parsed<Vec<Vec<Test>>> {
        let mut alternatives = Vec::new();
        while alternatives.is_empty() || self.eat("|") {
            self.expect("[", "“[”")?;
            alternatives.push(self.tests("]")?);
        }
        Ok(alternatives)
    }

    fn tests(&mut self, close: &'static str) -> Parsed<Vec<Test>> {
        let mut tests = Vec::new();
        while !self.eat(close) {
            if !tests.is_empty() {
                self.expect(",", "a comma or a closing bracket")?;
            }
            let (absent, name) = (self.eat("!"), self.feature()?);
            let demand = match absent {
                true => Demand::Absent,
                false => self.demand()?,
            };
            tests.push(Test { name, demand });
        }
        Ok(tests)
    }

    /// A feature's name as a file has it: Grew writes `Number[psor]` as `Number__psor`.
    fn feature(&mut self) -> Parsed<String> {
        let name = self.name("a feature’s name")?;
        match (name.as_str(), name.split_once("__")) {
            ("textform" | "wordform" | "deprel" | "head" | "deps", _) | (_, Some(("", _))) => {
                unsupported(format!("the feature “{name}”"))
            }
            (_, Some((feature, layer))) => Ok(format!("{feature}[{layer}]")),
            _ => Ok(name),
        }
    }

    fn demand(&mut self) -> Parsed<Demand> {
        if let Token::Sign(sign @ ("<" | ">" | "<=" | ">=")) = self.peek(0) {
            unsupported(format!("the comparison of numbers, “{sign}”"))
        } else if self.eat("<>") {
            self.values().map(Demand::NoneOf)
        } else if self.eat("=") && !self.eat("*") {
            self.values().map(Demand::OneOf)
        } else {
            Ok(Demand::NoneOf(Vec::new()))
        }
    }

    fn values(&mut self) -> Parsed<Vec<Value>> {
        let mut values = Vec::new();
        while values.is_empty() || self.eat("|") {
            values.push(match self.peek(0).clone() {
                Token::Name(text) | Token::Quoted(text) => Value::Text(text),
                Token::Regex(pattern) => match Regex::new(&format!("^(?:{pattern})$")) {
                    Ok(regex) => Value::Regex(regex),
                    Err(error) => {
                        let cause = error.to_string();
                        return Err(SearchError::Regex { pattern, cause });
                    }
                },
                _ => return self.needs("a value"),
            });
            self.next();
        }
        Ok(values)
    }

    /// `.lemma = M.lemma` or `.upos <> VERB`, after a node's name.
    fn comparison(&mut self, node: usize) -> Parsed<Clause> {
        self.next();
        let name = self.feature()?;
        if let (Token::Sign(sign @ ("=" | "<>")), Token::Sign(".")) = (self.peek(0), self.peek(2)) {
            let same = *sign == "=";
            self.next();
            let other = self.node()?;
            self.next();
            let names = [name, self.feature()?];
            return Ok(Clause::Pair(node, Relation::Compare { names, same }, other));
        }
        let demand = self.demand()?;
        Ok(Clause::Node(node, vec![vec![Test { name, demand }]]))
    }
}
