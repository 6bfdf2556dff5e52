use regraft::adapt::{Options, adapt};
use regraft::analyze::{
    Breakdown, BreakdownOptions, Grouping, ScoreOptions, breakdown, breakdown_of_model, score,
};

use crate::{ENGLISH, assert_near, domain, tree};

const GOLD: &str =
    "the/DET/3/det qzxv/ADJ/3/amod barn/NOUN/4/nsubj:pass fell/VERB/0/root ./PUNCT/4/punct";
const WRONG: &str =
    "the/DET/2/det qzxv/NOUN/3/compound barn/NOUN/4/nsubj fell/VERB/0/root ./PUNCT/3/punct";

/// Each group as `name words UAS LAS`.
fn table(found: &Breakdown, by: Grouping) -> Vec<String> {
    let tables = found.tables.iter().filter(|table| table.by == by);
    let groups = tables.flat_map(|table| &table.groups);
    groups
        .map(|g| {
            format!(
                "{} {} {:.0} {:.0}",
                g.name, g.words, g.system.uas, g.system.las
            )
        })
        .collect()
}

#[test]
fn groups_are_read_from_the_gold_tree() {
    let mut options = BreakdownOptions::default();
    options.vocabulary = Some(ENGLISH.clone());
    let found = breakdown(&[tree(GOLD)], &[tree(WRONG)], None, &options).unwrap();
    let by = |by| table(&found, by);
    assert_eq!(
        by(Grouping::ArcLength),
        ["root 1 100 100", "1 3 67 33", "2 1 0 0"]
    );
    assert_eq!(by(Grouping::SentenceLength), ["1–5 5 60 40"]);
    assert_eq!(
        by(Grouping::Label)[..3],
        ["amod 1 100 0", "det 1 0 0", "nsubj 1 100 100"]
    );
    assert_eq!(by(Grouping::TagPair)[0], "NOUN → ADJ 1 100 0");
    assert!(by(Grouping::Vocabulary)[1].starts_with("unknown"));
    assert_eq!(found.contrast, None);

    options.scoring = ScoreOptions::default().without_punctuation();
    options.vocabulary = None;
    let found = breakdown(&[tree(GOLD)], &[tree(WRONG)], None, &options).unwrap();
    assert_eq!(table(&found, Grouping::SentenceLength), ["1–5 4 75 50"]);
    assert!(table(&found, Grouping::Vocabulary).is_empty());
}

#[test]
fn other_tokens_and_sentences_give_the_recall_of_the_scorer() {
    let gold = [
        tree("a/DET/2/det lot/NOUN/3/obl more/ADJ/0/root"),
        tree("we/PRON/2/nsubj dig/VERB/0/root"),
    ];
    let system = [tree(
        "alot/ADV/2/advmod more/ADJ/4/advcl we/PRON/4/nsubj dig/VERB/0/root",
    )];
    let found = breakdown(&gold, &system, None, &BreakdownOptions::default()).unwrap();
    let scores = score(&gold, &system, &ScoreOptions::default()).unwrap();
    assert_near(found.all.system.uas, 40.0);
    assert_near(found.all.system.las, scores.las.recall());
    assert_near(found.all.system.upos, scores.upos.recall());
}

#[test]
fn sentences_are_better_the_same_or_worse() {
    let trees = |right: &[bool]| -> Vec<_> {
        let pick = |&right| tree(if right { GOLD } else { WRONG });
        right.iter().map(pick).collect()
    };
    let system = trees(&[true, true, true, true, false]);
    let baseline = trees(&[false, false, false, true, true]);
    let options = BreakdownOptions::default();
    let found = breakdown(&trees(&[true; 5]), &system, Some(&baseline), &options).unwrap();
    let contrast = found.contrast.unwrap();
    let shifts = contrast.sentences;
    assert_eq!((shifts.better, shifts.same, shifts.worse), (3, 1, 1));
    // Of the 16 ways to swap four equal differences, only 6 cancel.
    assert!((contrast.p.uas - 10.0 / 16.0).abs() < 0.02);
}

#[test]
fn an_adapted_model_is_never_scored_on_what_it_learned() {
    let pool = domain("recipes/pool");
    let adapted = adapt(&ENGLISH, &pool[..5], &Options::default()).unwrap();
    let mixed = breakdown_of_model(&adapted, &pool[..12]);
    assert_eq!((mixed.sentences, mixed.contrast.is_some()), (7, true));
    let learned = breakdown_of_model(&adapted, &pool[..5]);
    assert_eq!(learned, breakdown_of_model(&ENGLISH, &pool[..5]));
    assert_eq!(learned.contrast, None);
}
