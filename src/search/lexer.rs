//! A request's text, cut into tokens.

use std::fmt;

use super::SearchError;

/// The longer of two that start alike comes first.
const SIGNS: [&str; 27] = [
    "]->", "->>", "-[", "->", "<<", ">>", "<>", "><", "<=", ">=", "{", "}", "[", "]", "(", ")",
    ";", ",", "|", "=", "<", ">", "!", "^", "*", ".", "$",
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Name(String),
    Quoted(String),
    /// In the syntax of Perl, whichever way it was written.
    Regex(String),
    Sign(&'static str),
    End,
}

impl fmt::Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(text) | Self::Quoted(text) | Self::Regex(text) => write!(f, "“{text}”"),
            Self::Sign(sign) => write!(f, "“{sign}”"),
            Self::End => f.write_str("its end"),
        }
    }
}

pub(super) fn tokens(mut text: &str) -> Result<Vec<Token>, SearchError> {
    let mut tokens = Vec::new();
    loop {
        text = text.trim_start();
        let token;
        (token, text) = if text.is_empty() {
            return Ok(tokens);
        } else if text.starts_with('%') {
            text = text.split_once('\n').map_or("", |(_, rest)| rest);
            continue;
        } else if let Some(rest) = text.strip_prefix("re\"") {
            let (body, rest) = until(rest, '"')?;
            (Token::Regex(from_ocaml(body)), rest)
        } else if let Some(rest) = text.strip_prefix('/') {
            let (body, rest) = until(rest, '/')?;
            let (flags, rest) = rest.strip_prefix('i').map_or(("", rest), |r| ("(?i)", r));
            (Token::Regex(format!("{flags}{body}")), rest)
        } else if let Some(rest) = text.strip_prefix('"') {
            let (body, rest) = until(rest, '"')?;
            (Token::Quoted(unescape(body)), rest)
        } else if let Some(sign) = SIGNS.into_iter().find(|sign| text.starts_with(sign)) {
            (Token::Sign(sign), &text[sign.len()..])
        } else {
            let (name, rest) = text.split_at(name_length(text));
            if name.is_empty() {
                return Err(SearchError::Syntax {
                    expected: "a name, or text in straight quotation marks",
                    found: format!("“{}”", String::from_iter(text.chars().next())),
                });
            }
            (Token::Name(name.into()), rest)
        };
        tokens.push(token);
    }
}

/// A name may hold a hyphen, unless that begins an arrow.
fn name_length(text: &str) -> usize {
    let ends = |&(at, c): &(usize, char)| match c {
        '-' => text[at + 1..].starts_with(['[', '>']),
        _ if c.is_ascii() => !c.is_alphanumeric() && !"_:@'".contains(c),
        _ => c.is_whitespace() || "“”‘’".contains(c),
    };
    text.char_indices()
        .find(ends)
        .map_or(text.len(), |end| end.0)
}

/// The text before and after the first `close` that no backslash escapes.
fn until(text: &str, close: char) -> Result<(&str, &str), SearchError> {
    let mut characters = text.char_indices();
    while let Some((at, c)) = characters.next() {
        if c == close {
            return Ok((&text[..at], &text[at + 1..]));
        } else if c == '\\' {
            characters.next();
        }
    }
    Err(SearchError::Syntax {
        expected: "a closing quotation mark or slash",
        found: Token::End.to_string(),
    })
}

fn unescape(body: &str) -> String {
    let mut characters = body.chars();
    let next = || match characters.next()? {
        '\\' => characters.next(),
        c => Some(c),
    };
    std::iter::from_fn(next).collect()
}

/// In `re"…"`, brackets and bars are special only after a backslash.
fn from_ocaml(body: &str) -> String {
    let (mut perl, mut characters) = (String::new(), body.chars());
    while let Some(c) = characters.next() {
        match c {
            '\\' => match characters.next() {
                Some(c @ ('(' | ')' | '|')) => perl.push(c),
                other => perl.extend(std::iter::once('\\').chain(other)),
            },
            '(' | ')' | '|' | '{' | '}' => perl.extend(['\\', c]),
            _ => perl.push(c),
        }
    }
    perl
}
