//! CoNLL-X, the ten-column format that came before CoNLL-U.

use crate::corpus::{Sentence, Word, write_conllu};

pub(super) fn sentence(sentence: &Sentence) -> String {
    write_conllu(&[Sentence {
        words: sentence.words.iter().map(row).collect(),
        ..Sentence::default()
    }])
}

/// The format allows no space in a column, wants both tags, and ends with PHEAD and PDEPREL.
fn row(word: &Word) -> Word {
    let closed_up = |text: &str| text.replace(char::is_whitespace, "_");
    let kept = |key| {
        let mut items = word.misc.as_deref()?.split('|');
        items.find_map(|item| item.strip_prefix(key)).map(closed_up)
    };
    Word {
        form: closed_up(&word.form),
        lemma: word.lemma.as_deref().map(closed_up),
        xpos: word.xpos.as_deref().or(word.upos.as_deref()).map(closed_up),
        deps: kept("PHead="),
        misc: kept("PDeprel="),
        ..word.clone()
    }
}
