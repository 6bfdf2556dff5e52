//! Simulates annotating in each order of the queue, and prints the accuracy that each has
//! bought after the same number of annotated words.
//!
//! `REGRAFT_TREEBANKS=folder cargo run --release --example queue -- [DRAWS]`

use std::error::Error;
use std::path::{Path, PathBuf};

use rand::SeedableRng;
use rand::seq::SliceRandom;
use rayon::prelude::*;
use regraft::Model;
use regraft::adapt::{Options, adapt};
use regraft::analyze::Tally;
use regraft::corpus::{Sentence, read_conllu};
use regraft::workspace::{Batch, Coach, Command, Order, Purpose, Workspace};

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

const TARGETS: [&str; 4] = ["en_atis", "en_genia", "en_childes", "en_craft"];
/// The pool is shuffled, so the order of its text is a random one.
const ORDERS: [(&str, Order); 4] = [
    ("Random", Order::Text),
    ("Doubt", Order::Doubt),
    ("Typicality", Order::Typicality),
    ("Doubt × typicality", Order::Benefit),
];
const POOL_WORDS: usize = 3000;
const SCORED_WORDS: usize = 3000;
/// The numbers of annotated words at which the model is scored.
const BUDGETS: [usize; 2] = [200, 600];
/// The queue is ranked afresh whenever about this many more words are annotated.
const WORDS_A_ROUND: usize = 100;

struct Target {
    train: Vec<Sentence>,
    /// Samples of the dev file and the test file.
    scored: [Vec<Sentence>; 2],
}

fn main() -> Result<()> {
    let folder = std::env::var_os("REGRAFT_TREEBANKS").map(PathBuf::from);
    let folder = folder.ok_or("set REGRAFT_TREEBANKS to a folder of treebanks")?;
    let draws: u64 = std::env::args()
        .nth(1)
        .map_or(Ok(3), |draws| draws.parse())?;
    let model = Model::english_linear();
    let targets = TARGETS.iter().map(|name| load(&folder, name));
    let targets = targets.collect::<Result<Vec<_>>>()?;

    println!("LAS, dev / test, mean of {draws} draws\n");
    println!("| Words | Order | {} | Mean |", TARGETS.join(" | "));
    println!("|---|---|{}", "---|".repeat(TARGETS.len() + 1));
    let mut rows = Vec::new();
    for (name, order) in ORDERS {
        let results = targets.par_iter().map(|target| {
            let runs = (0..draws).map(|seed| simulate(&model, target, order, seed));
            runs.collect::<Result<Vec<_>>>()
        });
        let results = results.collect::<Result<Vec<_>>>()?;
        for (index, budget) in BUDGETS.into_iter().enumerate() {
            let per_target = results
                .iter()
                .map(|runs| mean(runs.iter().map(|run| run[index])));
            let overall = mean(per_target.clone());
            let cells = per_target.chain([overall]);
            let cells: Vec<_> = cells
                .map(|[dev, test]| format!("{dev:.1} / {test:.1}"))
                .collect();
            rows.push((
                budget,
                format!("| {budget} | {name} | {} |", cells.join(" | ")),
            ));
        }
    }
    rows.sort_by_key(|(budget, _)| *budget);
    rows.iter().for_each(|(_, row)| println!("{row}"));
    Ok(())
}

fn load(folder: &Path, name: &str) -> Result<Target> {
    let read = |part: &str| -> Result<Vec<Sentence>> {
        let path = folder.join(format!("{name}-{part}.conllu"));
        let text = std::fs::read_to_string(&path);
        let text = text.map_err(|error| format!("{}: {error}", path.display()))?;
        Ok(read_conllu(&text)?.sentences)
    };
    let scored = [read("dev")?, read("test")?].map(|all| draw(&all, SCORED_WORDS, 0));
    let train = read("train")?;
    Ok(Target { train, scored })
}

/// Random sentences with `words` words between them, or just over.
fn draw(sentences: &[Sentence], words: usize, seed: u64) -> Vec<Sentence> {
    let mut shuffled: Vec<&Sentence> = sentences.iter().collect();
    shuffled.shuffle(&mut rand_pcg::Pcg64::seed_from_u64(seed));
    covering(shuffled, words)
}

/// The fewest leading sentences that have `words` words.
fn covering<'a>(sentences: impl IntoIterator<Item = &'a Sentence>, words: usize) -> Vec<Sentence> {
    let mut taken = 0;
    let needed = sentences.into_iter().take_while(|sentence| {
        let wanted = taken < words;
        taken += sentence.words.len();
        wanted
    });
    needed.cloned().collect()
}

/// Works through one pool as the Adapt view would, and returns the scores at each budget.
fn simulate(model: &Model, target: &Target, order: Order, seed: u64) -> Result<Vec<[f64; 2]>> {
    let mut workspace = Workspace::new("simulation");
    workspace.add(
        &Batch::of(&draw(&target.train, POOL_WORDS, seed))?,
        Purpose::Pool,
    )?;
    let mut coach = Coach::new(model);
    let last_budget = BUDGETS[BUDGETS.len() - 1];
    for goal in (WORDS_A_ROUND..=last_budget).step_by(WORDS_A_ROUND) {
        if order != Order::Text {
            coach.learn(&workspace)?;
            workspace.set_ranking(coach.review(&workspace, order).ranking);
        }
        while words_in(&workspace.training_set()) < goal {
            workspace.run(&Command::FeedAnswer { item: None })?;
        }
    }
    let annotated = workspace.training_set();
    let scores = BUDGETS.into_iter().map(|budget| {
        let adapted = adapt(model, &first_words(&annotated, budget), &Options::default())?;
        Ok([0, 1].map(|part| las(&adapted.without_lookup(), &target.scored[part])))
    });
    scores.collect()
}

fn words_in(sentences: &[Sentence]) -> usize {
    sentences.iter().map(|sentence| sentence.words.len()).sum()
}

/// Exactly `budget` annotated words: the last sentence is left unfinished.
fn first_words(sentences: &[Sentence], budget: usize) -> Vec<Sentence> {
    let mut kept = covering(sentences, budget);
    for word in kept
        .iter_mut()
        .flat_map(|sentence| &mut sentence.words)
        .skip(budget)
    {
        (word.upos, word.head, word.deprel) = (None, None, None);
    }
    kept
}

fn las(model: &Model, gold: &[Sentence]) -> f64 {
    let mut parsed = gold.to_vec();
    model.parse_all(&mut parsed);
    let tallies = gold
        .iter()
        .zip(&parsed)
        .map(|(gold, parsed)| Tally::of(gold, parsed));
    tallies.sum::<Tally>().las()
}

fn mean(pairs: impl Iterator<Item = [f64; 2]> + Clone) -> [f64; 2] {
    let count = pairs.clone().count() as f64;
    [0, 1].map(|part| pairs.clone().map(|pair| pair[part]).sum::<f64>() / count)
}
