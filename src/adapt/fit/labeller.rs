//! The labeller's graft.

use super::{Recipe, fit_classifier};
use crate::corpus::{Sentence, Word};
use crate::learn::{Choice, Classifier, Grafted};
use crate::model::Base;
use crate::parse::{Family, Gold, ParserGraft};

pub(super) fn fit_labeller(
    base: &Base,
    parser: &ParserGraft,
    approved: &[Sentence],
    golds: Vec<Gold>,
    labels: &[String],
    recipe: &Recipe,
) -> Grafted<Classifier> {
    let mut choices = Vec::new();
    for gold in golds {
        let heads = gold.tree().unwrap_or_else(|| {
            base.parser
                .parse_grafted(parser, &gold.view, &gold.pins)
                .heads
        });
        let known = |(dependent, word): (usize, &Word)| {
            let label = labels
                .iter()
                .position(|label| Some(label) == word.deprel.as_ref())?;
            (heads[dependent] != 0).then_some((dependent, label))
        };
        let words = (1..).zip(&approved[gold.origin].words);
        let (words, rights): (Vec<_>, Vec<_>) = words.filter_map(known).unzip();
        let family = Family::new(&gold.view, &heads);
        for (choice, label) in base.label_choices(&family, &words).into_iter().zip(rights) {
            choices.push(Choice {
                extra: !gold.must_hold,
                gold: label,
                ..choice.rounded()
            });
        }
    }
    fit_classifier(
        labels.len(),
        &Vec::from_iter(&choices),
        recipe.labeller,
        Some(recipe.parser.patience),
    )
}
