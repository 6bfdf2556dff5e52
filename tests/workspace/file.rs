use regraft::corpus::read_conllu;
use regraft::workspace::{LoadError, Purpose, Shelf, Workspace};

use crate::support::*;

fn saved() -> String {
    let (mut workspace, [item, _]) = pool("Pets", ["feed the cat", "walk the dog"]);
    attach(&mut workspace, item, 2, 3);
    approve(&mut workspace, item);
    workspace.to_file()
}

fn refusal(file: &str) -> String {
    Workspace::from_bytes(file.as_bytes())
        .unwrap_err()
        .to_string()
}

#[test]
fn a_file_of_version_one_opens() {
    let workspace =
        Workspace::from_bytes(include_bytes!("../fixtures/version-1.regraft.jsonl")).unwrap();
    let summary = workspace.summary();
    assert_eq!(summary.title.name, "Pets");
    let counts = [
        summary.waiting,
        summary.skipped,
        summary.approved,
        summary.test,
    ];
    assert_eq!((counts, summary.disputed), ([1, 1, 3, 1], 1));
    let learned: Vec<_> = workspace.training_set().iter().map(heads).collect();
    assert_eq!(learned, [vec![None, Some(3), None], vec![Some(2), Some(0)]]);
}

#[test]
fn each_kind_of_bad_file_has_its_own_message() {
    let file = saved();
    for other in ["", "{}", "1\tHi\t_", "\u{0}\u{1}"] {
        assert_eq!(refusal(other), LoadError::NotAWorkspace.to_string());
    }
    let last_line = file.lines().last().unwrap();
    for (damaged, expected) in [
        (
            file.replace("\"version\":2", "\"version\":7"),
            "has format version 7",
        ),
        (
            file[..file.len() - 9].into(),
            "line 3: the line is cut short",
        ),
        (
            file.replace(last_line, ""),
            "should hold 2 sentences but holds 1",
        ),
        (
            format!("{file}{last_line}"),
            "line 4: the id 2048 is used twice",
        ),
        (
            file.replace("\"heads\":[2]", "\"heads\":[9]"),
            "line 2: a pin names a word",
        ),
        (
            file.replace("waiting", "approved"),
            "line 3: an approved sentence has no tree",
        ),
        (
            file.replace("\\t3\\tdep", "\\t8\\tdep"),
            "line 2: a sentence is not valid CoNLL-U",
        ),
    ] {
        assert!(
            refusal(&damaged).contains(expected),
            "{}",
            refusal(&damaged)
        );
    }
}

#[test]
fn a_file_saved_again_on_windows_opens() {
    let file = saved();
    let resaved = format!("\u{feff}{}", file.replace('\n', "\r\n"));
    assert_eq!(
        Workspace::from_bytes(resaved.as_bytes()).unwrap().to_file(),
        file
    );
}

#[test]
fn what_the_user_did_not_edit_comes_back_unchanged() {
    let conllu = "# text = Set x = 2\n\
        1\tSet\tset\tVERB\tVB\tMood=Imp\t0\troot\t0:root\tChecked|Gloss=a=b\n\
        1.1\tit\t_\t_\t_\t_\t_\t_\t1:obj\t_\n\
        2\tx = 2\t_\tSYM\t_\t_\t1\tobj\t1:obj\t_\n\n";
    let sentences = read_conllu(conllu).unwrap().sentences;
    let mut workspace = Workspace::new("w");
    add(&mut workspace, &sentences, Purpose::Approved);
    let loaded = Workspace::from_bytes(workspace.to_file().as_bytes()).unwrap();
    assert_eq!(loaded.treebank(), sentences);
}

#[test]
fn the_work_after_one_edit_does_not_grow_with_the_pool() {
    let sentences: Vec<_> = (0..5000).map(|n| words(&format!("feed cat {n}"))).collect();
    let mut workspace = Workspace::new("w");
    add(&mut workspace, &sentences, Purpose::Pool);
    workspace.take_unsaved(usize::MAX);
    let item = ids(&workspace, Shelf::Waiting)[2500];
    attach(&mut workspace, item, 3, 2);

    let pages = workspace.take_unsaved(usize::MAX);
    assert_eq!(pages.len(), 1);
    assert_eq!(pages[0].text.lines().count(), 16);
    assert_eq!(workspace.excerpt().summary().waiting, 2500 / 3);
}
