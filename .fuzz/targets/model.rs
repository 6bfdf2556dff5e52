//! A damaged model with a correct checksum is refused, or else parses and adapts like any other.
//!
//! Random bytes would never get past the first field, so the input is read as a list of changes
//! to the unpacked payload of a tiny adapted model, linear or neural.
#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use miniz_oxide::{deflate, inflate};
use regraft::adapt::{Options, adapt, trust};
use regraft::corpus::{Sentence, read_conllu};
use regraft::model::TrainOptions;
use regraft::tokenize::Layout;
use regraft::{Model, SingleThread};

static TREES: LazyLock<Vec<Sentence>> = LazyLock::new(|| {
    read_conllu(include_str!("../seeds/trees.conllu"))
        .unwrap()
        .sentences
});

/// For each tiny model, the magic and version of its file, and its payload.
static SOUND: LazyLock<[(Vec<u8>, Vec<u8>); 2]> = LazyLock::new(|| {
    let mut options = TrainOptions::default();
    options.most_features = 64;
    let base = Model::train(&TREES[..1], &options, &SingleThread).unwrap();
    let linear = adapt(&base, &TREES[1..], &Options::default()).unwrap();
    let neural = include_bytes!("../../tests/fixtures/version-2-neural.regraft");
    [linear.to_bytes(), neural.to_vec()].map(|file| {
        let header = u32::from_le_bytes(file[12..16].try_into().unwrap()) as usize;
        let payload = inflate::decompress_to_vec(&file[20 + header..file.len() - 4]).unwrap();
        Model::from_bytes(&framed(&file[..12], &payload)).expect("the frame is as it is here");
        (file[..12].to_vec(), payload)
    })
});

fn framed(start: &[u8], payload: &[u8]) -> Vec<u8> {
    let packed = deflate::compress_to_vec(payload, 0);
    let lengths = [0, packed.len() as u32].map(u32::to_le_bytes);
    let mut file = [start, lengths.as_flattened(), &packed].concat();
    file.extend(crc32fast::hash(&file).to_le_bytes());
    file
}

fuzz_target!(|input: (bool, Vec<(u32, u8, bool)>)| {
    let (is_neural, changes) = input;
    let (start, payload) = &SOUND[usize::from(is_neural)];
    let mut payload = payload.clone();
    for &(place, byte, insert) in changes.iter().take(4) {
        let place = place as usize % payload.len();
        match insert {
            true => payload.insert(place, byte),
            false => payload[place] = byte,
        }
    }
    let Ok(model) = Model::from_bytes(&framed(start, &payload)) else {
        return;
    };
    let text = "Don’t dig, Bo. Prune it too";
    for mut sentence in model
        .tokenizer()
        .tokenize(text, Layout::default())
        .sentences
    {
        model.complete_with_confidence(&mut sentence);
        sentence.check_tree().unwrap();
    }
    model.header();
    trust(&model, 3);
    if changes.len() % 8 == 1 {
        let _ = adapt(&model, &TREES[1..], &Options::default());
    }
});
