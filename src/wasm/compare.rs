//! A race of methods, a trial at a time.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::adapt::{Material, Method, Need};
use crate::analyze::{Metric, Tally};
use crate::compare::{Plan, Race, Report, Standings, Trial};
use crate::corpus::{Sentence, decode, read_conllu};
use crate::{Model, SingleThread};

/// What a method says about itself.
#[derive(Serialize, Tsify)]
pub struct MethodInfo {
    name: String,
    title: String,
    summary: String,
    needs: Vec<Need>,
    /// Whether further source models can vote in it.
    votes: bool,
}

/// Every method.
#[wasm_bindgen]
pub fn methods() -> Result<Vec<Ts<MethodInfo>>, JsError> {
    let describe = |method: &Method| MethodInfo {
        name: method.name().to_owned(),
        title: method.title().to_owned(),
        summary: method.summary().to_owned(),
        needs: method.needs().to_vec(),
        votes: method.uses(Need::Models),
    };
    let all = Method::ALL.iter();
    all.map(|method| Ok(describe(method).into_ts()?)).collect()
}

/// The files of a race, gathered before it starts.
#[wasm_bindgen]
#[derive(Default)]
pub struct RaceFiles {
    /// The one to adapt, then any further sources.
    models: Vec<Model>,
    pool: Vec<Sentence>,
    test: Option<Vec<Sentence>>,
    source: Vec<Sentence>,
}

#[wasm_bindgen]
impl RaceFiles {
    /// No files yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads one file, whose `role` is `"model"`, `"pool"`, `"test"` or `"source"`.
    pub fn add(&mut self, role: &str, bytes: &[u8]) -> Result<(), JsError> {
        let treebank = || Ok::<_, JsError>(read_conllu(&decode(bytes)?.text)?.sentences);
        match role {
            "model" => self.models.push(Model::from_bytes(bytes)?),
            "pool" => self.pool = treebank()?,
            "test" => self.test = Some(treebank()?),
            "source" => self.source = treebank()?,
            _ => return Err(JsError::new("a race has no such file")),
        }
        Ok(())
    }

    /// For each model, whether it seems to have been trained on the pool.
    pub fn insiders(&self) -> Vec<u8> {
        let is_insider = |model: &Model| model.seems_trained_on(&self.pool).into();
        self.models.iter().map(is_insider).collect()
    }

    /// Checks the plan, and scores the unadapted model.
    pub fn start(self, plan: Ts<Plan>) -> Result<RunningRace, JsError> {
        let no_model = || JsError::new("a race needs a model");
        let (model, models) = self.models.split_first().ok_or_else(no_model)?;
        let material = Material {
            source: &self.source,
            models,
            ..Material::annotated(&self.pool)
        };
        let race = Race::new(model, &material, self.test.as_deref(), &plan.to_rust()?)?;
        let parsed = race.parse(model);
        Ok(RunningRace {
            standings: Standings::new(race.score(&parsed)),
            trials: race.trials(),
            parsed,
            race,
        })
    }
}

/// A race that has started.
#[wasm_bindgen]
pub struct RunningRace {
    race: Race,
    trials: Vec<Trial>,
    standings: Standings,
    /// The test sentences as the latest model parsed them.
    parsed: Vec<Sentence>,
}

/// What a race will do.
#[derive(Serialize, Tsify)]
pub struct Course {
    trials: Vec<Trial>,
    /// The test sentences whose trees can be shown, with their right trees.
    gold: Vec<Sentence>,
}

/// A race after one more model, with all that the page can show or save even if the race is
/// then stopped.
#[derive(Serialize, Tsify)]
pub struct Lap {
    report: Report,
    csv: String,
    /// The chart files for UPOS, UAS and LAS.
    svg: [String; 3],
    /// That model's trees for [`Course::gold`], and how they came out.
    trees: Vec<Sentence>,
    tallies: Vec<Tally>,
}

/// The most test sentences whose trees cross to the page.
const MOST_SHOWN: usize = 200;

fn shown(sentences: &[Sentence]) -> Vec<Sentence> {
    sentences.iter().take(MOST_SHOWN).cloned().collect()
}

#[wasm_bindgen]
impl RunningRace {
    /// The trials, and the test sentences.
    pub fn course(&self) -> Result<Ts<Course>, JsError> {
        let course = Course {
            trials: self.trials.clone(),
            gold: shown(self.race.test()),
        };
        Ok(course.into_ts()?)
    }

    /// Runs the trial with this index.
    pub fn run(&mut self, index: usize) -> Result<(), JsError> {
        let trial = self.trials.get(index);
        let trial = trial.ok_or_else(|| JsError::new("the race has no such trial"))?;
        self.parsed = self.race.parse(&self.race.adapt(trial, &SingleThread)?);
        let tallies = self.race.score(&self.parsed);
        self.standings.record(&trial.entrant, trial.size, tallies);
        Ok(())
    }

    /// How the race stands. `title` heads the charts.
    pub fn lap(&self, title: &str) -> Result<Ts<Lap>, JsError> {
        let (report, trees) = (self.standings.report().clone(), shown(&self.parsed));
        let lap = Lap {
            csv: report.csv(),
            svg: [Metric::Upos, Metric::Uas, Metric::Las].map(|metric| report.svg(title, metric)),
            tallies: self.race.score(&trees),
            report,
            trees,
        };
        Ok(lap.into_ts()?)
    }
}
