//! What the parser may change, and what it must leave as the user has it.

use regraft::corpus::{Detail, Edit, Sentence};
use regraft::workspace::{Command, Field, ItemId, Proposal, Purpose, Query, Shelf, Workspace};

use crate::support::*;

fn own() -> Vec<Sentence> {
    trees(
        "1 Feed feed VERB VB Mood=Imp 0 root _ _
         2 the the DET DT _ 4 det _ _
         3 old old ADJ JJ _ 4 amod _ _
         4 cat cat NOUN NN _ 1 obj _ Gloss=a",
    )
}

/// As the poor parser, which also makes any missing LEMMA and FEATS of the word's tag.
fn analysed(sentence: Sentence) -> Sentence {
    let mut sentence = completed(sentence);
    for word in &mut sentence.words {
        let tag = word.upos.clone().unwrap();
        word.lemma.get_or_insert(format!("{}/{tag}", word.form));
        word.feats.get_or_insert(format!("Of={tag}"));
    }
    sentence
}

/// The tree on screen, once that parser has answered.
fn shown(workspace: &mut Workspace, item: ItemId) -> Sentence {
    if let Some(question) = workspace.card(item).unwrap().question {
        assert!(workspace.propose(Proposal::new(item, analysed(question), Vec::new())));
    }
    workspace.card(item).unwrap().sentence
}

fn change(workspace: &mut Workspace, item: ItemId, edit: Edit) -> Sentence {
    shown(workspace, item);
    workspace.run(&Command::Edit { item, edit }).unwrap();
    shown(workspace, item)
}

fn tag(word: usize, tag: &str) -> Edit {
    let tag = tag.into();
    Edit::Tag { word, tag }
}

fn reloaded(workspace: &Workspace) -> Workspace {
    Workspace::from_bytes(workspace.to_file().as_bytes()).unwrap()
}

#[test]
fn an_own_tree_is_shown_and_exported_with_only_the_users_change() {
    let mut workspace = Workspace::new("w");
    let item = add(&mut workspace, &own(), Purpose::Own);
    let mut workspace = reloaded(&workspace);
    assert_eq!([shown(&mut workspace, item)], *own());
    assert_eq!(workspace.summary().answers, 0);
    assert!(workspace.training_set().is_empty());

    let mut expected = own();
    expected[0].words[1].head = Some(3);
    change(&mut workspace, item, Edit::Head { word: 2, head: 3 });
    workspace.run(&Command::ApproveChecked { item }).unwrap();
    assert_eq!(
        heads(&workspace.training_set()[0]),
        [None, Some(3), None, None]
    );
    assert_eq!(workspace.sentences(0, 1)[0].words, expected[0].words);
    workspace.run(&Command::Approve { item }).unwrap();
    assert_eq!(workspace.treebank(), expected);

    workspace.run(&Command::ShowAnswer { item }).unwrap();
    assert_eq!([shown(&mut workspace, item)], *own());
}

#[test]
fn own_tags_are_kept_while_the_parser_supplies_the_arcs() {
    let (mut workspace, mut tagged) = (Workspace::new("w"), own());
    tagged[0].clear_tree(true);
    let item = add(&mut workspace, &tagged, Purpose::Own);
    let tree = change(&mut workspace, item, Edit::Root { word: 4 });
    assert_eq!(heads(&tree), [4, 4, 4, 0].map(Some));
    assert_eq!(tree.words[2].upos.as_deref(), Some("ADJ"));
    assert_eq!(
        tree.words[2].feats, None,
        "the file's FEATS are kept, even if empty"
    );
}

#[test]
fn what_a_reparse_moved_is_listed_and_can_be_taken_back_or_prevented() {
    let moved = |workspace: &Workspace, item| {
        Vec::from_iter(workspace.card(item).unwrap().moved.iter().map(|m| m.word))
    };
    let (mut workspace, [item]) = pool("w", ["feed the old cat"]);
    change(&mut workspace, item, Edit::Root { word: 4 });
    assert_eq!(moved(&workspace, item), [2, 3]);

    workspace.run(&Command::Hold { item, held: true }).unwrap();
    let only_mine = [4, 1, 1, 0].map(Some);
    assert_eq!(heads(&shown(&mut reloaded(&workspace), item)), only_mine);
    workspace.run(&Command::Hold { item, held: false }).unwrap();
    assert_eq!(heads(&shown(&mut workspace, item)), [4, 4, 4, 0].map(Some));

    workspace.set_reparsing(false);
    assert_eq!(heads(&shown(&mut workspace, item)), only_mine);
    assert_eq!(moved(&workspace, item), [0; 0]);
}

