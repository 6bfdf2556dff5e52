//! Trains on each part of the treebank with a lexicon of the rest, so that some words are new.

use std::collections::{BTreeMap, BTreeSet};

use super::casing::Casing;
use super::clues::{Clues, Keys};
use super::guidelines::{Role, is_piece};
use super::inventory::commonest;
use super::lemmatizer::{Analysed, Contest, Lemmatizer, Scripts};
use super::lexicon::{Lexicon, Reading, Use};
use super::paradigm::{Analysis, Paradigm};
use super::script::Script;
use super::{Morphology, record};
use crate::corpus::{Sentence, fold};
use crate::learn::{Choice, Schedule, hash};

const FOLDS: usize = 5;
const MOST_TAGS: usize = 256;
/// For one tag.
const MOST_ANALYSES: usize = 1024;
const MOST_PRODUCTIVE_SCRIPTS: usize = 512;
/// One sentence in this many is shown without its capitals.
const LOWER_CASE_EVERY: u32 = 5;
const SCHEDULE: Schedule = Schedule {
    epochs: 8,
    margin: 2.0,
    max_step: 0.02,
    dropout: 0.15,
    seed: 0,
};

/// What the treebank says of one word.
struct Gold {
    word: u32,
    tag: u32,
    analysis: Option<Analysis>,
    lemma: Option<(Script, Casing, u32)>,
}

fn golds(sentence: &Sentence) -> Vec<Gold> {
    let is_analysed =
        (sentence.words.iter()).any(|word| word.xpos.is_some() || word.feats.is_some());
    let tokens = Clues::new(sentence).0.into_iter().skip(1);
    let words = sentence.words.iter().zip(Role::all(sentence)).zip(tokens);
    let golds = words.map(|((word, role), token)| Gold {
        word: token.word,
        tag: token.tag,
        analysis: is_analysed.then(|| Analysis {
            xpos: word.xpos.clone(),
            feats: role.strip(word),
        }),
        lemma: word
            .lemma
            .as_deref()
            .filter(|_| !is_piece(word))
            .map(|lemma| {
                let folded = fold(lemma);
                let script = Script::between(&token.spelling, &folded);
                (script, Casing::of(lemma), hash::text(&folded))
            }),
    });
    golds.collect()
}

/// The untrained paradigms, the scripts, and each word in terms of them.
fn survey(treebank: &[Sentence]) -> (Vec<Paradigm>, Scripts, Vec<Vec<Option<Use>>>) {
    let golds: Vec<_> = treebank.iter().map(golds).collect();
    let all = || golds.iter().flatten();
    let mut uses: Vec<_> = golds.iter().map(|golds| vec![None; golds.len()]).collect();
    let (mut paradigms, mut scripts) = (Vec::new(), Scripts::default());
    scripts.all.push(Script::default());
    let mut numbers = BTreeMap::new();
    numbers.insert(Script::default(), 0);
    for (tag, name) in (0..).zip(commonest(all().map(|gold| gold.tag), MOST_TAGS)) {
        let analyses = all()
            .filter(|gold| gold.tag == name)
            .flat_map(|gold| &gold.analysis);
        let analyses = commonest(analyses, MOST_ANALYSES);
        // Each script with each word that has it, once.
        let mut pairs = BTreeSet::new();
        for (gold, used) in all()
            .zip(uses.iter_mut().flatten())
            .filter(|(gold, _)| gold.tag == name)
        {
            let analysis = analyses
                .iter()
                .position(|&a| Some(a) == gold.analysis.as_ref());
            let lemma = gold.lemma.as_ref().map(|(script, casing, _)| {
                if !numbers.contains_key(script) {
                    numbers.insert(script.clone(), scripts.all.len() as u32);
                    scripts.all.push(script.clone());
                }
                pairs.insert((numbers[script], gold.word));
                (numbers[script], *casing)
            });
            *used = Some(Use {
                word: gold.word,
                reading: Reading {
                    tag,
                    analysis: analysis.map(|index| index as u16),
                    lemma,
                },
                lemma: gold.lemma.as_ref().map(|lemma| lemma.2),
            });
        }
        let repeats = pairs
            .iter()
            .zip(pairs.iter().skip(1))
            .filter(|(a, b)| a.0 == b.0);
        let repeats = repeats.map(|(pair, _)| pair.0).chain([0]);
        scripts
            .productive
            .push(commonest(repeats, MOST_PRODUCTIVE_SCRIPTS));
        paradigms.push(Paradigm::new(name, analyses.into_iter().cloned().collect()));
    }
    (paradigms, scripts, uses)
}

