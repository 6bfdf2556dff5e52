//! The English of feature descriptions.

use crate::corpus::glossary;
use crate::sort::StableSort;

/// A tag such as `NOUN`, `VERB (VBD)` or `NOUN or VERB`, spelled out and with its article.
pub(super) fn tag(name: &str) -> String {
    let spell = |word| match word {
        "ADP" => "preposition",
        "PUNCT" => "punctuation mark",
        "X" => "unclassified word",
        _ => glossary::tag(word).map_or(word, |entry| entry.title),
    };
    let name = name.split(' ').map(spell).collect::<Vec<_>>().join(" ");
    match name.starts_with(|initial| "aeiouAEIOU".contains(initial)) {
        true => format!("an {name}"),
        false => format!("a {name}"),
    }
}

/// How predicates that can share one verb begin, in the order in which they read best. Each has
/// the verb that a later one drops, and what stands in its place.
const JOINABLE: [(&str, &str, &str); 4] = [
    ("is “", "is ", ", "),
    ("is a", "is ", ", "),
    ("is in ", "is ", " "),
    ("comes ", "comes ", ", "),
];

/// A subject with all that is said of it: `the head is a noun, just before the dependent`.
pub(super) fn clause(subject: &str, mut predicates: Vec<String>) -> String {
    let kind = |predicate: &String| {
        let mut kinds = JOINABLE.iter();
        kinds.position(|kind| predicate.starts_with(kind.0))
    };
    predicates.stable_sort_by_key(|predicate| kind(predicate).unwrap_or(JOINABLE.len()));
    let kinds: Vec<_> = predicates.iter().map(kind).collect();
    let are_joinable = kinds.iter().all(Option::is_some);
    let mut text = subject.to_owned();
    for (index, predicate) in predicates.iter().enumerate() {
        let (verb, joint) = match kinds[index].filter(|_| are_joinable) {
            _ if index == 0 => ("", " "),
            own @ Some(kind) if own == kinds[index - 1] => (JOINABLE[kind].1, " and "),
            Some(kind) => (JOINABLE[kind].1, JOINABLE[kind].2),
            None if index + 1 < predicates.len() => ("", ", "),
            None => ("", " and "),
        };
        text += joint;
        text += &predicate[verb.len()..];
    }
    text.trim_end().to_owned()
}
