//! Chooses a word's edit script and its lemma's capitals.

use serde::{Deserialize, Serialize};

use super::casing::Casing;
use super::clues::{Clues, Keys, Token, suffixes};
use super::lexicon::{Lexicon, Reading};
use super::paradigm::Paradigm;
use super::script::Script;
use crate::learn::{
    Choice, ClassWeights, Classifier, Schedule, Table, TableLearner, Trainable, Weights, best,
    best_except, hash, random, step_size, train_classifier, train_online,
};

const SLOTS: std::ops::RangeInclusive<usize> = 1 << 8..=1 << 17;
const LEVELS: u8 = 15;
const SMALLEST_WEIGHT: f32 = 0.03;

/// The scripts of a treebank.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Scripts {
    /// The first changes nothing.
    pub all: Vec<Script>,
    /// For each tag, those that several words have, which a new word may have too.
    pub productive: Vec<Vec<u32>>,
}

/// A word whose analysis has been chosen.
pub(super) struct Analysed<'a> {
    pub clues: &'a Clues,
    pub at: usize,
    pub tag: u16,
    pub paradigm: &'a Paradigm,
    pub analysis: Option<u16>,
    pub lexicon: &'a Lexicon,
}

impl Analysed<'_> {
    fn token(&self) -> &Token {
        &self.clues.0[self.at]
    }

    /// The lemma that the word had under this tag, with the most similar analysis.
    pub(super) fn known_lemma(&self) -> Option<(u32, Casing)> {
        let cell = |analysis: Option<u16>| self.paradigm.cells.get(usize::from(analysis?));
        let distance = |reading: &&Reading| match (cell(reading.analysis), cell(self.analysis)) {
            _ if reading.analysis == self.analysis => 0,
            (Some(known), Some(chosen)) => known.distance(chosen),
            _ => usize::MAX,
        };
        let readings = self.lexicon.get(self.token().word).under(self.tag);
        readings
            .filter(|reading| reading.lemma.is_some())
            .min_by_key(distance)?
            .lemma
    }

    /// Each script that fits the word, with the keys of its features.
    pub(super) fn candidates(
        &self,
        scripts: &Scripts,
        keys: &mut Keys,
        take: &mut dyn FnMut(u32, &[u32]),
    ) {
        let (token, tag) = (self.token(), u32::from(self.tag));
        let entry = self.lexicon.get(token.word);
        let elsewhere = || {
            entry
                .readings
                .iter()
                .filter_map(|reading| Some(reading.lemma?.0))
        };
        let productive = &scripts.productive[usize::from(self.tag)];
        let borrowed = elsewhere().filter(|script| !productive.contains(script));
        let endings: [u32; 5] = suffixes(&token.spelling);
        let mut lemma = String::new();
        for script in productive.iter().copied().chain(borrowed) {
            let Some(stem) = scripts.all[script as usize].apply(&token.spelling, &mut lemma) else {
                continue;
            };
            let found = self.lexicon.get(hash::text(&lemma));
            let familiarity = match &found.lemma_of {
                tags if tags.contains(&self.tag) => 3,
                tags if !tags.is_empty() => 2,
                _ => u32::from(!found.readings.is_empty()),
            };
            let (changes, length) = (script.min(1), stem.chars().take(6).count() as u32);
            keys.clear();
            keys.add([script, tag]);
            keys.add([script, token.analysis]);
            keys.add([script, length]);
            keys.add([changes, token.analysis]);
            keys.add([changes, tag, token.casing as u32]);
            keys.add([familiarity]);
            keys.add([familiarity, changes, tag]);
            keys.add([familiarity, changes, length]);
            keys.add([
                u32::from(elsewhere().any(|other| other == script)),
                changes,
                tag,
            ]);
            for ending in endings {
                keys.add([script, tag, ending]);
            }
            for ending in suffixes::<4>(&lemma) {
                keys.add([tag, ending]);
            }
            take(script, &keys.list);
        }
    }

    /// Sets the features that choose the lemma's capitals, unless it can have none.
    pub(super) fn casing_keys(&self, known: Option<Casing>, keys: &mut Keys) -> bool {
        let is_open = self.token().casing != Casing::Lower || known != Some(Casing::Lower);
        if is_open {
            let usual = known.map_or(0, |casing| casing as u32 + 1);
            self.clues.casing_keys(self.at, usual, self.lexicon, keys);
        }
        is_open
    }
}

