//! The races behind the section, and looking up their results.

use std::collections::BTreeMap;

use regraft::Model;
use regraft::adapt::{Material, Method};
use regraft::analyze::{Metric, Tally};
use regraft::compare::{Plan, Race, Standings};
use regraft::corpus::Sentence;

use crate::lab::{Lab, Result, slice};
use crate::verdict::Gain;

pub const TARGETS: [&str; 4] = ["en_genia", "en_atis", "en_childes", "en_craft"];

/// What a model is scored on: the test file with its own tags or with gold ones, or the dev file.
#[derive(Clone, Copy, PartialEq)]
pub enum Tags {
    Predicted,
    Gold,
    Dev,
}

/// One race, to be run on each of [`TARGETS`].
pub struct Setting<'a> {
    /// Names the base model and the source in the cache.
    pub name: String,
    pub base: &'a Model,
    pub source: &'a [Sentence],
    /// Further sources for `out-domain`. None votes on its own treebank.
    pub models: &'a [Model],
    pub methods: &'a [Method],
    /// Each size, with its number of draws.
    pub sizes: &'a [(usize, usize)],
    pub test_words: usize,
}

/// One race on one target, scored in one way.
struct Outcome {
    standings: Standings,
    /// By entrant and size, each draw's tallies. The base has no name and the size 0.
    draws: BTreeMap<(String, usize), Vec<Vec<Tally>>>,
}

/// For each target, the outcomes by [`Tags`].
pub struct Results(Vec<[Outcome; 3]>);

impl Setting<'_> {
    pub fn run(&self, lab: &Lab) -> Result<Results> {
        let standings = TARGETS.iter().map(|target| self.run_on(lab, target));
        Ok(Results(standings.collect::<Result<_>>()?))
    }

    fn run_on(&self, lab: &Lab, target: &str) -> Result<[Outcome; 3]> {
        let pool = lab.treebank(&format!("{target}-train"))?;
        let test = slice(&lab.treebank(&format!("{target}-test"))?, self.test_words);
        let mut models = self.models.to_vec();
        models.retain(|model| model.header().provenance.name != target);
        let mut material = Material::annotated(&pool);
        (material.source, material.models) = (self.source, &models);

        let mut plan = Plan::default();
        plan.methods = self.methods.to_vec();
        plan.sizes = self.sizes.iter().map(|size| size.0).collect();
        plan.draws = self.sizes.iter().map(|size| size.1).fold(1, usize::max);
        let race = Race::new(self.base, &material, Some(&test), &plan)?;
        let dev = slice(
            &lab.treebank(&format!("{target}-dev"))?,
            self.test_words / 2,
        );
        let on_dev = Race::new(self.base, &material, Some(&dev), &plan)?;
        plan.keep_tags = true;
        let with_gold_tags = Race::new(self.base, &material, Some(&test), &plan)?;
        let score = |model: &Model| -> [Vec<Tally>; 3] {
            [&race, &with_gold_tags, &on_dev].map(|race| race.score(&race.parse(model)))
        };

        let mut outcomes = score(self.base).map(|base| Outcome {
            draws: [(Default::default(), vec![base.clone()])].into(),
            standings: Standings::new(base),
        });
        for trial in race.trials() {
            let (entrant, size, draw) = (&trial.entrant, trial.size, trial.draw);
            let is_drawn = self
                .sizes
                .iter()
                .any(|&(at, draws)| size <= at && draw < draws);
            if !is_drawn || (entrant.ends_with("+sources") && entrant != "out-domain+sources") {
                continue;
            }
            let key = format!(
                "{} {target} {} {entrant} {size} {draw}",
                self.name, self.test_words
            );
            let tallies = lab.cached(&key, || Ok(score(&race.adapt(&trial, lab)?)))?;
            for (outcome, tallies) in outcomes.iter_mut().zip(tallies) {
                let draws = outcome.draws.entry((entrant.clone(), size)).or_default();
                draws.push(tallies.clone());
                outcome.standings.record(entrant, size, tallies);
            }
        }
        Ok(outcomes)
    }
}

impl Results {
    /// Each target's name and standings.
    pub fn with(&self, tags: Tags) -> impl Iterator<Item = (&str, &Standings)> {
        let standings = self
            .0
            .iter()
            .map(move |both| &both[tags as usize].standings);
        TARGETS.into_iter().zip(standings)
    }

    /// For each target, how far `entrant` is ahead of `rival`, or of the base, if both ran.
    pub fn gains(
        &self,
        (entrant, rival): (&str, Option<&str>),
        size: usize,
        (tags, metric): (Tags, Metric),
    ) -> Vec<Option<Gain>> {
        let gain = |outcomes: &[Outcome; 3]| {
            let draws = |name: Option<&str>| {
                let key = name.map_or(Default::default(), |name| (name.to_owned(), size));
                let draws = outcomes[tags as usize].draws.get(&key)?;
                Some(draws.iter().map(Vec::as_slice).collect::<Vec<_>>())
            };
            Some(Gain::of(&draws(Some(entrant))?, &draws(rival)?, metric))
        };
        self.0.iter().map(gain).collect()
    }
}
