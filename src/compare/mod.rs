//! Races adaptation methods on the same sentences.
//!
//! Each method learns from the same random draws of a pool, at several sizes, and is scored on
//! a test set. [`compare`] runs it all; a [`Race`] and its [`Standings`] go a trial at a time.

mod race;
mod report;
mod standings;

use serde::Deserialize;

pub use race::{Race, Trial};
pub use report::{Estimate, Report, ReportRow};
pub use standings::{Difference, Standings};

use crate::adapt::{AdaptError, Material, Method};
use crate::corpus::Sentence;
use crate::learn::{Executor, Progress, SingleThread, run_all};
use crate::model::Model;

/// The most draws that a plan may have.
pub const MAX_DRAWS: usize = 100;

/// What to race.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Plan {
    /// The methods. The first is tested against the unadapted model, the others against it.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string[]"))]
    pub methods: Vec<Method>,
    /// How many annotated sentences to learn from. Those above the pool's size become that size.
    pub sizes: Vec<usize>,
    /// How many random draws to make at each size.
    pub draws: usize,
    /// Seeds the draws and the methods.
    pub seed: u64,
    /// Whether test sentences keep their right tags.
    pub keep_tags: bool,
}

impl Default for Plan {
    fn default() -> Self {
        Self {
            methods: vec![Method::Graft, Method::OutDomain, Method::TargetOnly],
            sizes: vec![5, 10, 20, 50],
            draws: 3,
            seed: 0,
            keep_tags: false,
        }
    }
}

/// Why a race cannot be run.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CompareError {
    /// The plan has no method or no size, or a size of 0.
    #[error("a comparison needs at least one method and one size, and no size of 0")]
    EmptyPlan,
    /// The plan has this number of draws.
    #[error("the number of draws must be from 1 to {MAX_DRAWS}, not {0}")]
    Draws(usize),
    /// No word of the test set has a head.
    #[error("there is nothing to score against: no word of the test sentences has a head")]
    NoTest,
    /// The pool is empty, once the test sentences are taken out of it.
    #[error("there are no annotated sentences to learn from, beside the test sentences")]
    NoPool,
    /// An outside parser's output lacks a test sentence.
    #[error("the other parser's output must cover the test sentences too, and it lacks “{0}”")]
    OutsideLacksTest(String),
    /// A method cannot work with the material.
    #[error(transparent)]
    Adapt(#[from] AdaptError),
}

/// Runs a whole race; see [`Race::new`] for the arguments.
///
/// ```
/// use regraft::{Model, SingleThread, adapt::Material, compare, corpus::read_conllu};
///
/// let model = Model::english();
/// let recipes = read_conllu(&std::fs::read_to_string("www/domains/recipes/pool.conllu")?)?;
/// let mut plan = compare::Plan::default();
/// (plan.sizes, plan.draws) = (vec![5], 1);
///
/// let material = Material::annotated(&recipes.sentences);
/// let report = compare::compare(&model, &material, None, &plan, &SingleThread)?;
/// assert_eq!(report.rows.len(), plan.methods.len());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the plan or the sentences are unfit, or a method fails.
pub fn compare(
    model: &Model,
    material: &Material,
    test: Option<&[Sentence]>,
    plan: &Plan,
    executor: &dyn Executor,
) -> Result<Report, CompareError> {
    let race = Race::new(model, material, test, plan)?;
    let trials = race.trials();
    let progress = Progress::start(executor, "comparing", trials.len());
    let outcomes = run_all(executor, trials.len(), |index| {
        let adapted = race.adapt(&trials[index], &SingleThread)?;
        let tallies = race.score(&race.parse(&adapted));
        progress.step();
        Ok::<_, CompareError>(tallies)
    });
    let mut standings = Standings::new(race.score(&race.parse(model)));
    for (trial, tallies) in trials.iter().zip(outcomes) {
        standings.record(&trial.entrant, trial.size, tallies?);
    }
    Ok(standings.report().clone())
}