/// The scripts that fit a word of the treebank, as the keys of each one's features.
pub(super) struct Contest {
    pub candidates: Vec<Vec<u32>>,
    pub gold: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Lemmatizer {
    scripts: Scripts,
    /// Ranks the scripts for a word that is new under its tag.
    ranker: Table,
    casing: Classifier,
}

impl Lemmatizer {
    pub(super) fn train(
        scripts: Scripts,
        contests: &[Contest],
        casings: &[Choice],
        schedule: Schedule,
    ) -> Self {
        let mut ranker = TableLearner::new(contests.len().clamp(*SLOTS.start(), *SLOTS.end()));
        let mut random = random(schedule.seed);
        let time = train_online(
            contests.len(),
            schedule.epochs,
            &mut random,
            &mut |turn, _| {
                let Contest { candidates, gold } = &contests[turn.index];
                let scores: Vec<_> = candidates.iter().map(|keys| ranker.sum(keys)).collect();
                let Some(rival) = best_except(&scores, *gold) else {
                    return;
                };
                let loss = schedule.margin - (scores[*gold] - scores[rival]);
                let length = 2.0 * candidates[rival].len() as f32;
                let step = step_size(loss, length, schedule.max_step);
                let pairs = candidates[*gold].iter().zip(&candidates[rival]);
                for (&right, &wrong) in pairs.filter(|(right, wrong)| step > 0.0 && right != wrong)
                {
                    ranker.add(right, step, turn.time + 1.0);
                    ranker.add(wrong, -step, turn.time + 1.0);
                }
            },
        );
        ranker.average(time);
        let casings: Vec<_> = casings.iter().collect();
        Self {
            scripts,
            ranker: ranker.freeze(LEVELS),
            casing: train_classifier(Casing::ALL.len(), &casings, schedule, SMALLEST_WEIGHT),
        }
    }

    /// The script and the capitals that make the lemma of `word`.
    pub(super) fn choose(&self, word: &Analysed, keys: &mut Keys) -> (u32, Casing) {
        let known = word.known_lemma();
        let script = known.map_or_else(|| self.guess(word, keys), |(script, _)| script);
        let mut scores = [0.0; Casing::ALL.len()];
        if word.casing_keys(known.map(|(_, casing)| casing), keys) {
            self.casing.add_scores(&keys.list, &mut scores);
        }
        (script, Casing::ALL[best(&scores)])
    }

    /// Carries out a choice for the word `form`, which is `spelling` in lower case.
    pub(super) fn spell(
        &self,
        (script, casing): (u32, Casing),
        spelling: String,
        form: &str,
    ) -> String {
        let mut edited = String::new();
        let script = self
            .scripts
            .all
            .get(script as usize)
            .filter(|_| script != 0);
        let lemma = match script.and_then(|script| script.apply(&spelling, &mut edited)) {
            Some(_) if edited.trim().len() == edited.len() => edited,
            _ => spelling,
        };
        casing.apply(lemma, form)
    }

    fn guess(&self, word: &Analysed, keys: &mut Keys) -> u32 {
        let mut top = (0, f32::NEG_INFINITY);
        word.candidates(&self.scripts, keys, &mut |script, keys| {
            let score = self.ranker.sum(keys);
            if score > top.1 {
                top = (script, score);
            }
        });
        top.0
    }

    /// Whether it has a list for each of `tags`, and every script that is named anywhere.
    pub(super) fn is_consistent(&self, tags: usize, lexicon: &Lexicon) -> bool {
        let Scripts { all, productive } = &self.scripts;
        let known = lexicon
            .readings()
            .filter_map(|reading| Some(reading.lemma?.0));
        let mut named = productive.iter().flatten().copied().chain(known);
        productive.len() == tags && named.all(|script| (script as usize) < all.len())
    }
}
