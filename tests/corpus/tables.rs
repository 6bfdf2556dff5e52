//! The relatives of CoNLL-U, and files that were disturbed by hand.

use regraft::corpus::{Cause, ConlluReader, read_conllu, write_conllu};
use regraft::export::{Format, Writer};

use crate::support::{arcs, read, sample, tabbed};

pub fn plus() -> String {
    tabbed(
        "# global.columns = ID FORM UPOS HEAD DEPREL PARSEME:MWE NOTE
         # text = Give up
         1 Give VERB 0 root 1:VPC;2:VID a|b\\p
         2 up ADP 1 compound:prt 1 _

         1 Yes INTJ 0 root * _",
    )
}

fn notices(file: &str) -> String {
    let notices = read_conllu(file).unwrap().notices;
    Vec::from_iter(notices.iter().map(ToString::to_string)).join("\n")
}

#[test]
fn conllu_plus_is_read_by_its_names_and_written_back() {
    let file = plus();
    let sentences = read(&file);
    assert_eq!(arcs(&sentences[0]), "Give/0/root up/1/compound:prt");
    assert_eq!(sentences[0].words[1].misc.as_deref(), Some("PARSEME:MWE=1"));
    assert_eq!(read(&write_conllu(&sentences)), sentences);

    let mut reader = ConlluReader::new(file.as_bytes());
    let mut writer = Writer::new(Vec::new(), Format::Conllu);
    while let Some(sentence) = reader.next() {
        writer.set_columns(reader.columns()).unwrap();
        writer.write(&sentence.unwrap()).unwrap();
    }
    assert_eq!(String::from_utf8(writer.finish().unwrap()).unwrap(), file);
}

#[test]
fn rows_with_no_id_column_are_numbered() {
    let file = tabbed("# global.columns = FORM HEAD DEPREL\nBees 2 nsubj\nhum 0 root");
    assert_eq!(arcs(&read(&file)[0]), "Bees/2/nsubj hum/0/root");
}

#[test]
fn faulty_conllu_plus_is_refused_with_its_cause() {
    let refusal = |file: String| read_conllu(&file).unwrap_err().to_string();
    assert!(
        refusal(plus().replace(" FORM", "")).starts_with("line 1: `# global.columns` must name")
    );
    assert!(refusal(plus().replace("\t*", "")).starts_with("line 6: the rows of this file have 7"));
}

#[test]
fn corenlps_seven_columns_are_read() {
    let file = tabbed("1 Ann Ann NNP PERSON 2 nsubj\n2 digs dig VBZ O 0 ROOT");
    for file in [file.replace('\t', " "), file] {
        let expected =
            tabbed("1 Ann Ann _ NNP _ 2 nsubj _ NER=PERSON\n2 digs dig _ VBZ _ 0 root _ _");
        assert_eq!(write_conllu(&read(&file)), expected);
        assert!(notices(&file).contains("CoreNLP"));
    }
}

#[test]
fn a_text_comment_over_two_lines_is_joined() {
    for (whole, broken) in [("x = ", "x\n= "), ("Ann digs", "Ann\ndigs")] {
        let file = sample().replacen(whole, broken, 1);
        assert_eq!(read(&file), read(&sample()));
        assert!(notices(&file).contains("runs over a line break"));
    }
}

#[test]
fn colour_codes_are_dropped() {
    let file = sample().replace("\n4", "\n\x1b[01;31m4\x1b[m\x1b[K");
    assert_eq!(read(&file), read(&sample()));
    assert!(notices(&file).contains("colour codes"));
}

#[test]
fn a_header_that_was_quoted_or_lost_its_hash_still_names_the_columns() {
    let file = |header: &str| format!("{header}\n1\tGo\tVERB\n\n");
    let clean = read(&file("# global.columns = ID FORM UPOS"));
    for header in [
        "global.columns = ID FORM UPOS",
        "\"# global.columns = ID FORM UPOS\"",
    ] {
        assert_eq!(read(&file(header)), clean, "{header}");
    }
    let error = read_conllu(&format!("global.columns = ID\n{}", sample())).unwrap_err();
    assert!(matches!(error.cause, Cause::BadColumns(_)), "{error}");
}

#[test]
fn a_title_becomes_a_comment_but_prose_is_refused() {
    for title in [
        "2024 field notes\n",
        "2024 field notes\t\t\t\t\t\t\t\t\t\n\n",
    ] {
        let file = format!("{title}{}", sample());
        assert_eq!(
            write_conllu(&read(&file)),
            format!("# 2024 field notes\n{}", sample())
        );
        assert!(notices(&file).starts_with("line 1: a title"));
    }
    for prose in [
        "Just some words.\n".to_owned(),
        "More words.\n\n".repeat(30),
    ] {
        let error = read_conllu(&prose).unwrap_err();
        assert!(matches!(error.cause, Cause::AmbiguousSpaces(_)), "{error}");
    }
}

#[test]
fn a_blank_row_inside_a_sentence_is_skipped_or_named() {
    for row in ["2\tx", "8-9\t", "9\t’s", "4.1\t", "5\ttoo"] {
        let file = sample().replacen(&format!("\n{row}"), &format!("\n\n{row}"), 1);
        assert_eq!(read(&file), read(&sample()), "{row}");
        assert!(notices(&file).contains("a blank line inside a sentence"));
    }
    let bare = tabbed("1 Go _ _ _ _ 0 root _ _\n\n2 on _ _ _ _ 1 dep _ _");
    let error = read_conllu(&bare).unwrap_err();
    assert_eq!((error.line, error.cause), (3, Cause::BlankRow));
}
