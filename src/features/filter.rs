//! Poorer template tables, made by leaving templates out.

/// The attributes whose value can be a word or a piece of one.
const LEXICAL: [&str; 17] = [
    "w", "p1", "p2", "p3", "p4", "s1", "s2", "s3", "s4", "s5", "c", "lead", "trail", "first",
    "clause", "pvw", "end",
];
const TAGGER_SECTIONS: [&str; 2] = ["guess", "tag"];
/// The sections that look at more than one arc.
const HIGHER_ORDER_SECTIONS: [&str; 5] = ["sibling", "grand-right", "grand-left", "last", "span"];

/// The table without the templates through which the parser and labeller see words.
pub(crate) fn without_words(table: &str) -> String {
    let is_lexical = |atom: &str| {
        atom.split_once('.')
            .map_or(atom == "same", |(_, name)| LEXICAL.contains(&name))
    };
    filter(table, |section, template| {
        TAGGER_SECTIONS.contains(&section) || !template.split_whitespace().any(is_lexical)
    })
}

/// The table with which the graph parser scores each arc on its own.
pub(crate) fn first_order(table: &str) -> String {
    filter(table, |section, _| {
        !HIGHER_ORDER_SECTIONS.contains(&section)
    })
}

/// Keeps the templates that `keep(section, template)` accepts for every section that they stand
/// under. Line numbers stay as they were, for error messages.
fn filter(table: &str, keep: impl Fn(&str, &str) -> bool) -> String {
    let mut sections = "";
    let mut kept = String::new();
    for line in table.lines().map(str::trim) {
        if let Some(names) = line.strip_prefix('[') {
            sections = names.trim_end_matches(']');
            kept.push_str(line);
        } else if !line.starts_with('#') {
            let wanted = |template: &&str| {
                let mut sections = sections.split_whitespace();
                sections.all(|section| keep(section, template))
            };
            let templates: Vec<_> = line.split('|').map(str::trim).filter(wanted).collect();
            kept.push_str(&templates.join(" | "));
        }
        kept.push('\n');
    }
    kept
}