#[test]
fn predicted_columns_follow_a_corrected_tag_and_the_users_own_do_not() {
    let (mut workspace, [item]) = pool("w", ["saw it"]);
    let (word, column, value) = (1, Detail::Feats, String::new());
    change(
        &mut workspace,
        item,
        Edit::Detail {
            word,
            column,
            value,
        },
    );
    workspace.run(&Command::Approve { item }).unwrap();
    assert_eq!(
        workspace.treebank()[0].words[0].lemma.as_deref(),
        Some("saw/X")
    );
    assert_eq!(workspace.training_set()[0].words[0].lemma, None);

    let mut workspace = reloaded(&workspace);
    let word = change(&mut workspace, item, tag(1, "VERB")).words.remove(0);
    assert_eq!(
        (word.lemma.as_deref(), word.feats),
        (Some("saw/VERB"), None)
    );
    let predicted = workspace.card(item).unwrap().predicted;
    assert_eq!(predicted[0], [Detail::Lemma, Detail::Xpos]);
}

#[test]
fn predicted_columns_are_made_anew_after_a_quick_approval_or_a_change_in_all_hits() {
    let filled_lemma = |workspace: &mut Workspace| {
        assert_eq!(workspace.treebank()[0].words[0].lemma, None);
        while let Some(mut asked) = workspace.take_unfilled() {
            asked.sentence = analysed(asked.sentence);
            workspace.fill(&asked);
        }
        workspace.treebank()[0].words[0].lemma.clone().unwrap()
    };
    let (mut workspace, [item]) = pool("w", ["saw it"]);
    shown(&mut workspace, item);
    let edit = tag(1, "VERB");
    workspace.run(&Command::Edit { item, edit }).unwrap();
    workspace.run(&Command::Approve { item }).unwrap();
    assert_eq!(filled_lemma(&mut workspace), "saw/VERB");
    (workspace.replace_all(&Query::default(), 0, Field::Tag, "NOUN")).unwrap();
    assert_eq!(filled_lemma(&mut workspace), "saw/NOUN");
}

#[test]
fn merging_disputes_two_own_trees_but_not_a_correction_of_the_same_one() {
    let workspace_of = |sentences: &[Sentence]| {
        let mut workspace = Workspace::new("w");
        let item = add(&mut workspace, sentences, Purpose::Own);
        (workspace, item)
    };
    let (mut corrected, item) = workspace_of(&own());
    let other = change(&mut corrected, item, Edit::Head { word: 2, head: 3 });
    assert_eq!(workspace_of(&own()).0.merge(&corrected).unwrap().updated, 1);
    let (other, _) = workspace_of(&[other]);
    assert_eq!(workspace_of(&own()).0.merge(&other).unwrap().disputed, 1);
}

#[test]
fn the_latest_steps_can_be_undone_after_a_reload() {
    let (mut workspace, [item]) = pool("w", ["feed the cat"]);
    let mut files = Vec::new();
    for step in 0..60 {
        change(&mut workspace, item, tag(1, &format!("T{step}")));
        files.push(workspace.to_file());
    }
    workspace.undo();
    let (mut again, saved) = (reloaded(&workspace), workspace.recent_history());
    assert!(!again.restore_history(&saved.replace("\"tags\":[1]", "\"tags\":[9]")));
    assert!(again.restore_history(&saved));
    again.redo();
    assert_eq!(again.to_file(), files[59]);
    assert_eq!(std::iter::from_fn(|| again.undo()).count(), 51);
    assert_eq!(again.to_file(), files[8]);
}

#[test]
fn a_version_one_file_keeps_its_answers_hidden_and_its_lemmas() {
    let tree =
        r"1\tDogs\tdog\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tbark\tbark\tVERB\t_\t_\t0\troot\t_\t_\n\n";
    let file = format!(
        r#"{{"format":"regraft-workspace","version":1,"sentences":2,"name":"w"}}
        {{"id":1,"status":"waiting","source":"{tree}"}}
        {{"id":2,"status":"waiting","source":"{tree}","draft":{{"tree":"{tree}"}}}}"#
    );
    let mut workspace = Workspace::from_bytes(file.as_bytes()).unwrap();
    assert_eq!(workspace.summary().answers, 1);
    for item in ids(&workspace, Shelf::Waiting) {
        let word = shown(&mut workspace, item).words.remove(0);
        assert_eq!((word.head, word.lemma.as_deref()), (Some(0), Some("dog")));
    }
}

#[test]
fn a_file_of_version_two_opens() {
    let file = include_str!("../fixtures/version-2.regraft.jsonl");
    let mut workspace = Workspace::from_bytes(file.as_bytes()).unwrap();
    let [untouched, held] = ids(&workspace, Shelf::Waiting)[..] else {
        panic!("two sentences wait");
    };
    assert_eq!([shown(&mut workspace, untouched)], *own());
    let tree = change(&mut workspace, held, tag(1, "NOUN"));
    assert_eq!(heads(&tree), [2, 0].map(Some));
    let lemmas = tree.words.iter().map(|word| word.lemma.as_deref().unwrap());
    assert!(lemmas.eq(["Dogs/NOUN", "mine"]));
}
