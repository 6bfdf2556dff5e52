//! Plans, draws and standings.

use regraft::adapt::{Material, Method};
use regraft::analyze::{Metric, Tally};
use regraft::compare::{CompareError, Plan, Race, Standings};

use crate::{ENGLISH, domain};

/// Twelve sentences of ten words, with `right` heads each.
fn tallies(right: usize) -> Vec<Tally> {
    let mut tally = Tally::default();
    (tally.words, tally.heads) = (10, right);
    vec![tally; 12]
}

#[test]
fn standings_test_the_first_against_the_base_and_the_rest_against_the_first() {
    let mut standings = Standings::new(tallies(5));
    for (entrant, right) in [("a", 6), ("b", 9), ("a", 8), ("b", 5)] {
        standings.record(entrant, 5, tallies(right));
    }
    let report = standings.report();
    let [a, b] = [0, 1].map(|row| report.rows[row].uas);
    assert_eq!([a.low, a.mean, a.high].map(f64::round), [60.0, 70.0, 80.0]);
    assert!(
        a.difference
            .is_some_and(|gain| gain.points.round() == 20.0 && gain.significant)
    );
    assert!(
        b.difference
            .is_some_and(|gain| gain.points == 0.0 && !gain.significant)
    );
    assert!(
        report
            .csv()
            .contains("\nb,5,2,UAS,70.00,50.00,90.00,a,0.00,1.0000\n")
    );

    let svg = report.svg("R&D <b>", Metric::Uas);
    assert!(svg.contains("R&amp;D &lt;b&gt;") && !svg.contains("NaN"));
    assert_eq!(
        svg.matches("r=\"3\" fill=\"#ffffff\"").count(),
        1,
        "only b is hollow"
    );
}

#[test]
fn no_test_sentence_is_drawn() {
    let test = domain("recipes/test", 4);
    let pool = [domain("recipes/pool", 3), test.clone()].concat();
    let mut plan = Plan::default();
    (plan.methods, plan.sizes, plan.draws) = (vec![Method::Graft], vec![50, 2, 9], 1);
    let race = Race::new(&ENGLISH, &Material::annotated(&pool), Some(&test), &plan).unwrap();
    let sizes: Vec<_> = race.trials().iter().map(|trial| trial.size).collect();
    assert_eq!(sizes, [2, 3]);

    let same = Race::new(&ENGLISH, &Material::annotated(&test), Some(&test), &plan);
    assert_eq!(same.unwrap_err(), CompareError::NoPool);
}

#[test]
fn a_method_that_takes_further_sources_runs_without_and_with_them() {
    let (pool, models) = (domain("recipes/pool", 6), [ENGLISH.clone()]);
    let mut material = Material::annotated(&pool);
    material.models = &models;
    let mut plan = Plan::default();
    plan.methods = vec![Method::OutDomain, Method::Reference];
    (plan.sizes, plan.draws) = (vec![2], 1);
    let race = Race::new(&ENGLISH, &material, None, &plan).unwrap();
    assert_eq!(race.test(), &pool[4..]);
    let describe = |trial: regraft::compare::Trial| {
        let header = race.adapt(&trial, &regraft::SingleThread).unwrap().header();
        format!(
            "{} {}",
            trial.entrant,
            header.adaptation.unwrap().sources.len()
        )
    };
    let trials: Vec<_> = race.trials().into_iter().map(describe).collect();
    assert_eq!(
        trials,
        ["out-domain 0", "out-domain+sources 1", "reference 0"]
    );
}
