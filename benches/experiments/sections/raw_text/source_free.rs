//! The forms that need no treebank, on the shipped English model.

use regraft::adapt::{Material, Method, Options};
use regraft::analyze::Metric;
use regraft::intake::{Format, read_text};

use super::{Trial, part, row, words};
use crate::lab::{Lab, Result};
use crate::report::Section;

const TARGETS: [&str; 4] = ["en_atis", "en_genia", "en_childes", "en_craft"];
const METHODS: [Method; 4] = [
    Method::Bootstrap,
    Method::SelfTrain,
    Method::ShortDeps,
    Method::CoTrainModels,
];

pub fn measure(lab: &Lab, section: &mut Section) -> Result<()> {
    let (model, second) = (lab.model("en_ewt")?, [lab.model("en_ewt_transition")?]);
    let mut rows = Vec::new();
    let mut texts = Vec::new();
    for target in TARGETS {
        let text = part(
            lab,
            &format!("{target}-train"),
            lab.size(120_000, usize::MAX),
        )?;
        texts.push((target, "", text));
    }
    let articles = read_text(
        &lab.text("en_craft-unlabelled.txt")?,
        Format::Lines,
        model.tokenizer(),
    )?;
    texts.push(("en_craft", ", unlabelled file", articles.sentences));
    for (target, origin, text) in texts {
        let test = lab.treebank(&format!("{target}-test"))?;
        let mut material = Material::default();
        (material.unlabelled, material.models) = (&text, &second);
        let key = format!("free-{target}{origin}");
        let trial = Trial {
            lab,
            key,
            model: &model,
            material,
            test: &test,
        };
        let before = trial.before()?;
        let mut cells = vec![
            words(&text).to_string(),
            words(&test).to_string(),
            before.cell(Metric::Uas),
        ];
        for method in METHODS {
            let after = trial.after(method.name(), &Options::new(method, 0))?;
            cells.push(after.over(&before, Metric::Uas).to_string());
            if method == Method::Bootstrap {
                cells.push(after.over(&before, Metric::Upos).to_string());
            }
        }
        rows.push(row(&format!("`{target}`{origin}"), cells));
    }
    section
        .heading("With no source treebank")
        .text(
            "The shipped English model, and the change in its UAS. `co-train-models` has \
             `en_ewt_transition` as its second model. The last row's raw text is \
             `en_craft-unlabelled.txt`, from other articles.",
        )
        .table(
            &[
                "Target",
                "Raw words",
                "Test words",
                "Base",
                "`bootstrap`",
                "its UPOS",
                "`self-train`",
                "`short-deps`",
                "`co-train-models`",
            ],
            rows,
        );
    Ok(())
}
