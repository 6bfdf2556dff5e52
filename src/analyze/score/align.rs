//! Pairs the words of two tokenizations of one text.
//!
//! Plain words pair when they cover the same characters. The words of a multiword token have
//! no characters of their own, so around one, words pair by a longest common subsequence of
//! their forms. Ties break as in the shared task's scorer, or the scores would differ from its.

use super::spans::{Placed, is_space};

/// For each of the system's words, the index of its gold partner.
pub(super) fn partners(gold: &[Placed], system: &[Placed]) -> Vec<Option<usize>> {
    let mut partners = vec![None; system.len()];
    let (mut g, mut s) = (0, 0);
    while let (Some(ours), Some(theirs)) = (gold.get(g), system.get(s)) {
        if ours.in_multiword || theirs.in_multiword {
            // A plain word that began before the token is no part of its region.
            g += usize::from(!ours.in_multiword && ours.span.start < theirs.span.start);
            s += usize::from(!theirs.in_multiword && theirs.span.start < ours.span.start);
            let end = if ours.in_multiword { ours } else { theirs }.span.end;
            let [ours, theirs] = region([&gold[g..], &system[s..]], end);
            for (i, j) in common_subsequence(&forms(ours), &forms(theirs)) {
                partners[s + j] = Some(g + i);
            }
            // Only a token with no characters gives an empty region.
            g += ours.len().max(usize::from(theirs.is_empty()));
            s += theirs.len();
        } else if ours.span == theirs.span {
            partners[s] = Some(g);
            (g, s) = (g + 1, s + 1);
        } else if ours.span.start <= theirs.span.start {
            g += 1;
        } else {
            s += 1;
        }
    }
    partners
}

/// The first words of each side, up to the offset `end` or the end of the last multiword
/// token that they run into.
fn region<'a>(sides: [&'a [Placed<'a>]; 2], mut end: usize) -> [&'a [Placed<'a>]; 2] {
    let mut taken = [0, 0];
    loop {
        let next = [0, 1].map(|side| sides[side].get(taken[side]));
        let within = |word: &&Placed| match word.in_multiword {
            true => word.span.start < end,
            false => word.span.end <= end,
        };
        if !next.iter().flatten().any(within) {
            return [0, 1].map(|side| &sides[side][..taken[side]]);
        }
        let starts = next.map(|word| word.map_or(usize::MAX, |word| word.span.start));
        let side = usize::from(starts[1] < starts[0]);
        if let Some(word) = next[side].filter(|word| word.in_multiword) {
            end = end.max(word.span.end);
        }
        taken[side] += 1;
    }
}

fn forms(words: &[Placed]) -> Vec<String> {
    let form = |placed: &Placed| match placed.in_multiword {
        true => placed.word.form.to_lowercase(),
        false => placed.word.form.replace(is_space, "").to_lowercase(),
    };
    words.iter().map(form).collect()
}

fn common_subsequence(a: &[String], b: &[String]) -> Vec<(usize, usize)> {
    // `longest[i][j]` is the length of the answer for `a[i..]` and `b[j..]`.
    let mut longest = vec![vec![0_u32; b.len() + 1]; a.len() + 1];
    for i in (0..a.len()).rev() {
        for j in (0..b.len()).rev() {
            longest[i][j] = match a[i] == b[j] {
                true => longest[i + 1][j + 1] + 1,
                false => longest[i + 1][j].max(longest[i][j + 1]),
            };
        }
    }
    let (mut pairs, mut i, mut j) = (Vec::new(), 0, 0);
    while i < a.len() && j < b.len() {
        if a[i] == b[j] {
            pairs.push((i, j));
            (i, j) = (i + 1, j + 1);
        } else if longest[i + 1][j] == longest[i][j] {
            i += 1;
        } else {
            j += 1;
        }
    }
    pairs
}
