//! Training on the documents nearest to a target (Plank 2011, chapter 7).

mod suggestion;
mod trial;

use regraft::analyze::Metric;
use regraft::analyze::similarity::{Distance, Index, Representation};
use regraft::draw::{Axis, Chart, Point};

use super::scoring::{gain, listed, total};
use crate::lab::{Lab, Result};
use crate::report::{Claim, Section};
use crate::verdict::{Expect, Gain, Verdict};
use trial::{Outcome, Trial};

const METRICS: [Metric; 2] = [Metric::Las, Metric::Upos];

/// An outcome's gain over the mean of some others.
fn over(outcome: &Outcome, others: &[Outcome], metric: Metric) -> Gain {
    let draws: Vec<_> = others
        .iter()
        .map(|other| other.tallies.as_slice())
        .collect();
    gain(&outcome.tallies, &draws, metric)
}

fn mean(outcomes: &[Outcome], metric: Metric) -> f64 {
    let scores = outcomes
        .iter()
        .map(|outcome| total(&outcome.tallies, metric));
    scores.sum::<f64>() / outcomes.len() as f64
}

fn mean_words(outcomes: &[Outcome]) -> usize {
    let words = outcomes.iter().flat_map(|outcome| &outcome.words);
    words.clone().sum::<usize>() / words.count()
}

/// Everything measured at one size of training set.
struct Size {
    sentences: usize,
    random: Vec<Outcome>,
    /// Random, with as many words as selection by words takes on average.
    matched: Vec<Outcome>,
    /// The paper's two favourites: words by Jensen-Shannon, and topics by variational distance.
    nearest: [Outcome; 2],
}

impl Size {
    fn measure(trial: &Trial, indexes: &[Index], sentences: usize, draws: u64) -> Result<Self> {
        let nearest = [
            trial.nearest(&indexes[0], Distance::JensenShannon, sentences)?,
            trial.nearest(&indexes[2], Distance::Variational, sentences)?,
        ];
        let most_words = mean_words(&nearest[..1]);
        let random = |seed| trial.random(seed, |count, _| count >= sentences);
        let matched = |seed| trial.random(seed, |_, words| words >= most_words);
        Ok(Self {
            sentences,
            random: (0..draws).map(random).collect::<Result<_>>()?,
            matched: (0..draws).map(matched).collect::<Result<_>>()?,
            nearest,
        })
    }

