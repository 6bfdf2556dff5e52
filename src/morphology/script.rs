//! Edit scripts: how a word's letters become its lemma's.

use serde::{Deserialize, Serialize};

/// Longer words are compared from their first letter only, which bounds the search.
const LONGEST_SEARCHED: usize = 48;
/// A stem that is not a common prefix must beat that by this many letters, or it may be chance.
const INNER_STEM_LEAD: usize = 2;

/// What to cut from each end of a word, and what to put there. The default changes nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Script {
    cut: [String; 2],
    add: [String; 2],
    /// Whether a doubled last letter is then made single, as from `hottest` to `hot`.
    undoubles: bool,
}

impl Script {
    /// The script that keeps the longest run of letters that the two share.
    pub(super) fn between(word: &str, lemma: &str) -> Self {
        if word == lemma {
            return Self::default();
        }
        let shared = |from: usize, to: usize| {
            let pairs = word[from..].chars().zip(lemma[to..].chars());
            let same = pairs.take_while(|(a, b)| a == b);
            same.fold((0, 0), |(letters, bytes), (letter, _)| {
                (letters + 1, bytes + letter.len_utf8())
            })
        };
        let (letters, bytes) = shared(0, 0);
        let (mut to_beat, mut stem) = (letters + INNER_STEM_LEAD, (0, 0, bytes));
        if word.len().max(lemma.len()) <= LONGEST_SEARCHED {
            for (from, _) in word.char_indices() {
                for (to, _) in lemma.char_indices() {
                    let (letters, bytes) = shared(from, to);
                    if letters > to_beat {
                        (to_beat, stem) = (letters, (from, to, bytes));
                    }
                }
            }
        }
        let (from, to, bytes) = stem;
        let ends = |text: &str, start: usize| [text[..start].into(), text[start + bytes..].into()];
        let (mut cut, add): ([String; 2], [String; 2]) = (ends(word, from), ends(lemma, to));
        let last = word[from..from + bytes].chars().next_back();
        let undoubles = add[1].is_empty() && last.is_some_and(|last| cut[1].starts_with(last));
        if undoubles {
            cut[1].remove(0);
        }
        Self {
            cut,
            add,
            undoubles,
        }
    }

    /// Writes the lemma, and returns the part of `word` that it keeps. `None` if the word lacks
    /// what is cut, or nothing would be left.
    pub(super) fn apply<'a>(&self, word: &'a str, lemma: &mut String) -> Option<&'a str> {
        // The pieces are mostly empty, and a call of `memcmp` for each would cost far more.
        let [front, back] = &self.cut;
        let fits = front.len() + back.len() <= word.len()
            && back
                .bytes()
                .rev()
                .zip(word.bytes().rev())
                .all(|(a, b)| a == b)
            && front.bytes().zip(word.bytes()).all(|(a, b)| a == b);
        let mut stem = fits.then(|| &word[front.len()..word.len() - back.len()])?;
        if self.undoubles {
            let last = stem.chars().next_back()?;
            stem = stem
                .strip_suffix(last)
                .filter(|stem| stem.ends_with(last))?;
        }
        lemma.clear();
        let pieces = [&self.add[0], stem, &self.add[1]];
        lemma.extend(pieces.into_iter().filter(|piece| !piece.is_empty()));
        (!lemma.trim().is_empty()).then_some(stem)
    }
}
