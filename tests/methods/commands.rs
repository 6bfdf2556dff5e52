//! `regraft adapt` with several sources, and `regraft compare`.

use std::process::Command;

const POOL: &str = "www/domains/recipes/pool.conllu";
const TEST: &str = "www/domains/recipes/test.conllu";

/// The exit status, standard output and standard error. `TMP` in a word is a scratch folder.
fn regraft(words: &str) -> (i32, String, String) {
    let words = words
        .split(' ')
        .map(|word| word.replace("TMP", env!("CARGO_TARGET_TMPDIR")));
    let output = Command::new(env!("CARGO_BIN_EXE_regraft"))
        .args(words)
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

fn scratch(name: &str) -> String {
    std::fs::read_to_string(format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"))).unwrap()
}

#[test]
fn a_missing_source_treebank_is_bad_usage_that_names_the_flag() {
    for command in [
        "adapt -o TMP/none --method union",
        "compare --methods easy-adapt",
    ] {
        let (status, _, error) = regraft(&format!("{command} --annotated {POOL}"));
        assert_eq!(status, 2);
        assert!(
            error.contains("needs a source treebank: give --source FILE"),
            "{error}"
        );
    }
}

/// The outside parser here is always right, so following it pays.
#[test]
fn another_parsers_trees_serve_as_a_source() {
    let adapt = format!("adapt --method guide --annotated {POOL} --outside {POOL} -o TMP/outside");
    assert_eq!(regraft(&adapt).0, 0);
    let uas = |flags: &str| {
        let parse = format!("parse {TEST} --model TMP/outside{flags} -o TMP/outside.conllu");
        let (status, _, note) = regraft(&parse);
        assert_eq!(status, 0);
        let scores = regraft(&format!("eval {TEST} TMP/outside.conllu --json")).1;
        let scores: serde_json::Value = serde_json::from_str(&scores).unwrap();
        (scores["uas"].as_f64().unwrap(), note)
    };
    let (alone, note) = uas("");
    assert!(note.contains("the base model's trees stand in"), "{note}");
    assert!(uas(&format!(" --outside {TEST}")).0 > alone + 3.0);
    assert!(
        uas(&format!(" --outside {POOL}"))
            .1
            .contains("no tree for 50 of the sentences")
    );
}

#[test]
fn compare_gives_the_same_figures_on_any_number_of_threads() {
    let race = format!(
        "compare --annotated {POOL} --test {TEST} --methods graft,guide --sizes 2,10 --draws 2"
    );
    let (status, table, _) = regraft(&format!("{race} --csv TMP/race.csv --svg TMP/race.svg"));
    assert_eq!(status, 0);
    let json = regraft(&format!("{race} --json --threads 1")).1;
    let report: serde_json::Value = serde_json::from_str(&json).unwrap();
    let rows = report["rows"].as_array().unwrap();
    assert_eq!(rows.len(), 4);
    for row in rows {
        let mean = format!("{:.2}", row["las"]["mean"].as_f64().unwrap());
        assert!(table.contains(&mean));
        let entrant = row["entrant"].as_str().unwrap();
        assert!(scratch("race.csv").contains(&format!("{entrant},{},2,LAS,{mean},", row["size"])));
    }
    assert_eq!(scratch("race.svg").matches("<circle").count(), 4);
}
