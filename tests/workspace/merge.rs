use regraft::corpus::Edit;
use regraft::workspace::{Command, ItemId, Shelf, Workspace, WorkspaceError};

use crate::support::*;

fn counts(into: &mut Workspace, other: &Workspace) -> [usize; 3] {
    let report = into.merge(other).unwrap();
    [report.added, report.updated, report.disputed]
}

/// A workspace in which word 2 of the one sentence is approved with this head.
fn reading(name: &str, head: usize) -> (Workspace, ItemId) {
    let (mut workspace, [item]) = pool(name, ["feed the old cat"]);
    attach(&mut workspace, item, 2, head);
    approve(&mut workspace, item);
    (workspace, item)
}

#[test]
fn work_on_different_sentences_adds_up() {
    let (mut ours, [dogs, _]) = pool("ours", ["dogs bark", "cats purr"]);
    let (mut theirs, [cats, _, _]) = pool("theirs", ["cats purr", "dogs bark", "owls hoot"]);
    approve(&mut ours, dogs);
    approve(&mut theirs, cats);
    assert_eq!(counts(&mut ours, &theirs), [1, 1, 0]);
    let learned: Vec<String> = ours.training_set().iter().map(|s| s.text()).collect();
    assert_eq!(learned, ["dogs bark", "cats purr"]);
    assert_eq!(counts(&mut ours, &theirs), [0, 0, 0]);
}

#[test]
fn a_disagreement_is_listed_and_not_learned_until_it_is_settled() {
    let (mut ours, item) = reading("ours", 3);
    assert_eq!(counts(&mut ours, &reading("second", 4).0), [0, 0, 1]);
    assert_eq!(counts(&mut ours, &reading("third", 4).0), [0, 0, 0]);
    assert_eq!(ids(&ours, Shelf::Disputed), [item]);
    assert!(ours.training_set().is_empty() && ours.treebank().is_empty());
    assert_eq!(
        ours.run(&Command::Skip { item }),
        Err(WorkspaceError::Disputed)
    );
    let rival = ours.card(item).unwrap().rivals.remove(0);
    assert_eq!(
        (rival.from.as_str(), rival.differing),
        ("second", Some(vec![2]))
    );

    for (rival, head) in [(Some(0), 4), (None, 3)] {
        ours.run(&Command::Resolve { item, rival }).unwrap();
        assert_eq!(ours.training_set()[0].words[1].head, Some(head));
        ours.undo();
    }
}

#[test]
fn unfinished_work_gives_way_only_to_a_tree_that_agrees_with_it() {
    for (head, expected) in [(4, [0, 1, 0]), (3, [0, 0, 1])] {
        let (mut ours, [item]) = pool("ours", ["feed the old cat"]);
        attach(&mut ours, item, 2, head);
        assert_eq!(counts(&mut ours, &reading("theirs", 4).0), expected);
    }
}

#[test]
fn a_sentence_with_other_word_boundaries_is_the_same_sentence() {
    let (mut ours, item) = reading("ours", 4);
    let (mut theirs, [twin]) = pool("theirs", ["feed the old cat"]);
    edit(&mut theirs, twin, Edit::MergeWords { word: 3 });
    approve(&mut theirs, twin);
    assert_eq!(counts(&mut ours, &theirs), [0, 0, 1]);
    assert_eq!(ours.card(item).unwrap().rivals[0].differing, None);
}

#[test]
fn repeated_sentences_are_matched_one_to_one() {
    let (mut ours, _) = pool("ours", ["yes", "yes"]);
    assert_eq!(counts(&mut ours, &pool("theirs", ["yes"; 3]).0), [1, 0, 0]);
}