    fn series(&self) -> [(&'static str, &[Outcome]); 4] {
        [
            ("words, Jensen-Shannon", &self.nearest[..1]),
            ("topics, variational", &self.nearest[1..]),
            ("random", &self.random),
            ("random, as many words", &self.matched),
        ]
    }
}

pub fn measure(lab: &Lab) -> Result<Section> {
    let train = [lab.treebank("en_gum-train")?, lab.treebank("en_ewt-train")?].concat();
    let genres: &[&str] = lab.size(&["academic", "conversation", "reviews"], &[]);
    let (stride, draws) = (lab.size(6, 1), lab.size(2, 10));
    let trial = Trial::new(lab, &train, stride, genres)?;
    let representations = Representation::ALL.iter();
    let indexes: Vec<_> = representations.map(|&by| trial.index(by)).collect();
    let counts: &[usize] = lab.size(&[100, 400], &[300, 1200, 4800, 9600]);
    let sizes = counts
        .iter()
        .map(|&count| Size::measure(&trial, &indexes, count, draws));
    let sizes = sizes.collect::<Result<Vec<_>>>()?;
    let union = [trial.random(0, |_, _| false)?];
    let mut grid = Vec::new();
    for index in &indexes {
        let by = |&distance| trial.nearest(index, distance, counts[0]);
        grid.push(Distance::ALL.iter().map(by).collect::<Result<Vec<_>>>()?);
    }

    let genres: Vec<_> = trial
        .targets
        .iter()
        .map(|target| target.0.as_str())
        .collect();
    let mut section = Section::new("Choosing the training data");
    section
        .text(&format!(
            "The pool is {} documents ({} sentences, {} words): one in {stride} of `en_gum-train` and `en_ewt-train`. \
             The targets are these genres of their test files: {}. For each target a whole pipeline is trained on the \
             nearest documents, and scores are over all {} test sentences, with gold words and predicted tags. LAS \
             leaves out punctuation. Random choice is the mean of {draws} draws; a star tests the gap over \
             sentences, and so does not cover the luck of a draw.",
            trial.pool.len(),
            trial.pool.iter().map(|document| document.len()).sum::<usize>(),
            mean_words(&union),
            genres.join(", "),
            union[0].tallies.len(),
        ))
        .claims(claims(&grid, &sizes, &union));
    describe_grid(&mut section, &grid, &sizes[0]);
    describe_sizes(&mut section, &sizes, &union);
    suggestion::describe(lab, &mut section)?;
    Ok(section)
}

fn claims(grid: &[Vec<Outcome>], sizes: &[Size], union: &[Outcome]) -> Vec<Claim> {
    let claim = |paper, says, what: &str, gains: Vec<Gain>, expect| Claim {
        paper,
        says,
        measured: format!("{what}: {}", listed(&gains)),
        verdict: Verdict::of(expect, &gains),
    };
    let favourites = |metric, others: fn(&Size) -> &[Outcome]| -> Vec<Gain> {
        let of_size = |size: &Size| {
            size.nearest
                .each_ref()
                .map(|near| over(near, others(size), metric))
        };
        sizes.iter().flat_map(of_size).collect()
    };
    let over_words = |row: usize| -> Vec<Gain> {
        let pairs = grid[row].iter().zip(grid[0].chunks(1));
        pairs
            .map(|(own, words)| over(own, words, Metric::Las))
            .collect()
    };
    let largest = sizes.iter().rev().take(1).flat_map(|size| &size.nearest);
    vec![
        claim(
            "Plank 2011, §7.5.1",
            "The nearest documents beat random ones, by about 3.6 LAS at 300 sentences",
            "LAS over random, by words then topics at each size",
            favourites(Metric::Las, |size| &size.random),
            Expect::Gain(3.6),
        ),
        claim(
            "our control",
            "That gain is not just from choosing longer sentences",
            "The same, over random with as many words",
            favourites(Metric::Las, |size| &size.matched),
            Expect::Gain(0.0),
        ),
        claim(
            "Plank 2011, §7.5.2",
            "Selection helps a tagger too",
            "UPOS over random",
            favourites(Metric::Upos, |size| &size.random),
            Expect::Gain(0.0),
        ),
        claim(
            "Plank 2011, §7.5.1",
            "Topics work slightly better than words",
            "LAS of topics over words, by measure",
            over_words(2),
            Expect::Gain(0.0),
        ),
        claim(
            "Plank 2011, §7.5.2",
            "Character 4-grams do no better than words, and at times much worse",
            "LAS of 4-grams over words, by measure",
            over_words(1),
            Expect::NoGain,
        ),
        claim(
            "Plank 2011, §7.5.2",
            "A selection of 4,000 to 19,000 sentences beats the union of 77,000 on two targets of three",
            "LAS over the union at the largest size, by words then topics",
            largest.map(|near| over(near, union, Metric::Las)).collect(),
            Expect::Gain(0.0),
        ),
    ]
}

fn describe_grid(section: &mut Section, grid: &[Vec<Outcome>], size: &Size) {
    let row = |(column, distance): (usize, &Distance)| {
        let cell = |outcomes: &Vec<Outcome>| {
            let [las, upos] = METRICS.map(|metric| over(&outcomes[column], &size.random, metric));
            format!("{las} / {upos}")
        };
        let name = format!("{distance:?}")
            .replace("JensenS", "Jensen-S")
            .replace("Renyi", "Rényi");
        [name].into_iter().chain(grid.iter().map(cell)).collect()
    };
    section
        .heading("Representations and measures")
        .text(&format!(
            "LAS / UPOS gained over random choice, at {} sentences.",
            size.sentences
        ))
        .table(
            &["Measure", "Words", "Character 4-grams", "Topics"],
            Distance::ALL.iter().enumerate().map(row),
        );
}

fn describe_sizes(section: &mut Section, sizes: &[Size], union: &[Outcome]) {
    let row = |sentences: String, (name, outcomes): (&str, &[Outcome])| {
        let [las, upos] = METRICS.map(|metric| format!("{:.1}", mean(outcomes, metric)));
        vec![
            name.to_owned(),
            sentences,
            mean_words(outcomes).to_string(),
            las,
            upos,
        ]
    };
    let of_size = |size: &Size| {
        size.series()
            .map(|series| row(size.sentences.to_string(), series))
    };
    let rows = sizes.iter().flat_map(of_size);
    let chart = |(metric, title, label): (Metric, &str, &str)| {
        let mut chart = Chart::new(title, Axis::Logarithmic, "training sentences", label);
        for (index, (name, _)) in sizes[0].series().into_iter().enumerate() {
            let point = |size: &Size| {
                Point::new(size.sentences as f64, mean(size.series()[index].1, metric))
            };
            chart
                .series
                .push((name.to_owned(), sizes.iter().map(point).collect()));
        }
        chart.level = Some(("union".to_owned(), mean(union, metric)));
        chart
    };
    let charts = [
        (Metric::Las, "Parser", "LAS"),
        (Metric::Upos, "Tagger", "UPOS"),
    ]
    .map(chart);
    section
        .heading("Against random choice and the union")
        .table(
            &["Choice", "Size", "Words", "LAS", "UPOS"],
            rows.chain([row("all".into(), ("union", union))]),
        )
        .plot(
            "selection",
            "Accuracy by the amount of data chosen",
            &charts,
        );
}
