//! What must hold for any file, any run of edits and any tree.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use regraft::analyze::{ScoreOptions, Tally, score};
use regraft::corpus::{ConlluReader, Edit, Sentence, Severity, check, write_conllu};
use regraft::draw::{LayoutOptions, layout};

use crate::drawing::assert_legible;
use crate::strategies::{edit, seeded, sentence};
use crate::support::read;

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn what_is_written_is_read_back(sentences in vec(sentence(), 0..4)) {
        prop_assert_eq!(read(&write_conllu(&sentences)), sentences);
    }

    #[test]
    fn a_damaged_file_is_refused_as_check_says_or_read_for_good(
        sentences in vec(sentence(), 1..3),
        damage in vec((any::<Index>(), 0..3_usize, select(&b"\t\n\r #\"_-.019\xff\0"[..])), 1..4),
    ) {
        let mut bytes = write_conllu(&sentences).into_bytes();
        for (place, length, byte) in damage {
            let start = place.index(bytes.len() - length);
            bytes.splice(start..start + length, [byte]);
        }
        let problems = check(&bytes[..]).problems;
        match ConlluReader::new(&bytes[..]).into_document() {
            Ok(document) => {
                let sentences = document.sentences;
                prop_assert_eq!(read(&write_conllu(&sentences)), sentences);
            }
            Err(error) => {
                let mut errors = problems.iter().filter(|p| p.severity == Severity::Error);
                prop_assert!(errors.any(|problem| problem.line == error.line), "{error}");
            }
        }
    }

    #[test]
    fn edits_keep_a_valid_tree_and_say_where_words_went(
        mut current in sentence(),
        next in sentence(),
        edits in vec(edit(), 1..20),
    ) {
        for edit in edits {
            let Ok(mut edited) = edit.apply(&current, Some(&next)) else { continue };
            for sentence in &edited.sentences {
                let file = write_conllu(std::slice::from_ref(sentence));
                prop_assert_eq!(check(file.as_bytes()).problems, [], "{:?} gave\n{}", edit, file);
                prop_assert_eq!(&read(&file)[0], sentence);
            }
            let joined = next.words.iter().filter(|_| edit == Edit::MergeSentences);
            let old: Vec<_> = current.words.iter().chain(joined).collect();
            prop_assert_eq!(old.len(), edited.moved.len());
            let forms = old.iter().zip(&edited.moved).map(|(old, place)| {
                (&old.form, &edited.sentences[place.sentence].words[place.word - 1].form)
            });
            let respelled = match edit {
                Edit::Form { .. } | Edit::SplitWord { .. } => 1,
                Edit::MergeWords { .. } => 2,
                _ => 0,
            };
            prop_assert!(forms.filter(|(old, new)| old != new).count() <= respelled);
            current = edited.sentences.pop().unwrap();
        }
    }

    #[test]
    fn edits_of_a_partial_tree_add_no_cycle_or_second_root(
        mut current in sentence(),
        known in any::<[bool; 10]>(),
        edits in vec(edit(), 1..20),
    ) {
        for (word, known) in current.words.iter_mut().zip(known) {
            word.head = word.head.filter(|_| known);
        }
        for edit in edits {
            let Ok(edited) = edit.apply(&current, Some(&current)) else { continue };
            for sentence in edited.sentences {
                prop_assert_eq!(sentence.check_partial_tree(), Ok(()), "{:?}", edit);
                current = sentence;
            }
        }
    }

    #[test]
    fn splitting_and_merging_words_leave_the_text(sentence in sentence(), edit in edit()) {
        if let Edit::SplitWord { .. } | Edit::MergeWords { .. } = edit
            && let Ok(edited) = edit.apply(&sentence, None)
        {
            prop_assert_eq!(edited.sentences[0].text(), sentence.text());
        }
    }

    #[test]
    fn no_label_is_ever_touched(first in sentence(), second in sentence(), rtl: bool) {
        let mut options = LayoutOptions::default();
        options.rtl = Some(rtl);
        assert_legible(&layout(&first, Some(&second), &options));
    }

    #[test]
    fn the_quick_count_agrees_with_the_full_score(gold in sentence(), edits in vec(edit(), 0..20)) {
        let keeps_words = |edit: &&Edit| matches!(edit, Edit::Head { .. } | Edit::Label { .. } | Edit::Tag { .. });
        let apply = |sentence: Sentence, edit: &Edit| {
            edit.apply(&sentence, None).map_or(sentence, |mut edited| edited.sentences.remove(0))
        };
        let system = edits.iter().filter(keeps_words).fold(gold.clone(), apply);
        let tally = Tally::of(&gold, &system);
        let full = score(&[gold], &[system], &ScoreOptions::default()).unwrap();
        prop_assert_eq!([tally.upos(), tally.uas(), tally.las()], [full.upos.f1(), full.uas.f1(), full.las.f1()]);
    }
}
