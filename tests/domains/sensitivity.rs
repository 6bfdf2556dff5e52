use regraft::analyze::sensitivity::{GENRE, Options, SensitivityError, Testbed};
use regraft::corpus::Sentence;
use regraft::model::TrainOptions;
use regraft::{Model, SingleThread};

use crate::{assert_close, domain, shipped, text};

/// `count` words called `form`. The first `wrong` after the root hang from the last word, and the
/// others from the first.
fn flat(form: &str, count: usize, wrong: usize) -> Sentence {
    let mut sentence = Sentence::from_forms(vec![form; count]);
    for (index, word) in sentence.words.iter_mut().enumerate() {
        word.head = Some(match index {
            0 => 0,
            _ if index <= wrong => count,
            _ => 1,
        });
        word.deprel = Some("dep".into());
    }
    sentence
}

fn testbed() -> Testbed {
    let mut testbed = Testbed::new("home", vec![flat("h", 10, 0)]);
    testbed.add("small", vec![flat("s", 10, 0)], GENRE);
    testbed.add("large", vec![flat("l", 30, 0)], GENRE);
    testbed
}

#[test]
fn influence_and_spread_are_as_worked_out_on_paper() {
    // 80 at home, 90 on 10 words and 50 on 30: the changes are +10 and −30.
    let output = [flat("l", 30, 15), flat("h", 10, 2), flat("s", 10, 1)];
    let mut options = Options::default();
    let found = testbed().measure_output(&output, &options).unwrap();
    assert_close(found.baseline, 80.0);
    assert_close(found.weighted.influence, -20.0);
    // (10 · 30² + 30 · 10²) / (40 − (10² + 30²) / 40)
    assert_close(found.weighted.spread.unwrap(), 800_f64.sqrt());
    assert_close(found.unweighted.unwrap().influence, -10.0);
    // (20² + 20²) / (2 − 1)
    assert_close(found.unweighted.unwrap().spread.unwrap(), 800_f64.sqrt());

    options.least_words = 11;
    let large = testbed().measure_output(&output, &options).unwrap();
    assert_close(large.unweighted.unwrap().influence, -30.0);
    assert_eq!(large.unweighted.unwrap().spread, None);
    assert_eq!(large.weighted, found.weighted);
}

#[test]
fn a_large_domain_pulls_the_weighted_spread_its_way() {
    // The changes are −30, −30 and 0, on 10, 30 and 20 words.
    let mut testbed = testbed();
    testbed.add("third", vec![flat("t", 20, 0)], GENRE);
    let output = [
        flat("h", 10, 0),
        flat("s", 10, 3),
        flat("l", 30, 9),
        flat("t", 20, 0),
    ];
    let found = testbed
        .measure_output(&output, &Options::default())
        .unwrap();
    let variance = (40.0 * 100.0 + 20.0 * 400.0) / (60.0 - 1400.0 / 60.0_f64);
    assert_close(found.weighted.spread.unwrap(), variance.sqrt());
    assert_close(found.unweighted.unwrap().spread.unwrap(), 300_f64.sqrt());
}

#[test]
fn a_genre_lasts_to_the_end_of_its_document() {
    let mut targets: Vec<_> = (2..8).map(|count| flat("w", count, 0)).collect();
    for (at, genre) in [(0, "news"), (2, "talk"), (3, "news")] {
        targets[at].set_comment(GENRE, genre);
    }
    targets[4].comments.push("# newdoc".into());
    let mut testbed = Testbed::new("home", vec![flat("h", 3, 0)]);
    testbed.add("file", targets, GENRE);
    // The sentences spell alike, so only their order tells the passages apart.
    let found = testbed
        .measure_output(testbed.sentences(), &Options::default())
        .unwrap();
    let domains: Vec<_> = found
        .domains
        .iter()
        .map(|d| (d.name.as_str(), d.words, d.change))
        .collect();
    assert_eq!(
        domains,
        [("news", 10, 0.0), ("talk", 4, 0.0), ("file", 13, 0.0)]
    );
}

#[test]
fn an_outside_parser_may_split_words_its_own_way() {
    let mut merged = flat("s", 9, 0);
    merged.words[8].form = "ss".into();
    let output = [flat("h", 10, 0), merged, flat("l", 30, 0)];
    let found = testbed()
        .measure_output(&output, &Options::default())
        .unwrap();
    assert_close(found.domains[0].score, 100.0 * 16.0 / 19.0);
}

#[test]
fn what_cannot_be_measured_is_named() {
    let options = Options::default();
    let partial = [flat("h", 10, 0), flat("s", 10, 0)];
    let missing = testbed().measure_output(&partial, &options).unwrap_err();
    assert!(missing.to_string().contains("“large” that begins “l l l"));

    let mut testbed = Testbed::new("home", vec![flat("h", 10, 0)]);
    assert_eq!(
        testbed.measure_output(&partial, &options),
        Err(SensitivityError::NoTargets)
    );
    testbed.add("raw", text("no trees here"), GENRE);
    let unannotated = testbed.measure(&shipped("en_ewt"), &options);
    assert_eq!(unannotated, Err(SensitivityError::NoGold("raw".into())));
}

#[test]
fn filters_drop_word_and_higher_order_templates() {
    let mut options = TrainOptions::default();
    options.templates =
        "[tag]\nd.w\n[arc]\nh.w d.t | h.t d.t dir | h.t same | d-1.c\n[last]\nh.t\n".into();
    let expected = "[tag]\nd.w\n[arc]\nh.t d.t dir\n[last]\n\n";
    assert_eq!(options.without_words().first_order().templates, expected);
}

#[test]
fn a_parser_trained_on_recipes_loses_on_abstracts_even_without_words() {
    let options = TrainOptions::default().without_words().first_order();
    let model = Model::train(&domain("recipes/pool"), &options, &SingleThread).unwrap();
    let mut testbed = Testbed::new("recipes", domain("recipes/test"));
    testbed.add("abstracts", domain("biomedical/test"), GENRE);
    let found = testbed.measure(&model, &Options::default()).unwrap();
    assert!(
        found.baseline > 45.0 && found.weighted.influence < -10.0,
        "{found:?}"
    );
}
