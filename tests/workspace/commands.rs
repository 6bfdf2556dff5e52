use regraft::corpus::Edit;
use regraft::workspace::{
    Batch, Command, Proposal, Purpose, Shelf, Status, Workspace, WorkspaceError,
};

use crate::support::*;

#[test]
fn only_the_approved_sentence_is_learned() {
    let (mut workspace, [first, second]) = pool("w", ["dogs bark", "cats purr"]);
    parse(&mut workspace, second);
    approve(&mut workspace, first);
    assert_eq!(workspace.training_set(), [completed(words("dogs bark"))]);
    assert_eq!(workspace.card(second).unwrap().status, Status::Waiting);
    assert_eq!(workspace.next_waiting(), Some(second));
}

#[test]
fn a_correction_is_pinned_and_the_rest_is_left_to_the_parser() {
    let (mut workspace, [item]) = pool("w", ["feed the old cat"]);
    attach(&mut workspace, item, 2, 4);
    let tag = "ADJ".into();
    edit(&mut workspace, item, Edit::Tag { word: 3, tag });
    let question = workspace.card(item).unwrap().question.unwrap();
    assert_eq!(heads(&question), [None, Some(4), None, None]);
    assert_eq!(question.words[1].deprel, None);
    assert_eq!(question.words[2].upos.as_deref(), Some("ADJ"));
}

#[test]
fn a_proposal_from_before_an_edit_is_refused() {
    let (mut workspace, [item]) = pool("w", ["feed the cat"]);
    attach(&mut workspace, item, 2, 3);
    let stale = Proposal::new(item, completed(words("feed the cat")), Vec::new());
    assert!(!workspace.propose(stale));
    assert_eq!(
        workspace.card(item).unwrap().sentence.words[1].head,
        Some(3)
    );
}

#[test]
fn turning_a_pinned_arc_round_frees_it() {
    let (mut workspace, [item]) = pool("w", ["feed the cat"]);
    attach(&mut workspace, item, 3, 2);
    attach(&mut workspace, item, 2, 3);
    assert_eq!(pinned_heads(&workspace, item), [None, Some(3), None]);
}

#[test]
fn pins_follow_their_words_through_splits_and_joins() {
    let (mut workspace, [item, last]) = pool("w", ["thanks alot the cat hid", "bye"]);
    attach(&mut workspace, item, 3, 4);
    let (parts, multiword) = (vec!["a".into(), "lot".into()], false);
    edit(
        &mut workspace,
        item,
        Edit::SplitWord {
            word: 2,
            parts,
            multiword,
        },
    );
    let joined = [None, None, None, Some(5), None, None];
    assert_eq!(pinned_heads(&workspace, item), joined);

    edit(&mut workspace, item, Edit::SplitSentence { before: 4 });
    let queue = ids(&workspace, Shelf::Waiting);
    assert_eq!((queue.len(), queue[2]), (3, last));
    assert_eq!(pinned_heads(&workspace, queue[1]), [Some(2), None, None]);

    edit(&mut workspace, item, Edit::MergeSentences);
    assert_eq!(ids(&workspace, Shelf::Waiting), [item, last]);
    assert_eq!(pinned_heads(&workspace, item), joined);
}

#[test]
fn the_longest_sentence_can_be_split_into_single_words_in_order() {
    let text: Vec<String> = (0..500).map(|number| number.to_string()).collect();
    let (mut workspace, [item, _]) = pool("w", [&text.join(" "), "500"]);
    for before in (2..=500).rev() {
        let edit = Edit::SplitSentence { before };
        workspace.run(&Command::Edit { item, edit }).unwrap();
    }
    let rows = workspace.list(Shelf::Waiting, 0, 500);
    assert!(rows.iter().map(|row| &row.text).eq(&text));
}

#[test]
fn partial_approval_teaches_only_the_checked_arcs() {
    let (mut workspace, [item]) = pool("w", ["feed the cat"]);
    parse(&mut workspace, item);
    let partly = Command::ApproveChecked { item };
    assert_eq!(workspace.run(&partly), Err(WorkspaceError::NothingChecked));
    attach(&mut workspace, item, 2, 3);
    parse(&mut workspace, item);
    workspace.run(&partly).unwrap();

    let learned = workspace.training_set().remove(0);
    assert_eq!(heads(&learned), [None, Some(3), None]);
    let labelled: Vec<bool> = learned.words.iter().map(|w| w.deprel.is_some()).collect();
    assert_eq!(labelled, [false, true, false]);
    assert!(workspace.treebank().is_empty());
}

