//! Listing all the problems of a file.

use regraft::corpus::{Severity, check};

use crate::support::{sample, tabbed};

fn problems(file: &str) -> Vec<String> {
    check(file.as_bytes())
        .problems
        .iter()
        .map(ToString::to_string)
        .collect()
}

#[test]
fn a_valid_file_has_no_problems() {
    let report = check(sample().as_bytes());
    assert_eq!(
        (report.sentences, report.words, report.problems),
        (2, 15, vec![])
    );
}

#[test]
fn checking_goes_on_after_an_error_and_says_each_once() {
    let file = tabbed(
        "# sent_id = 1
         # text = a b c
         1 a _ X _ _ 0 root _ _
         2 b _ X _ _ 1
         3 c _ X _ _ 2 dep _ _

         # sent_id = 2
         # text = a b c d
         1 a _ X _ _ 0 root _ _
         2 b _ X _ _ 0 root _ _
         3 c _ X _ _ 3 dep _ _
         4 d _ X _ _ 9 dep _ _

         # sent_id = 1
         # text = ab
         1 a _ X _ _ 0 nsubj 0:root _
         2 b _ X _ _ _ _ 7:dep _",
    );
    assert_eq!(
        problems(&file),
        [
            "line 4: error: a CoNLL-U row needs 10 tab-separated columns, but this line has 7",
            "line 10: error: word 2 is a second root",
            "line 11: error: the heads form a cycle through word 3",
            "line 12: error: the head of word 4 is 9, but the sentence has no such word",
            "line 14: warning: DEPS does not connect 2 to the root",
            "line 14: warning: `# text` is not what the tokens and their SpaceAfter spell",
            "line 14: warning: the sentence at line 1 also has the sent_id `1`",
            "line 16: error: the label `root` and HEAD 0 must go together",
            "line 17: error: `7:dep` in DEPS names a head that the sentence lacks",
            "line 17: error: word 2 has no head",
        ]
    );
}

#[test]
fn a_byte_order_mark_left_by_joining_files_is_a_warning() {
    let file = sample().replace("# sent_id = b", "\u{feff}# sent_id = b");
    let found = check(file.as_bytes()).problems;
    let found: Vec<_> = found.iter().map(ToString::to_string).collect();
    assert_eq!(
        found,
        ["line 15: warning: a byte-order mark inside the file"]
    );
}

#[test]
fn what_the_reader_repairs_is_a_warning() {
    let file = format!("\u{feff}{}", sample().trim_end().replace('\n', "\r\n"));
    let found = check(file.as_bytes()).problems;
    let found: Vec<_> = found
        .iter()
        .map(|problem| (problem.line, problem.severity))
        .collect();
    assert_eq!(found, [1, 1, 22].map(|line| (line, Severity::Warning)));
}
