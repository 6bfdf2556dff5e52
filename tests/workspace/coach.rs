use std::sync::LazyLock;

use regraft::Model;
use regraft::adapt::{Options, adapt};
use regraft::analyze::Tally;
use regraft::corpus::{Sentence, read_conllu};
use regraft::workspace::{
    Basis, Coach, Command, Curve, CurveView, Excerpt, Order, Purpose, Shelf, Workspace,
};

use crate::support::*;

static MODEL: LazyLock<Model> = LazyLock::new(Model::english);

fn pool_and_test() -> [Vec<Sentence>; 2] {
    let pool = include_str!("../../www/domains/recipes/pool.conllu");
    let test = include_str!("../../www/domains/recipes/test.conllu");
    [pool, test].map(|file| read_conllu(file).unwrap().sentences)
}

fn workspace(pool: &[Sentence], test: &[Sentence]) -> Workspace {
    let mut workspace = Workspace::new("recipes");
    add(&mut workspace, pool, Purpose::Pool);
    if !test.is_empty() {
        add(&mut workspace, test, Purpose::Test);
    }
    workspace
}

fn feed(workspace: &mut Workspace, sentences: usize) {
    for _ in 0..sentences {
        workspace.run(&Command::FeedAnswer { item: None }).unwrap();
    }
}

fn catch_up(coach: &mut Coach, workspace: &Workspace, curve: &mut Curve) -> CurveView {
    coach.learn(workspace).unwrap();
    while !coach.measure(workspace, curve).unwrap() {}
    curve.view()
}

fn fresh_curve(workspace: &Workspace) -> CurveView {
    catch_up(&mut Coach::new(&MODEL), workspace, &mut Curve::default())
}

/// The score on `test` of a model fitted to `training`, worked out without a coach.
fn score(training: &[Sentence], test: &[Sentence]) -> Tally {
    let model = match training {
        [] => MODEL.clone(),
        _ => adapt(&MODEL, training, &Options::default()).unwrap(),
    };
    let model = model.without_lookup();
    let tallies = test.iter().map(|gold| {
        let mut parsed = gold.clone();
        model.parse(&mut parsed);
        Tally::of(gold, &parsed)
    });
    tallies.sum()
}

#[test]
fn the_curve_compares_base_and_adapted_on_the_test_set() {
    let [pool, test] = pool_and_test();
    let mut workspace = workspace(&pool, &test);
    feed(&mut workspace, 10);
    let curve = fresh_curve(&workspace);
    let learned: Vec<usize> = curve.points.iter().map(|point| point.learned).collect();
    assert_eq!(
        (curve.basis, learned),
        (Basis::HeldOut, vec![0, 1, 2, 3, 4, 6, 9, 10])
    );
    let last = curve.points.last().unwrap();
    assert_eq!(last.base.las, score(&[], &test).las());
    assert_eq!(last.adapted.las, score(&pool[..10], &test).las());
    assert_eq!(fresh_curve(&workspace.excerpt()), curve);
    let gain = last.gain.unwrap();
    assert!((gain.las.points - (last.adapted.las - last.base.las)).abs() < 1e-9);
    assert!((gain.uas.points - (last.adapted.uas - last.base.uas)).abs() < 1e-9);
}

#[test]
fn only_what_changed_is_sent_and_a_missed_message_is_noticed() {
    let [pool, test] = pool_and_test();
    let mut workspace = workspace(&pool, &test);
    let (mut sent, mut received) = (Excerpt::default(), Excerpt::default());
    let whole = sent.follow(&workspace);
    assert_eq!(received.apply(&whole), Ok(true));
    let before = received.workspace().to_file();

    feed(&mut workspace, 1);
    let missed = sent.follow(&workspace);
    assert!(missed.len() * 20 < whole.len());
    feed(&mut workspace, 1);
    assert_eq!(received.apply(&sent.follow(&workspace)), Ok(false));
    assert!(received.apply(&missed[..missed.len() / 2]).is_err());
    assert_eq!(received.workspace().to_file(), before);

    let afresh = Excerpt::default().follow(&workspace);
    assert_eq!(received.apply(&afresh), Ok(true));
    assert_eq!(received.workspace().training_set().len(), 2);
}

#[test]
fn a_test_sentence_that_has_been_learned_is_not_scored_even_in_another_case() {
    let [pool, test] = pool_and_test();
    let mut shouted = pool[0].clone();
    for word in &mut shouted.words {
        word.form = word.form.to_uppercase();
    }
    let mut workspace = workspace(&pool, &[pool[0].clone(), shouted, test[0].clone()]);
    feed(&mut workspace, 1);
    let points = fresh_curve(&workspace).points;
    assert_eq!((points[0].sentences, points[1].sentences), (3, 1));
    assert_eq!(points[1].words, test[0].words.len());
    assert_eq!(points[1].base.las, score(&[], &test[..1]).las());
}

