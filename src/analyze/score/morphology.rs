//! When lemmas and features count as right.

use crate::corpus::Word;

/// The features that the CoNLL 2018 shared task scores.
const UNIVERSAL: &str = "PronType NumType Poss Reflex Foreign Abbr Gender Animacy Number Case \
    Definite Degree VerbForm Mood Tense Aspect Voice Evident Polarity Person Polite";

pub(super) fn same_lemma(gold: &Word, system: &Word) -> bool {
    gold.lemma.is_none() || gold.lemma == system.lemma
}

pub(super) fn same_features(gold: &Word, system: &Word) -> bool {
    let covers = |a, b| universal(b).all(|feature| universal(a).any(|other| other == feature));
    gold.feats == system.feats || covers(gold, system) && covers(system, gold)
}

fn universal(word: &Word) -> impl Iterator<Item = &str> {
    let features = word.feats.iter().flat_map(|feats| feats.split('|'));
    features.filter(|feature| {
        UNIVERSAL
            .split(' ')
            .any(|name| feature.split('=').next() == Some(name))
    })
}