/// The decisions to learn from.
#[derive(Default)]
struct Examples {
    /// By tag.
    analyses: Vec<Vec<Choice>>,
    contests: Vec<Contest>,
    casings: Vec<Choice>,
    keys: Keys,
}

impl Examples {
    fn choice(&self, gold: usize) -> Choice {
        Choice {
            keys: self.keys.list.clone(),
            gold,
            ..Choice::default()
        }
    }

    fn add_lemma(&mut self, word: &Analysed, (script, casing): (u32, Casing), scripts: &Scripts) {
        let known = word.known_lemma();
        if word.casing_keys(known.map(|(_, casing)| casing), &mut self.keys) {
            self.casings.push(self.choice(casing as usize));
        }
        if known.is_some() {
            return;
        }
        let (mut candidates, mut gold) = (Vec::new(), None);
        word.candidates(scripts, &mut self.keys, &mut |candidate, keys| {
            if candidate == script {
                if gold.is_some() {
                    return;
                }
                gold = Some(candidates.len());
            }
            candidates.push(keys.to_vec());
        });
        if let Some(gold) = gold.filter(|_| candidates.len() > 1) {
            self.contests.push(Contest { candidates, gold });
        }
    }
}

pub(super) fn train(treebank: &[Sentence], seed: u64) -> Option<Morphology> {
    let words = || treebank.iter().flat_map(|sentence| &sentence.words);
    let has_lemmas = words().any(|word| word.lemma.is_some());
    let has_features = words().any(|word| word.feats.is_some());
    if !has_lemmas && !has_features && words().all(|word| word.xpos.is_none()) {
        return None;
    }
    let (mut paradigms, scripts, uses) = survey(treebank);
    let tags = paradigms.len();
    let mut examples = Examples {
        analyses: vec![Vec::new(); tags],
        ..Examples::default()
    };
    let is_entry =
        |index: usize| matches!(&treebank[index].words[..], [word] if word.head.is_none());
    // Folds are runs of sentences, so that a document's own words are new outside its fold.
    let size = treebank.len().div_ceil(FOLDS);
    for start in (0..treebank.len()).step_by(size) {
        let end = treebank.len().min(start + size);
        let is_outside = |&index: &usize| !(start..end).contains(&index) || is_entry(index);
        let rest = (0..uses.len()).filter(is_outside).map(|index| &uses[index]);
        let lexicon = &Lexicon::new(&mut rest.flatten().flatten(), tags);
        for index in (start..end).filter(|&index| !is_entry(index)) {
            let mut clues = Clues::new(&treebank[index]);
            let is_lowered = hash::pair(index as u32, 1).is_multiple_of(LOWER_CASE_EVERY);
            if is_lowered {
                clues
                    .0
                    .iter_mut()
                    .for_each(|token| token.casing = Casing::Lower);
            }
            for at in clues.order() {
                let Some(Use { word, reading, .. }) = uses[index][at - 1] else {
                    continue;
                };
                let Reading {
                    tag,
                    analysis,
                    lemma,
                } = reading;
                let (paradigm, entry) = (&paradigms[usize::from(tag)], lexicon.get(word));
                if let Some(gold) = analysis.filter(|_| !entry.unambiguous.contains(&tag)) {
                    clues.keys(at, (tag, paradigm), entry, &mut examples.keys);
                    let choice = examples.choice(gold.into());
                    examples.analyses[usize::from(tag)].push(choice);
                }
                record(&mut clues.0[at], paradigm, analysis);
                if let Some(lemma) = lemma {
                    let clues = &clues;
                    let word = Analysed {
                        clues,
                        at,
                        tag,
                        paradigm,
                        analysis,
                        lexicon,
                    };
                    examples.add_lemma(&word, lemma, &scripts);
                }
            }
        }
    }
    let schedule = Schedule { seed, ..SCHEDULE };
    for (paradigm, choices) in paradigms.iter_mut().zip(examples.analyses) {
        paradigm.train(&choices, schedule);
    }
    Some(Morphology {
        lexicon: Lexicon::new(&mut uses.iter().flatten().flatten(), tags),
        paradigms,
        lemmatizer: has_lemmas
            .then(|| Lemmatizer::train(scripts, &examples.contests, &examples.casings, schedule)),
        has_features,
    })
}
