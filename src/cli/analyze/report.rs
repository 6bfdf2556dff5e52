//! The findings of `regraft analyze domains`, as text.

use regraft::analyze::{
    Ambiguity, AmbiguousFeature, Differences, ExampleArc, FeatureTests, Fitness, PairCount,
    Retraining, Trial,
};

use crate::cli::columns::columns;

pub fn differences(found: &Differences) -> String {
    let control = found.source.as_ref().map(|source| &source.control);
    let texts: Vec<&Fitness> = [&found.target].into_iter().chain(control).collect();
    let header = |title| [title, "Target", "Control"][..=texts.len()].to_vec();
    let row = |name: &str, figure: &dyn Fn(&Fitness) -> Option<f64>| {
        let cell = |text: &&Fitness| figure(text).map_or("-".into(), |value| format!("{value:.2}"));
        [vec![name.to_owned()], texts.iter().map(cell).collect()].concat()
    };
    let words = texts.iter().map(|text| text.words.to_string());
    let tagging = [
        [vec!["Words".to_owned()], words.collect()].concat(),
        row("UPOS", &|text| Some(text.predicted_tags.upos)),
        row("UAS, predicted tags", &|t| Some(t.predicted_tags.uas)),
        row("UAS, gold tags", &|text| Some(text.gold_tags.uas)),
    ];
    let mut text = columns(&header("Tagging"), tagging);
    if let Some(source) = &found.source {
        text += &format!(
            "UAS lost against the control: {:.2}, of which {:.2} to tagging and {:.2} with gold tags.\n",
            source.loss.total, source.loss.tagging, source.loss.grammar
        );
    }
    let coverage = [
        row("Unknown words, %", &|text| Some(text.unknown)),
        row("UAS of known words", &|text| Some(text.known_uas)),
        row("UAS of unknown words", &|text| text.unknown_uas),
    ];
    text += &format!("\n{}", columns(&header("Word coverage"), coverage));

    let bins = found.target.histogram.len();
    let bin = |bin: usize| {
        let name = format!("{}–{}%", 100 * bin / bins, 100 * (bin + 1) / bins);
        row(&name, &|text| text.histogram.get(bin).copied())
    };
    let overlooked = row("Missed arcs under 5%, %", &|text| Some(text.overlooked));
    let title = "Gold arcs by probability, %";
    let histogram = columns(&header(title), (0..bins).map(bin).chain([overlooked]));
    text += &format!("\n{histogram}");
    let source = found.source.iter();
    text + &source.map(|s| ambiguity(&s.ambiguity)).collect::<String>()
}

fn ambiguity(found: &Ambiguity) -> String {
    let row = |name: &str, tests: &FeatureTests| {
        let sizes = [tests.words, tests.tested].map(|size| size.to_string());
        let shares = tests.ambiguous.map(|share| format!("{share:.2}%"));
        [vec![name.to_owned()], sizes.into(), shares.into()].concat()
    };
    let title = "Ambiguous features";
    let table = columns(
        &[title, "Words", "Tested", "p<0.01", "p<0.005", "p<0.001"],
        [row("Target", &found.target), row("Control", &found.control)],
    );
    let features: String = found.features.iter().map(feature).collect();
    format!("\n{table}{features}")
}

fn feature(feature: &AmbiguousFeature) -> String {
    let rate = |count: PairCount| format!("{:.0}% of {}", 100.0 * count.rate(), count.pairs);
    let examples: String = feature.examples.iter().map(example).collect();
    format!(
        "\nWhen {}\n  it is an arc in {} pairs in the target, {} in the source, {} in the control (z = {:.1})\n{examples}",
        feature.description,
        rate(feature.target),
        rate(feature.source),
        rate(feature.control),
        feature.z
    )
}

fn example(example: &ExampleArc) -> String {
    let word = |(number, form): (usize, &String)| match number {
        _ if number == example.head => format!("[head {form}]"),
        _ if number == example.dependent => format!("[dependent {form}]"),
        _ => form.clone(),
    };
    let words: Vec<_> = (1..).zip(&example.words).map(word).collect();
    format!("  sentence {}: {}\n", example.sentence, words.join(" "))
}

pub fn retraining(found: &Retraining) -> String {
    let row = |(name, trial): (&str, Trial)| {
        vec![
            name.to_owned(),
            format!("{:.2}", trial.in_domain),
            format!("{:.2}", trial.out_domain),
            format!("{:.2}", trial.in_domain - trial.out_domain),
            format!("{:.4}", trial.p),
        ]
    };
    let trials = [
        ("All features", found.all),
        ("Words that the source lacks hidden", found.same_words),
        ("Shared features only", found.shared),
        ("Shared features with one sign", found.same_sign),
    ];
    let title = "First-order UAS, gold tags";
    format!(
        "\n{}Features: {} in the source, {} in the target, {} shared, of which {} flip their sign.\n\
         Dropping those changes the out-domain parser by {:+.2} (p = {:.4}).\n\
         Unknown test words: {:.2}% in-domain, {:.2}% out-domain.\n",
        columns(
            &[title, "In-domain", "Out-domain", "Gap", "p"],
            trials.map(row)
        ),
        found.source_features,
        found.target_features,
        found.shared_features,
        found.flipped_features,
        found.same_sign.out_domain - found.shared.out_domain,
        found.flip_p,
        found.unknown.0,
        found.unknown.1,
    )
}
