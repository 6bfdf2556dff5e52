use regraft::corpus::{Edit, Sentence};
use regraft::teach::{Class, Exercise, TeachError};
use regraft::workspace::Workspace;

use crate::support::*;

/// "Feed the old cat" with these heads, and `label` on every arc but the root's.
fn tree(heads: [usize; 4], label: &str) -> Sentence {
    let mut sentence = words("Feed the old cat");
    for (word, head) in sentence.words.iter_mut().zip(heads) {
        word.head = Some(head);
        word.deprel = Some(if head == 0 { "root" } else { label }.into());
    }
    sentence
}

const RIGHT: [usize; 4] = [0, 4, 4, 1];

fn exercise(labels_given: bool) -> Exercise {
    Exercise::new(" R&D <cats>\n= 2 ", &[tree(RIGHT, "obj")], labels_given).unwrap()
}

fn class(trees: &[Sentence]) -> Class {
    let mut class = Class::with_key(exercise(false)).unwrap();
    for (number, tree) in trees.iter().enumerate() {
        let work = Exercise::hand_in(&format!("student {number}"), std::slice::from_ref(tree));
        let file = work.unwrap().to_file();
        class
            .add(&Workspace::from_bytes(file.as_bytes()).unwrap())
            .unwrap();
    }
    class
}

#[test]
fn an_exercise_survives_its_link_and_its_file() {
    for exercise in [exercise(true), exercise(false)] {
        assert_eq!(exercise.title(), "R&D <cats> = 2");
        assert_eq!(Exercise::from_link(&exercise.to_link()).unwrap(), exercise);
        let from_windows = format!("\u{feff}{}", exercise.to_file().replace('\n', "\r\n"));
        assert_eq!(
            Exercise::from_file(from_windows.as_bytes()).unwrap(),
            exercise
        );
    }
}

#[test]
fn a_link_of_version_one_opens() {
    let exercise =
        Exercise::from_link(include_str!("../fixtures/version-1.exercise-link").trim()).unwrap();
    assert_eq!(
        (exercise.title(), exercise.labels_given()),
        ("Practice", true)
    );
    assert_eq!(exercise.answers()[0].text(), "The cat chased a mouse.");
    assert_eq!(heads(&exercise.answers()[0]), [2, 3, 0, 5, 3, 3].map(Some));
}

#[test]
fn a_cut_or_newer_link_and_an_unfit_answer_are_refused() {
    let link = exercise(true).to_link();
    for length in 0..link.len() - 1 {
        let cut = Exercise::from_link(&link[..length]);
        assert!(matches!(cut, Err(TeachError::DamagedLink)), "{length}");
    }
    let newer = Exercise::from_link(&link.replacen('1', "3", 1));
    assert!(matches!(newer, Err(TeachError::NewerLink)));
    let bare = Exercise::new("", &[tree(RIGHT, "obj"), words("No tree")], true);
    assert!(matches!(bare, Err(TeachError::NoAnswer(2))));
    assert!(matches!(
        Exercise::new("", &[], true),
        Err(TeachError::Size)
    ));
}

#[test]
fn an_attempt_is_built_from_nothing_and_marked() {
    for (labels_given, labelled, wrong) in [(true, 3, vec![2]), (false, 1, vec![2, 3, 4])] {
        let exercise = exercise(labels_given);
        let mut attempt = exercise.blanks().remove(0);
        assert_eq!(heads(&attempt), [None; 4]);
        let arcs = [(2, 3), (3, 4), (4, 1)].map(|(word, head)| Edit::Head { word, head });
        for edit in arcs.iter().chain([&Edit::Root { word: 1 }]) {
            attempt = exercise.edit(0, &attempt, edit).unwrap();
        }
        let mark = exercise.mark(0, &attempt).unwrap();
        assert_eq!((mark.tally.heads, mark.tally.labelled), (3, labelled));
        assert_eq!(mark.wrong, wrong);
        let work = Exercise::hand_in("A", &[attempt]).unwrap();
        assert_eq!(work.summary().approved, 1);
    }
    let other = exercise(true).mark(0, &words("Walk the dog"));
    assert!(matches!(other, Err(TeachError::OtherWords)));
}

