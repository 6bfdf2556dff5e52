//! `check` against `udvalidate`, on sentences with one seeded change each.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg32;
use regraft::corpus::{Problem, Severity, check, check_ud, read_conllu, ud, write_conllu};
use regraft::export::{Format, export};

use crate::support::{public_files, read, sample};

/// A column, and what to put in it.
#[rustfmt::skip]
const CELLS: &[(usize, &[&str])] = &[
    (2, &["a  b", "a b", "a\u{a0}", "e\u{301}", "\u{fffd}"]),
    (3, &["_", "noun", "NO-UN"]),
    (4, &["a b", "anything"]),
    (5, &["Case=Nom!", "Ca-se=Nom", "Cäse=Nom", "Case=nom", "Case", "1Case=Nom", "Number[psor]=Sing",
        "Number[Psor]=Sing", "Case=Nom,Acc", "Case=Acc,Nom", "Case=Acc|Case=Nom", "B=A|A=B", "Case=Nom,"]),
    (9, &["SpaceAfter=Yes", "SpaceAfter=No", "NoSpaceAfter=Yes", "Gloss=a|Gloss=b", "A=1|A=2", "Gloss=a  b"]),
];
const SUBTYPES: &[&str] = &[":x", ":a:b", "-1", ":X", ":", ":é"];
/// What to find in the comments, and what to put in its place.
const COMMENTS: &[(&str, &str)] = &[
    ("# sent_id = ", "# sent_id = a b"),
    ("# sent_id = ", "# sent_id = a/b/"),
    ("# sent_id = ", "# sent_id = a/"),
    ("# sent_id = ", "# sent_id =\n# note = "),
    ("# sent_id = ", "# sent_id_old = 1\n# sent_id = "),
    ("# sent_id = ", "#sent_id="),
    ("\n# text", " \n# text"),
    ("# text", "# newdoc\n# newdoc\n# text"),
    ("# text", "# newpar\n# newpar\n# text"),
    ("# text", "# parallel_id = Big/1\n# text"),
    ("# text", "# txt"),
    ("# text = ", "# text =   "),
    ("# text = ", "# text = x"),
    ("\n1", " \n1"),
];

/// Valid sentences without DEPS: real ones where there is a treebank.
fn originals() -> Vec<String> {
    let real = public_files(".")
        .into_iter()
        .find(|path| path.ends_with("en_ewt-dev.conllu"));
    let file = real.map_or_else(sample, |path| std::fs::read_to_string(path).unwrap());
    let mut sentences = read(&file);
    sentences.retain(|sentence| sentence.empty_nodes.is_empty() && sentence.words.len() < 20);
    for sentence in &mut sentences {
        sentence.comments = vec![
            "# sent_id = @".into(),
            format!("# text = {}", sentence.text()),
        ];
        sentence.words.iter_mut().for_each(|word| word.deps = None);
    }
    sentences.chunks(1).map(write_conllu).collect()
}

/// Changes the format, or with `in_scheme` a tag, head or label.
fn mutated(sentence: &str, in_scheme: bool, random: &mut Pcg32) -> String {
    if !in_scheme && random.random_ratio(1, 3) {
        let (old, new) = COMMENTS.choose(random).unwrap();
        return sentence.replacen(old, new, 1);
    }
    let mut lines: Vec<String> = sentence.lines().map(String::from).collect();
    let at = random.random_range(2..lines.len() - 1);
    let mut cells: Vec<String> = lines[at].split('\t').map(String::from).collect();
    match (in_scheme, random.random_range(0..4)) {
        (true, 0) => cells[3] = (*[&ud::TAGS[..], &["NN"]].concat().choose(random).unwrap()).into(),
        (true, 1) => cells[6] = random.random_range(0..lines.len() - 2).to_string(),
        (true, _) => {
            cells[7] = (*[&ud::RELATIONS[..], &["dobj"]]
                .concat()
                .choose(random)
                .unwrap())
            .into()
        }
        (false, 0) => cells[7] += SUBTYPES.choose(random).unwrap(),
        (false, _) => {
            let (column, values) = CELLS.choose(random).unwrap();
            cells[*column] = (*values.choose(random).unwrap()).into();
        }
    }
    // The validator crashes on this.
    if cells[6] == "0" && cells[7] == "orphan" {
        return sentence.to_owned();
    }
    lines[at] = cells.join("\t");
    lines.join("\n") + "\n"
}

fn mutants(in_scheme: bool) -> Vec<String> {
    let (originals, random) = (originals(), &mut Pcg32::seed_from_u64(1));
    let mutant = |number: usize| {
        let original = originals
            .choose(random)
            .unwrap()
            .replacen('@', &format!("s{number}"), 1);
        // A sentence of its own parts the mutants, so that no fault spills over.
        let spacer =
            format!("# sent_id = t{number}\n# text = Hi\n1\tHi\t_\tINTJ\t_\t_\t0\troot\t_\t_\n\n");
        mutated(&original, in_scheme, random) + &spacer
    };
    (0..600).map(mutant).collect()
}

