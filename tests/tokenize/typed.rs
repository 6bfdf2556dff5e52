//! Text as people type and paste it.

use regraft::corpus::{MAX_WORDS, write_conllu};
use regraft::tokenize::{Layout, Tokenizer};

use crate::notation::{ENGLISH, check, show, split};

/// What every English tokenizer has to get right, however much it was trained on.
pub fn check_typed_text(tokenizer: &Tokenizer) {
    for expected in [
        "We+’ll go|.",
        "Zorblax+'s cat was+n't there|, and MIA+’S dog should+n't+'ve been|.",
        "i like cats|. / they are nice|. / do you",
        "the quick brown fox jumps over the lazy dog",
        "“|Hello|,|” she said|. / “|It+’s fine|.|” / He left|.",
        "See https://example.org/a_(b)?c=1|, www.example.org or (|me@example.org|)|.",
        "ask @sam about #parsing",
        "love|❤️|it 👨‍👩‍👧‍👦|🇩🇪|👍🏽",
        "Great|! 😀 / See you soon|.",
        "Ask Dr. Reyes for 1,250.75 euros|.",
    ] {
        check(tokenizer, expected);
    }
}

#[test]
fn a_few_sentences_are_enough_for_typed_text() {
    check_typed_text(&ENGLISH);
}

#[test]
fn output_has_ids_text_paragraphs_and_spacing() {
    let document = ENGLISH.tokenize("We’ll go.\r\nNow\r\n \r\nBye", Layout::Running);
    let expected = "# newpar\n# sent_id = 1\n# text = We’ll go.\n\
        1-2 We’ll\n1 We\n2 ’ll\n3 go SpaceAfter=No\n4 .\n\n\
        # sent_id = 2\n# text = Now\n1 Now\n\n\
        # newpar\n# sent_id = 3\n# text = Bye\n1 Bye\n\n";
    let conllu = write_conllu(&document.sentences);
    assert_eq!(conllu.replace("\t_", "").replace('\t', " "), expected);
}

#[test]
fn wrapped_lines_join_unless_each_is_a_sentence() {
    let text = "the cat sat\non the mat. It\nslept";
    assert_eq!(split(&ENGLISH, text), "the cat sat on the mat|. / It slept");
    let lines = ENGLISH.tokenize(text, Layout::Lines).sentences;
    assert_eq!(show(&lines), "the cat sat / on the mat|. It / slept");
}

#[test]
fn a_line_break_in_chinese_is_not_a_space() {
    let document = ENGLISH.tokenize("今天天\n气很好", Layout::Running);
    assert_eq!(document.sentences[0].comment("text"), Some("今天天气很好"));
}

#[test]
fn decomposed_text_gives_the_composed_result() {
    let read = |text| ENGLISH.tokenize(text, Layout::Running);
    assert_eq!(read("Zoe\u{308}'s cafe\u{301}."), read("Zoë's café."));
}

#[test]
fn odd_spaces_and_control_characters_part_words() {
    let text = "\u{feff}one\u{a0}two\t\u{3000}three\u{1b}four\u{200b}five\0 \u{200f} si\u{ad}x";
    assert_eq!(split(&ENGLISH, text), "one two three four five si\u{ad}x");
}

#[test]
fn a_sentence_over_the_limit_is_split_with_a_notice() {
    for layout in [Layout::Running, Layout::Lines] {
        let at_limit = ENGLISH.tokenize(&"word ".repeat(MAX_WORDS), layout);
        assert_eq!((at_limit.sentences.len(), at_limit.notices.len()), (1, 0));

        let document = ENGLISH.tokenize(
            &format!("Fine.\n\n{}", "don't ".repeat(MAX_WORDS + 1)),
            layout,
        );
        let lengths = || {
            document.sentences[1..]
                .iter()
                .map(|sentence| sentence.words.len())
        };
        assert_eq!(lengths().sum::<usize>(), 2 * (MAX_WORDS + 1));
        assert!(lengths().all(|length| length <= MAX_WORDS));
        assert_eq!(document.notices.len(), 1);
        assert_eq!(document.notices[0].line, Some(3));
    }
}

#[test]
fn a_paragraph_longer_than_the_window_has_no_seams() {
    let document = ENGLISH.tokenize(
        &"Zoe\u{308} didn't\nsee it. ".repeat(12_000),
        Layout::Running,
    );
    assert_eq!(
        (document.sentences.len(), document.notices.len()),
        (12_000, 0)
    );
    assert!(
        document
            .sentences
            .iter()
            .all(|sentence| sentence.text() == "Zoë didn't see it.")
    );
}

#[test]
fn giant_tokens_lose_nothing() {
    for unit in [
        "a",
        ".",
        "a@",
        "www.",
        "🇩🇪",
        "\u{332}",
        "字",
        "a-1",
        "w\u{200d}",
    ] {
        let text = format!("See {}", unit.repeat(150_000 / unit.len()));
        let document = ENGLISH.tokenize(&text, Layout::Running);
        let tokens = || {
            document
                .sentences
                .iter()
                .flat_map(|sentence| sentence.tokens())
        };
        let written: String = tokens().map(|token| token.form).collect();
        assert!(written == text.replace(' ', ""), "{unit}");
        assert!(unit != "🇩🇪" || tokens().skip(1).all(|token| token.form == unit));
    }
}
