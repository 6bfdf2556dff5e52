//! How far parsers fall away from their own domain (Plank 2011, §6.3 and §6.5).

use regraft::Model;
use regraft::analyze::sensitivity::{GENRE, Options, Sensitivity, Testbed, Variation};
use regraft::draw::{Axis, Chart, Point};
use regraft::model::ParserKind;
use serde_json::json;

use super::scoring::{listed, training, words};
use crate::lab::{Lab, Result, slice};
use crate::report::{Claim, Section};
use crate::verdict::{Expect, Gain, Verdict};

/// The paper leaves smaller domains out of the unweighted figures.
const LEAST_WORDS: usize = 4000;
/// What the Compare view draws, from the folder of the results page.
const PAGE_DATA: &str = "sensitivity.json";
const NAMES: [&str; 4] = [
    "Graph",
    "Transition",
    "Graph, no words",
    "Transition, no words",
];

pub fn measure(lab: &Lab) -> Result<Section> {
    let train = slice(&lab.treebank("en_ewt-train")?, lab.size(15_000, usize::MAX));
    let mut testbed = Testbed::new("en_ewt-test", lab.treebank("en_ewt-test")?);
    let targets = lab.size(
        "en_gum-dev en_gum-test",
        "en_gum-train en_gum-dev en_gum-test",
    );
    for name in targets.split(' ') {
        testbed.add(name, lab.treebank(name)?, GENRE);
    }
    let mut options = Options::default();
    options.scoring = options.scoring.without_punctuation();
    options.least_words = lab.size(0, LEAST_WORDS);

    let mut parsers = Vec::new();
    for (index, name) in NAMES.into_iter().enumerate() {
        let mut training = training();
        if index % 2 == 1 {
            training.parser = ParserKind::Transition {
                backward: false,
                beam: 1,
            };
        }
        if index >= 2 {
            training = training.without_words();
        }
        let measure = || Ok(testbed.measure(&Model::train(&train, &training, lab)?, &options)?);
        parsers.push((name, lab.cached::<Sensitivity>(name, measure)?));
    }
    let shipped = "Built-in model";
    let measure = || Ok(testbed.measure(&lab.model("en_ewt")?, &options)?);
    parsers.push((shipped, lab.cached(shipped, measure)?));

    let genres = &parsers[0].1.domains;
    let method = format!(
        "LAS without punctuation on the {} genres of {} ({} words), against a baseline of en_ewt-test, with gold \
         words and predicted tags. The first four parsers are trained on the same {} words of en_ewt-train, and \
         the transition parsers are greedy. The built-in model is a graph parser trained on all of it.",
        genres.len(),
        targets.replace(' ', " and "),
        genres.iter().map(|genre| genre.words).sum::<usize>(),
        words(&train),
    );
    let mut section = Section::new("Domain sensitivity");
    section
        .text(&method)
        .text("A star tests the gap between two parsers' changes over the genres, taking their baselines as exact.")
        .claims(claims(&parsers))
        .table(
            &["Parser", "Baseline", "Weighted influence ± spread", "Unweighted"],
            parsers.iter().map(row),
        )
        .plot("sensitivity", "Change in LAS from each parser's own baseline", &[chart(&parsers)]);
    let parsers = parsers
        .iter()
        .map(|(name, sensitivity)| json!({ "name": name, "sensitivity": sensitivity }));
    let data = json!({ "method": method, "parsers": parsers.collect::<Vec<_>>() });
    section
        .files
        .push((PAGE_DATA.to_owned(), format!("{data}\n")));
    Ok(section)
}

fn row((name, sensitivity): &(&str, Sensitivity)) -> Vec<String> {
    let show = |variation: Variation| {
        format!(
            "{:+.1} ± {:.1}",
            variation.influence,
            variation.spread.unwrap_or(0.0)
        )
    };
    vec![
        (*name).to_owned(),
        format!("{:.1}", sensitivity.baseline),
        show(sensitivity.weighted),
        sensitivity.unweighted.map(show).unwrap_or_default(),
    ]
}

fn claims(parsers: &[(&str, Sensitivity)]) -> [Claim; 3] {
    let [graph, transition, bare_graph, bare_transition] = [0, 1, 2, 3].map(|at| &parsers[at].1);
    let influence = |parser: &Sensitivity| parser.unweighted.unwrap_or(parser.weighted).influence;
    let steadier = |one: &Sensitivity, other: &Sensitivity| {
        let pairs = one.domains.iter().zip(&other.domains);
        let gaps: Vec<_> = pairs.map(|(a, b)| a.change - b.change).collect();
        Gain::from_gaps(
            influence(one) - influence(other),
            &gaps,
            1.0 / gaps.len() as f64,
        )
    };
    let by_kind = [steadier(transition, graph)];
    let by_words = [
        steadier(bare_graph, graph),
        steadier(bare_transition, transition),
    ];
    let graph_cost = graph.baseline - bare_graph.baseline;
    let transition_cost = transition.baseline - bare_transition.baseline;
    [
        Claim {
            paper: "Plank 2011, §6.5.3",
            says: "A transition parser suffers less from new domains than a graph parser: +0.6 ± 2.9 against −2.2 ± 3.2",
            measured: format!(
                "Unweighted influence, transition less graph: {}",
                listed(&by_kind)
            ),
            verdict: Verdict::of(Expect::Gain(2.8), &by_kind),
        },
        Claim {
            paper: "Plank 2011, §6.5.4",
            says: "Without word features the influence is milder: by 1.8 for the graph parser and 0.7 for the transition parser",
            measured: format!(
                "Without words less with, graph then transition: {}",
                listed(&by_words)
            ),
            verdict: Verdict::of(Expect::Gain(1.2), &by_words),
        },
        Claim {
            paper: "Plank 2011, §6.5.4",
            says: "The graph parser leans more on words: losing them costs it 10.5 LAS at home, and the transition parser 6.3",
            measured: format!("It costs them {graph_cost:.1} and {transition_cost:.1}"),
            verdict: Verdict::holds(
                "the graph parser loses over a point more",
                &[graph_cost > transition_cost + 1.0],
            ),
        },
    ]
}

fn chart(parsers: &[(&str, Sensitivity)]) -> Chart {
    let genres = parsers[0].1.domains.iter().map(|genre| genre.name.clone());
    let axis = Axis::Categories(genres.collect());
    let mut chart = Chart::new("Genres of en_gum", axis, "genre", "change in LAS");
    for (name, sensitivity) in parsers {
        let points = (0_u32..).zip(&sensitivity.domains);
        let points = points.map(|(x, genre)| Point::new(x.into(), genre.change));
        chart.series.push(((*name).to_owned(), points.collect()));
    }
    chart.level = Some(("baseline".to_owned(), 0.0));
    chart
}
