//! Bytes and text in, sentences and notices out.

use std::io::{self, Read};

use regraft::corpus::Document;
use regraft::intake::{Format, Intake, IntakeError, Options, read_bytes, read_text};

use crate::notation::{ENGLISH, show};

const CONLLU: &str = "# text = Hi.there\n1\tHi.there\t_\tINTJ\t_\t_\t0\troot\t_\t_\n\n";

fn read(text: &str, from: Format) -> Document {
    read_text(text, from, &ENGLISH).unwrap()
}

fn detected(text: &str) -> Format {
    let mut intake = Intake::new(text.as_bytes(), Format::Auto, &ENGLISH);
    intake.next();
    intake.format()
}

#[test]
fn conllu_is_recognised_and_keeps_its_tokens() {
    assert_eq!(show(&read(CONLLU, Format::Auto).sentences), "Hi.there");
    assert_eq!(detected(&CONLLU.replace('\t', " ")), Format::Conllu);
    for text in [
        "# Heading\nSome text",
        "1 2 3 4 5 6 7 8 9 10",
        "1\tMix the flour",
        "2 cups of rice and about 3 pints of stock",
    ] {
        assert_eq!(detected(text), Format::Text, "{text}");
    }
}

#[test]
fn no_table_is_read_as_prose() {
    for table in [
        CONLLU.replace("= Hi.", "= Hi.\n"),
        format!("My treebank\n\n{CONLLU}"),
        "1\tGo\tgo\tVB\tO\t0\tROOT\n".into(),
        "# global.columns = ID FORM\n1\tGo\n".into(),
        "1,Go,_,VERB,_,_,0,root,_,_\n".into(),
    ] {
        assert_eq!(detected(&table), Format::Conllu, "{table}");
    }
    for (table, columns) in [
        ("Bees\tNOUN\nhum\tVERB\n.\tPUNCT\n", 2),
        ("Ann NNP B-NP B-PER\ndigs VBZ B-VP O\n. . O O\n", 4),
        ("1\tBees\tNNS\t2\n2\thum\tVBP\t0\n", 4),
        ("We\tPRP\t2\tnsubj\ngo\tVB\t0\troot\n", 4),
        ("word,tag\nBees,NOUN\nhum,VERB\n", 2),
        ("| 1 | Bees | NOUN |\n| 2 | hum | VERB |\n", 3),
    ] {
        assert_eq!(
            read_text(table, Format::Auto, &ENGLISH),
            Err(IntakeError::Table(columns))
        );
        assert!(
            read(table, Format::Text).notices[0]
                .message
                .contains("table")
        );
    }
    for prose in [
        "1 cup flour\n2 large eggs\n3 ripe pears",
        "KEEP OFF\nNO ENTRY\nGO HOME",
        "1.\tMix\n2.\tStir\n3.\tBake",
        "May I go\nCan I stay\nDid I win",
    ] {
        assert_eq!(read(prose, Format::Auto).notices, [], "{prose}");
    }
}

#[test]
fn faulty_conllu_is_refused_with_its_line() {
    let error = read_text("# text = Hi\n1\tHi\t_\tINTJ\t_\n", Format::Auto, &ENGLISH).unwrap_err();
    assert!(error.to_string().starts_with("line 2: "), "{error}");
}

#[test]
fn a_broken_tree_can_still_be_read_for_parsing() {
    let cyclic = CONLLU.replace("\t0\t", "\t1\t");
    assert!(read_text(&cyclic, Format::Conllu, &ENGLISH).is_err());
    let document = read_text(&cyclic, Options::for_parsing(Format::Conllu), &ENGLISH).unwrap();
    assert_eq!(document.sentences[0].words[0].head, None);
}

#[test]
fn conllu_given_as_text_gets_a_notice() {
    assert!(
        read(CONLLU, Format::Text).notices[0]
            .message
            .contains("looks like CoNLL-U")
    );
    assert_eq!(read("Just text.", Format::Text).notices, []);
}

#[test]
fn a_list_of_sentences_is_told_from_wrapped_text() {
    let list = "when does it leave\nshow me all the morning trains to the coast\nis there a bus\nhow much is it\nthanks";
    let document = read(list, Format::Auto);
    assert_eq!((document.sentences.len(), document.notices.len()), (5, 1));
    let wrapped = "the ferry leaves the harbour\nat dawn and follows the coast\nuntil the cliffs give way to\nsand and the first roofs of\nthe town appear";
    assert_eq!(read(wrapped, Format::Auto).sentences.len(), 1);
}

#[test]
fn input_without_words_is_an_error_that_says_so() {
    for from in [Format::Auto, Format::Text, Format::Lines, Format::Conllu] {
        for text in ["", " \r\n\t\n", "\u{feff}"] {
            assert_eq!(read_text(text, from, &ENGLISH), Err(IntakeError::Empty));
        }
    }
    assert!(IntakeError::Empty.to_string().contains("empty"));
    assert!(
        "xml"
            .parse::<Format>()
            .unwrap_err()
            .to_string()
            .contains("`xml`")
    );
}

#[test]
fn every_encoding_gives_the_clean_result() {
    let clean = read("Zoë’s in.\nWe left.", Format::Auto).sentences;
    let utf16: Vec<u8> = "\u{feff}Zoë’s in.\r\nWe left."
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for bytes in [&utf16[..], b"Zo\xeb\x92s in.\r\nWe left."] {
        assert_eq!(
            read_bytes(bytes, Format::Auto, &ENGLISH).unwrap().sentences,
            clean
        );
    }
}

#[test]
fn a_binary_file_is_refused_but_typed_text_never_is() {
    assert!(read_bytes(b"one\0\0\x01two three four", Format::Text, &ENGLISH).is_err());
    assert_eq!(show(&read("one\0two", Format::Text).sentences), "one two");
    assert!(read_text("%PDF-1.4 is a header", Format::Auto, &ENGLISH).is_ok());
}

/// The same bytes over and over, without end.
struct Endless(std::iter::Cycle<std::str::Bytes<'static>>);

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        buffer.fill_with(|| self.0.next().unwrap());
        Ok(buffer.len())
    }
}

#[test]
fn sentences_come_long_before_the_input_ends() {
    for unit in ["Café open. ", "word ", "x", "a line\n", CONLLU] {
        for from in [Format::Auto, Format::Lines] {
            let mut intake = Intake::new(Endless(unit.bytes().cycle()), from, &ENGLISH);
            assert_eq!(intake.by_ref().take(3).filter(Result::is_ok).count(), 3);
            assert!((1..500_000).contains(&intake.text_read()), "{unit}");
        }
    }
}
