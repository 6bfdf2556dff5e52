//! Agreement with UD's own scorer and validator, where `udtools` is on the `PATH`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use regraft::analyze::{ScoreOptions, score};
use regraft::corpus::{Edit, Sentence};
use regraft::export::{Format, export};

use crate::strategies::{edit, seeded};
use crate::support::{read, sample};

/// Many copies of the sample, after random edits of the kinds that are `allowed`.
fn scrambled(runner: &mut TestRunner, allowed: fn(&Edit) -> bool) -> Vec<Sentence> {
    let mut sentences = read(&sample().repeat(50));
    for step in 0..1500 {
        let edit = edit().new_tree(runner).unwrap().current();
        let at = step % sentences.len();
        if allowed(&edit)
            && let Ok(edited) = edit.apply(&sentences[at], sentences.get(at + 1))
        {
            sentences.splice(
                at..=at + usize::from(edit == Edit::MergeSentences),
                edited.sentences,
            );
        }
    }
    sentences
}

fn saved(name: &str, sentences: &[Sentence]) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, export(sentences, Format::Conllu)).unwrap();
    path
}

fn run(command: &mut Command) -> Output {
    command.output().expect("udtools is on PATH")
}

#[test]
#[ignore = "needs udtools"]
fn scores_equal_udevals_when_sentences_tokens_and_words_all_differ() {
    let keeps_text = |edit: &Edit| {
        !matches!(
            edit,
            Edit::Form { .. } | Edit::Group { .. } | Edit::Ungroup { .. }
        )
    };
    let runner = &mut TestRunner::new(seeded());
    let (gold, system) = (scrambled(runner, keeps_text), scrambled(runner, keeps_text));
    let files = [saved("gold.conllu", &gold), saved("system.conllu", &system)];
    let output = run(Command::new("udeval").arg("-v").args(files));
    let table = String::from_utf8_lossy(&output.stdout).replace(' ', "");
    let s = score(&gold, &system, &ScoreOptions::default()).unwrap();
    for (name, m) in [
        ("Tokens", s.tokens),
        ("Sentences", s.sentences),
        ("Words", s.words),
        ("UPOS", s.upos),
        ("XPOS", s.xpos),
        ("UFeats", s.features),
        ("Lemmas", s.lemmas),
        ("UAS", s.uas),
        ("LAS", s.las),
    ] {
        let row = format!(
            "\n{name}|{:.2}|{:.2}|{:.2}|",
            m.precision(),
            m.recall(),
            m.f1()
        );
        assert!(table.contains(&row), "{row} is not in\n{table}");
    }
}

#[test]
#[ignore = "needs udtools"]
fn edited_sentences_are_exported_valid_at_level_2() {
    let file = saved(
        "edited.conllu",
        &scrambled(&mut TestRunner::new(seeded()), |_| true),
    );
    let arguments = ["--lang", "en", "--level", "2"];
    let output = run(Command::new("udvalidate").args(arguments).arg(file));
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
}
