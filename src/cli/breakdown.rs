//! The tables that `regraft eval` prints for `--against` and `--breakdown`.

use regraft::analyze::{Breakdown, BreakdownGroup, Grouping, Percentages, Shifts};

use super::columns::columns;

/// Rarer tag pairs are in the JSON only.
const MOST_TAG_PAIRS: usize = 20;

/// The gaps to the baseline and their significance; nothing without a baseline.
pub fn contrast(breakdown: &Breakdown) -> String {
    let (Some(contrast), Some(baseline)) = (&breakdown.contrast, breakdown.all.baseline) else {
        return String::new();
    };
    let (system, p) = (breakdown.all.system, contrast.p);
    let row = |(name, system, baseline, p): (&str, f64, f64, f64)| {
        vec![
            name.to_owned(),
            format!("{system:.2}"),
            format!("{baseline:.2}"),
            format!("{:+.2}", system - baseline),
            format!("{p:.4}"),
        ]
    };
    let rows = [
        ("UPOS", system.upos, baseline.upos, p.upos),
        ("UAS", system.uas, baseline.uas, p.uas),
        ("LAS", system.las, baseline.las, p.las),
    ];
    let header = ["Of the gold words", "System", "Baseline", "Gain", "p"];
    let Shifts {
        better,
        same,
        worse,
        ..
    } = contrast.sentences;
    let gaps = columns(&header, rows.map(row));
    format!(
        "\n{gaps}\nSentences, by right heads: {better} better, {same} the same, {worse} worse\n"
    )
}

/// Every table.
pub fn tables(breakdown: &Breakdown) -> String {
    let mut text = String::new();
    for table in &breakdown.tables {
        let (title, most) = match table.by {
            Grouping::ArcLength => ("Arc length", usize::MAX),
            Grouping::SentenceLength => ("Sentence length", usize::MAX),
            Grouping::Label => ("Label", usize::MAX),
            Grouping::TagPair => ("Head → dependent", MOST_TAG_PAIRS),
            _ => ("Word", usize::MAX),
        };
        let mut header = vec![title, "Words", "UPOS", "UAS", "LAS"];
        if breakdown.contrast.is_some() {
            header.extend(["UPOS gain", "UAS gain", "LAS gain"]);
        }
        text += "\n";
        text += &columns(&header, table.groups.iter().take(most).map(group_row));
    }
    if let Some(contrast) = &breakdown.contrast {
        let row = |(name, shifts): &(String, Shifts)| {
            let counts = [shifts.better, shifts.same, shifts.worse].map(|n| n.to_string());
            [vec![name.clone()], counts.into()].concat()
        };
        let header = ["Unknown words in the sentence", "Better", "Same", "Worse"];
        text += "\n";
        text += &columns(&header, contrast.by_unknown_words.iter().map(row));
    }
    text
}

fn group_row(group: &BreakdownGroup) -> Vec<String> {
    let figures = |scores: Percentages| [scores.upos, scores.uas, scores.las];
    let own = figures(group.system);
    let mut row = vec![group.name.clone(), group.words.to_string()];
    row.extend(own.map(|score| format!("{score:.2}")));
    let baseline = group.baseline.into_iter().flat_map(figures);
    row.extend(
        baseline
            .zip(own)
            .map(|(old, new)| format!("{:+.2}", new - old)),
    );
    row
}
