use std::sync::LazyLock;

use rand::Rng;

use super::Morphology;
use super::casing::Casing;
use super::script::Script;
use crate::corpus::{Sentence, Word};
use crate::learn::random;

/// A sentence from words written `form/TAG/head/label`, then perhaps `/lemma/XPOS/FEATS`.
fn sentence(words: &str) -> Sentence {
    let word = |word: &str| {
        let columns: Vec<_> = word.split('/').collect();
        let column = |at: usize| {
            columns
                .get(at)
                .filter(|c| **c != "_")
                .map(|c| c.to_string())
        };
        Word {
            upos: column(1),
            head: columns[2].parse().ok(),
            deprel: column(3),
            lemma: column(4),
            xpos: column(5),
            feats: column(6),
            ..Word::new(columns[0])
        }
    };
    Sentence {
        words: words.split(' ').map(word).collect(),
        ..Sentence::default()
    }
}

fn treebank() -> Vec<Sentence> {
    let nouns = "Cat Dog Bee Hen Pig Cow Ant Owl Rat Bat Eel Elk Yak Emu Ram".split(' ');
    let verbs = "walk jump kick lift melt pull roll talk wait yell bark hunt lick rest turn";
    let mut treebank = Vec::new();
    for (noun, verb) in nouns.zip(verbs.split(' ')) {
        let lemma = noun.to_lowercase();
        let one = format!("NOUN/2/nsubj/{lemma}/NN/Number=Sing");
        let many = format!("NOUN/2/nsubj/{lemma}/NNS/Number=Plur");
        let past = format!("{verb}ed/VERB/0/root/{verb}/VBD");
        treebank.extend([
            format!("{noun}/{one} {past}/Number=Sing|Tense=Past"),
            format!("{noun}s/{many} {past}/Number=Plur|Tense=Past"),
            format!(
                "{verb}/VERB/0/root/{verb}/VB/Mood=Imp {lemma}s/NOUN/1/obj/{lemma}/NNS/Number=Plur"
            ),
            format!("{lemma}/{one} {verb}s/VERB/0/root/{verb}/VBZ/Number=Sing|Tense=Pres"),
            format!("{noun}ton/PROPN/0/root/{noun}ton/NNP/Number=Sing"),
        ]);
    }
    treebank.push("geese/NOUN/_/_/goose/NNS/Number=Plur".into());
    treebank.iter().map(|words| sentence(words)).collect()
}

static TRAINED: LazyLock<Morphology> = LazyLock::new(|| Morphology::train(&treebank(), 1).unwrap());

/// Each word as `lemma XPOS FEATS`.
fn annotated(morphology: &Morphology, words: &str) -> Vec<String> {
    let mut sentence = sentence(words);
    morphology.annotate(&mut sentence);
    let row = |word: Word| [word.lemma, word.xpos, word.feats].map(|c| c.unwrap_or("_".into()));
    sentence
        .words
        .into_iter()
        .map(|word| row(word).join(" "))
        .collect()
}

#[test]
fn a_new_verb_agrees_with_its_subject() {
    assert_eq!(
        annotated(&TRAINED, "Moths/NOUN/2/nsubj drifted/VERB/0/root"),
        ["moth NNS Number=Plur", "drift VBD Number=Plur|Tense=Past"]
    );
    assert_eq!(
        annotated(&TRAINED, "Moth/NOUN/2/nsubj drifted/VERB/0/root")[1],
        "drift VBD Number=Sing|Tense=Past"
    );
}

#[test]
fn the_answers_follow_the_tag() {
    let dust = |tag| annotated(&TRAINED, &format!("Dust/{tag}/0/root cakes/NOUN/1/obj")).remove(0);
    assert_eq!(dust("VERB"), "dust VB Mood=Imp");
    assert_eq!(dust("PROPN"), "Dust NNP Number=Sing");
    assert_eq!(dust("MINE"), "Dust _ _");
}

