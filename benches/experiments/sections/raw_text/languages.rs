//! Self-training from a small seed treebank, within one domain.

use regraft::adapt::{Material, Method, Options, Selection, tune_length_penalty};
use regraft::analyze::Metric;
use regraft::model::ParserKind;

use super::{Trial, listed, part, row, trained, words};
use crate::lab::{Lab, Result, slice};
use crate::report::{Claim, Section};
use crate::verdict::{Expect, Verdict};

/// The first tunes the length penalty for all, as German does in the paper. Dutch has no train file.
const FILES: [(&str, &str); 3] = [
    ("hu_szeged", "train"),
    ("ko_gsd", "train"),
    ("nl_lassysmall", "dev"),
];
const BEAM: ParserKind = ParserKind::Transition {
    backward: false,
    beam: 4,
};

pub fn measure(lab: &Lab, section: &mut Section) -> Result<()> {
    let (mut rows, mut gains, mut tuned) = (Vec::new(), Vec::new(), None);
    for (language, split) in FILES {
        let treebank = lab.treebank(&format!("{language}-{split}"))?;
        let (seed, text) = treebank.split_at(treebank.len() / 4);
        let seed = slice(seed, lab.size(3000, usize::MAX));
        let text = slice(text, lab.size(9000, usize::MAX));
        let test = part(lab, &format!("{language}-test"), lab.size(8000, usize::MAX))?;
        let model = trained(lab, language, &seed, BEAM)?;
        let mut options = Options::new(Method::SelfTrain, 0);
        options.raw.length_penalty = match tuned {
            Some(penalty) => penalty,
            None => *tuned.insert(tune_length_penalty(
                &model,
                &lab.treebank(&format!("{language}-dev"))?,
                lab,
            )),
        };
        let mut material = Material::default();
        (material.unlabelled, material.source) = (&text, &seed);
        let trial = Trial {
            lab,
            key: language.into(),
            model: &model,
            material,
            test: &test,
        };
        let before = trial.before()?;
        let confident = trial.after("confident", &options)?;
        options.raw.selection = Selection::Random;
        let random = trial.after("random", &options)?;
        let gain = confident.over(&before, Metric::Las);
        let cells = [
            words(&seed).to_string(),
            words(&text).to_string(),
            before.cell(Metric::Las),
            gain.to_string(),
            random.over(&before, Metric::Las).to_string(),
        ];
        rows.push(row(&format!("`{language}`"), cells));
        gains.push(gain);
    }
    section
        .heading("Self-training from a small seed")
        .text(&format!(
            "A transition parser with a beam of 4 learns a seed from the first quarter of a file, \
             then half of the raw text from the rest; the change in LAS. Dutch uses its dev file \
             for both. The length penalty, tuned on `hu_szeged-dev`, is {}. The paper had 5,000 \
             seed sentences and 100,000 raw ones.",
            tuned.unwrap_or_default()
        ))
        .table(
            &[
                "Treebank",
                "Seed words",
                "Raw words",
                "Seed only",
                "Confident half",
                "Random half",
            ],
            rows,
        )
        .claims([Claim {
            paper: "Yu and Bohnet 2015, §5",
            says: "The confident half adds 0.4 LAS on average, and 2.1 on Korean",
            measured: listed(&gains),
            verdict: Verdict::of(Expect::Gain(0.4), &gains),
        }]);
    Ok(())
}
