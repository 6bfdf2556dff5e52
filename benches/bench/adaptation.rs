//! What `graft` gains from a few random sentences.

use rand::SeedableRng;
use rand::seq::SliceRandom;
use rayon::prelude::*;
use regraft::Model;
use regraft::analyze::Tally;
use regraft::corpus::Sentence;

use crate::Outcome;
use crate::data::{parsed, treebank};

const TARGETS: [&str; 5] = ["en_atis", "en_genia", "en_childes", "en_gum", "en_craft"];
const SIZES: [usize; 6] = [1, 5, 10, 20, 50, 200];
const DRAWS: u64 = 5;

pub fn print(base: &Model) -> Outcome {
    table(base, "UAS with `graft`", &SIZES, &|target| {
        format!("{target}-test")
    })?;
    println!();
    table(base, "UAS on `en_ewt-dev`", &[1, 20], &|_| {
        "en_ewt-dev".into()
    })
}

/// `scored` names the file on which a target's models are scored.
fn table(base: &Model, title: &str, sizes: &[usize], scored: &dyn Fn(&str) -> String) -> Outcome {
    let names: Vec<_> = sizes.iter().map(usize::to_string).collect();
    println!("| {title} | Base | {} |", names.join(" | "));
    println!("|---|--:|{}", "--:|".repeat(sizes.len()));
    for target in TARGETS {
        let (pool, test) = (
            treebank(&format!("{target}-train"))?,
            treebank(&scored(target))?,
        );
        print!("| `{target}` | {:.1} |", uas(base, &test));
        for &size in sizes {
            let of_draw = |seed| {
                let adapted = base.adapt(&draw(&pool, size, seed));
                adapted.map(|adapted| uas(&adapted, &test))
            };
            let scores: Vec<f64> = (0..DRAWS)
                .into_par_iter()
                .map(of_draw)
                .collect::<Result<_, _>>()?;
            print!(" {:.1} |", scores.iter().sum::<f64>() / DRAWS as f64);
        }
        println!();
    }
    Ok(())
}

fn draw(pool: &[Sentence], size: usize, seed: u64) -> Vec<Sentence> {
    let mut order: Vec<_> = pool.iter().collect();
    order.shuffle(&mut rand_pcg::Pcg32::seed_from_u64(seed));
    order.into_iter().take(size).cloned().collect()
}

fn uas(model: &Model, gold: &[Sentence]) -> f64 {
    let pairs = gold.iter().zip(parsed(model, gold));
    pairs
        .map(|(gold, system)| Tally::of(gold, &system))
        .sum::<Tally>()
        .uas()
}
