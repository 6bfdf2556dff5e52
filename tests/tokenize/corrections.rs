//! A user's tokenization carries over to later text, and only to where it belongs.

use regraft::corpus::Edit;
use regraft::tokenize::{Layout, Tokenizer};

use crate::notation::{ENGLISH, check, sentences};

fn corrected(notation: &str) -> Tokenizer {
    ENGLISH.corrected(&sentences(notation))
}

#[test]
fn splits_and_multiword_tokens_carry_over() {
    check(&ENGLISH, "Alot of them wanna stay|.");
    let tokenizer = corrected("Thanks a|lot / I wan+na go|.");
    check(&tokenizer, "A|lot of them wan+na stay|.");
}

#[test]
fn a_merge_carries_over_to_the_same_word_only() {
    check(&ENGLISH, "Use and|/|or for his|/|her name|.");
    check(
        &corrected("Tea and/or cake|."),
        "Use and/or for his|/|her name|.",
    );
}

#[test]
fn several_like_corrections_spread_to_new_words() {
    let tokenizer =
        corrected("The on/off key|. / An in/out tray|. / A yes/no vote|. / Tea and/or cake|.");
    check(&tokenizer, "Give his/her name by 1|/|2 past|.");
}

#[test]
fn a_merge_across_a_space_carries_over() {
    let edit = Edit::MergeWords { word: 3 };
    let merged = edit
        .apply(&sentences("Fly to New York|.")[0], None)
        .unwrap()
        .sentences;
    let document = ENGLISH
        .corrected(&merged)
        .tokenize("New York has new parks", Layout::Running);
    let forms: Vec<&str> = document.sentences[0]
        .words
        .iter()
        .map(|word| word.form.as_str())
        .collect();
    assert_eq!(forms, ["New York", "has", "new", "parks"]);
}

#[test]
fn an_abbreviation_stops_ending_sentences() {
    check(&ENGLISH, "We met Commiss|. / Ruiz|. / He waved|.");
    check(
        &corrected("Ask Commiss. Obi|."),
        "We met Commiss. Ruiz|. / He waved|.",
    );
}

#[test]
fn a_split_sentence_stays_split() {
    check(&ENGLISH, "I ran she hid");
    let tokenizer = corrected("I ran / she hid");
    check(&tokenizer, "I ran / she hid");
    check(&tokenizer, "I ran home and she hid");
}

#[test]
fn a_merged_sentence_stays_whole() {
    check(&ENGLISH, "We saw Oklahoma|! / Twice|. / Wow|! / Yes|.");
    check(
        &corrected("They staged Oklahoma|! Again|."),
        "We saw Oklahoma|! Twice|. / Wow|! / Yes|.",
    );
}

#[test]
fn conflicting_corrections_each_hold_in_their_own_sentence() {
    let both = "I know it+s late|. / The dog lost its ball|.";
    check(&corrected(both), both);
}

#[test]
fn corrections_replace_earlier_ones_and_ignore_order() {
    let bytes = |tokenizer: &Tokenizer| postcard::to_stdvec(tokenizer).unwrap();
    let mut approved =
        sentences("Thanks a|lot / Ask Capt. Obi|. / Tea and/or cake / You and|/|or me");
    let forwards = ENGLISH.corrected(&approved);
    approved.reverse();
    assert_eq!(
        bytes(&forwards),
        bytes(&corrected("I wan+na go").corrected(&approved))
    );
    assert_eq!(bytes(&forwards.corrected(&[])), bytes(&ENGLISH));
    check(
        &postcard::from_bytes(&bytes(&forwards)).unwrap(),
        "Capt. Ruiz eats a|lot",
    );
}
