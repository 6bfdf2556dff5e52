//! The transition parser, and the methods that learn from raw text.

mod languages;
mod papers;
mod source_free;

use regraft::Model;
use regraft::adapt::{Material, Options, adapt_with};
use regraft::analyze::{Metric, Tally};
use regraft::corpus::Sentence;
use regraft::model::{ParserKind, TrainOptions};

pub use self::source_free::by_genre;
use super::scoring::{listed, words};
use crate::lab::{Lab, Result, slice};
use crate::report::Section;
use crate::verdict::Gain;

const GREEDY: ParserKind = ParserKind::Transition {
    backward: false,
    beam: 1,
};

pub fn measure(lab: &Lab) -> Result<Section> {
    let mut section = Section::new("Learning from raw text");
    section.text(
        "Words are given, tags are predicted and punctuation counts. Raw text is the words of a \
         target's train file, and scores are from its test file. Each figure is one run with seed \
         0; a star marks p < 0.05 under approximate randomisation against the unadapted model.",
    );
    shipped_parsers(lab, &mut section)?;
    source_free::measure(lab, &mut section)?;
    papers::measure(lab, &mut section)?;
    languages::measure(lab, &mut section)?;
    Ok(section)
}

fn shipped_parsers(lab: &Lab, section: &mut Section) -> Result<()> {
    let test = lab.treebank("en_ewt-test")?;
    let row = |name: &str| {
        let scores = Scores::of(&lab.model(name)?, &test);
        let cells = [Metric::Upos, Metric::Uas, Metric::Las].map(|metric| scores.cell(metric));
        Ok([vec![format!("`{name}`")], cells.to_vec()].concat())
    };
    let rows: Result<Vec<_>> = ["en_ewt", "en_ewt_transition"]
        .into_iter()
        .map(row)
        .collect();
    section
        .heading("The transition parser")
        .text("The two shipped English models on all of `en_ewt-test`.")
        .table(&["Model", "UPOS", "UAS", "LAS"], rows?);
    Ok(())
}

/// How a model did on each test sentence.
#[derive(serde::Serialize, serde::Deserialize)]
struct Scores(Vec<Tally>);

impl Scores {
    fn of(model: &Model, test: &[Sentence]) -> Self {
        let mut parsed = test.to_vec();
        model.without_lookup().parse_all(&mut parsed);
        Self(
            test.iter()
                .zip(&parsed)
                .map(|(gold, parsed)| Tally::of(gold, parsed))
                .collect(),
        )
    }

    fn total(&self, metric: Metric) -> f64 {
        metric.of(&self.0.iter().copied().sum())
    }

    fn cell(&self, metric: Metric) -> String {
        format!("{:.1}", self.total(metric))
    }

    fn over(&self, other: &Self, metric: Metric) -> Gain {
        Gain::of(&[&self.0], &[&other.0], metric)
    }
}

/// A model, and the text on which it is adapted and scored.
struct Trial<'a> {
    lab: &'a Lab,
    /// Tells its results from others in the cache.
    key: String,
    model: &'a Model,
    material: Material<'a>,
    test: &'a [Sentence],
}

impl Trial<'_> {
    fn before(&self) -> Result<Scores> {
        self.lab
            .cached(&self.key, || Ok(Scores::of(self.model, self.test)))
    }

    fn after(&self, name: &str, options: &Options) -> Result<Scores> {
        self.lab.cached(&format!("{}-{name}", self.key), || {
            let material = self.material.for_method(options.method);
            Ok(Scores::of(
                &adapt_with(self.model, &material, options, self.lab)?,
                self.test,
            ))
        })
    }
}

/// About `words` words of a treebank file.
fn part(lab: &Lab, file: &str, words: usize) -> Result<Vec<Sentence>> {
    Ok(slice(&lab.treebank(file)?, words))
}

fn trained(lab: &Lab, key: &str, treebank: &[Sentence], parser: ParserKind) -> Result<Model> {
    let mut options = TrainOptions::default();
    options.parser = parser;
    lab.cached_model(key, || Ok(Model::train(treebank, &options, lab)?))
}

fn row<T: ToString>(name: &str, cells: impl IntoIterator<Item = T>) -> Vec<String> {
    let cells = cells.into_iter().map(|cell| cell.to_string());
    std::iter::once(name.to_owned()).chain(cells).collect()
}
