use rand::{Rng, SeedableRng};
use regraft::adapt::{Options, adapt};
use regraft::model::{FORMAT_VERSION, MAX_UNPACKED_BYTES};
use regraft::{Model, ModelError};

use crate::support::*;

fn payload(file: &[u8]) -> Vec<u8> {
    let header = u32::from_le_bytes(file[12..16].try_into().unwrap()) as usize;
    miniz_oxide::inflate::decompress_to_vec(&file[20 + header..file.len() - 4]).unwrap()
}

/// A file with a true checksum around any payload.
fn framed(payload: &[u8]) -> Vec<u8> {
    let packed = miniz_oxide::deflate::compress_to_vec(payload, 1);
    let numbers = [FORMAT_VERSION, 2, packed.len() as u32]
        .map(u32::to_le_bytes)
        .concat();
    let mut file = [b"REGRAFT\0", &numbers[..], b"{}", &packed].concat();
    file.extend(crc32fast::hash(&file).to_le_bytes());
    file
}

#[test]
fn a_saved_model_loads_whole() {
    let adapted = |base| adapt(base, &domain("questions/pool")[..5], &Options::default()).unwrap();
    for model in [&*SMALL, &adapted(&SMALL), &adapted(&ENGLISH)] {
        let loaded = Model::from_bytes(&model.to_bytes()).unwrap();
        assert_eq!(loaded.header(), model.header());
        assert!(loaded.to_bytes() == model.to_bytes());
        for sentence in domain("questions/test") {
            assert_eq!(parsed(&loaded, &sentence), parsed(model, &sentence));
        }
    }
}

#[test]
fn the_english_model_describes_itself_and_is_small() {
    let provenance = ENGLISH.header().provenance;
    assert_eq!(
        (provenance.language.as_str(), provenance.licence.as_str()),
        ("en", "CC BY-SA 4.0")
    );
    assert!(std::fs::metadata("models/en_neural.regraft").unwrap().len() <= 2_800_000);
}

#[test]
fn each_kind_of_damage_has_its_own_error() {
    let file = SMALL.to_bytes();
    let error = |bytes: &[u8]| Model::from_bytes(bytes).unwrap_err();
    let changed = |index: usize, byte| {
        let mut file = file.clone();
        file[index] ^= byte;
        error(&file)
    };
    assert_eq!(error(b""), ModelError::Empty);
    assert_eq!(error(b"<!doctype html>"), ModelError::NotAModel);
    assert_eq!(changed(8, 8), ModelError::Newer(FORMAT_VERSION ^ 8));
    assert_eq!(changed(file.len() / 2, 1), ModelError::Checksum);
    for length in (1..40).chain([file.len() - 1]) {
        assert!(matches!(
            error(&file[..length]),
            ModelError::Truncated { .. }
        ));
    }
    assert!(matches!(
        error(&framed(b"nonsense")),
        ModelError::Malformed(_)
    ));
    assert_eq!(
        error(&framed(&vec![0; MAX_UNPACKED_BYTES + 1])),
        ModelError::TooLarge
    );
}

#[test]
fn damage_to_a_source_inside_a_model_is_blamed_on_the_source() {
    let file = std::fs::read("tests/fixtures/version-1-graph.regraft").unwrap();
    let mut payload = payload(&Model::from_bytes(&file).unwrap().to_bytes());
    let source = payload.windows(8).position(|bytes| bytes == b"REGRAFT\0");
    payload[source.unwrap()] = b'X';
    assert_eq!(
        Model::from_bytes(&framed(&payload))
            .unwrap_err()
            .to_string(),
        "the model file is damaged: one of its source models cannot be read"
    );
}

#[test]
fn a_scrambled_linear_model_is_refused_or_still_gives_trees() {
    let tiny = train(&domain("recipes/pool")[..2]);
    let model = adapt(&tiny, &domain("questions/pool")[..1], &Options::default()).unwrap();
    scramble(&payload(&model.to_bytes()));
}

#[test]
fn a_scrambled_neural_model_is_refused_or_still_gives_trees() {
    let file = std::fs::read("tests/fixtures/version-2-neural.regraft").unwrap();
    scramble(&payload(&file));
}

/// `REGRAFT_ROUNDS` makes it longer.
fn scramble(payload: &[u8]) {
    let rounds = std::env::var("REGRAFT_ROUNDS").map_or(300, |rounds| rounds.parse().unwrap());
    let mut random = rand_pcg::Pcg32::seed_from_u64(3);
    let mut loaded = 0;
    for _ in 0..rounds {
        let mut scrambled = payload.to_vec();
        for _ in 0..random.random_range(1..12) {
            scrambled[random.random_range(0..payload.len())] = random.random();
        }
        match Model::from_bytes(&framed(&scrambled)) {
            Ok(model) => {
                let tree = parsed(&model, &words("Stir the soups well ."));
                tree.check_tree().unwrap();
                loaded += 1;
            }
            Err(error) => assert!(matches!(error, ModelError::Malformed(_)), "{error}"),
        }
    }
    assert!((1..rounds).contains(&loaded), "{loaded}");
}
