//! Yu, Zhao and Bai (2013), section 2: why a parser fails on a new domain.

use regraft::analyze::{
    CountsOptions, FeatureTests, Fitness, Retraining, SourceCounts, Trial, differences, retrain,
};
use regraft::draw::{Axis, Chart, Point};
use regraft::model::TrainOptions;
use regraft::{Model, corpus::Sentence};
use serde::{Deserialize, Serialize};

use crate::lab::{Lab, Result, slice};
use crate::report::{Claim, Section};
use crate::verdict::{Expect, Gain, Verdict};

const TARGETS: [&str; 4] = ["en_genia", "en_atis", "en_childes", "en_craft"];

/// The most words taken from each file.
#[derive(Clone, Copy)]
struct Sizes {
    source: usize,
    training: usize,
    test: usize,
}

#[derive(Serialize, Deserialize)]
struct Findings {
    out_domain: Fitness,
    in_domain: Fitness,
    target_tests: FeatureTests,
    control_tests: FeatureTests,
    retraining: Retraining,
}

pub fn measure(lab: &Lab) -> Result<Section> {
    let sizes = Sizes {
        source: lab.size(40_000, usize::MAX),
        training: lab.size(15_000, usize::MAX),
        test: lab.size(9_000, usize::MAX),
    };
    let (english, source) = (lab.model("en_ewt")?, lab.treebank("en_ewt-train")?);
    let counts: SourceCounts = lab.cached("counts", || {
        let mut options = CountsOptions::default();
        options.most_features = lab.size(options.most_features, usize::MAX);
        let control = lab.treebank("en_ewt-dev")?;
        Ok(SourceCounts::new(
            &english, &source, &control, &options, lab,
        )?)
    })?;
    let source = slice(&source, sizes.source);
    let study = |name| {
        lab.cached(name, || {
            study(lab, name, (&english, &source, &counts), sizes)
        })
    };
    let all: Vec<Findings> = TARGETS.into_iter().map(study).collect::<Result<_>>()?;

    let mut section = Section::new("Why domains differ");
    let run = lab.size(
        format!(
            "In-domain parsers learn from {} words of the target's train file, and all are scored on up to {} words of its test file. The first-order out-domain parser learns from {} words of `en_ewt`. The z-tests cover its {} commonest features.",
            sizes.training, sizes.test, sizes.source, counts.features()
        ),
        "Whole files are used.".to_owned(),
    );
    section.text(&format!(
        "Section 2 of Yu, Zhao and Bai (2013), by the [analyses](../methods/analysis.md#between-two-treebanks) of `regraft analyze domains`. Scores are UAS. {run} Figures in a row of four are for {}. `en_genia` and `en_craft` follow other annotation schemes than `en_ewt`.",
        TARGETS.map(|name| format!("`{name}`")).join(", ")
    ));
    section.claims(claims(&all));
    section.table(
        &[&["In-domain / out-domain"][..], &TARGETS].concat(),
        table(&all),
    );
    let caption = "Gold arcs by the probability that the full parsers give them, with gold tags";
    let charts: Vec<_> = TARGETS.iter().zip(&all).map(histogram).collect();
    section.plot("gold-arcs", caption, &charts);
    Ok(section)
}

fn study(
    lab: &Lab,
    name: &str,
    (english, source, counts): (&Model, &[Sentence], &SourceCounts),
    sizes: Sizes,
) -> Result<Findings> {
    let training = slice(&lab.treebank(&format!("{name}-train"))?, sizes.training);
    let test = slice(&lab.treebank(&format!("{name}-test"))?, sizes.test);
    let mut options = TrainOptions::default();
    options.runs = lab.size(1, options.runs);
    let own = Model::train(&training, &options, lab)?;
    let found = differences(english, &test, Some(counts), 0)?;
    let ambiguity = found.source.ok_or("the counts went unused")?.ambiguity;
    Ok(Findings {
        out_domain: found.target,
        in_domain: differences(&own, &test, None, 0)?.target,
        target_tests: ambiguity.target,
        control_tests: ambiguity.control,
        retraining: retrain(english, [source, &training, &test], 0, lab)?,
    })
}

fn gap(trial: Trial) -> f64 {
    trial.in_domain - trial.out_domain
}

