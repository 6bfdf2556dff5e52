use regraft::analyze::Tally;
use regraft::corpus::Sentence;
use regraft::joint::{Feature, Joint, JointError, Options, ROUNDS};
use regraft::model::TrainOptions;
use regraft::{Model, SingleThread};

use crate::{domain, shipped};

fn shipped_pair() -> ([Model; 2], Vec<u8>) {
    let weights = std::fs::read("models/en_ewt-en_craft.joint").unwrap();
    (["en_ewt", "en_craft"].map(shipped), weights)
}

#[test]
fn round_zero_is_each_parser_alone_and_every_round_gives_trees() {
    let (models, weights) = shipped_pair();
    let joint = Joint::from_bytes(models.each_ref(), &weights).unwrap();
    let mut changed = 0;
    for gold in &domain("biomedical/test") {
        let steps = joint.steps(gold, ROUNDS);
        for (model, tree) in models.iter().zip(&steps[0]) {
            let mut alone = gold.clone();
            model.without_repair().parse(&mut alone);
            assert_eq!(Tally::of(&alone, tree).uas(), 100.0);
        }
        for tree in steps.as_flattened() {
            assert_eq!(
                tree.words
                    .iter()
                    .filter(|word| word.head == Some(0))
                    .count(),
                1
            );
        }
        assert_eq!(joint.parse(gold, ROUNDS), steps[ROUNDS]);
        changed += usize::from(steps[0] != steps[ROUNDS]);
    }
    assert!(changed > 0);
    let empty = Sentence::default();
    assert_eq!(joint.parse(&empty, ROUNDS), [empty.clone(), empty]);
}

#[test]
fn a_weak_parser_learns_to_heed_a_strong_one_by_the_chosen_features_only() {
    let weak = Model::train(
        &domain("questions/pool"),
        &TrainOptions::default(),
        &SingleThread,
    )
    .unwrap();
    let strong = shipped("en_ewt");
    let held_out = domain("biomedical/pool");
    let mut options = Options::default();
    options.features = vec![Feature::Edge];
    let joint = Joint::fit([&weak, &strong], [&held_out; 2], &options, &SingleThread).unwrap();

    let [heeds_strong, heeds_weak] = joint.weights(Feature::Edge);
    assert!(
        heeds_strong > heeds_weak.max(0.0),
        "{heeds_strong} {heeds_weak}"
    );
    assert_eq!(joint.weights(Feature::Root), [0.0; 2]);
    let test = domain("biomedical/test");
    let uas = |joint: &Joint, rounds| {
        let tally = |gold| Tally::of(gold, &joint.parse(gold, rounds)[0]);
        test.iter().map(tally).sum::<Tally>().uas()
    };
    let (alone, joined) = (uas(&joint, 0), uas(&joint, 1));
    assert!(joined > alone + 5.0, "{alone} then {joined}");

    let saved = Joint::from_bytes([&weak, &strong], &joint.to_bytes()).unwrap();
    assert_eq!(uas(&saved, 1), joined);
}

#[test]
fn mistakes_are_named() {
    let ([ewt, craft], weights) = shipped_pair();
    let swapped = Joint::from_bytes([&craft, &ewt], &weights).unwrap_err();
    assert!(
        swapped
            .to_string()
            .contains("for “en_ewt” then “en_craft”, not")
    );
    let cut = Joint::from_bytes([&ewt, &craft], &weights[..100]).unwrap_err();
    assert_eq!(cut.to_string(), "the joint weights file is damaged");

    let (gold, raw) = (domain("recipes/test"), crate::text("no trees here"));
    let mut options = Options::default();
    let fit = |options: &Options| Joint::fit([&ewt, &craft], [&gold, &raw], options, &SingleThread);
    assert_eq!(fit(&options).unwrap_err(), JointError::NoTrees(1));
    options.best = 0;
    assert_eq!(fit(&options).unwrap_err(), JointError::Best(0));
}
