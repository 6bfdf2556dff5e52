//! `convert`, `check`, `eval` and the input of `parse`, run as a user runs them.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use regraft::corpus::{MAX_WORDS, Sentence, write_conllu};

use crate::support::{read, sample};
use crate::tables::plus;

/// An empty folder that holds `sample.conllu`, and in which commands run.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str) -> Self {
        let folder = Self(PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name));
        let _ = fs::remove_dir_all(&folder.0);
        fs::create_dir_all(&folder.0).unwrap();
        folder.write("sample.conllu", &sample());
        folder
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).unwrap()
    }

    /// Standard input is the sample.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_regraft"));
        let input = fs::File::open(self.0.join("sample.conllu")).unwrap();
        command
            .args(arguments.split_whitespace())
            .current_dir(&self.0)
            .stdin(input);
        command
    }

    /// The exit status, standard output and standard error.
    fn run(&self, arguments: &str) -> (i32, String, String) {
        let output = self.command(arguments).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        (
            output.status.code().unwrap(),
            text(output.stdout),
            text(output.stderr),
        )
    }
}

#[test]
fn convert_returns_a_file_or_standard_input_unchanged() {
    let folder = Folder::new("convert");
    for arguments in ["convert", "convert -", "convert sample.conllu --threads 1"] {
        assert_eq!(folder.run(arguments), (0, sample(), String::new()));
    }
    for (format, start) in [
        ("conllx", "1\tSet"),
        ("svg", "<svg"),
        ("tikz", "\\begin"),
        ("json", "["),
    ] {
        assert!(
            folder
                .run(&format!("convert --to {format}"))
                .1
                .starts_with(start)
        );
    }
}

#[test]
fn convert_cleans_a_file_in_place_and_says_what_it_repaired() {
    let folder = Folder::new("in-place");
    folder.write("pasted.conllu", &sample().replace('\t', "  "));
    let (status, _, errors) = folder.run("convert pasted.conllu -o pasted.conllu");
    assert_eq!((status, folder.read("pasted.conllu")), (0, sample()));
    assert!(errors.starts_with("note: pasted.conllu: line 3: spaces"));
}

#[test]
fn convert_keeps_conllu_plus_and_notes_an_empty_file() {
    let folder = Folder::new("plus");
    folder.write("plus.conllup", &plus());
    assert_eq!(folder.run("convert plus.conllup").1, plus());
    assert_eq!(
        folder.run("convert plus.conllup --plain").1,
        write_conllu(&read(&plus()))
    );
    let parsed = folder.run("parse plus.conllup").1;
    assert!(parsed.starts_with("# global.columns") && parsed.contains("\t1:VPC;2:VID\t"));
    folder.write("empty", "");
    let (status, output, errors) = folder.run("convert empty");
    assert_eq!(
        (status, &*output, &*errors),
        (0, "", "note: empty: the file holds no sentence\n")
    );
}

#[test]
fn parse_passes_a_bad_sentence_through_and_parses_the_rest() {
    let folder = Folder::new("pass-through");
    let file = |forms: &[&str]| write_conllu(&[Sentence::from_forms(forms.iter().copied())]);
    let good = file(&["Go"]);
    let bad = [
        file(&[" "]),
        file(&["w"; MAX_WORDS + 1]),
        file(&["w"; 5 * MAX_WORDS]),
    ];
    folder.write("mixed", &(bad.join(&good) + &good));
    let (status, output, errors) = folder.run("parse mixed");
    let parsed = output.split_inclusive("\n\n").nth(1).unwrap();
    assert_eq!((status, read(parsed)[0].root()), (1, Some(1)));
    assert!(output == bad.join(parsed) + parsed);
    assert_eq!(errors.matches("passed through").count(), 3);
    assert!(
        errors.starts_with("error: mixed: line 1: the FORM"),
        "{errors}"
    );

    folder.write("prose", "Not a table.\n");
    let (status, output, _) = folder.run("parse prose --from conllu");
    assert_eq!((status, &*output), (1, ""));
}

#[test]
fn parse_joins_several_files_into_one_valid_one() {
    let folder = Folder::new("several");
    folder.write("a.txt", "Go on");
    folder.write("empty.txt", "");
    folder.write("b.txt", "don't stop.\n");
    assert_eq!(
        folder
            .run("parse a.txt empty.txt b.txt --from tokens --offsets -o out")
            .0,
        0
    );
    let sentences = read(&folder.read("out"));
    let seen = |one: &Sentence| {
        format!(
            "{} {} {}",
            one.comments[0],
            one.comments[2],
            one.words[1].misc.as_ref().unwrap()
        )
    };
    assert_eq!(
        Vec::from_iter(sentences.iter().map(seen)),
        [
            "# newdoc id = a.txt # sent_id = 1 TokenRange=3:5|SpacesAfter=",
            "# newdoc id = b.txt # sent_id = 2 TokenRange=6:11|SpacesAfter=\\n"
        ]
    );
    assert_eq!(folder.run("check --strict out").0, 0);
    assert_eq!(folder.run("parse a.txt missing.txt").1, "");
}

