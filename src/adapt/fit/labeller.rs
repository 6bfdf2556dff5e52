//! The labeller's graft.

use super::fit_classifier;
use crate::corpus::Sentence;
use crate::learn::{Choice, Classifier, Grafted, Schedule, Terms, best};
use crate::model::Base;
use crate::parse::{Family, Gold, ParserGraft};

pub(super) fn fit_labeller(
    base: &Base,
    parser: &ParserGraft,
    approved: &[Sentence],
    golds: &[Gold],
    labels: &[String],
    plan: (Terms, Schedule),
) -> Grafted<Classifier> {
    let mut choices = Vec::new();
    for gold in golds {
        let heads = gold.tree().unwrap_or_else(|| {
            base.parser
                .parse_grafted(parser, &gold.view, &gold.pins)
                .heads
        });
        let family = Family::new(&gold.view, &heads);
        for (dependent, word) in (1..)
            .zip(&approved[gold.origin].words)
            .filter(|(dependent, _)| heads[*dependent] != 0)
        {
            if let Some(label) = labels
                .iter()
                .position(|label| Some(label) == word.deprel.as_ref())
            {
                let mut keys = Vec::new();
                family.keys(dependent, &mut keys);
                let scores = base.labeller.scores(&keys);
                let votes = gold.view.label_votes(dependent, best(&scores));
                choices.push(Choice {
                    extra: !gold.must_hold,
                    keys,
                    base: scores,
                    votes,
                    gold: label,
                });
            }
        }
    }
    fit_classifier(labels.len(), &Vec::from_iter(&choices), plan, true)
}
