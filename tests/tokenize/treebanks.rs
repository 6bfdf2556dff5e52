//! Accuracy floors on the public treebanks in `REGRAFT_TREEBANKS`, when that is set.

use std::collections::HashSet;
use std::hash::Hash;
use std::path::Path;

use regraft::corpus::{Sentence, read_conllu};
use regraft::tokenize::{Layout, Tokenizer, raw_text};

use crate::notation::check;
use crate::typed::check_typed_text;

fn load(name: &str) -> Vec<Sentence> {
    let folder = std::env::var_os("REGRAFT_TREEBANKS").expect("REGRAFT_TREEBANKS is set");
    let path = Path::new(&folder).join(format!("{name}.conllu"));
    read_conllu(&std::fs::read_to_string(path).unwrap())
        .unwrap()
        .sentences
}

/// Words by the start of their token and their form, and sentences by their ends.
type Units<'a> = (HashSet<(usize, &'a str)>, HashSet<(usize, usize)>);

fn units(sentences: &[Sentence]) -> Units<'_> {
    let (mut words, mut spans, mut at) = (HashSet::new(), HashSet::new(), 0);
    for sentence in sentences {
        let start = at;
        for token in sentence.tokens() {
            let inside = &sentence.words[token.first - 1..token.last];
            words.extend(inside.iter().map(|word| (at, word.form.as_str())));
            at += token.form.chars().filter(|c| !c.is_whitespace()).count();
        }
        spans.insert((start, at));
    }
    (words, spans)
}

fn f1<T: Eq + Hash>(gold: &HashSet<T>, found: &HashSet<T>) -> f64 {
    200.0 * gold.intersection(found).count() as f64 / (gold.len() + found.len()) as f64
}

#[track_caller]
fn assert_floors(tokenizer: &Tokenizer, test: &[Sentence], floors: (f64, f64)) {
    let found = tokenizer
        .tokenize(&raw_text(test), Layout::Running)
        .sentences;
    let (gold, found) = (units(test), units(&found));
    let scores = (f1(&gold.0, &found.0), f1(&gold.1, &found.1));
    assert!(
        scores.0 >= floors.0 && scores.1 >= floors.1,
        "words and sentences F1: {scores:?}"
    );
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn english_meets_its_floors() {
    let (train, test) = (load("en_ewt-train"), load("en_ewt-test"));
    let tokenizer = Tokenizer::train(&train, 1);
    assert_floors(&tokenizer, &test, (98.8, 85.0));
    let stored =
        miniz_oxide::deflate::compress_to_vec(&postcard::to_stdvec(&tokenizer).unwrap(), 9);
    assert!(stored.len() <= 200_000, "{} bytes", stored.len());
    check_typed_text(&tokenizer);
    check(&tokenizer, "Thanks a|lot|, i do+nt think we can+not");
    check(&tokenizer, "Yesterday I saw John and Mary in Paris");
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn other_languages_meet_their_floors() {
    for (name, floors) in [
        ("zh_gsdsimp-dev", (80.0, 95.0)),
        ("he_htb-dev", (85.0, 95.0)),
        ("ko_gsd-dev", (99.0, 65.0)),
        ("hu_szeged-dev", (99.0, 90.0)),
        ("nl_alpino-dev", (99.0, 80.0)),
    ] {
        let treebank = load(name);
        let (train, test) = treebank.split_at(treebank.len() * 4 / 5);
        println!("{name}");
        assert_floors(&Tokenizer::train(train, 1), test, floors);
    }
}
