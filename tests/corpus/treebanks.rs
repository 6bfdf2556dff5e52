//! Public files, when `REGRAFT_TREEBANKS` names a folder of them. The format's own test cases
//! are looked for in `conllu-cases` beside that folder.

use std::fs::read_to_string;

use regraft::corpus::{Severity, check, read_conllu, write_conllu};
use regraft::draw::{LayoutOptions, layout};

use crate::drawing::assert_legible;
use crate::support::{public_files, read};

fn files(folder: &str) -> Vec<std::path::PathBuf> {
    let files = public_files(folder);
    assert!(!files.is_empty(), "no files in REGRAFT_TREEBANKS/{folder}");
    files
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn every_treebank_comes_back_byte_for_byte() {
    for path in files(".") {
        let file = read_to_string(&path).unwrap();
        assert!(write_conllu(&read(&file)) == file, "{path:?}");
    }
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn every_valid_official_case_has_no_problems_and_comes_back_byte_for_byte() {
    for path in files("../conllu-cases/valid") {
        let file = read_to_string(&path).unwrap();
        assert_eq!(check(file.as_bytes()).problems, [], "{path:?}");
        assert!(write_conllu(&read(&file)) == file, "{path:?}");
    }
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn every_invalid_official_case_is_read_without_loss_or_refused_with_its_line() {
    let levels = [
        "../conllu-cases/invalid-level1",
        "../conllu-cases/invalid-level2",
    ];
    for path in levels.map(files).concat() {
        let file = read_to_string(&path).unwrap();
        let problems = check(file.as_bytes()).problems;
        let content = |file: &str| file.replace(|c: char| c.is_whitespace() || c == '_', "");
        match read_conllu(&file) {
            Ok(document) => assert_eq!(content(&write_conllu(&document.sentences)), content(&file)),
            Err(error) => {
                let listed = (error.line, Severity::Error);
                assert!(
                    problems.iter().any(|p| (p.line, p.severity) == listed),
                    "{path:?}"
                );
            }
        }
        let breaks_format = path.parent().unwrap().ends_with("invalid-level1");
        assert!(!breaks_format || !problems.is_empty(), "{path:?}");
    }
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn real_trees_are_drawn_legibly() {
    for path in files(".")
        .iter()
        .filter(|path| path.to_string_lossy().contains("-dev"))
    {
        for sentence in read(&read_to_string(path).unwrap()).iter().take(200) {
            assert_legible(&layout(sentence, None, &LayoutOptions::default()));
        }
    }
}
