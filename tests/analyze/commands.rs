use std::process::Command;

use serde_json::Value;

use crate::assert_near;

const GOLD: &str = "www/domains/recipes/test.conllu";

/// The exit status, and standard output if that is 0 or else standard error.
fn regraft(arguments: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_regraft"));
    let arguments = arguments.split(' ').map(|word| {
        let word = word.replace("GOLD", GOLD);
        word.replace("TMP", env!("CARGO_TARGET_TMPDIR"))
    });
    let output = command.args(arguments).output().unwrap();
    let status = output.status.code().unwrap();
    let text = [output.stdout, output.stderr].map(String::from_utf8);
    (status, text[usize::from(status != 0)].clone().unwrap())
}

fn json(arguments: &str) -> Value {
    let (status, text) = regraft(&format!("{arguments} --json"));
    assert_eq!(status, 0, "{text}");
    serde_json::from_str(&text).unwrap()
}

#[test]
fn eval_compares_two_systems() {
    assert_eq!(regraft("parse GOLD -o TMP/recipes.conllu").0, 0);
    let alone = json("eval GOLD TMP/recipes.conllu");
    let command = "eval GOLD GOLD --against TMP/recipes.conllu --breakdown";
    let both = json(command);
    let uas = both["against"]["baseline"]["uas"].as_f64().unwrap();
    assert_near(
        (100.0 * uas).round() / 100.0,
        alone["uas"].as_f64().unwrap(),
    );
    assert!(both["against"]["p"]["uas"].as_f64().unwrap() < 0.01);
    assert_eq!(both["against"]["sentences"]["worse"], 0);
    assert_eq!(both["breakdown"][3]["by"], "tag_pair");
    assert!(regraft(command).1.contains("Unknown words in the sentence"));

    let (status, message) = regraft("eval GOLD GOLD --against www/domains/recipes/pool.conllu");
    assert!(status == 1 && message.contains("--against: the two texts differ"));
}

#[test]
fn an_arc_is_explained() {
    let found = json("analyze arc GOLD --sentence 2 --word 2");
    assert_eq!(found["word"], 2);
    let lead = found["contest"]["lead"].as_f64().unwrap();
    let (_, text) = regraft("analyze arc GOLD --sentence 2 --word 2");
    let line = text.lines().find(|line| line.starts_with("The lead"));
    assert!(line.unwrap().ends_with(&format!("{lead:+.2}")), "{text}");
    for (option, cause) in [
        ("--word qzxv", "there is no “qzxv”"),
        ("--rival 499", "there is no word 499"),
        ("--sentence 9999", "there is no sentence 9999"),
    ] {
        let (status, message) = regraft(&format!("analyze arc GOLD {option}"));
        assert!(status == 1 && message.contains(cause), "{message}");
    }
}

#[test]
fn a_file_of_counts_stands_in_for_the_source() {
    let (source, control) = (
        "www/domains/questions/pool.conllu",
        "--control www/domains/questions/test.conllu",
    );
    let made = regraft(&format!(
        "analyze counts {source} {control} -o TMP/questions.counts"
    ));
    assert_eq!(made.0, 0);
    let from_file = json("analyze domains GOLD --counts TMP/questions.counts");
    assert!(from_file["source"]["ambiguity"]["target"]["tested"].as_u64() > Some(0));
    let direct = format!("analyze domains GOLD --source {source} {control}");
    assert_eq!(from_file, json(&direct));
    let (_, text) = regraft(&format!(
        "{direct} --retrain www/domains/recipes/pool.conllu"
    ));
    assert!(text.contains("Ambiguous features") && text.contains("flip their sign"));

    let (status, message) = regraft("analyze domains GOLD --counts GOLD");
    assert!(status == 1 && message.contains("not a Regraft file of feature counts"));
    assert_eq!(regraft("analyze domains GOLD --retrain GOLD").0, 2);
}
