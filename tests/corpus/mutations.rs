//! Damaged files are refused with a cause, or read into something that can be saved again.
//! `REGRAFT_MUTATIONS` raises the number of files that each reader is given.

use std::panic::{AssertUnwindSafe, catch_unwind};

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg32;
use regraft::corpus::{ConlluReader, Severity, check, check_ud, read_conllu, write_conllu};
use regraft::export::{self, export};
use regraft::intake::{Format, Intake, Options, read_bytes};
use regraft::tokenize::{Tokenizer, Unit};
use regraft::workspace::{Shelf, Workspace};

use crate::support::{read, sample, tabbed};
use crate::tables::plus;

const TEXT: &str = "Opening hours\r\nAsk Prof. Okoye (a Ph.D.) to run `make` on notes_v2.txt.[4] \
    ‘Stop!’ she said, of an inter-\nnational ﬂag 🎉\n\nPack:\n- a \x1b[31mcoat\x1b[0m\n2. Zoe\u{308}'s 字\nAna: ~/.x/y.org\n";

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\t", "\n", "\n\n", "\r", " ", "_", "-", "-\n", ".", ",", "|", "=", ":", "#", "\"", "`", "[", "]", "{", "}", "\\", "/",
    "0", "1", "7", "1-2", "1.1", "999999999", "null", "é", "\u{301}", "\u{ad}", "\u{ad}\n", "\u{200d}", "\u{a0}", "\u{feff}",
    "\u{2028}", "\x1b", "\x1b[", "字", "🇩🇪", "•", "⁴", "```", "# text = ", "# global.columns = ID FORM\n",
];

fn mutate(bytes: &mut Vec<u8>, random: &mut Pcg32) {
    let start = random.random_range(0..=bytes.len());
    let end = bytes
        .len()
        .min(start + [0, 1, 1, 4, 40].choose(random).unwrap());
    let new = match random.random_range(0..16) {
        0 => vec![random.random()],
        1..4 => Vec::new(),
        4..7 => {
            let from = random.random_range(0..=bytes.len());
            bytes[from..]
                .iter()
                .take(random.random_range(1..60))
                .copied()
                .collect()
        }
        _ => PIECES.choose(random).unwrap().as_bytes().to_vec(),
    };
    bytes.splice(start..end, new);
}

/// `test` says whether the file was accepted, which some must be and some must not.
fn run(seeds: &[&[u8]], test: impl Fn(&[u8]) -> bool) {
    let count = std::env::var("REGRAFT_MUTATIONS").map_or(300, |count| count.parse().unwrap());
    let random = &mut Pcg32::seed_from_u64(1);
    let mut accepted = 0;
    for _ in 0..count {
        let mut bytes = seeds.choose(random).unwrap().to_vec();
        (0..*[1, 1, 2, 4, 12].choose(random).unwrap()).for_each(|_| mutate(&mut bytes, random));
        let outcome = catch_unwind(AssertUnwindSafe(|| test(&bytes)));
        accepted += usize::from(
            outcome.unwrap_or_else(|_| panic!("{:?}", String::from_utf8_lossy(&bytes))),
        );
    }
    assert!((1..count).contains(&accepted), "{accepted} of {count}");
}

#[test]
fn text() {
    let tokenizer = Tokenizer::train(&read(&sample()), 1);
    run(&[TEXT.as_bytes()], |bytes| {
        let read_as = |format: Format| {
            let mut options = Options::from(format);
            options.offsets = Some(Unit::Characters);
            let sentences = read_bytes(bytes, options, &tokenizer).ok()?.sentences;
            assert_eq!(read(&write_conllu(&sentences)), sentences);
            assert!(
                sentences
                    .iter()
                    .all(|one| one.comment("text") == Some(&one.text()))
            );
            Some(())
        };
        let formats = [Format::Text, Format::Lines, Format::Tokens];
        formats.into_iter().all(|format| read_as(format).is_some())
    });
}

#[test]
fn conllu() {
    let tokenizer = Tokenizer::train(&[], 0);
    let corenlp = tabbed("1 Ann Ann NNP PERSON 2 nsubj\n2 digs dig VBZ O 0 ROOT");
    run(
        &[sample().as_bytes(), plus().as_bytes(), corenlp.as_bytes()],
        |bytes| {
            let problems = check(bytes).problems;
            check_ud(bytes);
            let mut intake = Intake::new(bytes, Options::for_parsing(Format::Auto), &tokenizer);
            while intake.next_or_refused().is_some() {}
            let Ok(document) = ConlluReader::new(bytes).into_document() else {
                assert!(
                    problems
                        .iter()
                        .any(|problem| problem.severity == Severity::Error)
                );
                return false;
            };
            let written = write_conllu(&document.sentences);
            assert_eq!(
                read_conllu(&written).unwrap().sentences.len(),
                document.sentences.len()
            );
            assert!(!problems.is_empty() || written.as_bytes() == bytes);
            for &format in export::Format::ALL {
                export(&document.sentences, format);
            }
            true
        },
    );
}

#[test]
fn workspace() {
    let seed = include_bytes!("../../.fuzz/seeds/workspace.jsonl");
    let sound = Workspace::from_bytes(seed).unwrap();
    run(&[seed], |bytes| {
        let Ok(mut workspace) = Workspace::from_bytes(bytes) else {
            return false;
        };
        let _ = workspace.merge(&sound);
        workspace.summary();
        workspace.treebank();
        for shelf in [Shelf::Waiting, Shelf::Approved, Shelf::Disputed] {
            for row in workspace.list(shelf, 0, 2) {
                workspace.card(row.id);
            }
        }
        let file = workspace.to_file();
        assert_eq!(
            Workspace::from_bytes(file.as_bytes()).unwrap().to_file(),
            file
        );
        true
    });
}
