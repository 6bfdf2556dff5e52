//! Tells a tag or label that was mistyped from one that is meant.

use crate::corpus::ud;

/// So few names outside UD are slips or additions, and do not make another scheme.
const MOST_STRAYS: usize = 2;

/// Whether UD's rules are worth applying to trees with these distinct tags and labels.
pub fn resembles_ud(tags: &[String], labels: &[String]) -> bool {
    let strays = (tags.iter().filter(|tag| !ud::is_tag(tag)))
        .chain(labels.iter().filter(|label| !ud::is_label(label)));
    strays.count() <= MOST_STRAYS
}

/// The one of `known` that `typed` is a slip for: it differs only in case, or by a letter or two.
pub fn nearest_name<'a>(typed: &str, known: &'a [String]) -> Option<&'a str> {
    let letters = |name: &str| name.to_lowercase().chars().collect::<Vec<_>>();
    let wanted = letters(typed);
    let most = if wanted.len() > 5 { 2 } else { 1 };
    let distances = (known.iter()).map(|name| (edit_distance(&wanted, &letters(name)), name));
    let (distance, name) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= most && !known.iter().any(|name| name == typed)).then_some(name)
}

/// The optimal string alignment distance, in which swapping two neighbours is one step.
fn edit_distance(a: &[char], b: &[char]) -> usize {
    let mut rows = vec![Vec::from_iter(0..=b.len())];
    for i in 1..=a.len() {
        let mut row = vec![i];
        for j in 1..=b.len() {
            let replaced = rows[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let mut least = replaced.min(rows[i - 1][j] + 1).min(row[j - 1] + 1);
            if i > 1 && j > 1 && (a[i - 1], a[i - 2]) == (b[j - 2], b[j - 1]) {
                least = least.min(rows[i - 2][j - 2] + 1);
            }
            row.push(least);
        }
        rows.push(row);
    }
    rows[a.len()][b.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_is_caught_and_a_new_name_is_not() {
        let known = ["nsubj", "obj", "obl", "advmod", "NOUN"].map(String::from);
        let slips = [
            "nsbj", "nsujb", "avdmdo", "noun", "obj", "topic", "obj:mine",
        ];
        let meant = slips.map(|typed| nearest_name(typed, &known).unwrap_or("-"));
        assert_eq!(meant, ["nsubj", "nsubj", "advmod", "NOUN", "-", "-", "-"]);
    }
}
