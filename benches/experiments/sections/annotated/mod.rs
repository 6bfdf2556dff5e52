//! The methods that learn from annotated sentences.

mod claims;
mod races;

use regraft::Model;
use regraft::adapt::Method;
use regraft::analyze::Metric;
use regraft::compare::{ReportRow, Standings};
use regraft::draw::Chart;
use regraft::model::TrainOptions;

use self::races::{Results, Setting, TARGETS, Tags};
use crate::lab::{Lab, Result, slice};
use crate::report::Section;

const GRAFTED: &[Method] = &[
    Method::Graft,
    Method::OutDomain,
    Method::Guide,
    Method::TargetOnly,
    Method::Interpolate,
    Method::InterpolateFitted,
    Method::Auxiliary,
    Method::AuxiliaryClasses,
    Method::Reference,
];
const RETRAINED: &[Method] = &[
    Method::OutDomain,
    Method::TargetOnly,
    Method::Interpolate,
    Method::Union,
    Method::UnionWeighted,
    Method::EasyAdapt,
];
const SIZES: &[(usize, usize)] = &[(5, 3), (20, 3), (100, 2), (1000, 1)];
const FULL_SIZES: &[(usize, usize)] = &[(5, 5), (20, 5), (50, 5), (100, 5), (500, 3), (1000, 3)];
const TEST_WORDS: usize = 8000;
const FULL_TEST_WORDS: usize = 1_000_000;
const NOTE: &str = "Predicted tags. Bars span the draws. Hollow: not significantly different from the first method.";

pub fn measure(lab: &Lab) -> Result<Section> {
    let english = Setting {
        name: "en_ewt".into(),
        base: &lab.model("en_ewt")?,
        source: &[],
        models: &[lab.model("en_genia")?, lab.model("en_atis")?],
        methods: GRAFTED,
        sizes: lab.size(SIZES, FULL_SIZES),
        test_words: lab.size(TEST_WORDS, FULL_TEST_WORDS),
    };
    let source = slice(&lab.treebank("en_ewt-train")?, lab.size(15_000, 50_000));
    let name = format!("en_ewt-{}", source.len());
    let train = || Ok(Model::train(&source, &TrainOptions::default(), lab)?);
    let subset = Setting {
        base: &lab.cached_model(&name, train)?,
        name,
        source: &source,
        models: &[],
        methods: RETRAINED,
        sizes: lab.size(&[(100, 1), (1000, 1)], FULL_SIZES),
        ..english
    };
    let (grafted, retrained) = (english.run(lab)?, subset.run(lab)?);

    let words = grafted
        .with(Tags::Gold)
        .map(|(_, standings)| standings.report().words);
    let words: Vec<_> = words.map(|words| words.to_string()).collect();
    let mut section = Section::new("Learning from annotated sentences");
    section
        .text(&format!(
            "The base is the English model, trained on `en_ewt`. The targets are `{}`; every list of \
             figures is in that order. Each method learns from random sentences of the target's train file \
             ({}) and is scored on {} words, spread over the test files, with gold tokens and punctuation \
             counted. With gold tags, the same models are given the test sentences' UPOS. `+sources` adds \
             the small `en_genia` and `en_atis` models, except on their own treebank. A star marks a \
             significant gain or loss; the test covers the choice of test sentences, not of draws.",
            TARGETS.join("`, `"),
            sizes_in_words(english.sizes),
            words.join(", "),
        ))
        .text(&format!(
            "`union`, `union-weighted` and `easy-adapt` retrain on the source, so they run in a race of their \
             own on {} sentences of `en_ewt-train` ({}). There the base too is trained on those alone.",
            source.len(),
            sizes_in_words(subset.sizes),
        ))
        .claims(claims::claims(&grafted, &retrained))
        .text(
            "Plank chooses among all the parses of a hand-written grammar. Here `auxiliary` and `reference` \
             choose among the base parser's 32 best trees, so they inherit its knowledge and cannot reach \
             what it rules out.",
        );

    let of_yu = [
        "graft",
        "out-domain",
        "out-domain+sources",
        "guide",
        "target-only",
    ];
    let is_planks = |name: &str| ["graft", "target-only"].contains(&name) || !of_yu.contains(&name);
    section
        .heading("Learning curves")
        .plot(
            "out-domain",
            NOTE,
            &charts(&grafted, &|name| of_yu.contains(&name)),
        )
        .plot("mixtures", NOTE, &charts(&grafted, &is_planks));
    against_graft(&mut section, &grafted, english.sizes);
    let races = [("en_ewt", &grafted), ("source subset", &retrained)];
    section.files.push(("annotated.csv".into(), scores(&races)));
    section.text("[annotated.csv](annotated.csv) has every score.");
    Ok(section)
}

