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

/// `REGRAFT_ROUNDS` makes it longer.
#[test]
fn a_scrambled_payload_is_refused_or_still_gives_trees() {
    let tiny = train(&domain("recipes/pool")[..2]);
    let linear = adapt(&tiny, &domain("questions/pool")[..1], &Options::default()).unwrap();
    let neural = std::fs::read("tests/fixtures/version-2-neural.regraft").unwrap();
    let rounds = std::env::var("REGRAFT_ROUNDS").map_or(300, |rounds| rounds.parse().unwrap());
    for payload in [payload(&linear.to_bytes()), payload(&neural)] {
        let mut random = rand_pcg::Pcg32::seed_from_u64(3);
        let mut loaded = 0;
        for _ in 0..rounds {
            let mut scrambled = payload.clone();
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
}
