use regraft::corpus::Sentence;
use regraft::model::{TrainError, TrainOptions};
use regraft::{Executor, Model, SingleThread};

use crate::support::*;

#[test]
fn sixty_sentences_teach_a_model_something() {
    let tally = tally(&SMALL, &domain("recipes/test"));
    assert!(tally.upos() > 70.0 && tally.uas() > 60.0, "{tally:?}");
}

#[test]
fn the_order_of_jobs_does_not_change_the_model() {
    struct Backwards;
    impl Executor for Backwards {
        fn run(&self, count: usize, job: &(dyn Fn(usize) + Sync)) {
            (0..count).rev().for_each(job);
        }
    }
    let again = Model::train(
        &domain("recipes/pool"),
        &TrainOptions::default(),
        &Backwards,
    )
    .unwrap();
    assert!(again.to_bytes() == SMALL.to_bytes());
}

#[test]
fn one_word_is_enough_to_train_on() {
    let model = train(&[parsed(&ENGLISH, &words("Hello"))]);
    assert_is_tree(&parsed(&model, &words("some other words")));
}

#[test]
fn a_treebank_with_crossing_arcs_gives_a_parser_with_them() {
    let mut crossing = words("a b c d");
    for (word, (tag, head)) in
        crossing
            .words
            .iter_mut()
            .zip([("A", 3), ("B", 4), ("C", 0), ("D", 3)])
    {
        (word.upos, word.head) = (Some(tag.into()), Some(head));
    }
    let model = train(&vec![crossing.clone(); 30]);
    assert_eq!(heads(&parsed(&model, &crossing)), [3, 4, 0, 3]);
}

#[test]
fn what_cannot_be_trained_on_is_refused_with_the_cause() {
    let refusal = |treebank: &[Sentence], options: &TrainOptions| {
        Model::train(treebank, options, &SingleThread).unwrap_err()
    };
    let mut options = TrainOptions::default();
    assert_eq!(refusal(&[], &options), TrainError::Missing("UPOS"));
    let mut tagged = words("no tree");
    tagged.words[0].upos = Some("DET".into());
    assert_eq!(refusal(&[tagged], &options), TrainError::Missing("HEAD"));
    assert_eq!(
        refusal(&[Sentence::from_forms(["x"; 501])], &options),
        TrainError::TooLong(1)
    );
    options.templates = "[arc]\nh.t d.colour".into();
    let message = refusal(&domain("recipes/pool"), &options).to_string();
    assert!(
        message.contains("line 2") && message.contains("d.colour"),
        "{message}"
    );
}

#[test]
fn a_model_recognises_its_own_treebank_by_its_words() {
    assert!(SMALL.seems_trained_on(&domain("recipes/pool")));
    assert!(!SMALL.seems_trained_on(&domain("recipes/test")));
    assert!(!SMALL.seems_trained_on(&domain("recipes/pool")[..3]));
}
