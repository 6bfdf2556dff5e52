//! The trials of a race, and running one.

use std::collections::BTreeSet;

use serde::Serialize;

use super::{CompareError, MAX_DRAWS, Plan};
use crate::adapt::{AdaptError, Material, Method, Need, Options, adapt_with, has_annotation};
use crate::analyze::Tally;
use crate::corpus::Sentence;
use crate::learn::{Executor, random, shuffled};
use crate::model::{Model, TrainError, forms};
use crate::sort::CollectBTree;

/// With no test set, one in this many annotated sentences is held out.
const HELD_OUT: usize = 3;

/// One adaptation to make and score.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trial {
    /// The name of its curve: the method's, with `+sources` if further sources vote.
    pub entrant: String,
    /// How many annotated sentences it learns from.
    pub size: usize,
    /// Which random draw of them, counting from 0.
    pub draw: usize,
    #[serde(skip)]
    method: Method,
    #[serde(skip)]
    with_sources: bool,
}

/// A plan with all that it is run on.
#[derive(Debug)]
pub struct Race {
    model: Model,
    plan: Plan,
    pool: Vec<Sentence>,
    test: Vec<Sentence>,
    unlabelled: Vec<Sentence>,
    source: Vec<Sentence>,
    models: Vec<Model>,
    outside: Vec<Vec<Sentence>>,
}

impl Race {
    /// The material's annotated sentences are the pool to draw from. With no `test`, their last
    /// third is held out. A sentence with a test sentence's words is left out of the pool.
    ///
    /// # Errors
    /// If the plan or the sentences are unfit, or a method lacks what it needs.
    pub fn new(
        model: &Model,
        material: &Material,
        test: Option<&[Sentence]>,
        plan: &Plan,
    ) -> Result<Self, CompareError> {
        if plan.methods.is_empty() || plan.sizes.is_empty() || plan.sizes.contains(&0) {
            return Err(CompareError::EmptyPlan);
        }
        if !(1..=MAX_DRAWS).contains(&plan.draws) {
            return Err(CompareError::Draws(plan.draws));
        }
        for &method in &plan.methods {
            method.check(&material.for_method(method).kinds())?;
        }
        let annotated = material.annotated;
        let test = test.unwrap_or(&annotated[annotated.len() * (HELD_OUT - 1) / HELD_OUT..]);
        TrainError::check_limits(test).map_err(AdaptError::from)?;
        let mut words = test.iter().flat_map(|sentence| &sentence.words);
        if words.all(|word| word.head.is_none()) {
            return Err(CompareError::NoTest);
        }
        let with_trees = model.with_outside_trees(material.outside);
        if let Some(lacking) = test.iter().find(|s| !with_trees.has_outside_trees(s)) {
            return Err(CompareError::OutsideLacksTest(lacking.text().to_string()));
        }
        // Each sentence counts once, so that a size is the number really learned from.
        let mut seen: BTreeSet<_> = test.iter().map(forms).collect_btree();
        let is_new =
            |sentence: &&Sentence| has_annotation(sentence) && seen.insert(forms(sentence));
        let pool: Vec<_> = annotated.iter().filter(is_new).cloned().collect();
        if pool.is_empty() {
            return Err(CompareError::NoPool);
        }
        Ok(Self {
            model: model.clone(),
            plan: plan.clone(),
            pool,
            test: test.to_vec(),
            unlabelled: material.unlabelled.to_vec(),
            source: material.source.to_vec(),
            models: material.models.to_vec(),
            outside: material.outside.to_vec(),
        })
    }

    /// The test sentences, with their right trees.
    pub fn test(&self) -> &[Sentence] {
        &self.test
    }

    /// Every trial, small sizes first. A method that can take the further sources runs both
    /// without and with them.
    pub fn trials(&self) -> Vec<Trial> {
        let has_sources = !self.models.is_empty() || !self.outside.is_empty();
        let mut entrants = Vec::new();
        for &method in &self.plan.methods {
            if !entrants.contains(&(method, false)) {
                entrants.push((method, false));
                entrants
                    .extend((has_sources && method.uses(Need::Models)).then_some((method, true)));
            }
        }
        let sizes = self.plan.sizes.iter();
        let sizes: BTreeSet<_> = sizes.map(|&size| size.min(self.pool.len())).collect_btree();
        let mut trials = Vec::new();
        for size in sizes {
            for draw in 0..self.plan.draws {
                trials.extend(entrants.iter().map(|&(method, with_sources)| Trial {
                    entrant: format!("{method}{}", if with_sources { "+sources" } else { "" }),
                    size,
                    draw,
                    method,
                    with_sources,
                }));
            }
        }
        trials
    }

    /// The model that a trial gives. Within a draw, a larger size adds to a smaller one.
    ///
    /// # Errors
    /// If the method fails.
    pub fn adapt(&self, trial: &Trial, executor: &dyn Executor) -> Result<Model, AdaptError> {
        let seed = self.plan.seed.wrapping_add(trial.draw as u64);
        let order = shuffled(self.pool.len(), &mut random(seed));
        let drawn = order.iter().take(trial.size);
        let drawn: Vec<_> = drawn.map(|&index| self.pool[index].clone()).collect();
        let mut material = Material {
            unlabelled: &self.unlabelled,
            source: &self.source,
            ..Material::annotated(&drawn)
        };
        if trial.with_sources {
            (material.models, material.outside) = (&self.models, &self.outside);
        }
        let material = material.for_method(trial.method);
        let options = Options::new(trial.method, seed);
        let adapted = adapt_with(&self.model, &material, &options, executor)?;
        Ok(adapted.with_outside_trees(material.outside))
    }

    /// The test sentences as `model` parses them.
    pub fn parse(&self, model: &Model) -> Vec<Sentence> {
        let mut parsed = self.test.clone();
        for sentence in &mut parsed {
            sentence.clear_tree(self.plan.keep_tags);
        }
        model.without_lookup().complete_all(&mut parsed);
        parsed
    }

    /// How each of the [parsed](Race::parse) test sentences came out.
    pub fn score(&self, parsed: &[Sentence]) -> Vec<Tally> {
        let pairs = self.test.iter().zip(parsed);
        pairs
            .map(|(gold, system)| Tally::of(gold, system))
            .collect()
    }
}
