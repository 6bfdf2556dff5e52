//! Tokenization written on one line: a space is a space, `|` is a token boundary without one,
//! `+` parts the words of a multiword token, and ` / ` parts sentences.

use std::sync::LazyLock;

use regraft::corpus::{Multiword, Sentence, Word};
use regraft::tokenize::{Layout, Tokenizer};

/// A tokenizer trained on a few sentences of English.
pub static ENGLISH: LazyLock<Tokenizer> = LazyLock::new(|| {
    let treebank = "We+'ll walk home|. / Ana+'s bus was late|, so I did+n't wait|. / \
        Is Dr. Okafor in|? / They do+n't sell \"|real|\" bread (|only buns|)|. / \
        The baker+'s son paid 3.50 for it|! / She+'ll ask Dr. Lind|. / You can+not stay|. / I+'ve eaten|.";
    Tokenizer::train(&sentences(treebank), 1)
});

/// Reads the notation. `form=a+b` is a multiword token whose words do not spell it.
pub fn sentences(notation: &str) -> Vec<Sentence> {
    notation.split(" / ").map(sentence).collect()
}

fn sentence(notation: &str) -> Sentence {
    let mut sentence = Sentence::default();
    for token in notation
        .split(' ')
        .flat_map(|chunk| chunk.split_inclusive('|'))
    {
        let bare = token.trim_end_matches('|');
        let (form, words) = bare.split_once('=').unwrap_or((bare, bare));
        let mut row = Word::new(form.replace('+', ""));
        row.set_space_after(bare == token);
        if words.contains('+') {
            let first = sentence.words.len() + 1;
            sentence.words.extend(words.split('+').map(Word::new));
            sentence.multiwords.push(Multiword {
                first,
                last: sentence.words.len(),
                token: row,
            });
        } else {
            sentence.words.push(row);
        }
    }
    sentence
}

/// Writes the notation.
pub fn show(sentences: &[Sentence]) -> String {
    let show_one = |sentence: &Sentence| {
        let mut line = String::new();
        for token in sentence.tokens() {
            let words = &sentence.words[token.first - 1..token.last];
            let forms: Vec<&str> = words.iter().map(|word| word.form.as_str()).collect();
            line += &forms.join("+");
            line.push(if token.space_after { ' ' } else { '|' });
        }
        line.trim_end_matches([' ', '|']).to_owned()
    };
    sentences
        .iter()
        .map(show_one)
        .collect::<Vec<_>>()
        .join(" / ")
}

/// Running text, tokenized and written in the notation.
pub fn split(tokenizer: &Tokenizer, text: &str) -> String {
    show(&tokenizer.tokenize(text, Layout::Running).sentences)
}

/// Checks that the text which `expected` spells is tokenized as it says.
#[track_caller]
pub fn check(tokenizer: &Tokenizer, expected: &str) {
    let text = expected.replace(" / ", " ").replace(['|', '+'], "");
    assert_eq!(split(tokenizer, &text), expected);
}
