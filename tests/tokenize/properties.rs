//! What holds for any text, any corrections and any stored bytes.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use regraft::corpus::{Sentence, read_conllu, write_conllu};
use regraft::intake::{Format, read_text};
use regraft::tokenize::{Layout, Tokenizer, Unit};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use crate::notation::{ENGLISH, sentences};
use crate::offsets::{located, rebuilt};

const PIECES: &[&str] = &[
    " ", " ", " ", "\n", "\n\n", "\r\n", "\t", "\u{a0}", "\u{7}", ".", "!", ",", "\"", "’", "(",
    ")", "…", "-", "_", "#", "=", "|", "@", "a", "We", "İ", "ß", "cannot", "alot", "n't", "'s",
    "Dr.", "42", "e\u{301}", "\u{301}", "字", "。", "שלום", "한", "👍🏽", "🇩🇪", "\u{fe0f}",
    "http://", "www.", "x.org",
];

fn text() -> impl Strategy<Value = String> {
    prop::collection::vec(select(PIECES), 0..40).prop_map(|pieces| pieces.concat())
}

fn chunks(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || c.is_control())
}

fn assert_valid(sentences: &[Sentence]) {
    let document = read_conllu(&write_conllu(sentences)).unwrap();
    assert_eq!(
        (&document.sentences[..], document.notices),
        (sentences, vec![])
    );
    for sentence in sentences {
        assert_eq!(sentence.comment("text"), Some(sentence.text().as_str()));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 500, ..ProptestConfig::default() })]

    #[test]
    fn no_character_is_lost_and_no_grapheme_is_cut(text in text(), layout in select(&[Layout::Running, Layout::Lines][..])) {
        let sentences = ENGLISH.tokenize(&text, layout).sentences;
        let normal: String = text.nfc().collect();
        let given: Vec<&str> = chunks(&normal).flat_map(|chunk| chunk.graphemes(true)).collect();
        let tokens = sentences.iter().flat_map(Sentence::tokens);
        let kept: Vec<&str> = tokens.flat_map(|token| token.form.graphemes(true)).collect();
        prop_assert_eq!(kept, given);
    }

    #[test]
    fn any_text_gives_valid_conllu(text in prop_oneof![text(), "(?s).{0,60}"]) {
        assert_valid(&ENGLISH.tokenize(&text, Layout::Running).sentences);
    }

    #[test]
    fn offsets_rebuild_the_text(text in text(), from in select(&[Format::Text, Format::Lines, Format::Tokens][..])) {
        let text = format!("{text} end");
        let rebuilt = rebuilt(&located(&text, from, Unit::Characters));
        prop_assert_eq!(String::from_iter(rebuilt.nfc()), String::from_iter(text.nfc()));
    }

    #[test]
    fn intake_agrees_with_the_tokenizer(text in text()) {
        let read = read_text(&text, Format::Text, &ENGLISH).unwrap_or_default();
        prop_assert_eq!(read.sentences, ENGLISH.tokenize(&text, Layout::Running).sentences);
    }

    #[test]
    fn any_sentences_can_be_learned_from(rows in prop::collection::vec(prop::collection::vec((select(PIECES), any::<bool>()), 0..8), 0..4), text in text()) {
        let sentence = |row: &Vec<(&str, bool)>| {
            let mut sentence = Sentence::from_forms(row.iter().map(|(form, _)| *form));
            sentence.words.iter_mut().zip(row).for_each(|(word, (_, space))| word.set_space_after(*space));
            sentence
        };
        let approved: Vec<Sentence> = rows.iter().map(sentence).collect();
        for tokenizer in [ENGLISH.corrected(&approved), Tokenizer::train(&approved, 0)] {
            let loaded: Tokenizer = postcard::from_bytes(&postcard::to_stdvec(&tokenizer).unwrap()).unwrap();
            assert_valid(&loaded.tokenize(&text, Layout::Running).sentences);
        }
    }

    #[test]
    fn damaged_bytes_are_refused_or_harmless(damage in prop::collection::vec((0..700_usize, any::<Index>(), any::<u8>()), 1..4), text in text()) {
        let approved = sentences("Thanks a|lot / I wan+na go|.");
        let mut bytes = postcard::to_stdvec(&ENGLISH.corrected(&approved)).unwrap();
        // The lexicon and the rules come first, and weights fill most of the rest.
        for (early, anywhere, byte) in damage {
            let at = if byte % 4 == 0 { anywhere.index(bytes.len()) } else { early };
            bytes[at] = byte;
        }
        if let Ok(tokenizer) = postcard::from_bytes::<Tokenizer>(&bytes) {
            let text = format!("We'll say Ana's cannot, don't wanna {text}");
            assert_valid(&tokenizer.tokenize(&text, Layout::Running).sentences);
            assert_valid(&tokenizer.corrected(&approved).tokenize(&text, Layout::Lines).sentences);
        }
    }
}
