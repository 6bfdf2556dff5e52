//! Rejoins a word that was broken at the end of a line.

use crate::corpus::fold;
use crate::tokenize::model::keys::key_of;
use crate::tokenize::model::lexicon::Lexicon;
use crate::tokenize::text::characters::is_hyphen;

const SOFT_HYPHEN: char = '\u{AD}';
/// The most letters before the hyphen of a broken word.
const LONGEST: usize = 40;
/// English parts that keep their hyphen, and parts that lose it although they look like words.
const HYPHENATED: [&str; 8] = [
    "cross", "half", "high", "long", "low", "non", "self", "well",
];
const PREFIXES: [&str; 8] = [
    "counter", "inter", "micro", "out", "over", "sub", "super", "under",
];
const SUFFIXES: [&str; 8] = [
    "able", "age", "ally", "hood", "less", "ship", "ward", "wise",
];

/// How many bytes to drop from the end of `before`, which ends with the space that stands for a
/// line break, so that it joins `after`: none, the space, or also a hyphen that printing added.
pub(crate) fn surplus(before: &str, after: &str, lexicon: &Lexicon) -> usize {
    let mut ending = before.chars().rev();
    let (Some(' '), Some(hyphen), Some(last)) = (ending.next(), ending.next(), ending.next())
    else {
        return 0;
    };
    if !is_hyphen(hyphen) || !last.is_alphanumeric() || !after.starts_with(char::is_alphanumeric) {
        return 0;
    }
    let whole = 1 + hyphen.len_utf8();
    if hyphen == SOFT_HYPHEN {
        return whole;
    }
    let before = &before[..before.len() - whole];
    let (outside_left, left) = before.split_at(before.trim_end_matches(char::is_alphabetic).len());
    let outside_right = after.trim_start_matches(char::is_alphabetic);
    let right = &after[..after.len() - outside_right.len()];
    let entry = |word: &str| lexicon.entry(key_of(&fold(word)));
    let is_known = |word: &str| entry(word).frequency > u8::from(word.len() <= 3);
    let joined = [left, right].concat();
    let changes_case = right.starts_with(char::is_uppercase) && !last.is_uppercase();
    let in_compound = outside_left.ends_with(is_hyphen) || outside_right.starts_with(is_hyphen);
    // Its inflections may be known where the word is not.
    let stems = joined.char_indices().rev().take(3).map(|(at, _)| at);
    let has_known_stem = stems
        .filter(|&at| at >= left.len() + 3)
        .any(|at| is_known(&joined[..at]));

    if !(2..=LONGEST).contains(&left.chars().count()) || right.chars().count() < 2 || changes_case {
        1
    } else if entry(&joined).frequency > 0 && !(in_compound && is_known(left) && is_known(right)) {
        whole
    } else if entry(right).is_conjunction() && outside_right.starts_with(' ') {
        // As in `pre- and post-war`.
        0
    } else if !in_compound && (PREFIXES.contains(&&*fold(left)) || SUFFIXES.contains(&right)) {
        whole
    } else if is_known(right) {
        let seems_whole = right.len() > 3 && left.len() > 3 && !has_known_stem;
        if is_known(left) || in_compound || seems_whole {
            1
        } else {
            whole
        }
    } else if HYPHENATED.contains(&&*fold(left)) && right.len() > 4 && !has_known_stem {
        1
    } else {
        whole
    }
}
