//! The methods as their papers give them: retraining with the source treebank.

use regraft::Model;
use regraft::adapt::{Material, Method, Options, Selection, tune_length_penalty};
use regraft::analyze::Metric;
use regraft::model::ParserKind;

use super::{GREEDY, Trial, listed, part, row, trained};
use crate::lab::{Lab, Result};
use crate::report::{Claim, Section};
use crate::verdict::{Expect, Gain, Verdict};

const TARGETS: [&str; 2] = ["en_atis", "en_genia"];

fn self_training(selection: Selection, rounds: usize, length_penalty: f32) -> Options {
    let mut options = Options::new(Method::SelfTrain, 0);
    (options.raw.selection, options.raw.rounds) = (selection, rounds);
    options.raw.length_penalty = length_penalty;
    options
}

pub fn measure(lab: &Lab, section: &mut Section) -> Result<()> {
    let [source_words, raw_words, test_words] = lab.size([10_000, 20_000, 10_000], [usize::MAX; 3]);
    let source = part(lab, "en_ewt-train", source_words)?;
    let graph = trained(lab, "source-graph", &source, ParserKind::Graph)?;
    let transition = trained(lab, "source-transition", &source, GREEDY)?;
    let dev = part(lab, "en_ewt-dev", test_words)?;
    let penalty = lab.cached("source-penalty", || {
        Ok(tune_length_penalty(&graph, &dev, lab))
    })?;
    let mut texts = Vec::new();
    for target in TARGETS {
        let text = part(lab, &format!("{target}-train"), raw_words)?;
        texts.push((
            target,
            text,
            part(lab, &format!("{target}-test"), test_words)?,
        ));
    }

    let mut rows = Vec::new();
    // Adds a row, and returns the gain on each target. With no options, the row is the baseline.
    let mut run = |model: &Model, name: &str, options: Option<Options>| -> Result<Vec<Gain>> {
        let parser = if model.parser_kind() == GREEDY {
            "transition"
        } else {
            "graph"
        };
        let (mut gains, mut cells) = (Vec::new(), vec![name.to_owned()]);
        for (target, text, test) in &texts {
            let mut material = Material::default();
            (material.unlabelled, material.source) = (text, &source);
            let trial = Trial {
                lab,
                key: format!("{parser}-{target}"),
                model,
                material,
                test,
            };
            let before = trial.before()?;
            match &options {
                None => cells.push(before.cell(Metric::Uas)),
                Some(options) => gains.push(trial.after(name, options)?.over(&before, Metric::Uas)),
            }
        }
        cells.extend(gains.iter().map(Gain::to_string));
        rows.push(row(parser, cells));
        Ok(gains)
    };
    let plain = |method| Some(Options::new(method, 0));
    let selecting = |selection, rounds| Some(self_training(selection, rounds, penalty));
    let mut by_block = Options::new(Method::Scl, 0);
    by_block.raw.by_block = true;

    run(&transition, "none (UAS)", None)?;
    let short = run(&transition, "`short-deps`", plain(Method::ShortDeps))?;
    let co = run(&transition, "`co-train`", plain(Method::CoTrain))?;
    let random = run(
        &transition,
        "`self-train`, random",
        selecting(Selection::Random, 1),
    )?;
    run(&graph, "none (UAS)", None)?;
    run(&graph, "`short-deps`", plain(Method::ShortDeps))?;
    run(
        &graph,
        "`self-train`, confident",
        selecting(Selection::Confident, 1),
    )?;
    let all = run(&graph, "`self-train`, all", selecting(Selection::All, 1))?;
    let selected = [
        run(
            &graph,
            "`self-train`, shortest",
            selecting(Selection::Shortest, 1),
        )?,
        run(
            &graph,
            "`self-train`, entropy",
            selecting(Selection::Entropy, 1),
        )?,
        run(
            &graph,
            "`self-train`, entropy, 2 rounds",
            selecting(Selection::Entropy, 2),
        )?,
    ]
    .concat();
    let scl = [
        run(&graph, "`scl`", plain(Method::Scl))?,
        run(&graph, "`scl`, by block", Some(by_block))?,
    ]
    .concat();

    let claim = |paper, says, expect, gains: &[Gain]| Claim {
        paper,
        says,
        measured: listed(gains),
        verdict: Verdict::of(expect, gains),
    };
    let size = |words: usize| match words {
        usize::MAX => "all the".to_owned(),
        words => words.to_string(),
    };
    section
        .heading("With the source treebank, as in the papers")
        .text(&format!(
            "Models trained on {} words of `en_ewt-train`, with {} raw words and {} test words \
             of each target; the change in UAS. The length penalty, tuned on `en_ewt-dev`, is \
             {penalty}. A source model this small has more to gain than the shipped one.",
            size(source_words),
            size(raw_words),
            size(test_words),
        ))
        .table(&["Parser", "Method", "`en_atis`", "`en_genia`"], rows)
        .claims([
            claim(
                "Chen et al. 2008, §6.1",
                "Features from short arcs add 1.1 to 1.3 UAS to a transition parser",
                Expect::Gain(1.1),
                &short,
            ),
            claim(
                "Chen et al. 2008, §6.3",
                "Co-training adds 0.5",
                Expect::Gain(0.5),
                &co,
            ),
            claim(
                "Chen et al. 2008, §6.3",
                "Self-training on random sentences adds 0.4",
                Expect::Gain(0.4),
                &random,
            ),
            claim(
                "Plank 2011, §5.4.2",
                "Self-training on all the text loses 3.6 to 5.8 points",
                Expect::Loss(3.6),
                &all,
            ),
            claim(
                "Plank 2011, §5.4.2",
                "Selecting sentences, round by round, still brings no gain",
                Expect::NoGain,
                &selected,
            ),
            claim(
                "Plank 2011, §5.4.3",
                "Structural correspondence learning moves the score by a few tenths at most",
                Expect::NoGain,
                &scl,
            ),
        ]);
    Ok(())
}
