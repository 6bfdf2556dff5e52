//! Each kind of correction, on small sentences.

use regraft::corpus::{
    Edit, EditError, Edited, MAX_WORDS, Place, Sentence, glossary, write_conllu,
};

use crate::support::{arcs, read, sample, tabbed, tree};

fn edited(sentence: &Sentence, edit: Edit) -> Sentence {
    edit.apply(sentence, None).unwrap().sentences.remove(0)
}

fn split(word: usize, parts: &[&str]) -> Edit {
    let parts = parts.iter().map(|&part| part.into()).collect();
    Edit::SplitWord {
        word,
        parts,
        multiword: false,
    }
}

fn places(places: &[Place]) -> Vec<(usize, usize)> {
    places
        .iter()
        .map(|place| (place.sentence, place.word))
        .collect()
}

#[test]
fn a_head_inside_a_multiword_token_is_a_word_not_the_range() {
    let mut sentence = tree("Mia/PROPN/3/nmod:poss 's/PART/3/case cat/NOUN/0/root");
    sentence = edited(&sentence, Edit::Group { first: 1, last: 2 });
    let file = write_conllu(&[edited(&sentence, Edit::Head { word: 2, head: 1 })]);
    assert!(file.starts_with("1-2\tMia's\t"));
    assert!(file.contains("\n2\t's\t_\tPART\t_\t_\t1\tcase\t"));
}

#[test]
fn attaching_a_word_under_itself_turns_the_arc_round() {
    let sentence = tree("sow/VERB/0/root in/ADP/1/obl May/PROPN/2/obj");
    let result = Edit::Head { word: 2, head: 3 }
        .apply(&sentence, None)
        .unwrap();
    assert_eq!(arcs(&result.sentences[0]), "sow/0/root in/3/dep May/1/obl");
    assert_eq!(places(&result.guessed), [(0, 3)]);
}

#[test]
fn there_is_one_root_and_only_it_is_labelled_root() {
    let sentence = tree("Yes/INTJ/0/root no/INTJ/0/root Maybe/ADV/1/parataxis");
    let expected = "Yes/3/dep no/1/dep Maybe/0/root";
    assert_eq!(arcs(&edited(&sentence, Edit::Root { word: 3 })), expected);
    assert_eq!(
        arcs(&edited(&sentence, Edit::Head { word: 1, head: 3 })),
        expected
    );
}

#[test]
fn new_labels_and_tags_are_taken_and_deps_follow() {
    let sentence = read(&sample()).remove(1);
    let sentence = edited(
        &sentence,
        Edit::Label {
            word: 1,
            label: " doer ".into(),
        },
    );
    let word = &edited(
        &sentence,
        Edit::Tag {
            word: 1,
            tag: "NAME".into(),
        },
    )
    .words[0];
    let columns = [&word.upos, &word.deprel, &word.deps].map(|column| column.as_deref().unwrap());
    assert_eq!(columns, ["NAME", "doer", "2:doer"]);
    assert_eq!(sentence.words[1..], read(&sample())[1].words[1..]);
}

#[test]
fn splitting_a_word_keeps_the_rest_and_renumbers_head_and_deps() {
    let before = tabbed(
        "# text = Thanks alot, Bo
         1 Thanks thanks NOUN NNS Number=Plur 0 root 0:root _
         2 alot alot ADV RB Typo=Yes 1 advmod 1:advmod Note=x|SpaceAfter=No
         2.1 _ _ _ _ _ _ _ 4:dep _
         3 , , PUNCT , _ 4 punct 2.1:dep|4:punct _
         4 Bo Bo PROPN NNP _ 1 vocative 1:vocative _",
    );
    let after = tabbed(
        "# text = Thanks alot, Bo
         1 Thanks thanks NOUN NNS Number=Plur 0 root 0:root _
         2 a a ADV RB Typo=Yes 1 advmod 1:advmod Note=x|SpaceAfter=No
         3 lot _ X _ _ 2 dep 2:dep SpaceAfter=No
         3.1 _ _ _ _ _ _ _ 5:dep _
         4 , , PUNCT , _ 5 punct 3.1:dep|5:punct _
         5 Bo Bo PROPN NNP _ 1 vocative 1:vocative _",
    );
    let result = split(2, &["a", "lot"])
        .apply(&read(&before)[0], None)
        .unwrap();
    assert_eq!(write_conllu(&result.sentences), after);
    assert_eq!(places(&result.moved), [(0, 1), (0, 2), (0, 4), (0, 5)]);
    assert_eq!(places(&result.guessed), [(0, 3)]);
    let merged = edited(&result.sentences[0], Edit::MergeWords { word: 2 });
    assert_eq!(write_conllu(&[merged]), before);
}

