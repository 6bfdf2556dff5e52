//! Any bytes are refused as `check` says, or give sentences that everything else can take.
#![no_main]

use libfuzzer_sys::fuzz_target;
use regraft::analyze::{ScoreOptions, score};
use regraft::corpus::{ConlluReader, Edit, Severity, check, read_conllu, write_conllu};
use regraft::export::{Format, export};

fuzz_target!(|bytes: &[u8]| {
    let problems = check(bytes).problems;
    let Ok(document) = ConlluReader::new(bytes).into_document() else {
        return assert!(
            problems
                .iter()
                .any(|problem| problem.severity == Severity::Error)
        );
    };
    let sentences = document.sentences;
    let again = read_conllu(&write_conllu(&sentences)).unwrap();
    assert_eq!(again.sentences.len(), sentences.len());
    if problems.is_empty() {
        assert_eq!(write_conllu(&sentences).as_bytes(), bytes);
    }
    for &format in Format::ALL {
        export(&sentences, format);
    }
    let Some(first) = sentences.first() else {
        return;
    };
    let word = 1 + bytes.len() % first.words.len();
    let parts = vec!["a".into(), "b".into()];
    for edit in [
        Edit::Head { word, head: 1 },
        Edit::SplitWord {
            word,
            parts,
            multiword: false,
        },
        Edit::MergeWords { word },
        Edit::Ungroup { word },
        Edit::SplitSentence { before: word },
        Edit::MergeSentences,
    ] {
        if let Ok(edited) = edit.apply(first, sentences.get(1)) {
            edited
                .sentences
                .iter()
                .for_each(|sentence| sentence.check_partial_tree().unwrap());
            read_conllu(&write_conllu(&edited.sentences)).unwrap();
            let _ = score(&sentences[..1], &edited.sentences, &ScoreOptions::default());
        }
    }
});