fn claims(all: &[Findings]) -> [Claim; 6] {
    let figures = |of: &dyn Fn(&Findings) -> f64| {
        let each: Vec<_> = all.iter().map(|one| format!("{:.1}", of(one))).collect();
        each.join(" / ")
    };
    let holds = |test, of: &dyn Fn(&Findings) -> bool| {
        Verdict::holds(test, &all.iter().map(of).collect::<Vec<_>>())
    };
    let gains = |size, of: &dyn Fn(&Retraining) -> (f64, f64)| {
        let each = all.iter().map(|one| of(&one.retraining));
        let gains: Vec<_> = each
            .map(|(points, p)| Gain {
                points,
                margin: f64::INFINITY,
                p,
            })
            .collect();
        let printed: Vec<_> = gains.iter().map(Gain::to_string).collect();
        (printed.join(" / "), Verdict::of(Expect::Gain(size), &gains))
    };
    let predicted =
        |one: &Findings| one.in_domain.predicted_tags.uas - one.out_domain.predicted_tags.uas;
    let gold = |one: &Findings| one.in_domain.gold_tags.uas - one.out_domain.gold_tags.uas;
    let hiding = |one: &Findings| gap(one.retraining.all) - gap(one.retraining.same_words);
    let shared = gains(4.5, &|run| (gap(run.shared), run.shared.p));
    let flips = gains(1.3, &|run| {
        (run.same_sign.out_domain - run.shared.out_domain, run.flip_p)
    });
    [
        Claim {
            paper: "§2.2",
            says: "Tagging explains only part of the gap to an in-domain parser: 7.0 with predicted tags, 4.4 with gold",
            measured: format!("Predicted {}; gold {}", figures(&predicted), figures(&gold)),
            verdict: holds("gold tags narrow the gap and leave one", &|one| {
                0.0 < gold(one) && gold(one) < predicted(one)
            }),
        },
        Claim {
            paper: "§2.3",
            says: "Unknown words hardly matter: hiding them from the in-domain parser costs 0.1",
            measured: format!("It costs {}", figures(&hiding)),
            verdict: holds("the cost is under one point", &|one| hiding(one) < 1.0),
        },
        Claim {
            paper: "§2.4",
            says: "Nor does feature coverage: on shared features alone the in-domain parser still leads by 4.5",
            measured: format!("It leads by {}", shared.0),
            verdict: shared.1,
        },
        Claim {
            paper: "§2.4",
            says: "Dropping the features that flip their sign gains the out-domain parser 1.3",
            measured: format!("It gains {}", flips.0),
            verdict: flips.1,
        },
        Claim {
            paper: "§2.5",
            says: "16% of shared features are ambiguous at p < 0.01, nearly four times as many as within one domain",
            measured: format!(
                "{}%, against {}% in the control",
                figures(&|one| one.target_tests.ambiguous[0]),
                figures(&|one| one.control_tests.ambiguous[0])
            ),
            verdict: holds("at least twice the control's share", &|one| {
                one.target_tests.ambiguous[0] >= 2.0 * one.control_tests.ambiguous[0]
            }),
        },
        Claim {
            paper: "§2.5",
            says: "Most of the out-domain parser's errors are gold arcs that it gives under 5%",
            measured: format!(
                "{}% of them, against {}% in-domain",
                figures(&|one| one.out_domain.overlooked),
                figures(&|one| one.in_domain.overlooked)
            ),
            verdict: holds("over half", &|one| one.out_domain.overlooked > 50.0),
        },
    ]
}

fn table(all: &[Findings]) -> Vec<Vec<String>> {
    let row = |name: &str, cell: &dyn Fn(&Findings) -> String| {
        [vec![name.to_owned()], all.iter().map(cell).collect()].concat()
    };
    let pair = |own: f64, other: f64| format!("{own:.1} / {other:.1}");
    let full = |name, of: fn(&Fitness) -> f64| {
        row(name, &|one| pair(of(&one.in_domain), of(&one.out_domain)))
    };
    let first_order = |name, of: fn(&Retraining) -> Trial| {
        row(name, &|one| {
            let trial = of(&one.retraining);
            pair(trial.in_domain, trial.out_domain)
        })
    };
    let share = |part: usize, whole: usize| format!("{:.0}%", 100.0 * part as f64 / whole as f64);
    vec![
        full("Full parser, UPOS", |text| text.predicted_tags.upos),
        full("Full parser, predicted tags", |text| {
            text.predicted_tags.uas
        }),
        full("Full parser, gold tags", |text| text.gold_tags.uas),
        full("Full parser, % unknown words", |text| text.unknown),
        first_order("First-order, all features", |run| run.all),
        first_order("First-order, unknown words hidden", |run| run.same_words),
        first_order("First-order, shared features", |run| run.shared),
        first_order("First-order, without flips", |run| run.same_sign),
        row("Target features that the source has", &|one| {
            share(
                one.retraining.shared_features,
                one.retraining.target_features,
            )
        }),
        row("Shared features that flip", &|one| {
            share(
                one.retraining.flipped_features,
                one.retraining.shared_features,
            )
        }),
    ]
}

fn histogram((name, findings): (&&str, &Findings)) -> Chart {
    let mut chart = Chart::new(name, Axis::Linear, "probability, %", "% of gold arcs");
    for (series, text) in [
        ("in-domain", &findings.in_domain),
        ("en_ewt", &findings.out_domain),
    ] {
        let width = 100.0 / text.histogram.len() as f64;
        let point = |(bin, &share): (usize, &f64)| Point::new((bin as f64 + 0.5) * width, share);
        let points = text.histogram.iter().enumerate().map(point).collect();
        chart.series.push((series.to_owned(), points));
    }
    chart
}
