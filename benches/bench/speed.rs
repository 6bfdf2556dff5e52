//! Words a second on one thread, natively and in Chromium, beside the peers.

use std::time::Instant;

use regraft::Model;

use crate::Outcome;
use crate::data::{bare, path, treebank, words};
use crate::peers::Peer;

const TEST: &str = "en_ewt-test";
/// Every parser runs once a round, so that a busy moment on the machine does not favour one.
const ROUNDS: usize = 5;

pub fn print(model: &Model, peers: &[Peer]) -> Outcome {
    let gold = treebank(TEST)?;
    let wasm: Peer = "Regraft, wasm in Chromium=node www/build/bench-wasm.js".parse()?;
    let commands: Vec<&Peer> = std::iter::once(&wasm).chain(peers).collect();
    let mut speeds = vec![Vec::new(); 1 + commands.len()];
    for _ in 0..ROUNDS {
        let mut sentences = bare(&gold);
        let start = Instant::now();
        model.complete_all(&mut sentences);
        speeds[0].push(words(&gold) as f64 / start.elapsed().as_secs_f64());
        for (command, speeds) in commands.iter().zip(&mut speeds[1..]) {
            speeds.push(command.run(&path(TEST)?)?.1);
        }
    }
    let median = |mut speeds: Vec<f64>| {
        speeds.sort_by(f64::total_cmp);
        speeds[ROUNDS / 2]
    };
    let medians: Vec<f64> = speeds.into_iter().map(median).collect();

    let ratios: String = peers
        .iter()
        .map(|peer| format!(" Times {} |", peer.name))
        .collect();
    println!(
        "| Tag and parse | Words a second |{ratios}\n|---|--:|{}",
        "--:|".repeat(peers.len())
    );
    let names = std::iter::once("Regraft, native")
        .chain(commands.iter().map(|command| command.name.as_str()));
    for (name, speed) in names.zip(&medians) {
        let ratios: String = medians[2..]
            .iter()
            .map(|peer| format!(" {:.1} |", speed / peer))
            .collect();
        println!(
            "| {name} | {:.0} |{ratios}",
            (speed / 100.0).round() * 100.0
        );
    }
    Ok(())
}
