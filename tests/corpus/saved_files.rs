//! Files as Windows, spreadsheets and the clipboard leave them.

use std::io::Read;

use regraft::corpus::{Cause, ConlluReader, Notice, decode, read_conllu, write_conllu};

use crate::support::{read, sample, tabbed};

/// A source that gives one byte at a time, so that every chunk boundary is tried.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        self.0.read(&mut buffer[..1])
    }
}

#[track_caller]
fn assert_reads_as(clean: &str, saved: impl AsRef<[u8]>) -> Vec<Notice> {
    let document = ConlluReader::new(saved.as_ref()).into_document().unwrap();
    assert_eq!(write_conllu(&document.sentences), clean);
    let trickled = ConlluReader::new(Trickle(saved.as_ref())).into_document();
    assert_eq!(trickled.as_ref(), Ok(&document));
    document.notices
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    text.chars()
        .map(|c| if c == '’' { 0x92 } else { c as u8 })
        .collect()
}

/// Pads every line to ten cells, and quotes the cells that `quoted` picks.
fn spreadsheet(file: &str, quoted: fn(&str) -> bool) -> String {
    let cell = |cell: &str| match !cell.is_empty() && quoted(cell) {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell.to_owned(),
    };
    let row = |line: &str| {
        let mut cells: Vec<String> = line.split('\t').map(cell).collect();
        cells.resize(10, String::new());
        cells.join("\t") + "\r\n"
    };
    file.lines().map(row).collect()
}

#[test]
fn the_last_sentence_needs_no_blank_line_or_newline() {
    assert_reads_as(&sample(), sample().trim_end());
    assert_reads_as(&sample(), sample().strip_suffix('\n').unwrap());
}

#[test]
fn any_line_end_and_a_byte_order_mark_are_read() {
    for end in ["\n", "\r\n", "\r", "\r\r\n"] {
        assert_reads_as(
            &sample(),
            format!("\u{feff}{}", sample().replace('\n', end)),
        );
    }
    assert_reads_as(
        &sample().repeat(2),
        format!("\u{feff}{}", sample()).repeat(2),
    );
}

#[test]
fn utf16_is_read_with_or_without_its_mark() {
    let clean = sample().replace("Bo", "🐝");
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_reads_as(&clean, utf16(&clean, bytes));
        assert_reads_as(
            &clean,
            utf16(&format!("\u{feff}{clean}").replace('\n', "\r\n"), bytes),
        );
    }
}

#[test]
fn windows_1252_is_read_with_a_notice() {
    let notices = assert_reads_as(&sample(), windows_1252(&sample()));
    assert!(
        notices[0]
            .to_string()
            .starts_with("line 2: not UTF-8, so read as Windows-1252")
    );
}

#[test]
fn a_spreadsheets_padding_and_quotes_are_undone() {
    assert_reads_as(&sample(), spreadsheet(&sample(), |_| false));
    assert_reads_as(&sample(), spreadsheet(&sample(), |cell| cell.contains('"')));
    assert_reads_as(
        &sample(),
        spreadsheet(&sample(), |cell| cell.contains(['"', ','])),
    );
    assert_reads_as(
        &sample(),
        spreadsheet(&sample(), |cell| cell.parse::<u8>().is_err()),
    );
    assert_reads_as(&sample(), windows_1252(&spreadsheet(&sample(), |_| true)));
    assert_reads_as(
        &sample(),
        sample().replace("\t\"\t\"\t", "\t\"\"\"\"\t\"\t"),
    );
    let bare = tabbed("1 \" \" PUNCT _ _ 0 root _ _");
    assert_reads_as(&bare, bare.replace('"', "\"\"\"\""));
}

#[test]
fn quotation_marks_that_the_text_has_are_not_a_spreadsheets() {
    for form in ["\"\"\"\"", "\"a,b\"", "\"\"", "\"ok\""] {
        let file = tabbed(&format!(
            "# text = {form}\n1 {form} {form} X _ _ 0 root _ _"
        ));
        assert_eq!(assert_reads_as(&file, &file), []);
    }
}

#[test]
fn spaces_for_tabs_are_read_with_one_notice() {
    for gap in [" ", "    ", "\u{a0}\u{a0} "] {
        let notices = assert_reads_as(&sample(), sample().replace('\t', gap));
        let expected = "line 3: spaces stand between the columns (and 16 more): read as tabs";
        assert_eq!(
            notices.iter().map(Notice::to_string).collect::<Vec<_>>(),
            [expected]
        );
    }
}

#[test]
fn a_word_with_a_space_is_refused_only_when_the_gaps_are_as_narrow() {
    let file = "1\t10 000\t_\tNUM\t_\t_\t0\troot\t_\t_\n\n";
    assert_eq!(read(&file.replace('\t', "   ")), read(file));
    let error = read_conllu(&file.replace('\t', " ")).unwrap_err();
    assert_eq!((error.line, error.cause), (1, Cause::AmbiguousSpaces(11)));
}

#[test]
fn indents_fences_column_names_and_extra_blank_lines_are_skipped() {
    assert_reads_as(&sample(), sample().replace('\n', "\n    "));
    assert_reads_as(&sample(), sample().replace('\n', "\n\t"));
    assert_reads_as(
        &sample(),
        format!("```conllu\n{}\n```", sample().trim_end()),
    );
    assert_reads_as(&sample(), sample().replace("\n\n", "\n\n \n\n"));
    let names = "ID\tFORM\tLEMMA\tUPOS\tXPOS\tFEATS\tHEAD\tDEPREL\tDEPS\tMISC\n";
    assert_reads_as(&sample(), format!("{names}{}", sample()));
}

#[test]
fn bytes_that_cannot_be_read_for_sure_are_refused_with_their_line() {
    let cut_utf16 = [utf16("\u{feff}one\ntw", u16::to_le_bytes), vec![b'o']].concat();
    for (bytes, line, cause) in [
        (
            &b"\x1f\x8b\x08\x00"[..],
            1,
            Cause::NotText("a gzip archive"),
        ),
        (b"one\ntw\0o", 2, Cause::NotText("binary data")),
        (b"caf\xc3\xa9\ncaf\xe9", 2, Cause::BadBytes("UTF-8")),
        (b"caf\xc3\xa9 \xff", 1, Cause::BadBytes("UTF-8")),
        (b"ok\n\xef\xf0\xe8\xe2\xe5\xf2", 2, Cause::UnknownEncoding),
        (&cut_utf16, 2, Cause::BadBytes("UTF-16")),
    ] {
        let error = decode(bytes).unwrap_err();
        assert_eq!((error.line, error.cause), (line, cause));
    }
}

#[test]
fn decoding_changes_only_the_mark_and_the_line_ends() {
    let text = "é\t x \n".repeat(30_000) + "no end";
    let saved = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    assert!(decode(saved.as_bytes()).unwrap().text == text);
}