#[test]
fn reopening_keeps_the_tree_but_stops_teaching_it() {
    let (mut workspace, [item]) = pool("w", ["feed the cat"]);
    attach(&mut workspace, item, 2, 3);
    approve(&mut workspace, item);
    let approved = workspace.treebank().remove(0);
    workspace.run(&Command::Reopen { item }).unwrap();
    let card = workspace.card(item).unwrap();
    assert_eq!(card.sentence, approved);
    assert_eq!(
        card.question,
        Some(approved),
        "only lemmas and features are left open"
    );
    assert!(workspace.training_set().is_empty());
}

#[test]
fn an_unparsed_sentence_cannot_be_approved() {
    let (mut workspace, [item]) = pool("w", ["feed the cat"]);
    let refusal = workspace.run(&Command::Approve { item });
    assert_eq!(refusal, Err(WorkspaceError::Unfinished));
    assert_eq!(workspace.undo(), None);
}

#[test]
fn prepared_answers_stay_hidden_and_never_overwrite_the_users_work() {
    let mut workspace = Workspace::new("w");
    let answers = ["feed the cat", "walk the dog"].map(|text| completed(words(text)));
    let mine = add(&mut workspace, &answers, Purpose::Pool);
    assert_eq!(heads(&workspace.card(mine).unwrap().sentence), [None; 3]);
    attach(&mut workspace, mine, 2, 3);

    let feed = Command::FeedAnswer { item: Some(mine) };
    workspace.run(&feed).unwrap();
    assert_eq!(workspace.training_set(), answers[1..]);
    assert_eq!(workspace.run(&feed), Err(WorkspaceError::NoAnswer));

    approve(&mut workspace, mine);
    workspace.run(&Command::TakeBackAnswers).unwrap();
    assert_eq!(ids(&workspace, Shelf::Approved), [mine]);
    assert_eq!(workspace.summary().answers, 1);
}

#[test]
fn a_test_set_needs_trees_and_cannot_be_approved() {
    let mut workspace = Workspace::new("w");
    let sentences = [completed(words("dogs bark")), words("cats purr")];
    let refusal = workspace.add(&Batch::of(&sentences).unwrap(), Purpose::Test);
    assert_eq!(refusal, Err(WorkspaceError::NeedsTree { number: 2 }));
    let item = add(&mut workspace, &sentences[..1], Purpose::Test);
    let refusal = workspace.run(&Command::Approve { item });
    assert_eq!(refusal, Err(WorkspaceError::InTestSet));
}

#[test]
fn the_queue_follows_the_ranking_then_the_text() {
    let (mut workspace, [a, b, c, d]) = pool("w", ["a", "b", "c", "d"]);
    workspace.set_ranking(vec![c, b]);
    let outcome = workspace.run(&Command::Skip { item: c }).unwrap();
    assert_eq!(outcome.show, Some(b));
    assert_eq!(ids(&workspace, Shelf::Waiting), [b, a, d]);
    assert_eq!(ids(&workspace, Shelf::Skipped), [c]);
}

#[test]
fn a_corrected_label_outlasts_a_new_head() {
    let (mut workspace, [item]) = pool("w", ["feed the cat"]);
    let label = "det".into();
    edit(&mut workspace, item, Edit::Label { word: 2, label });
    attach(&mut workspace, item, 2, 3);
    let word = &workspace.card(item).unwrap().question.unwrap().words[1];
    assert_eq!((word.head, word.deprel.as_deref()), (Some(3), Some("det")));
}

#[test]
fn hints_lead_to_the_prepared_answer_from_the_root_down() {
    let mut answer = words("the cat sleeps");
    (answer.words[0].head, answer.words[2].head) = (Some(2), Some(0));
    let answer = completed(answer);
    let mut workspace = Workspace::new("w");
    let item = add(&mut workspace, std::slice::from_ref(&answer), Purpose::Pool);
    for mistakes in [3, 1] {
        parse(&mut workspace, item);
        assert_eq!(workspace.card(item).unwrap().mistakes, Some(mistakes));
        workspace.run(&Command::Hint { item }).unwrap();
    }
    assert_eq!(workspace.card(item).unwrap().sentence, answer);
    assert_eq!(pinned_heads(&workspace, item), [Some(2), None, Some(0)]);
}
