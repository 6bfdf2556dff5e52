//! UD's rules for trees.

use regraft::corpus::ud::{self, Rule};
use regraft::corpus::{Sentence, glossary};

use crate::support::tree;

fn broken(sentence: &Sentence) -> Vec<(Rule, usize, Option<usize>)> {
    let found = sentence.ud_violations().into_iter();
    found.map(|it| (it.rule, it.word, it.other)).collect()
}

#[test]
fn each_rule_names_its_words() {
    #[rustfmt::skip]
    let cases = [
        ("go/VERB/0/dep", Rule::RootLabel, 1, None),
        ("red/ADJ/2/det hat/NOUN/0/root", Rule::TagForLabel, 1, None),
        ("go/VERB/0/root !/PUNCT/1/obj", Rule::LabelForPunctuation, 2, None),
        ("de/ADP/0/root Wit/PROPN/1/fixed", Rule::FixedName, 2, Some(1)),
        ("tea/NOUN/2/conj jam/NOUN/0/root", Rule::HeadFirst, 1, Some(2)),
        ("I/PRON/2/nsubj go/VERB/0/root we/PRON/2/nsubj:pass", Rule::OneSubject, 3, Some(1)),
        ("give/VERB/0/root me/PRON/1/obj tea/NOUN/1/obj", Rule::OneObject, 3, Some(2)),
        ("see/VERB/0/root Bo/PROPN/1/obj today/NOUN/2/obl", Rule::ObliqueOfNominal, 3, Some(2)),
        ("see/VERB/0/root Bo/PROPN/1/obj too/ADV/2/orphan", Rule::OrphanHead, 3, Some(2)),
        ("I/PRON/2/nsubj can/AUX/3/aux go/VERB/0/root", Rule::FunctionWordHead, 1, Some(2)),
        ("a/DET/2/det cat/NOUN/0/root ./PUNCT/1/punct", Rule::PunctuationCrosses, 3, Some(2)),
        ("go/VERB/0/root big/ADJ/4/amod ,/PUNCT/1/punct cat/NOUN/1/obj", Rule::PunctuationIsCrossed, 3, Some(2)),
        ("any/DET/0/root old/ADJ/1/amod way/X/1/goeswith", Rule::SplitWordGap, 3, Some(1)),
        ("any/ADV/0/root way/NOUN/1/goeswith", Rule::SplitWordTag, 2, None),
    ];
    for (words, rule, word, other) in cases {
        assert_eq!(broken(&tree(words)), [(rule, word, other)], "{words}");
    }
}

#[test]
fn messages_name_the_words() {
    let found = tree("give/VERB/0/root me/PRON/1/obj tea/NOUN/1/obj").ud_violations();
    assert_eq!(found[0].message, "“give” has two objects, “me” and “tea”.");
}

#[test]
fn features_excuse_what_tags_alone_would_not() {
    let mut sentence = tree("of/ADP/3/advmod course/NOUN/1/fixed go/VERB/0/root");
    assert_eq!(broken(&sentence), []);
    sentence.words[0].feats = Some("Typo=Yes".into());
    assert_eq!(broken(&sentence), [(Rule::TagForLabel, 1, None)]);
    sentence.words[0].feats = Some("ExtPos=ADV".into());
    assert_eq!(broken(&sentence), []);

    let mut sentence = tree("can/AUX/3/aux not/PART/1/advmod go/VERB/0/root");
    assert_eq!(broken(&sentence), [(Rule::FunctionWordHead, 2, Some(1))]);
    sentence.words[1].feats = Some("Polarity=Neg".into());
    assert_eq!(broken(&sentence), []);
}

#[test]
fn unknown_fields_and_broken_trees_raise_nothing() {
    let mut untagged = tree("red/ADJ/2/det hat/NOUN/0/root");
    untagged.words[0].upos = None;
    assert_eq!(broken(&untagged), []);
    for words in [
        "a/X/0/root b/X/_/dep ./PUNCT/1/punct",
        "a/X/0/root b/X/3/dep c/X/2/dep ./PUNCT/1/punct",
        "a/X/9/conj ./PUNCT/2/punct",
    ] {
        assert_eq!(broken(&tree(words)), [], "{words}");
    }
}

#[test]
fn the_glossary_explains_exactly_uds_inventories() {
    assert!(glossary::tags().map(|entry| entry.name).eq(ud::TAGS));
    let labels = glossary::labels().map(|entry| entry.name);
    assert!(labels.filter(|name| !name.contains(':')).eq(ud::RELATIONS));
}
