//! Any bytes are refused by the intake, or give sentences that can be saved and read back.
#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use regraft::corpus::{read_conllu, write_conllu};
use regraft::intake::{Format, read_bytes};
use regraft::tokenize::Tokenizer;

static TOKENIZER: LazyLock<Tokenizer> = LazyLock::new(|| {
    let treebank = read_conllu(include_str!("../seeds/trees.conllu")).unwrap();
    Tokenizer::train(&treebank.sentences, 1)
});

fuzz_target!(|bytes: &[u8]| {
    for format in [Format::Auto, Format::Text, Format::Lines] {
        let Ok(document) = read_bytes(bytes, format, &TOKENIZER) else {
            continue;
        };
        let again = read_conllu(&write_conllu(&document.sentences)).unwrap();
        assert_eq!(again.sentences.len(), document.sentences.len());
        assert!(format == Format::Auto || again.sentences == document.sentences);
    }
});
