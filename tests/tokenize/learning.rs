//! Conventions come from the treebank, whatever its language.

use regraft::tokenize::{Tokenizer, raw_text};

use crate::notation::{check, sentences, split};

fn train(notation: &str) -> Tokenizer {
    Tokenizer::train(&sentences(&[notation; 16].join(" / ")), 1)
}

#[test]
fn hyphens_follow_the_treebank() {
    let treebank = "A well|-|fed cat slept|. / The long|-|lost key turned|.";
    check(&train(treebank), "A half|-|open door creaked|.");
    check(
        &train(&treebank.replace("|-|", "-")),
        "A half-open door creaked|.",
    );
}

#[test]
fn words_are_found_in_text_without_spaces() {
    let tokenizer =
        train("我们|喜欢|音乐|。 / 老师|在|学校|。 / 他|喜欢|学校|。 / 学生|听|音乐|。");
    assert_eq!(
        split(&tokenizer, "老师喜欢音乐。我们在学校。"),
        "老师|喜欢|音乐|。 / 我们|在|学校|。"
    );
}

#[test]
fn prefixes_are_split_from_unseen_words() {
    let tokenizer = train("ראיתי ו+ה+ילד ישן|. / באתי ו+ה+כלב נבח|. / קמתי ו+ה+שמש זרחה|.");
    check(&tokenizer, "באתי ו+ה+חתול ישן|.");
}

#[test]
fn contractions_need_not_spell_their_words() {
    let tokenizer = train("Wir gehen zum=zu+dem Markt|. / Er wohnt im=in+dem Dorf|.");
    assert_eq!(
        split(&tokenizer, "Im Haus zum Essen."),
        "In+dem Haus zu+dem Essen|."
    );
}

#[test]
fn a_split_number_keeps_its_own_digits() {
    check(
        &train("We liked the 80+s a lot|."),
        "We liked the 90+s a lot|.",
    );
}

#[test]
fn words_may_hold_spaces() {
    let mut treebank = sentences(&["Il a payé X euros|."; 16].join(" / "));
    treebank
        .iter_mut()
        .for_each(|sentence| sentence.words[3].form = "10 000".into());
    let document =
        Tokenizer::train(&treebank, 1).tokenize("Il a payé 25 000 euros.", Default::default());
    assert_eq!(document.sentences[0].words[3].form, "25 000");
}

#[test]
fn a_treebank_without_spacing_or_punctuation_still_reads_ordinary_text() {
    let spaced = train("Cells grew , then died . / We saw it ( twice ) in vitro . / Why ?");
    check(&spaced, "Mice ran|, then slept (|once|)|. / We left|.");
    let bare = train("trains to st. albans / is there a late bus / i need a ticket to st. ives");
    check(&bare, "is there a bus to st. ives|. / i need a seat|.");
}

#[test]
fn training_repeats_exactly_and_survives_storage() {
    let treebank = "I do+n't mind Mr. Ito+'s hat|. / It is a make|-|believe hat|.";
    let bytes = postcard::to_stdvec(&train(treebank)).unwrap();
    assert_eq!(bytes, postcard::to_stdvec(&train(treebank)).unwrap());
    let loaded: Tokenizer = postcard::from_bytes(&bytes).unwrap();
    assert_eq!(bytes, postcard::to_stdvec(&loaded).unwrap());
    check(&loaded, treebank);
}

#[test]
fn raw_text_has_a_blank_line_at_each_paragraph() {
    let mut treebank = sentences("One|. / It+'s two|. / Three / Four");
    treebank[2].comments.push("# newpar id = p2".into());
    treebank[3].comments.push("# newdoc".into());
    assert_eq!(raw_text(&treebank), "One. It's two.\n\nThree\n\nFour\n\n");
}
