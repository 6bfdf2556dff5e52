//! The forms that need no treebank, on the shipped English model.

use std::collections::BTreeMap;

use regraft::Model;
use regraft::adapt::{Material, Method, Options, adapt_with};
use regraft::analyze::Metric;
use regraft::corpus::Sentence;
use regraft::intake::{Format, read_text};

use super::{Scores, Trial, part, row, words};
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

/// The default method on text that it was not tuned for, with both English models.
pub fn by_genre(lab: &Lab, section: &mut Section) -> Result<()> {
    let mut texts = BTreeMap::<String, [Vec<Sentence>; 2]>::new();
    for (side, file) in [(0, "train"), (0, "test"), (1, "test")] {
        for sentence in lab.treebank(&format!("en_gum-{file}"))? {
            let genre = sentence
                .comment("sent_id")
                .and_then(|id| id.split('_').nth(1));
            let names = [
                genre.map(|genre| format!("`en_gum`, {genre}")),
                Some("`en_gum`, all".into()),
            ];
            for name in names.into_iter().flatten() {
                texts.entry(name).or_default()[side].push(sentence.clone());
            }
        }
    }
    for target in &TARGETS[..3] {
        let [text, test] = ["train", "test"].map(|file| lab.treebank(&format!("{target}-{file}")));
        texts.insert(format!("`{target}`"), [text?, test?]);
    }
    let models = [lab.model("en_neural")?, lab.model("en_ewt")?];
    let (mut rows, mut unlearned) = (Vec::new(), Vec::new());
    for (name, [text, test]) in &texts {
        let mut material = Material::default();
        material.unlabelled = text;
        let gain = |model: &Model| {
            let key = format!("genre-{name}-{}", model.header().provenance.name);
            let scores: Option<[Scores; 2]> = lab.cached(&key, || {
                let after = adapt_with(model, &material, &Options::new(Method::Bootstrap, 0), lab)?;
                let has_learned = after.header().raw_text.is_some_and(|raw| raw.sentences > 0);
                Ok(has_learned.then(|| [&after, model].map(|model| Scores::of(model, test))))
            })?;
            Ok(scores.map(|[after, before]| after.over(&before, Metric::Uas).to_string()))
        };
        match models
            .iter()
            .map(gain)
            .collect::<Result<Option<Vec<_>>>>()?
        {
            Some(gains) => rows.push(row(name, [vec![words(text).to_string()], gains].concat())),
            None => unlearned.push(name.trim_start_matches("`en_gum`, ")),
        }
    }
    section
        .heading("Raw text")
        .text(&format!(
            "The change in UAS by `bootstrap`, measured as [on the linear base](raw-text.md). The raw text of `en_gum` includes that of its test file. \
             There was nothing to learn, and so no change, in {} of its genres: {}.",
            unlearned.len(),
            unlearned.join(", ")
        ))
        .table(&["Text", "Raw words", "`en_neural`", "`en_ewt`"], rows);
    Ok(())
}
