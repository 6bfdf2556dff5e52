use std::process::Command;

use regraft::Model;
use regraft::model::{Header, ParserKind};

const POOL: &str = "www/domains/questions/pool.conllu";

/// Runs a command that writes the model `name`, and gives that model's header, or else the exit
/// status and the message.
fn run(line: &str, name: &str) -> Result<Header, (i32, String)> {
    let path = format!("{}/raw-{name}.regraft", env!("CARGO_TARGET_TMPDIR"));
    let mut command = Command::new(env!("CARGO_BIN_EXE_regraft"));
    let output = command
        .args(line.split(' '))
        .args(["-o", &path])
        .output()
        .unwrap();
    match output.status.code().unwrap() {
        0 => Ok(Model::from_bytes(&std::fs::read(path).unwrap())
            .unwrap()
            .header()),
        status => Err((status, String::from_utf8(output.stderr).unwrap())),
    }
}

#[test]
fn train_makes_the_transition_parser_that_was_asked_for() {
    let header = run(
        &format!("train {POOL} --parser transition --backward --beam 2"),
        "train",
    );
    assert_eq!(
        header.unwrap().parser,
        ParserKind::Transition {
            backward: true,
            beam: 2
        }
    );
}

#[test]
fn raw_text_alone_picks_a_method_and_combines_with_corrections() {
    let line = format!("adapt --unlabelled www/domains/questions/test.conllu --annotated {POOL}");
    let header = run(&line, "both").unwrap();
    assert_eq!(header.raw_text.unwrap().method, "bootstrap");
    assert_eq!(header.adaptation.unwrap().method, "graft");
}

#[test]
fn flags_that_make_no_sense_are_refused_by_name() {
    for (line, cause) in [
        ("train FILE --beam 2", "--parser transition"),
        ("adapt --unlabelled FILE --method scl", "--source FILE"),
        ("adapt --unlabelled FILE --rounds 2", "--method self-train"),
        (
            "adapt --unlabelled FILE --method self-train --share 0",
            "share",
        ),
    ] {
        let (status, message) = run(&line.replace("FILE", POOL), "refused").unwrap_err();
        assert_eq!(status, 2, "{line}");
        assert!(message.contains(cause), "{message}");
    }
}