#[test]
fn a_class_can_be_right_where_every_student_is_wrong() {
    let class = class(&[
        tree([0, 3, 4, 1], "dep"),
        tree([0, 4, 1, 1], "dep"),
        tree([0, 1, 4, 1], "obj"),
        tree([4, 4, 4, 0], "obj"),
    ]);
    assert_eq!(class.treebank(), [tree(RIGHT, "obj")]);
    let report = class.report();
    let students = &report.students;
    let right: Vec<_> = students.iter().map(|one| one.score.heads).collect();
    assert_eq!(right, [3, 3, 3, 2]);
    assert_eq!(students[3].name, "student 3");
    assert_eq!((report.score.heads, report.attempts.heads), (4, 11));
    assert_eq!(report.trees[0].votes, [3, 2, 3, 3]);
    // Of six pairs of students, three agree on each head but the second word's, where one does.
    assert_eq!((report.agreement.heads, report.agreement.words), (10, 24));
    assert_eq!(
        heads(&class.workspace("Class").unwrap().training_set()[0]),
        RIGHT.map(Some)
    );
}

#[test]
fn votes_that_run_in_a_circle_still_give_a_tree() {
    // By their majorities, word 1 hangs from 2, 2 from 3, and 3 from 1.
    let trees = [[2, 3, 0, 3], [0, 3, 1, 3], [2, 0, 1, 3]].map(|heads| tree(heads, "dep"));
    assert_eq!(class(&trees).treebank(), [trees[0].clone()]);
    let idle = Class::default().add(&Workspace::new("idle"));
    assert!(matches!(idle, Err(TeachError::NoTrees)));
}

#[test]
fn heads_only_puts_a_label_on_the_right_head_alone_and_only_when_marking() {
    let exercise = exercise(true);
    let mut attempt = exercise.blanks().remove(0);
    for (word, head) in [(1, 0), (2, 3), (3, 4), (4, 1)] {
        attempt = exercise
            .edit(0, &attempt, &Edit::Head { word, head })
            .unwrap();
    }
    let labels = |tree: &Sentence| {
        Vec::from_iter(
            tree.words
                .iter()
                .map(|w| w.deprel.as_deref().unwrap_or("_")),
        )
        .join(" ")
    };
    assert_eq!(labels(&attempt), "root _ _ _");
    assert_eq!(
        labels(&exercise.mark(0, &attempt).unwrap().attempt),
        "root _ obj obj"
    );
    let mut class = Class::with_key(exercise).unwrap();
    class
        .add(&Exercise::hand_in("A", &[attempt]).unwrap())
        .unwrap();
    assert_eq!(labels(&class.treebank()[0]), "root dep obj obj");
}

#[test]
fn a_missing_tree_counts_as_wrong_and_a_shared_mistake_comes_first() {
    let other = completed(words("Dogs bark"));
    let key = Exercise::new("", &[tree(RIGHT, "obj"), other.clone()], false).unwrap();
    let mut class = Class::with_key(key).unwrap();
    let slip = tree([0, 4, 1, 1], "obj");
    for trees in [
        vec![other],
        vec![tree([0, 3, 4, 1], "obj")],
        vec![slip.clone()],
        vec![slip],
    ] {
        class.add(&Exercise::hand_in("A", &trees).unwrap()).unwrap();
    }
    let report = class.report();
    let score = report.students[0].score;
    assert_eq!((score.heads, score.words), (2, 6));
    let attempted = class.students(exercise(true).answers());
    assert_eq!((attempted[0].score.words, attempted[1].score.heads), (0, 3));
    let mistakes = report.mistakes.iter().map(|m| (m.word, m.head, m.students));
    assert!(mistakes.eq([(3, 1, 2), (2, 3, 1)]));
}

#[test]
fn a_link_without_answers_holds_no_arcs_and_cannot_mark() {
    let full = Exercise::new("Cats", &[tree(RIGHT, "OBJECT")], false).unwrap();
    let saved = include_str!("../fixtures/version-2.exercise-link").trim();
    for code in [&full.without_answers().to_link(), saved] {
        let opened = Exercise::from_link(code).unwrap();
        assert_eq!(opened.answers(), full.blanks());
        assert_eq!(opened.labels(), ["OBJECT"]);
        let marked = opened.mark(0, &tree(RIGHT, "obj"));
        assert!(matches!(marked, Err(TeachError::Withheld)));
        assert!(matches!(Class::with_key(opened), Err(TeachError::Withheld)));
    }
}
