//! `regraft parse`, `train` and `adapt`.

use std::io::Write;
use std::process::{Command, Stdio};

use regraft::corpus::{Sentence, read_conllu};

use crate::support::*;

/// The exit status, and standard output or, on failure, standard error.
fn regraft(arguments: &[&str], input: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_regraft"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command that fails early does not read its input.
    child.stdin.take().unwrap().write_all(input.as_bytes()).ok();
    let output = child.wait_with_output().unwrap();
    let text = if output.status.success() {
        output.stdout
    } else {
        output.stderr
    };
    (
        output.status.code().unwrap(),
        String::from_utf8(text).unwrap(),
    )
}

fn parse(arguments: &[&str], input: &str) -> Vec<Sentence> {
    let (status, text) = regraft(&[&["parse"], arguments].concat(), input);
    assert_eq!(status, 0, "{text}");
    read_conllu(&text).unwrap().sentences
}

fn scratch(name: &str) -> String {
    format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"))
}

const ANNOTATED: &str = "# note = kept\n1\tDogs\tdog\tX\tNNS\tNumber=Plur\t0\troot\t0:root\tGloss=a=b\n2\tbark\t_\t_\t_\t_\t1\tflat\t1:flat\t_\n\n";

#[test]
fn text_becomes_trees_with_its_own_characters() {
    let sentences = parse(&[], "We’ll go. They won't.\n");
    let forms: Vec<_> = sentences[0]
        .words
        .iter()
        .map(|word| word.form.as_str())
        .collect();
    assert_eq!((sentences.len(), forms), (2, vec!["We", "’ll", "go", "."]));
    assert_eq!(heads(&sentences[0]), [3, 3, 0, 3]);
}

#[test]
fn conllu_changes_only_in_what_is_predicted() {
    let expected = "# note = kept\n1\tDogs\tdog\tNOUN\tNNS\tNumber=Plur\t2\tnsubj\t2:nsubj\tGloss=a=b\n2\tbarked\tbark\tVERB\tVBD\tMood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin\t0\troot\t0:root\t_\n\n";
    assert_eq!(
        regraft(
            &["parse", "--from", "conllu"],
            &ANNOTATED.replace("bark", "barked")
        ),
        (0, expected.into())
    );
    assert_eq!(
        parse(&["--keep-tags"], ANNOTATED)[0].words[0]
            .upos
            .as_deref(),
        Some("X")
    );
    assert_eq!(heads(&parse(&["--keep-arcs"], ANNOTATED)[0]), [0, 1]);
}

#[test]
fn confidence_and_best_trees_are_written() {
    let misc = parse(&["--confidence"], "Dogs bark.")[0].words[1]
        .misc
        .clone()
        .unwrap();
    assert!(misc.starts_with("SpaceAfter=No|Confidence="), "{misc}");
    let trees = parse(&["--best", "3"], "I saw the man with the telescope.");
    assert_eq!(
        trees
            .iter()
            .map(|tree| tree.comment("rank").unwrap())
            .collect::<Vec<_>>(),
        ["1", "2", "3"]
    );
}

#[test]
fn a_trained_then_adapted_model_works_alone() {
    let (trained, adapted, pool) = (
        scratch("trained.regraft"),
        scratch("adapted.regraft"),
        "www/domains/questions/pool.conllu",
    );
    assert_eq!(
        regraft(
            &["train", "www/domains/recipes/pool.conllu", "-o", &trained],
            ""
        )
        .0,
        0
    );
    assert_eq!(
        regraft(
            &[
                "adapt",
                "--model",
                &trained,
                "--annotated",
                pool,
                "-o",
                &adapted
            ],
            ""
        )
        .0,
        0
    );
    std::fs::remove_file(trained).unwrap();
    assert_eq!(parse(&["--model", &adapted, pool], ""), read(pool));
}

#[test]
fn bad_input_and_bad_usage_name_their_cause() {
    let output = scratch("never.regraft");
    for (arguments, input, status, cause) in [
        (&["parse"][..], " \n", 1, "empty"),
        (
            &["parse", "--model", "Cargo.toml"],
            "Hi",
            1,
            "not a Regraft model",
        ),
        (&["parse", "--from", "conllu"], "1\tHi\t_\n", 1, "line 1"),
        (&["parse", "--from", "pdf"], "", 2, "pdf"),
        (&["train", "-o", &output], "", 1, "nothing to learn"),
        (
            &[
                "adapt",
                "--annotated",
                "-",
                "--method",
                "magic",
                "-o",
                &output,
            ],
            "",
            2,
            "graft",
        ),
    ] {
        let result = regraft(arguments, input);
        assert!(
            result.0 == status && result.1.contains(cause),
            "{arguments:?}: {result:?}"
        );
    }
    assert!(!std::path::Path::new(&output).exists());
}