/// The lines at which the validator finds errors.
fn official(name: &str, file: &str, level: &str) -> Vec<usize> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, file).unwrap();
    let mut command = Command::new("udvalidate");
    command.args([
        "--lang",
        "en",
        "--max-err",
        "0",
        "--no-warnings",
        "--level",
        level,
    ]);
    let output = command.arg(path).output().expect("udvalidate is on PATH");
    let report = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(!report.contains("Traceback"), "{report}");
    let line = |text: &str| {
        text.strip_prefix("[Line ")?
            .split([' ', ']'])
            .next()?
            .parse()
            .ok()
    };
    report.lines().filter_map(line).collect()
}

#[track_caller]
fn assert_agree(mutants: &[String], ours: &[Problem], theirs: &[usize]) {
    let owners: Vec<usize> = (0..)
        .zip(mutants)
        .flat_map(|(at, text)| text.lines().map(move |_| at))
        .collect();
    let ours: BTreeSet<usize> = ours
        .iter()
        .map(|problem| owners[problem.line - 1])
        .collect();
    let theirs: BTreeSet<usize> = theirs.iter().map(|line| owners[line - 1]).collect();
    assert!(
        (100..mutants.len() - 50).contains(&theirs.len()),
        "{}",
        theirs.len()
    );
    let show = |&at: &usize| format!("refused by check: {}\n{}", ours.contains(&at), mutants[at]);
    let differences: String = ours.symmetric_difference(&theirs).map(show).collect();
    assert!(differences.is_empty(), "{differences}");
}

#[test]
#[ignore = "needs udtools"]
fn check_refuses_the_sentences_that_level_2_refuses() {
    let mutants = mutants(false);
    let file = mutants.concat();
    let theirs = official("level-2.conllu", &file, "2");
    assert_agree(&mutants, &check(file.as_bytes()).problems, &theirs);
}

#[test]
#[ignore = "needs udtools"]
fn check_ud_refuses_the_sentences_that_level_3_refuses() {
    let mutants = mutants(true);
    let file = mutants.concat();
    let mut ours = check_ud(file.as_bytes()).problems;
    ours.retain(|problem| problem.severity == Severity::Error);
    let theirs = official("level-3.conllu", &file, "3");
    assert_agree(&mutants, &ours, &theirs);
}

/// Each with a word of its message, and whether an export mends it.
const FAULTS: &[(&str, &str, &str, bool)] = &[
    ("id = a", "id =", "empty", true),
    ("id = a", "id = a 1", "space", true),
    ("id = a", "id = a/b/c", "`/`", true),
    (
        "# sent_id = b",
        "# newdoc\n# newdoc id = x\n# sent_id = b",
        "several",
        true,
    ),
    ("Bo too\n", "Bo too \n", "ends with a space", true),
    ("\tdig\t", "\tdig  up\t", "two in a row", true),
    ("Checked", "SpaceAfter=Yes", "only be `No`", true),
    ("Checked", "NoSpaceAfter=Yes", "NoSpaceAfter", true),
    ("Checked", "Gloss=c", "more than once", true),
    (
        "10:nmod:poss\t_",
        "10:nmod:poss\tSpaceAfter=No",
        "multiword",
        true,
    ),
    (
        "unmarked\t_\n\n",
        "unmarked\tSpaceAfter=No\n\n# newpar\n",
        "follows",
        true,
    ),
    (
        "\n# sent_id = b",
        "\n# sent_id = c\n# text = A\n1\tA\t_\tX\t_\t_\t0\troot\t_\t_\n\n# sent_id = b",
        "or in none",
        true,
    ),
    ("\tnsubj\t", "\tnsubj:a:b\t", "DEPREL", false),
    ("\tnsubj\t", "\tnsubj-1\t", "DEPREL", false),
    ("2:nsubj", "2:nsubj:a b", "DEPS", false),
    ("Mood=Imp", "Mood=Imp!", "FEATS", false),
];

#[test]
fn each_fault_of_level_2_is_named_and_exports_mend_what_they_can() {
    for (old, new, word, mended) in FAULTS {
        let file = sample().replacen(old, new, 1);
        let problems = check(file.as_bytes()).problems;
        assert!(
            problems
                .iter()
                .any(|problem| problem.message.contains(word)),
            "{new}: {problems:?}"
        );
        let exported = export(&read_conllu(&file).unwrap().sentences, Format::Conllu);
        assert_eq!(
            check(exported.as_bytes()).problems.is_empty(),
            *mended,
            "{exported}"
        );
    }
    let subtyped = sample().replace("\troot\t", "\troot:x\t");
    assert_eq!(check(subtyped.as_bytes()).problems, []);
}

#[test]
fn check_ud_adds_the_inventories_and_the_rules_for_trees() {
    assert_eq!(check_ud(sample().as_bytes()).problems, []);
    for (old, new, line, word) in [
        ("\tNOUN\t", "\tNN\t", 4, "UD's tags"),
        ("\tobj\t", "\tdobj\t", 4, "UD's relations"),
        ("\tobl\t", "\tobj\t", 7, "two objects"),
        ("4.1:advmod", "4.1:orphan", 22, "empty nodes"),
    ] {
        let file = sample().replacen(old, new, 1);
        assert_eq!(check(file.as_bytes()).problems, []);
        let problems = check_ud(file.as_bytes()).problems;
        assert!(
            problems
                .iter()
                .any(|it| it.line == line && it.message.contains(word)),
            "{problems:?}"
        );
    }
}