#[test]
fn parts_that_do_not_spell_the_word_make_a_multiword_token() {
    let sentence = tree("sal/NOUN/0/root del/ADP/3/case mar/NOUN/1/nmod");
    let sentence = edited(&sentence, split(2, &["de", "el"]));
    assert_eq!(sentence.text(), "sal del mar");
    assert_eq!(
        edited(&sentence, Edit::MergeWords { word: 2 }).text(),
        "sal del mar"
    );
    assert_eq!(
        edited(&sentence, Edit::Ungroup { word: 3 }).text(),
        "sal de el mar"
    );
}

#[test]
fn the_higher_of_two_merged_words_keeps_its_annotation() {
    let sentence = tree("a/DET/3/det bee/NOUN/3/compound hive/NOUN/0/root");
    let merged = edited(&sentence, Edit::MergeWords { word: 2 });
    assert_eq!(arcs(&merged), "a/2/det bee hive/0/root");
    assert_eq!(
        edited(&merged, split(2, &["bee", "hive"])).text(),
        "a bee hive"
    );
}

#[test]
fn respelling_a_word_updates_its_token_and_the_text() {
    let sentence = edited(
        &read(&sample())[0],
        Edit::Form {
            word: 8,
            form: "Bo".into(),
        },
    );
    assert_eq!(sentence.comment("text"), Some("Set x = \"café\", Bo’s way"));
}

#[test]
fn a_split_gives_two_sentences_each_with_its_own_text_and_root() {
    let mut sentence = tree("I/PRON/2/nsubj ran/VERB/0/root she/PRON/4/nsubj hid/VERB/2/conj");
    sentence.comments = vec!["# newpar".into(), "# sent_id = s".into()];
    let Edited {
        sentences, moved, ..
    } = Edit::SplitSentence { before: 3 }
        .apply(&sentence, None)
        .unwrap();
    assert_eq!(arcs(&sentences[0]), "I/2/nsubj ran/0/root");
    assert_eq!(arcs(&sentences[1]), "she/2/nsubj hid/0/root");
    assert_eq!(
        sentences[0].comments,
        ["# newpar", "# sent_id = s", "# text = I ran"]
    );
    assert_eq!(
        sentences[1].comments,
        ["# sent_id = s-3", "# text = she hid"]
    );
    assert_eq!(places(&moved), [(0, 1), (0, 2), (1, 1), (1, 2)]);

    let joined = Edit::MergeSentences
        .apply(&sentences[0], sentences.get(1))
        .unwrap();
    let sentence = &joined.sentences[0];
    assert_eq!(
        arcs(sentence),
        "I/2/nsubj ran/0/root she/4/nsubj hid/2/parataxis"
    );
    assert_eq!(
        sentence.comments,
        ["# newpar", "# sent_id = s", "# text = I ran she hid"]
    );
    assert_eq!(places(&joined.guessed), [(0, 4)]);
}

#[test]
fn impossible_edits_are_refused_with_their_reason() {
    let sentence = read(&sample()).remove(0);
    let label = |word, label: &str| Edit::Label {
        word,
        label: label.into(),
    };
    let token = EditError::InsideToken("Mia’s".into());
    for (edit, error) in [
        (Edit::Head { word: 2, head: 2 }, EditError::OwnHead),
        (Edit::Head { word: 2, head: 11 }, EditError::NoSuchWord(11)),
        (Edit::Root { word: 0 }, EditError::NoSuchWord(0)),
        (label(2, "root"), EditError::RootLabel),
        (label(1, "obj"), EditError::RootLabel),
        (label(2, "two words"), EditError::BadName),
        (split(2, &["x", ""]), EditError::BadForm),
        (split(5, &["cafe", "\u{301}"]), EditError::InsideLetter),
        (split(2, &["x"]), EditError::TooFewWords),
        (split(2, &["x"; MAX_WORDS]), EditError::TooLong),
        (Edit::MergeWords { word: 9 }, token.clone()),
        (Edit::MergeWords { word: 10 }, EditError::NoNextWord),
        (Edit::Ungroup { word: 1 }, EditError::NoToken),
        (Edit::SplitSentence { before: 9 }, token),
        (Edit::SplitSentence { before: 1 }, EditError::AlreadyFirst),
        (Edit::MergeSentences, EditError::NoNextSentence),
    ] {
        assert_eq!(edit.apply(&sentence, None), Err(error), "{edit:?}");
    }
}

#[test]
fn the_glossary_covers_ud_and_older_schemes() {
    assert_eq!(glossary::tags().count(), 17);
    assert_eq!(
        glossary::labels()
            .filter(|entry| !entry.name.contains(':'))
            .count(),
        37
    );
    assert_eq!(glossary::label("dobj").unwrap().title, "direct object");
    assert_eq!(glossary::label("made-up"), None);
    for entry in glossary::tags()
        .chain(glossary::labels())
        .chain(glossary::older_labels())
    {
        assert_eq!(entry.example.matches('*').count(), 2, "{entry:?}");
    }
}
