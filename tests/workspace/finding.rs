use regraft::corpus::{Detail, Word};
use regraft::workspace::{Field, Purpose, Query, Status, Workspace};

use crate::support::*;

/// Three approved sentences, one more with a hidden answer, and one in the test set.
fn treebank() -> Workspace {
    let sentences = trees(
        "1 Go go VERB VB _ 0 root _ _
         2 home home ADV RB _ 1 advmod _ _

         1 Go go VERB VB _ 0 root _ _
         2 home home NOUN NN _ 1 obj _ _

         1 Go go VERB VB _ 0 root _ _
         2 home home ADV RB _ 1 advmod _ _
         3 École école NOUN NNP _ 1 obj _ _",
    );
    let mut workspace = Workspace::new("w");
    add(&mut workspace, &sentences, Purpose::Approved);
    add(&mut workspace, &sentences[1..2], Purpose::Pool);
    add(&mut workspace, &sentences[..1], Purpose::Test);
    workspace
}

fn query(word: &str, label: &str) -> Query {
    Query {
        word: word.into(),
        label: label.into(),
        ..Query::default()
    }
}

fn request(text: &str) -> Query {
    Query {
        request: Some(text.into()),
        ..Query::default()
    }
}

#[test]
fn words_are_found_by_their_columns_and_status_but_not_by_a_hidden_answer() {
    let workspace = treebank();
    let count = |query: Query| workspace.search(&query).unwrap().matches;
    assert_eq!(count(query("HOME", "")), 5);
    assert_eq!(count(query("éCOLE", "")), 1);
    assert_eq!(count(query("home", "obj")), 1);
    let status = Some(Status::Test);
    assert_eq!(
        count(Query {
            status,
            ..query("", "")
        }),
        2
    );

    let pair = request("pattern { V -[obj]-> O }");
    let found = workspace.search(&pair).unwrap();
    assert_eq!((found.items.len(), found.bare), (2, 1));
    let hit = workspace.hit(&pair, found.items[1]).unwrap();
    assert_eq!((hit.number, hit.words, hit.arcs), (3, vec![1, 3], vec![3]));
}

#[test]
fn text_that_needed_repair_is_searched_like_any_other() {
    let file = treebank().to_file().replace("\\t", "  ");
    let found = Workspace::from_bytes(file.as_bytes())
        .unwrap()
        .search(&query("", "obj"));
    assert_eq!(found.unwrap().matches, 2);
}

#[test]
fn a_change_in_all_hits_is_one_step_and_leaves_trees_approved() {
    let mut workspace = treebank();
    let before = workspace.to_file();
    let all = query("home", "");
    assert!(
        workspace
            .replace_all(&query("", ""), 0, Field::Label, "obl")
            .is_err()
    );
    assert_eq!(workspace.to_file(), before);

    let replaced = workspace.replace_all(&all, 0, Field::Label, "obj").unwrap();
    assert_eq!(
        (replaced.words, replaced.sentences, replaced.locked),
        (2, 2, 1)
    );
    let labels = workspace
        .treebank()
        .into_iter()
        .map(|mut tree| tree.words.remove(1).deprel);
    assert!(labels.flatten().eq(["obj"; 3]));
    workspace.undo();
    assert_eq!(workspace.to_file(), before);

    workspace
        .replace_all(&request("pattern { V -[obj]-> O }"), 1, Field::Lemma, "x")
        .unwrap();
    assert_eq!(workspace.treebank()[2].words[2].lemma.as_deref(), Some("x"));
}

#[test]
fn a_pair_annotated_in_two_ways_is_listed_with_a_request_for_each() {
    let workspace = treebank();
    let [pair] = &workspace.inconsistencies()[..] else {
        panic!("one pair varies");
    };
    assert_eq!(pair.words, ["Go", "home"]);
    let readings = pair.readings.iter().map(|way| {
        let found = workspace.search(&request(&way.request)).unwrap();
        (way.label.as_str(), way.count, found.matches)
    });
    assert!(readings.eq([("advmod", 3, 3), ("obj", 1, 1)]));
}

#[test]
fn suggestions_begin_with_the_same_word_and_then_the_same_tag() {
    let workspace = treebank();
    let mut word = Word::new("Home");
    word.upos = Some("NOUN".into());
    let values = |column| {
        Vec::from_iter(
            workspace
                .suggestions(column, &word)
                .into_iter()
                .map(|one| one.value),
        )
    };
    assert_eq!(values(Detail::Xpos), ["RB", "NN", "NNP", "VB"]);
    assert_eq!(values(Detail::Lemma), ["home"]);
    assert_eq!(workspace.vocabulary().labels, ["advmod", "obj", "root"]);
}
