//! What each column may hold, whatever the scheme.

use unicode_normalization::char::is_combining_mark;

/// The keys of MISC that a row may have only once.
pub(crate) const SINGLE_KEYS: [&str; 8] = [
    "SpaceAfter",
    "Lang",
    "Translit",
    "LTranslit",
    "Gloss",
    "LId",
    "LDeriv",
    "Ref",
];

fn is_lower(part: &str) -> bool {
    !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_lowercase())
}

/// `nsubj` or `nsubj:pass`
pub(super) fn is_label(label: &str) -> bool {
    label.splitn(2, ':').all(is_lower)
}

/// A label, perhaps with a function word in any script and then a case: `obl:arg:über:acc`.
pub(super) fn is_enhanced_label(label: &str) -> bool {
    let is_letter = |c: char| {
        (c.is_alphabetic() && !c.is_uppercase() && !c.is_numeric()) || is_combining_mark(c)
    };
    let is_words = |part: &str| {
        part.split('_')
            .all(|word| !word.is_empty() && word.chars().all(is_letter))
    };
    match label.split(':').collect::<Vec<_>>()[..] {
        [relation] => is_lower(relation),
        [relation, words] => is_lower(relation) && is_words(words),
        [relation, a, b] => {
            is_lower(relation) && ((is_lower(a) && is_words(b)) || (is_words(a) && is_lower(b)))
        }
        [relation, subtype, words, case] => {
            [relation, subtype, case].into_iter().all(is_lower) && is_words(words)
        }
        _ => false,
    }
}

/// `Case=Acc,Dat|Number[psor]=Sing`, sorted and without repeats.
pub(super) fn are_features(feats: &str) -> bool {
    let is_value = |text: &str| {
        text.starts_with(|c: char| !c.is_ascii_lowercase())
            && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    let is_layer = |layer: &str| {
        !layer.is_empty()
            && layer
                .bytes()
                .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9'))
    };
    let is_name = |name: &str| {
        let layered = name.strip_suffix(']').and_then(|name| name.split_once('['));
        let name = layered
            .filter(|(_, layer)| is_layer(layer))
            .map_or(name, |(name, _)| name);
        name.starts_with(char::is_uppercase) && is_value(name)
    };
    let ascending = |items: &[&str]| items.is_sorted_by(|a, b| a.to_lowercase() < b.to_lowercase());
    let items: Vec<&str> = feats.split('|').collect();
    let mut previous = "";
    ascending(&items)
        && items.iter().all(|item| {
            let (name, values) = item.split_once('=').unwrap_or_default();
            let values: Vec<&str> = values.split(',').collect();
            let fresh = std::mem::replace(&mut previous, name) != name;
            fresh && is_name(name) && values.iter().copied().all(is_value) && ascending(&values)
        })
}

/// Whether a cell has a space at either end, or two in a row.
pub(crate) fn has_stray_space(cell: &str) -> bool {
    cell.split(char::is_whitespace).any(str::is_empty) && !cell.is_empty()
}