#[test]
fn check_holds_a_file_to_ud_only_when_asked() {
    let folder = Folder::new("check-ud");
    folder.write("old.conllu", &sample().replace("\tobj", "\tdobj"));
    assert_eq!(folder.run("check --strict old.conllu").0, 0);
    assert_eq!(folder.run("check --ud old.conllu").0, 1);
    assert_eq!(folder.run("check --ud sample.conllu").0, 0);
}

#[test]
fn a_failed_conversion_leaves_the_old_file_and_no_other() {
    let folder = Folder::new("failed");
    folder.write("bad.conllu", &(sample().repeat(200) + "oops\n"));
    let (status, _, errors) = folder.run("convert bad.conllu -o sample.conllu");
    assert_eq!((status, folder.read("sample.conllu")), (1, sample()));
    assert!(
        errors.starts_with("error: bad.conllu: line 4601: "),
        "{errors}"
    );
    assert_eq!(folder.0.read_dir().unwrap().count(), 2);
}

#[test]
fn bad_input_is_status_1_and_bad_usage_is_status_2() {
    let folder = Folder::new("statuses");
    folder.write("empty.conllu", "");
    folder.write("other.conllu", &sample().replace("Ann", "Eve"));
    for (arguments, expected, message) in [
        ("convert missing.conllu", 1, "missing.conllu: "),
        ("check .", 1, "is a folder"),
        ("convert -o nowhere/out", 1, "cannot write nowhere/out"),
        (
            "eval - empty.conllu",
            1,
            "empty.conllu: there are no sentences",
        ),
        ("eval - other.conllu", 1, "“Ann digs and Bo” in sentence 2"),
        ("eval - -", 2, "only one file"),
        ("convert --to pdf", 2, "pdf"),
        ("convert --threads 0", 2, "--threads"),
        ("", 2, "Usage"),
    ] {
        let (status, output, errors) = folder.run(arguments);
        assert_eq!((status, output.as_str()), (expected, ""), "{arguments}");
        assert!(errors.contains(message), "{arguments} said {errors}");
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let folder = Folder::new("pipe");
    folder.write("sample.conllu", &sample().repeat(1000));
    let mut command = folder.command("convert");
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn check_fails_on_errors_and_with_strict_on_warnings() {
    let folder = Folder::new("check");
    let (status, output, _) = folder.run("check sample.conllu --strict");
    assert_eq!(
        (status, output.as_str()),
        (0, "sample.conllu: 2 sentences, 15 words: no problems\n")
    );
    folder.write("pasted.conllu", &sample().replace('\t', " "));
    let (status, output, _) = folder.run("check pasted.conllu");
    assert!(
        status == 0 && output.contains("12 repeated warnings left out"),
        "{output}"
    );
    let (status, output, _) = folder.run("check pasted.conllu --strict");
    assert_eq!((status, output.lines().count()), (1, 18));
    folder.write(
        "broken.conllu",
        &sample().replace("\t0\troot", "\t44\troot"),
    );
    let (status, output, _) = folder.run("check broken.conllu");
    assert!(status == 1 && output.contains("line 3: error") && output.contains("line 18: error"));
}

#[test]
fn eval_prints_percentages_as_a_table_or_json() {
    let folder = Folder::new("eval");
    folder.write(
        "system.conllu",
        &sample()
            .replace("\t10\tpunct", "\t1\tpunct")
            .replace("\tobj", "\tiobj"),
    );
    let scores = |flags: &str| {
        let json = folder
            .run(&format!("eval - system.conllu --json {flags}"))
            .1;
        let json: serde_json::Value = serde_json::from_str(&json).unwrap();
        ["upos", "uas", "las", "exact"].map(|key| json[key].as_f64().unwrap())
    };
    assert_eq!(scores(""), [100.0, 93.33, 86.67, 50.0]);
    assert_eq!(scores("--no-punct"), [100.0, 100.0, 91.67, 50.0]);
    assert!(
        folder
            .run("eval - system.conllu")
            .1
            .contains("LAS              86.67    86.67    86.67")
    );
}

#[test]
fn search_writes_the_matching_sentences_or_counts_the_matches() {
    let (folder, file) = (Folder::new("search"), sample());
    let second = file.split_inclusive("\n\n").nth(1).unwrap();
    let found = folder.run("search pattern{V-[nsubj]->S} sample.conllu");
    assert_eq!(found, (0, second.into(), String::new()));
    assert_eq!(folder.run("search --count pattern{X[upos=PROPN]}").1, "3\n");
    let (status, output, message) = folder.run("search global{is_tree}");
    assert_eq!((status, output.as_str()), (1, ""));
    assert!(message.contains("global"), "{message}");
}
