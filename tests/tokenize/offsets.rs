//! The way back from tokens to the text.

use regraft::corpus::{Sentence, Word};
use regraft::intake::{Format, Options, read_bytes, read_text};
use regraft::tokenize::Unit;

use crate::notation::ENGLISH;

pub fn located(text: &str, from: Format, unit: Unit) -> Vec<Sentence> {
    let mut options = Options::from(from);
    options.offsets = Some(unit);
    read_text(text, options, &ENGLISH)
        .unwrap_or_default()
        .sentences
}

fn rows(sentences: &[Sentence]) -> impl Iterator<Item = &Word> {
    sentences.iter().flat_map(|sentence| {
        sentence.tokens().map(|token| {
            let range = sentence
                .multiwords
                .iter()
                .find(|range| range.first == token.first);
            range.map_or(&sentence.words[token.first - 1], |range| &range.token)
        })
    })
}

fn item(row: &Word, key: &str) -> Option<String> {
    let mut items = row.misc.as_deref()?.split('|');
    let mut escaped = items
        .find_map(|item| item.strip_prefix(key)?.strip_prefix('='))?
        .chars();
    let mut value = String::new();
    while let Some(c) = escaped.next() {
        value.push(match (c == '\\').then(|| escaped.next().unwrap()) {
            None => c,
            Some('u') => {
                let digits: String = escaped.by_ref().take(4).collect();
                char::from_u32(u32::from_str_radix(&digits, 16).unwrap()).unwrap()
            }
            Some(code) => " \t\r\n|\\"
                .chars()
                .nth("strnp\\".find(code).unwrap())
                .unwrap(),
        });
    }
    Some(value)
}

/// The text, as UDPipe would rebuild it.
pub fn rebuilt(sentences: &[Sentence]) -> String {
    let token = |row: &Word| {
        let usual = if row.space_after() { " " } else { "" };
        item(row, "SpacesBefore").unwrap_or_default()
            + &item(row, "SpacesInToken").unwrap_or_else(|| row.form.clone())
            + &item(row, "SpacesAfter").unwrap_or_else(|| usual.into())
    };
    rows(sentences).map(token).collect()
}

fn ranges(sentences: &[Sentence]) -> String {
    let range = |row: &Word| format!("{}@{}", row.form, item(row, "TokenRange").unwrap());
    rows(sentences).map(range).collect::<Vec<_>>().join(" ")
}

#[test]
fn ranges_count_the_input_as_it_was_written() {
    let text = " We'll 🎉\r\n\r\nZoe\u{308}  \x1b[1mre-\nran\x1b[0m.";
    assert_eq!(
        ranges(&located(text, Format::Text, Unit::Characters)),
        "We'll@1:6 🎉@7:8 Zoë@12:16 reran@22:29 .@33:34"
    );
    assert_eq!(
        ranges(&located("\u{feff}🎉 a.b", Format::Tokens, Unit::Utf16)),
        "🎉@1:3 a.b@4:7"
    );
}

#[test]
fn a_files_byte_order_mark_is_not_counted() {
    let mut options = Options::from(Format::Text);
    options.offsets = Some(Unit::Characters);
    let document = read_bytes("\u{feff}Hi".as_bytes(), options, &ENGLISH).unwrap();
    assert_eq!(ranges(&document.sentences), "Hi@0:2");
}

#[test]
fn a_long_text_is_rebuilt_exactly() {
    let text = "We did\tn't see the gar-\r\nden.  Go|on\u{a0}now! ".repeat(4000);
    assert!(rebuilt(&located(&text, Format::Text, Unit::Characters)) == text);
}
