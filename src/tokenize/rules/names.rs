//! Finds the names of files, folders, sites and variables: `notes_v2.txt`, `example.org/faq`.

use std::ops::Range;

use crate::tokenize::model::lexicon::Lexicon;
use crate::tokenize::text::passage::{Kind, Passage, Piece};

/// Endings that make a name although a treebank may know them as words.
const ENDINGS: [&str; 24] = [
    "app", "c", "co", "com", "de", "doc", "edu", "eu", "go", "gov", "h", "html", "info", "java",
    "lock", "log", "net", "org", "pdf", "r", "tar", "test", "uk", "zip",
];

/// The atoms of each name, in order.
pub(crate) fn find(passage: &Passage, lexicon: &Lexicon) -> Vec<Range<usize>> {
    let atoms = &passage.atoms;
    let is_part = |atom: &Piece| {
        atom.kind.is_alphanumeric()
            || matches!(passage.written(atom), "." | "_" | "-" | "/" | "\\" | "~")
    };
    let (mut names, mut start) = (Vec::new(), 0);
    for run in atoms.chunk_by(|left, right| !right.spaced && is_part(left) && is_part(right)) {
        // An ellipsis or a dash is no part of a name.
        let mut at = start;
        let is_doubled = |left: &Piece, right: &Piece| {
            left.key == right.key && matches!(passage.written(left), "." | "-")
        };
        for part in run
            .chunk_by(|left, right| !is_doubled(left, right))
            .filter(|_| run.len() > 1)
        {
            let (lead, length) = trimmed(passage, part, at == start);
            if length > 1 && is_name(passage, &part[lead..lead + length], lexicon) {
                names.push(at + lead..at + lead + length);
            }
            at += part.len();
        }
        start += run.len();
    }
    names
}

/// The start and length of `atoms` without the marks around them. The root of a path stays.
fn trimmed(passage: &Passage, atoms: &[Piece], may_be_rooted: bool) -> (usize, usize) {
    let is_word = |atom: &Piece| atom.kind != Kind::Mark;
    let (Some(first), Some(last)) = (
        atoms.iter().position(is_word),
        atoms.iter().rposition(is_word),
    ) else {
        return (0, 0);
    };
    let root = &passage.text[atoms[0].span.start..atoms[first].span.start];
    let rooted =
        may_be_rooted && atoms[0].spaced && matches!(root, "/" | "./" | "~/" | "~/." | ".");
    let lead = if rooted { 0 } else { first };
    (lead, last + 1 - lead)
}

fn is_name(passage: &Passage, atoms: &[Piece], lexicon: &Lexicon) -> bool {
    let text = &passage.text[atoms[0].span.start..atoms[atoms.len() - 1].span.end];
    let is_path = text.starts_with("~/")
        || text.starts_with("./")
        || (text.starts_with('/') && text[1..].contains('/'));
    let is_hidden_file = text.starts_with('.')
        && atoms[1].kind == Kind::Lower
        && lexicon.entry(atoms[1].key).frequency == 0;
    let has_path = text.contains('/');
    let has_ending = |at: usize| {
        let (stem, ending) = (&atoms[at - 1], &atoms[at + 1]);
        let written = passage.written(ending);
        let is_last = atoms
            .get(at + 2)
            .is_none_or(|next| next.kind == Kind::Digits || passage.written(next) == "/");
        let is_known = |atom: &Piece| lexicon.entry(atom.key).frequency > 0;
        let is_listed = ENDINGS.contains(&passage.folded(ending));
        // `home.then` only lacks a space, `a.m` is an abbreviation, and `3.5kg` has no ending.
        let is_plain = ending.kind == Kind::Lower && written.is_ascii() && written.len() <= 5;
        passage.written(&atoms[at]) == "."
            && is_last
            && stem.kind != Kind::Mark
            && (stem.span.len() > 2
                || written.len() > 2
                || ((at > 1 || has_path) && written.len() > 1))
            && ((is_listed
                && (is_plain
                    || (written.len() > 2
                        && (!is_known(ending)
                            || (stem.kind, ending.kind) == (Kind::Upper, Kind::Upper)))))
                || (is_plain
                    && (!is_known(ending)
                        || (written.len() == 2
                            && (has_path
                                || !is_known(stem)
                                || !lexicon.entry(ending.key).is_common())))))
    };
    is_path || is_hidden_file || text.contains('_') || (1..atoms.len() - 1).any(has_ending)
}
