//! `select`, `profile`, `sensitivity` and `joint`, run as a user runs them.

use std::process::Command;

use regraft::corpus::read_conllu;
use serde_json::Value;

use crate::domain;

const POOLS: &str = "www/domains/questions/pool.conllu www/domains/recipes/pool.conllu";
const RECIPES: &str = "www/domains/recipes/test.conllu";
const QUESTIONS: &str = "www/domains/questions/test.conllu";
const CRAFT: &str = "--model models/en_craft.regraft";

/// The exit status, standard output and standard error. `TMP` stands for a scratch folder.
fn run(arguments: &str) -> (i32, String, String) {
    let arguments = arguments.split_whitespace();
    let output = Command::new(env!("CARGO_BIN_EXE_regraft"))
        .args(arguments.map(|argument| argument.replace("TMP", env!("CARGO_TARGET_TMPDIR"))))
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

#[track_caller]
fn succeed(arguments: &str) -> String {
    let (status, output, errors) = run(arguments);
    assert_eq!(status, 0, "{errors}");
    output
}

#[test]
fn select_writes_the_nearest_sentences_or_lists_distances() {
    let select = format!("select {POOLS} --unlabelled {RECIPES}");
    let chosen = read_conllu(&succeed(&format!("{select} --sentences 25"))).unwrap();
    let recipes = domain("recipes/pool");
    assert_eq!(chosen.sentences.len(), 25);
    assert!(
        chosen
            .sentences
            .iter()
            .all(|sentence| recipes.contains(sentence))
    );

    let list = succeed(&format!(
        "{select} --list --whole-files --by topics --measure renyi"
    ));
    let rows: Vec<_> = list.lines().collect();
    assert_eq!(rows.len(), 3);
    assert!(rows[1].ends_with("recipes/pool.conllu"), "{list}");
}

#[test]
fn profile_writes_a_file_and_ranks_by_it() {
    succeed("profile www/domains/recipes/pool.conllu -o TMP/recipes.profile");
    let ranking = succeed(&format!(
        "profile {RECIPES} --against models/en_atis.profile TMP/recipes.profile"
    ));
    assert!(
        ranking.lines().next().unwrap().ends_with("recipes.profile"),
        "{ranking}"
    );
}

#[test]
fn sensitivity_is_the_same_for_a_model_and_for_its_output() {
    let parsed = [RECIPES, QUESTIONS].map(|file| succeed(&format!("parse {file} --from conllu")));
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/outside.conllu");
    std::fs::write(path, parsed.concat()).unwrap();
    let command = format!(
        "sensitivity --baseline {QUESTIONS} {RECIPES} --model models/en_neural.regraft --outside TMP/outside.conllu"
    );
    let report: Value = serde_json::from_str(&succeed(&format!("{command} --json"))).unwrap();
    let (own, outside) = (&report["parsers"][0], &report["parsers"][1]);
    assert_eq!(own["domains"], outside["domains"]);
    assert_eq!(outside["p"], 1.0);
    let influence = own["weighted"]["influence"].as_f64().unwrap();
    assert!(succeed(&command).contains(&format!("{influence:+.2}")));
}

#[test]
fn joint_saves_weights_that_give_the_same_trees_again() {
    let held_out = format!("--held-out {QUESTIONS} --held-out {QUESTIONS}");
    let learned = succeed(&format!(
        "joint {RECIPES} {CRAFT} {held_out} --save-weights TMP/pair.joint"
    ));
    let loaded = succeed(&format!("joint {RECIPES} {CRAFT} --weights TMP/pair.joint"));
    assert_eq!(learned, loaded);
    let trees = read_conllu(&loaded).unwrap().sentences;
    assert_eq!(trees.len(), 2 * domain("recipes/test").len());
    let schemes = [0, 1].map(|side| trees[side].comment("scheme"));
    assert_eq!(schemes, [Some("en_neural"), Some("en_craft")]);

    succeed(&format!(
        "joint {RECIPES} {CRAFT} --weights TMP/pair.joint -o TMP/ud -o TMP/craft"
    ));
    let read = |name| std::fs::read_to_string(format!("{}/{name}", env!("CARGO_TARGET_TMPDIR")));
    assert!(read("craft").unwrap().contains("\tpobj\t"));
    assert!(!read("ud").unwrap().contains("\tpobj\t"));
}

#[test]
fn bad_usage_and_bad_files_are_told_apart() {
    let cases = [
        (
            format!("select {POOLS} --unlabelled {RECIPES}"),
            2,
            "--sentences",
        ),
        (
            format!("select Cargo.toml --unlabelled {RECIPES} --list"),
            1,
            "Cargo.toml: line 1",
        ),
        (
            format!("profile {RECIPES} --against Cargo.toml"),
            1,
            "not a Regraft profile",
        ),
        (
            format!("sensitivity --baseline {QUESTIONS} {RECIPES} --outside {RECIPES}"),
            1,
            "lacks the passage",
        ),
        (
            format!("joint {RECIPES} {CRAFT} --held-out {RECIPES}"),
            2,
            "--held-out twice",
        ),
        (
            format!("joint {RECIPES} {CRAFT} --weights x -o TMP/a -o TMP/a"),
            2,
            "must differ",
        ),
        (
            format!("joint {RECIPES} {CRAFT} --weights Cargo.toml"),
            1,
            "not a Regraft joint weights",
        ),
    ];
    for (command, expected, cause) in cases {
        let (status, _, errors) = run(&command);
        assert!(
            status == expected && errors.contains(cause),
            "{command}: {status} {errors}"
        );
    }
}
