use regraft::analyze::{
    CountsError, CountsOptions, DomainError, SourceCounts, Tally, differences, retrain,
};
use regraft::corpus::Sentence;
use regraft::model::TrainOptions;
use regraft::{Model, SingleThread};

use crate::{ENGLISH, assert_near, domain, tree};

/// Two schemes that differ in one thing: which of preposition and noun heads the other.
const NOUN_HEADS: &str = "dig/VERB/0/root in/ADP/3/case soil/NOUN/1/obl";
const PREPOSITION_HEADS: &str = "dig/VERB/0/root in/ADP/1/prep soil/NOUN/2/pobj";

fn copies(text: &str, count: usize) -> Vec<Sentence> {
    vec![tree(text); count]
}

fn counts(model: &Model) -> SourceCounts {
    let (source, control) = (copies(NOUN_HEADS, 30), copies(NOUN_HEADS, 10));
    SourceCounts::new(
        model,
        &source,
        &control,
        &CountsOptions::default(),
        &SingleThread,
    )
    .unwrap()
}

#[test]
fn a_change_of_scheme_is_ambiguous_and_the_control_is_not() {
    let target = copies(PREPOSITION_HEADS, 10);
    let found = differences(&ENGLISH, &target, Some(&counts(&ENGLISH)), 5).unwrap();
    let ambiguity = found.source.unwrap().ambiguity;
    assert_eq!(ambiguity.control.ambiguous, [0.0; 3]);
    assert_eq!(ambiguity.control.words, ambiguity.target.words);
    assert!(ambiguity.target.ambiguous[2] > 50.0);

    // Two words have changed their heads, and each story is told once.
    assert_eq!(ambiguity.features.len(), 2);
    for feature in &ambiguity.features {
        let [source, target] = [feature.source, feature.target].map(|c| (c.arcs, c.pairs));
        assert_eq!((source, target), ((30, 30), (0, 10)));
        // The pooled rate is 3/4, so z is -1 / sqrt(3/4 * 1/4 * (1/30 + 1/10)).
        assert_near(feature.z, -(40.0_f64.sqrt()));
        let example = &feature.examples[0];
        assert!([(3, 2, 1), (1, 3, 2)].contains(&(
            example.head,
            example.dependent,
            example.gold_head
        )));
    }
}

#[test]
fn the_measures_agree_with_plain_parsing() {
    let gold = domain("biomedical/test");
    let uas = |keep_tags: bool| {
        let tally = |gold: &Sentence| {
            let mut parsed = Sentence::from_forms(gold.words.iter().map(|word| &word.form));
            for (word, gold) in parsed.words.iter_mut().zip(&gold.words) {
                word.upos = gold.upos.clone().filter(|_| keep_tags);
            }
            ENGLISH.complete(&mut parsed);
            Tally::of(gold, &parsed)
        };
        gold.iter().map(tally).sum::<Tally>().uas()
    };
    let found = differences(&ENGLISH, &gold, None, 0).unwrap().target;
    assert_near(found.predicted_tags.uas, uas(false));
    assert_near(found.gold_tags.uas, uas(true));
    assert_near(found.histogram.iter().sum::<f64>(), 100.0);
    let mixed =
        found.unknown * found.unknown_uas.unwrap() + (100.0 - found.unknown) * found.known_uas;
    assert_near(mixed / 100.0, uas(true));
}

#[test]
fn partial_trees_count_only_their_known_arcs() {
    let mut sentence = Sentence::from_forms(["dig", "in", "soil"]);
    let counts = counts(&ENGLISH);
    let measure = |sentence: &Sentence| {
        differences(
            &ENGLISH,
            &[Sentence::default(), sentence.clone()],
            Some(&counts),
            5,
        )
    };
    assert_eq!(measure(&sentence), Err(DomainError::NoTrees("target")));
    sentence.words[1].head = Some(3);
    assert_eq!(measure(&sentence).unwrap().target.words, 1);
}

#[test]
fn counts_survive_a_file_and_fit_only_their_model() {
    let counts = counts(&ENGLISH);
    let bytes = counts.to_bytes();
    assert_eq!(SourceCounts::from_bytes(&bytes).as_ref(), Ok(&counts));
    for damaged in [&bytes[..0], &bytes[..bytes.len() / 2], &bytes[1..]] {
        let refusal = SourceCounts::from_bytes(damaged);
        assert!(matches!(refusal, Err(CountsError::File(_))));
    }
    let target = copies(NOUN_HEADS, 3);
    let other = Model::train(&target, &TrainOptions::default(), &SingleThread).unwrap();
    let refusal = differences(&other, &target, Some(&counts), 5).unwrap_err();
    assert!(refusal.to_string().contains("belong to another model"));
}

#[test]
fn the_shipped_counts_belong_to_the_shipped_model() {
    let counts = SourceCounts::from_bytes(&std::fs::read("models/en_ewt.counts").unwrap());
    assert_eq!(counts.unwrap().check(&ENGLISH), Ok(()));
}

#[test]
fn features_flip_between_schemes_but_not_within_one() {
    let (source, target) = (copies(NOUN_HEADS, 8), copies(PREPOSITION_HEADS, 8));
    let apart = retrain(&ENGLISH, [&source, &target, &target], 0, &SingleThread).unwrap();
    assert_near(apart.all.in_domain, 100.0);
    assert_near(apart.all.out_domain, 100.0 / 3.0);
    assert!(apart.shared_features < apart.target_features);

    let (recipes, test) = (domain("recipes/pool"), &domain("recipes/test")[..5]);
    let alike = retrain(&ENGLISH, [&recipes, &recipes, test], 0, &SingleThread).unwrap();
    assert_eq!(alike.shared_features, alike.source_features);
    assert_eq!((alike.flipped_features, alike.same_sign), (0, alike.all));
    let questions = domain("questions/pool");
    let unlike = retrain(&ENGLISH, [&questions, &recipes, test], 0, &SingleThread).unwrap();
    assert!((1..unlike.shared_features).contains(&unlike.flipped_features));
}