#[test]
fn a_dictionary_entry_gives_an_irregular_lemma() {
    assert!(annotated(&TRAINED, "Geese/NOUN/0/root")[0].starts_with("goose "));
}

#[test]
fn values_of_the_input_are_kept_and_sway_nothing() {
    assert_eq!(
        annotated(
            &TRAINED,
            "Moths/NOUN/2/nsubj/x/NN/Number=Sing drifted/VERB/0/root"
        ),
        ["x NN Number=Sing", "drift VBD Number=Plur|Tense=Past"]
    );
}

#[test]
fn only_the_columns_of_the_treebank_are_learned() {
    let mut treebank = treebank();
    let mut without = |clear: fn(&mut Word)| {
        treebank
            .iter_mut()
            .flat_map(|s| &mut s.words)
            .for_each(clear);
        let words = "cats/NOUN/0/root too/NOUN/1/fixed";
        Morphology::train(&treebank, 1).map(|trained| annotated(&trained, words).remove(0))
    };
    assert_eq!(without(|word| word.feats = None).unwrap(), "cat NNS _");
    assert_eq!(without(|word| word.lemma = None).unwrap(), "_ NNS _");
    assert_eq!(without(|word| word.xpos = None), None);
}

#[test]
fn fixed_and_broken_words_keep_to_the_guidelines() {
    assert_eq!(
        annotated(
            &TRAINED,
            "Ca/NOUN/3/nsubj ts/NOUN/1/goeswith walked/VERB/0/root"
        )[0],
        "cat NNS Number=Plur|Typo=Yes"
    );
    let piece = annotated(&TRAINED, "Ca/NOUN/0/root ts/NOUN/1/goeswith").remove(1);
    assert!(piece.starts_with("_ ") && piece.ends_with(" _"), "{piece}");
    assert_eq!(
        annotated(
            &TRAINED,
            "cat/NOUN/3/advmod of/ADP/1/fixed walk/VERB/0/root"
        )[0],
        "cat NN ExtPos=ADV|Number=Sing"
    );
}

#[test]
fn a_script_makes_its_lemma_and_carries_over_to_like_words() {
    for [word, lemma, like, expected] in [
        ["flies", "fly", "cries", "cry"],
        ["hottest", "hot", "biggest", "big"],
        ["gewerkt", "werken", "gedanst", "dansen"],
        ["almát", "alma", "fát", "fa"],
        ["went", "go", "went", "go"],
    ] {
        let (script, mut made) = (Script::between(word, lemma), String::new());
        for (word, lemma) in [(word, lemma), (like, expected)] {
            assert!(script.apply(word, &mut made).is_some(), "{word}");
            assert_eq!(made, lemma);
        }
        assert_eq!(script.apply("fastest", &mut made), None);
    }
}

#[test]
fn a_lemma_of_mixed_case_takes_the_capitals_of_its_word() {
    let cased = Casing::ALL.map(|casing| casing.apply("iphone".into(), "iPhones"));
    assert_eq!(cased, ["iphone", "Iphone", "IPHONE", "iPhone"]);
}

#[test]
fn a_stored_one_answers_alike_and_a_damaged_one_never_panics() {
    // The heads are no tree, and one is outside the sentence.
    let words = "Moths/NOUN/2/conj İ/VERB/1/aux drifted/VERB/9/_ cats/NOUN/4/goeswith ü/_/_/_";
    let bytes = postcard::to_stdvec(&*TRAINED).unwrap();
    let reopened: Morphology = postcard::from_bytes(&bytes).unwrap();
    assert!(reopened.is_consistent());
    assert_eq!(annotated(&reopened, words), annotated(&TRAINED, words));

    let mut random = random(1);
    for _ in 0..2000 {
        let mut damaged = bytes.clone();
        damaged[random.random_range(0..bytes.len())] = random.random_range(0..128);
        let opened = postcard::from_bytes::<Morphology>(&damaged).ok();
        if let Some(opened) = opened.filter(Morphology::is_consistent) {
            annotated(&opened, words);
        }
    }
}
