//! Floors on the public treebanks, checked when `REGRAFT_TREEBANKS` is set.

use std::process::Command;

use rand::SeedableRng;
use rand::seq::SliceRandom;
use regraft::adapt::{Method, Options, adapt};

use crate::support::*;

fn path(name: &str) -> String {
    let folder = std::env::var("REGRAFT_TREEBANKS").expect("REGRAFT_TREEBANKS is set");
    format!("{folder}/{name}.conllu")
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn the_english_model_reaches_its_floors_by_udeval() {
    let gold = path("en_ewt-test");
    let system = format!("{}/en_ewt-parsed.conllu", env!("CARGO_TARGET_TMPDIR"));
    let parse = Command::new(env!("CARGO_BIN_EXE_regraft"))
        .args(["parse", "--from", "conllu", &gold, "-o", &system])
        .status();
    assert!(parse.unwrap().success());
    let table = Command::new("udeval")
        .args(["-v", &gold, &system])
        .output()
        .expect("udeval is on PATH");
    let table = String::from_utf8(table.stdout).unwrap();
    for (measure, floor) in [("UPOS", 97.0), ("UAS", 92.0), ("LAS", 90.0)] {
        let row = table.lines().find(|row| row.starts_with(measure)).unwrap();
        let f1: f64 = row.split('|').nth(3).unwrap().trim().parse().unwrap();
        assert!(f1 >= floor, "{row}");
    }
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn ten_random_sentences_gain_two_points() {
    for target in ["en_atis", "en_genia"] {
        let [mut pool, test] =
            ["train", "test"].map(|file| read(&path(&format!("{target}-{file}"))));
        let test: Vec<_> = test.iter().step_by(test.len() / 400).cloned().collect();
        pool.shuffle(&mut rand_pcg::Pcg32::seed_from_u64(0));
        let base = tally(&ENGLISH, &test).uas();
        for method in [Method::Graft, Method::OutDomain] {
            let options = Options::new(method, 0);
            let draws = pool
                .chunks(10)
                .take(3)
                .map(|draw| tally(&adapt(&ENGLISH, draw, &options).unwrap(), &test).uas());
            let mean = draws.sum::<f64>() / 3.0;
            assert!(
                mean >= base + 2.0,
                "{method} on {target}: from {base} to {mean}"
            );
        }
    }
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn sentences_of_another_domain_cost_little_at_home() {
    let home: Vec<_> = read(&path("en_ewt-dev")).into_iter().step_by(4).collect();
    let cases = [
        ("en_craft", 1, 0.3),
        ("en_craft", 20, 1.5),
        ("en_atis", 20, 1.5),
        ("en_genia", 20, 1.5),
        ("en_genia", 200, 2.0),
    ];
    for (target, count, most) in cases {
        let mut pool = read(&path(&format!("{target}-train")));
        pool.shuffle(&mut rand_pcg::Pcg32::seed_from_u64(0));
        let saved = ENGLISH.adapt(&pool[..count]).unwrap().to_bytes();
        let adapted = regraft::Model::from_bytes(&saved).unwrap();
        let cost = tally(&ENGLISH, &home).uas() - tally(&adapted, &home).uas();
        assert!(cost <= most, "{count} of {target} cost {cost}");
    }
}

#[test]
#[ignore = "needs REGRAFT_TREEBANKS"]
fn text_that_the_base_already_suits_loses_little() {
    let [mut pool, dev] = ["train", "dev"].map(|file| read(&path(&format!("en_gum-{file}"))));
    let dev: Vec<_> = dev.into_iter().step_by(3).collect();
    pool.shuffle(&mut rand_pcg::Pcg32::seed_from_u64(0));
    let of_draw = |draw| tally(&ENGLISH.adapt(draw).unwrap(), &dev).uas();
    let mean = pool.chunks(20).take(5).map(of_draw).sum::<f64>() / 5.0;
    let cost = tally(&ENGLISH, &dev).uas() - mean;
    assert!(cost <= 0.5, "{cost}");
}
