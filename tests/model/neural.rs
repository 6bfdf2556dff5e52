//! What the built-in neural model does that the linear one does not.

use regraft::adapt::{Options, adapt};
use regraft::corpus::{Sentence, Word};
use regraft::tokenize::Layout;

use crate::support::*;

fn completed(text: &str, pin: impl FnOnce(&mut [Word])) -> Sentence {
    let mut sentence = words(text);
    pin(&mut sentence.words);
    ENGLISH.complete(&mut sentence);
    sentence
}

#[test]
fn most_classroom_sentences_get_their_root_subject_and_object() {
    let cases = include_str!("classroom.txt").lines();
    let cases: Vec<_> = cases.filter_map(|line| line.split_once(" | ")).collect();
    let is_wrong = |(text, expected): &&(&str, &str)| {
        let split = ENGLISH.tokenizer().tokenize(text, Layout::Lines).sentences;
        let tree = parsed(&ENGLISH, &split[0]);
        let under = |head, label: &str| {
            let fits = |word: &&Word| word.deprel.as_ref().unwrap().starts_with(label);
            let mut found = tree.words.iter().filter(|word| word.head == head);
            found.find(fits).map_or("-", |word| &word.form)
        };
        let root = tree.root();
        let is_gerund = under(root, "nsubj") == "-";
        let subject = under(root, if is_gerund { "csubj" } else { "nsubj" });
        [under(Some(0), "root"), subject, under(root, "obj")].join(" ") != *expected
    };
    let wrong: Vec<_> = cases.iter().filter(is_wrong).collect();
    println!("{} of {} are wrong: {wrong:#?}", wrong.len(), cases.len());
    assert!(wrong.len() * 100 <= cases.len() * 6);
}

#[test]
fn a_pinned_tag_moves_the_arcs_and_labels() {
    for text in ["Dust cake with sugar .", "Ship reports by Friday ."] {
        let [as_verb, as_noun] =
            ["VERB", "NOUN"].map(|tag| completed(text, |words| words[0].upos = Some(tag.into())));
        assert_eq!(heads(&as_verb)[..2], [0, 1], "{text}");
        assert_eq!(as_verb.words[1].deprel.as_deref(), Some("obj"), "{text}");
        assert_ne!(as_noun.words[1].deprel.as_deref(), Some("obj"), "{text}");
    }
}

#[test]
fn the_lemma_and_features_follow_the_tag_and_given_ones_stay() {
    let leaves = |tag: &str| {
        let sentence = completed("The train leaves .", |words| {
            words[2].upos = Some(tag.into());
            words[1].lemma = Some("mine".into());
        });
        assert_eq!(sentence.words[1].lemma.as_deref(), Some("mine"));
        let word = sentence.words[2].clone();
        [word.lemma, word.xpos, word.feats].map(Option::unwrap)
    };
    assert_eq!(leaves("NOUN"), ["leaf", "NNS", "Number=Plur"]);
    assert_eq!(leaves("VERB")[..2], ["leave", "VBZ"]);
}

fn errors(sentence: &Sentence) -> usize {
    let broken = sentence.ud_violations().into_iter();
    broken.filter(|one| !one.rule.is_warning()).count()
}

#[test]
fn even_jumbled_words_get_trees_that_keep_to_the_rules_of_ud() {
    for model in [&*ENGLISH, &*LINEAR] {
        let is_invalid = |sentence: &&Sentence| {
            let backwards = sentence.words.iter().rev().map(|word| &word.form);
            errors(&parsed(model, &Sentence::from_forms(backwards))) > 0
        };
        assert!(domain("questions/pool").iter().filter(is_invalid).count() <= 1);
    }
}

#[test]
fn pins_and_approved_trees_win_over_the_rules() {
    let two_subjects = completed("Cats mice chase .", |words| {
        for word in &mut words[..2] {
            (word.head, word.deprel) = (Some(3), Some("nsubj".into()));
        }
    });
    assert!(errors(&two_subjects) > 0);
    let approved = std::slice::from_ref(&two_subjects);
    let adapted = adapt(&ENGLISH, approved, &Options::default()).unwrap();
    assert_eq!(
        parsed(&adapted.without_lookup(), &two_subjects),
        two_subjects
    );
}
