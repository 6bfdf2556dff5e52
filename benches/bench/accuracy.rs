//! Accuracy and calibration on `en_ewt-test`, and accuracy on text of other genres.

use regraft::Model;
use regraft::analyze::{ScoreOptions, score};
use regraft::corpus::Sentence;
use regraft::tokenize::{Layout, raw_text};

use crate::data::{bare, parsed, path, treebank};
use crate::peers::Peer;
use crate::{MODEL, Outcome};

const TEST: &str = "en_ewt-test";
const OTHER_TEST: &str = "en_gum-test";

pub fn print(model: &Model, peers: &[Peer]) -> Outcome {
    let gold = treebank(TEST)?;
    println!(
        "| `{TEST}` | Words F1 | Sentences F1 | UPOS | UAS | LAS | Lemmas | Features |\n|---|--:|--:|--:|--:|--:|--:|--:|"
    );
    row("Regraft, gold tokens", &gold, &parsed(model, &gold))?;
    let linear = Model::english_linear();
    row(
        "Regraft's linear model, gold tokens",
        &gold,
        &parsed(&linear, &gold),
    )?;
    for peer in peers {
        row(
            &format!("{}, gold tokens", peer.name),
            &gold,
            &peer.run(&path(TEST)?)?.0,
        )?;
    }
    let tokenized = model
        .tokenizer()
        .tokenize(&raw_text(&gold), Layout::Running)
        .sentences;
    row("Regraft, raw text", &gold, &parsed(model, &tokenized))?;
    let typed: Vec<_> = gold.iter().cloned().map(as_typed).collect();
    row(
        "Regraft, gold tokens, lower case, no final punctuation",
        &typed,
        &parsed(model, &typed),
    )?;
    let other = treebank(OTHER_TEST)?;
    row(
        &format!("Regraft, gold tokens of `{OTHER_TEST}`"),
        &other,
        &parsed(model, &other),
    )?;

    println!(
        "\nExpected calibration error: {:.3}.",
        calibration_error(model, &gold)
    );
    println!(
        "Model file: {:.2} MB.",
        std::fs::metadata(MODEL)?.len() as f64 / 1e6
    );
    Ok(())
}

fn row(name: &str, gold: &[Sentence], system: &[Sentence]) -> Outcome {
    let scores = score(gold, system, &ScoreOptions::default())?;
    let cells = [
        scores.words,
        scores.sentences,
        scores.upos,
        scores.uas,
        scores.las,
        scores.lemmas,
        scores.features,
    ];
    println!(
        "| {name} | {} |",
        cells
            .map(|measure| format!("{:.2}", measure.f1()))
            .join(" | ")
    );
    Ok(())
}

fn as_typed(mut sentence: Sentence) -> Sentence {
    sentence.multiwords.clear();
    sentence.drop_final_punctuation();
    sentence
        .words
        .iter_mut()
        .for_each(|word| word.form = word.form.to_lowercase());
    sentence
}

/// Over ten equal bins of confidence, the mean gap between confidence and accuracy.
fn calibration_error(model: &Model, gold: &[Sentence]) -> f64 {
    let mut gaps = [0.0; 10];
    for (gold, mut sentence) in gold.iter().zip(bare(gold)) {
        let confidences = model.complete_with_confidence(&mut sentence);
        for ((gold, word), confidence) in gold.words.iter().zip(&sentence.words).zip(confidences) {
            gaps[((confidence * 10.0) as usize).min(9)] +=
                f64::from(confidence) - f64::from(gold.head == word.head);
        }
    }
    gaps.iter().map(|gap| gap.abs()).sum::<f64>() / crate::data::words(gold) as f64
}