#[test]
fn without_a_test_set_each_sentence_is_scored_before_it_is_learned_and_only_once() {
    let [pool, _] = pool_and_test();
    let text = [&pool[..3], &pool[..1]].concat();
    let mut workspace = workspace(&text, &[]);
    feed(&mut workspace, 4);
    let curve = fresh_curve(&workspace);
    let expected: Tally = (0..3).map(|n| score(&pool[..n], &pool[n..=n])).sum();
    let last = curve.points.last().unwrap();
    assert_eq!(
        (curve.basis, last.learned, last.sentences),
        (Basis::BeforeLearning, 4, 3)
    );
    assert_eq!(last.adapted.corrections, expected.words - expected.labelled);
    assert_eq!(last.base.las, score(&[], &pool[..3]).las());
    assert_eq!(last.gain, None);
}

#[test]
fn undo_and_reopening_give_the_model_and_curve_of_what_is_left() {
    let [pool, test] = pool_and_test();
    let mut workspace = workspace(&pool, &test[..10]);
    let (mut coach, mut curve) = (Coach::new(&MODEL), Curve::default());
    feed(&mut workspace, 2);
    let before = catch_up(&mut coach, &workspace, &mut curve);
    let model = coach.model().to_bytes();
    feed(&mut workspace, 1);
    assert_ne!(catch_up(&mut coach, &workspace, &mut curve), before);
    workspace.undo();
    assert_eq!(catch_up(&mut coach, &workspace, &mut curve), before);
    assert!(coach.model().to_bytes() == model);

    let item = ids(&workspace, Shelf::Approved)[1];
    workspace.run(&Command::Reopen { item }).unwrap();
    assert_eq!(
        catch_up(&mut coach, &workspace, &mut curve),
        fresh_curve(&workspace)
    );
}

#[test]
fn a_review_lists_exactly_the_waiting_sentences_whose_arcs_changed() {
    let [pool, _] = pool_and_test();
    let mut workspace = workspace(&pool, &[]);
    let mut coach = Coach::new(&MODEL);
    assert_eq!(coach.review(&workspace, Order::Benefit).changed, 0);
    feed(&mut workspace, 10);
    coach.learn(&workspace).unwrap();
    let review = coach.review(&workspace, Order::Benefit);

    let arcs = |model: &Model, sentence: &Sentence| {
        let mut sentence = sentence.clone();
        model.parse(&mut sentence);
        let words = sentence.words.into_iter();
        words
            .map(|word| (word.head, word.deprel))
            .collect::<Vec<_>>()
    };
    let differs = |sentence: &&Sentence| arcs(&MODEL, sentence) != arcs(coach.model(), sentence);
    assert_eq!(review.changed, pool[10..].iter().filter(differs).count());
    assert!(review.changed > 0);
    let right = |model: &Model| {
        let arcs = pool[10..]
            .iter()
            .flat_map(|gold| gold.words.iter().zip(arcs(model, gold)));
        arcs.filter(|(gold, (head, label))| gold.head == *head && gold.deprel == *label)
            .count()
    };
    assert_eq!(
        right(&MODEL) + review.mended - review.broken,
        right(coach.model())
    );
    let mut ranked = review.ranking;
    assert!(!ranked.is_sorted());
    ranked.sort();
    assert_eq!(ranked, ids(&workspace, Shelf::Waiting));
}

#[test]
fn an_effect_counts_the_other_sentences_that_the_last_refit_changed() {
    let [pool, test] = pool_and_test();
    let mut workspace = workspace(&pool, &[]);
    let mut coach = Coach::new(&MODEL);
    feed(&mut workspace, 1);
    coach.learn(&workspace).unwrap();
    let earlier = coach.model().clone();
    feed(&mut workspace, 5);
    coach.learn(&workspace).unwrap();

    let parsed = |model: &Model, sentence: &Sentence| {
        let mut sentence = sentence.clone();
        model.parse(&mut sentence);
        let words = sentence.words.into_iter();
        Vec::from_iter(words.map(|word| (word.head, word.deprel, word.upos)))
    };
    let differs = |other: &&Sentence| parsed(&earlier, other) != parsed(coach.model(), other);
    let others = [&test[..20], &test[..1], &pool[5..6]].concat();
    let effect = coach.effect(&pool[5], &others);
    assert_eq!(effect.compared, 20);
    assert_eq!(effect.changed, test[..20].iter().filter(differs).count());
    assert!(differs(&&effect.shifts[0].after));
    assert_eq!(heads(&coach.shift(&pool[5]).after), heads(&pool[5]));
}

#[test]
fn the_parser_keeps_a_pin_that_it_disagrees_with() {
    let (mut workspace, [item]) = pool("w", ["Stir the sauce gently"]);
    attach(&mut workspace, item, 2, 4);
    let question = workspace.card(item).unwrap().question.unwrap();
    assert!(workspace.propose(Coach::new(&MODEL).propose(item, question)));
    let card = workspace.card(item).unwrap();
    assert_eq!(card.sentence.words[1].head, Some(4));
    assert_eq!(card.sentence.words[0].upos.as_deref(), Some("VERB"));
    assert_eq!(card.checked, [false, true, false, false]);
}
