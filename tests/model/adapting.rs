use regraft::Model;
use regraft::adapt::{AdaptError, Method, Options, adapt, trust};
use regraft::corpus::Sentence;

use crate::support::*;

fn grafted(sentences: &[Sentence]) -> Model {
    adapt(&ENGLISH, sentences, &Options::default()).unwrap()
}

fn tree_of(sentence: &Sentence) -> Vec<(Option<String>, Option<usize>, Option<String>)> {
    let words = sentence.words.iter().cloned();
    words
        .map(|word| (word.upos, word.head, word.deprel))
        .collect()
}

#[test]
fn ten_recipes_help_with_other_recipes() {
    let (pool, test) = (domain("recipes/pool"), domain("recipes/test"));
    assert!(tally(&grafted(&pool[..10]), &test).las() > tally(&ENGLISH, &test).las() + 3.0);
}

#[test]
fn every_approved_sentence_is_learned_by_the_weights() {
    for (name, method) in [
        ("recipes", Method::OutDomain),
        ("recipes", Method::Graft),
        ("questions", Method::Graft),
        ("biomedical", Method::Graft),
    ] {
        let pool = domain(&format!("{name}/pool"));
        let options = Options::new(method, 0);
        let model = adapt(&ENGLISH, &pool, &options).unwrap().without_lookup();
        for sentence in &pool {
            assert_eq!(
                tree_of(&parsed(&model, sentence)),
                tree_of(sentence),
                "{method}"
            );
        }
    }
}

#[test]
fn a_correction_may_bring_a_new_tag_and_label() {
    let mut corrected = parsed(&ENGLISH, &words("Add two eggs ."));
    (corrected.words[1].upos, corrected.words[1].deprel) =
        (Some("AMOUNT".into()), Some("amount".into()));
    let model = grafted(std::slice::from_ref(&corrected)).without_lookup();
    assert_eq!(parsed(&model, &corrected), corrected);
    assert!(model.labels().contains(&"amount".to_owned()));
}

#[test]
fn only_the_checked_arcs_of_a_partial_tree_are_taught() {
    let sentence = words("She planted a pear tree in the garden .");
    let mut partial = sentence.clone();
    partial.words[7].head = Some(5);
    let mut expected = heads(&parsed(&ENGLISH, &sentence));
    assert_ne!(std::mem::replace(&mut expected[7], 5), 5);
    assert_eq!(
        heads(&parsed(&grafted(&[partial]).without_lookup(), &sentence)),
        expected
    );
}

#[test]
fn one_correction_reaches_like_sentences_and_stops_there() {
    let mut taught = parsed(&ENGLISH, &words("We ordered pizza with mushrooms ."));
    (taught.words[4].head, taught.words[4].deprel) = (Some(3), Some("nmod".into()));
    let model = grafted(&[taught]);
    let changes = |text: &str| parsed(&model, &words(text)) != parsed(&ENGLISH, &words(text));
    assert!(changes("They ordered coffee with milk ."));
    assert!(!changes("We ate pizza with forks ."));
    assert!(!changes("He ate the noodles with chopsticks ."));
    assert!(!changes("He borrowed a ladder from the neighbours ."));
}

#[test]
fn sentences_that_contradict_each_other_hold_by_look_up_alone() {
    // The weights see every digit as 0, so they cannot tell these two apart.
    let mut pair = ["Add 2 eggs", "Add 3 eggs"].map(|text| parsed(&ENGLISH, &words(text)));
    pair[1].words[1].head = Some(1);
    let model = grafted(&pair);
    let both = |model: &Model| pair.each_ref().map(|sentence| parsed(model, sentence));
    assert_eq!(both(&model), pair);
    let saved = Model::from_bytes(&model.to_bytes()).unwrap();
    assert_eq!(model.header().adaptation.unwrap().looked_up, 1);
    assert_eq!(saved.header().adaptation.unwrap().looked_up, 1);
    assert_eq!(both(&saved), pair);
    assert!(tally(&model, &pair).uas() < 100.0);
}

#[test]
fn neither_order_nor_instalments_change_the_model() {
    let mut pool = domain("questions/pool")[..8].to_vec();
    let at_once = adapt(&SMALL, &pool, &Options::default())
        .unwrap()
        .to_bytes();
    pool.reverse();
    let first = adapt(&SMALL, &pool[..3], &Options::default()).unwrap();
    let first = Model::from_bytes(&first.to_bytes()).unwrap();
    assert!(
        adapt(&first, &pool[3..], &Options::default())
            .unwrap()
            .to_bytes()
            == at_once
    );
    assert!(first.base().to_bytes() == SMALL.to_bytes());
}

#[test]
fn bare_sentences_are_refused() {
    assert_eq!(
        adapt(&SMALL, &[words("no annotation")], &Options::default()).unwrap_err(),
        AdaptError::Unannotated
    );
}

#[test]
fn trust_names_the_kind_of_arc_that_was_corrected() {
    let flipped = |text| {
        let mut sentence = parsed(&ENGLISH, &words(text));
        assert_eq!(heads(&sentence), [2, 0, 4, 2]);
        (sentence.words[2].head, sentence.words[3].head) = (Some(2), Some(3));
        sentence
    };
    let model =
        grafted(&["We went to school", "They live in tents", "I sat on chairs"].map(flipped));
    let trust = trust(&model, 3);
    assert!(
        trust
            .least
            .iter()
            .any(|feature| feature.description.contains("preposition")),
        "{trust:?}"
    );
    assert!(
        trust
            .least
            .iter()
            .all(|feature| feature.weight < 0.0 && feature.agreed < feature.seen)
    );
    assert!(trust.most.iter().all(|feature| feature.weight > 0.0));
    for feature in trust.least.iter().chain(&trust.most) {
        let example = &feature.example;
        let kept = example.sentence.words[example.word - 1].head == Some(example.head);
        assert_eq!(kept, feature.weight > 0.0, "{feature:?}");
    }
}