/// The first race again, on the neural base.
pub fn on_network(lab: &Lab, section: &mut Section) -> Result<()> {
    let setting = Setting {
        name: "en_neural".into(),
        base: &lab.model("en_neural")?,
        source: &[],
        models: &[],
        methods: &[Method::Graft, Method::OutDomain],
        sizes: lab.size(SIZES, FULL_SIZES),
        test_words: lab.size(TEST_WORDS, FULL_TEST_WORDS),
    };
    let results = setting.run(lab)?;
    section
        .heading("Annotated sentences")
        .text(&format!(
            "The targets are `{}`, with the sizes and test words of [the linear base](annotated.md). \
             [neural.csv](neural.csv) has every score.",
            TARGETS.join("`, `")
        ))
        .claims(claims::on_network(&results))
        .plot("neural", NOTE, &charts(&results, &|_| true));
    let csv = scores(&[("en_neural", &results)]);
    section.files.push(("neural.csv".into(), csv));
    Ok(())
}

fn sizes_in_words(sizes: &[(usize, usize)]) -> String {
    let (sizes, draws): (Vec<_>, Vec<_>) = sizes
        .iter()
        .map(|(size, draws)| (size.to_string(), draws.to_string()))
        .unzip();
    format!(
        "sizes: {}; draws at each: {}",
        sizes.join(", "),
        draws.join(", ")
    )
}

fn charts(results: &Results, wanted: &dyn Fn(&str) -> bool) -> Vec<Chart> {
    let chart = |(target, standings): (&str, &Standings)| {
        let mut chart = standings.report().chart(target, Metric::Uas);
        chart.series.retain(|(name, _)| wanted(name));
        chart
    };
    results.with(Tags::Predicted).map(chart).collect()
}

/// The rows of each entrant, in the order of their first trials.
fn by_entrant(standings: &Standings) -> Vec<Vec<&ReportRow>> {
    let rows = &standings.report().rows;
    let firsts = rows.iter().filter(|row| row.size == rows[0].size);
    let curve = |first: &ReportRow| {
        rows.iter()
            .filter(|row| row.entrant == first.entrant)
            .collect()
    };
    firsts.map(curve).collect()
}

fn against_graft(section: &mut Section, results: &Results, sizes: &[(usize, usize)]) {
    let mut header = vec!["Method".to_owned()];
    header.extend(sizes.iter().map(|size| size.0.to_string()));
    header.push("Significantly better / worse".into());
    let mut rows = Vec::new();
    let standings = results.with(Tags::Predicted).take(1);
    for curve in standings
        .flat_map(|(_, standings)| by_entrant(standings))
        .skip(1)
    {
        let entrant = curve[0].entrant.as_str();
        let (mut row, mut all) = (vec![format!("`{entrant}`")], Vec::new());
        for &(size, _) in sizes {
            let gains = results.gains((entrant, Some("graft")), size, (Tags::Dev, Metric::Las));
            let gains: Vec<_> = gains.into_iter().flatten().collect();
            let mean = gains.iter().map(|gain| gain.points).sum::<f64>() / gains.len() as f64;
            row.push(format!("{mean:+.1}"));
            all.extend(gains);
        }
        let count = |sign: f64| {
            all.iter()
                .filter(|gain| gain.p < 0.05 && sign * gain.points > 0.0)
                .count()
        };
        row.push(format!("{} / {} of {}", count(1.0), count(-1.0), all.len()));
        rows.push(row);
    }
    section
        .heading("Against `graft`")
        .text(
            "LAS less `graft`'s on the dev files (half as many words), with predicted tags: the mean over the four targets at each size.",
        )
        .table(&header, rows);
}

/// Every mean score, as CSV.
fn scores(races: &[(&str, &Results)]) -> String {
    let mut csv = "base,target,method,sentences,uas,las,uas_with_gold_tags\n".to_owned();
    for (base, results) in races {
        let targets = results.with(Tags::Predicted).zip(results.with(Tags::Gold));
        for ((target, predicted), (_, gold)) in targets {
            let [predicted, gold] = [predicted, gold].map(Standings::report);
            let rows = predicted.rows.iter().zip(&gold.rows);
            for (row, gold) in std::iter::once((&predicted.base, &gold.base)).chain(rows) {
                csv += &format!(
                    "{base},{target},{},{},{:.1},{:.1},{:.1}\n",
                    row.entrant, row.size, row.uas.mean, row.las.mean, gold.uas.mean
                );
            }
        }
    }
    csv
}
