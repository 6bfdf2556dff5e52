//! Choosing the ambiguous features worth reading, and arcs that show them.

use serde::Serialize;

use super::counts::{Index, PairCount};
use super::pairs::{Pair, each_pair, tagged_view};
use crate::Model;
use crate::corpus::Sentence;
use crate::features::{Describer, Section};
use crate::sort::StableSort;

/// Features of templates with more atoms than this are too hard to read.
const MOST_ATOMS: usize = 4;
const EXAMPLES: usize = 3;

/// A pair of words in a target sentence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ExampleArc {
    /// The number of the sentence, counting from 1.
    pub sentence: usize,
    /// Its words.
    pub words: Vec<String>,
    /// Their gold tags.
    pub tags: Vec<Option<String>>,
    /// The word in the feature's role of head; 0 for the root.
    pub head: usize,
    /// The word in the role of dependent.
    pub dependent: usize,
    /// The dependent's gold head.
    pub gold_head: usize,
    /// The head that the model gives it under gold tags.
    pub model_head: usize,
}

/// A feature that marks an arc more or less often in the target than in the source.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AmbiguousFeature {
    /// The feature in plain words.
    pub description: String,
    /// Its count in the model's training text.
    pub source: PairCount,
    /// Its count in the whole control.
    pub control: PairCount,
    /// Its count in the target.
    pub target: PairCount,
    /// Positive if it marks an arc more often in the target.
    pub z: f64,
    /// Pairs that go the target's way: arcs if `z` is positive, and else pairs that are no arc.
    /// Those that the model gets wrong come first.
    pub examples: Vec<ExampleArc>,
}

/// A feature that has failed the z-test.
pub(super) struct Suspect {
    pub key: u32,
    pub source: PairCount,
    pub control: PairCount,
    pub target: PairCount,
    pub z: f64,
}

impl Suspect {
    /// The arcs that the source's rate would misjudge, weighted by how far off it is.
    fn weight(&self) -> f64 {
        let gap = self.target.rate() - self.source.rate();
        f64::from(self.target.pairs) * gap * gap
    }
}

/// A pair that has a suspect feature and goes the target's way.
#[derive(Clone, Copy)]
struct Sighting {
    sentence: usize,
    pair: Pair,
    template: usize,
}

/// Up to `most` of the suspects. One that mostly concerns the same words as a weightier one would
/// tell the same story, and is left out.
pub(super) fn illustrate(
    model: &Model,
    mut suspects: Vec<Suspect>,
    target: &[Sentence],
    parses: &[Vec<usize>],
    most: usize,
) -> Vec<AmbiguousFeature> {
    suspects.stable_sort_by(|a, b| b.weight().total_cmp(&a.weight()));
    let mut told: Vec<_> = parses.iter().map(|tree| vec![false; tree.len()]).collect();
    let mut features = Vec::new();
    for (suspect, seen) in suspects.iter().zip(sightings(model, &suspects, target)) {
        if features.len() == most {
            break;
        }
        let is_told = |at: &&Sighting| told[at.sentence][at.pair.dependent];
        if 2 * seen.iter().filter(is_told).count() >= seen.len() {
            continue;
        }
        for at in &seen {
            told[at.sentence][at.pair.dependent] = true;
        }
        features.push(AmbiguousFeature {
            description: describe(model, &target[seen[0].sentence], seen[0]),
            source: suspect.source,
            control: suspect.control,
            target: suspect.target,
            z: suspect.z,
            examples: examples(seen, target, parses),
        });
    }
    features
}

/// For each suspect, its sightings; none if it is hard to read.
fn sightings(model: &Model, suspects: &[Suspect], target: &[Sentence]) -> Vec<Vec<Sighting>> {
    let index: Index = suspects
        .iter()
        .map(|suspect| suspect.key)
        .zip(0..)
        .collect();
    let mut all = vec![Vec::new(); suspects.len()];
    for (number, sentence) in target.iter().enumerate() {
        let view = tagged_view(model, sentence);
        let mut readable: Vec<_> = view.plain_arc_templates().into_iter().enumerate().collect();
        readable.retain(|at| view.templates(Section::Arc).is_readable(at.1, MOST_ATOMS));
        each_pair(sentence, &view, &mut |pair, keys| {
            for &(key, template) in &readable {
                let place = index.get(&keys[key]).map(|&place| place as usize);
                if let Some(place) = place.filter(|&at| (suspects[at].z > 0.0) == pair.is_arc) {
                    all[place].push(Sighting {
                        sentence: number,
                        pair,
                        template,
                    });
                }
            }
        });
    }
    all
}

fn describe(model: &Model, sentence: &Sentence, at: Sighting) -> String {
    let view = tagged_view(model, sentence);
    let own = sentence.words.iter().filter_map(|word| word.upos.as_ref());
    let tags = own.chain(model.tags()).map(String::as_str);
    let (head, dependent) = (at.pair.head, at.pair.dependent);
    Describer::new(&view, sentence, tags).describe(
        Section::Arc,
        at.template,
        &[head, dependent],
        (head, dependent),
    )
}

/// The model's mistakes before its successes, short sentences first, and no pair of words twice.
fn examples(seen: Vec<Sighting>, target: &[Sentence], parses: &[Vec<usize>]) -> Vec<ExampleArc> {
    let mut ranked = seen;
    ranked.stable_sort_by_key(|at| {
        let is_drawn = parses[at.sentence][at.pair.dependent] == at.pair.head;
        (is_drawn == at.pair.is_arc, parses[at.sentence].len())
    });
    let mut examples: Vec<ExampleArc> = Vec::new();
    for Sighting { sentence, pair, .. } in ranked {
        let words = &target[sentence].words;
        let dependent = &words[pair.dependent - 1];
        let repeats = |old: &ExampleArc| {
            let head = pair.head.checked_sub(1).map(|at| &words[at].form);
            old.sentence == sentence + 1
                || old.words[old.dependent - 1] == dependent.form
                    && old.head.checked_sub(1).map(|at| &old.words[at]) == head
        };
        if examples.len() < EXAMPLES && !examples.iter().any(repeats) {
            examples.push(ExampleArc {
                sentence: sentence + 1,
                words: words.iter().map(|word| word.form.clone()).collect(),
                tags: words.iter().map(|word| word.upos.clone()).collect(),
                head: pair.head,
                dependent: pair.dependent,
                gold_head: dependent.head.unwrap_or(0),
                model_head: parses[sentence][pair.dependent],
            });
        }
    }
    examples
}
