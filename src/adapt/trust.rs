//! What a graft has learned about when to rely on the base parser.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::corpus::Sentence;
use crate::features::{Describer, Section};
use crate::learn::Weights;
use crate::model::Model;
use crate::parse::{Part, PartFeatures, Pins};
use crate::sort::StableSort;

/// Features of templates with more atoms than this are too hard to read.
const MOST_ATOMS: usize = 4;
/// Of more approved words than this, an even sample of about so many is looked at.
const MOST_WORDS: usize = 6000;

/// A feature of the arcs that the base parser draws in the approved sentences.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TrustedFeature {
    /// The feature in plain words.
    pub description: String,
    /// What the graft adds to a base arc with this feature: λ + φ.
    pub weight: f32,
    /// How many of those arcs the user kept.
    pub agreed: usize,
    /// How many of the base parser's arcs have it.
    pub seen: usize,
    /// One of them: an arc that the user changed if the weight is negative, and otherwise kept.
    pub example: TrustExample,
}

/// An arc that the base parser draws in an approved sentence.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TrustExample {
    /// The sentence, as it was approved.
    pub sentence: Sentence,
    /// The number of the arc's dependent.
    pub word: usize,
    /// The base parser's head for it.
    pub head: usize,
}

/// The features on which an adapted model trusts its base least and most, strongest first.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trust {
    /// Features that count against an arc of the base parser.
    pub least: Vec<TrustedFeature>,
    /// Features that count for one.
    pub most: Vec<TrustedFeature>,
}

/// One of the base parser's arcs.
#[derive(Clone, Copy, PartialEq)]
struct Sighting {
    sentence: usize,
    head: usize,
    dependent: usize,
    kept: bool,
}

struct Candidate {
    template: usize,
    weight: f32,
    arcs: Vec<Sighting>,
}

impl Candidate {
    fn agreed(&self) -> usize {
        self.arcs.iter().filter(|arc| arc.kept).count()
    }

    /// An arc that bears the weight out, in the shortest sentence that has one.
    fn example(&self, approved: &[&Sentence]) -> TrustExample {
        let worth = |arc: &&Sighting| {
            let contradicts = arc.kept != (self.weight > 0.0);
            (contradicts, approved[arc.sentence].words.len())
        };
        let arc = self.arcs.iter().min_by_key(worth).unwrap_or(&self.arcs[0]);
        TrustExample {
            sentence: approved[arc.sentence].clone(),
            word: arc.dependent,
            head: arc.head,
        }
    }
}

/// Up to `count` features of each kind; none for a model that is not adapted. Beyond 6,000
/// approved words, the counts are of a sample.
pub fn trust(model: &Model, count: usize) -> Trust {
    let Some(graft) = &model.graft else {
        return Trust::default();
    };
    let (model, weights) = (model.without_lookup(), &graft.parser.weights);
    let words: usize = graft.approved.iter().map(|one| one.words.len()).sum();
    let step = words.div_ceil(MOST_WORDS).max(1);
    let sample: Vec<_> = graft.approved.iter().step_by(step).collect();
    let views: Vec<_> = sample
        .iter()
        .map(|&sentence| model.tag(&mut sentence.clone()))
        .collect();
    let mut candidates = BTreeMap::new();
    for (sentence, (view, approved)) in views.iter().zip(&sample).enumerate() {
        let heads = model.base.parser.parse(view, &Pins::default()).heads;
        let (templates, mut features) = (view.templates(Section::Arc), PartFeatures::new(view));
        for (dependent, word) in (1..)
            .zip(&approved.words)
            .filter(|(_, word)| word.head.is_some())
        {
            let head = heads[dependent];
            let keys = features
                .keys(Part::Arc { head, dependent })
                .iter()
                .take(templates.len());
            for (template, &key) in keys
                .enumerate()
                .filter(|(template, _)| templates.is_readable(*template, MOST_ATOMS))
            {
                let weight = weights.own.sum(&[key])
                    + weights
                        .sources
                        .first()
                        .map_or(0.0, |source| source.agree.sum(&[key]));
                let candidate = candidates.entry(key).or_insert(Candidate {
                    template,
                    weight,
                    arcs: Vec::new(),
                });
                candidate.arcs.push(Sighting {
                    sentence,
                    head,
                    dependent,
                    kept: word.head == Some(head),
                });
            }
        }
    }
    let describe = |candidate: &Candidate| {
        let Sighting {
            sentence,
            head,
            dependent,
            ..
        } = candidate.arcs[0];
        let describer = Describer::new(
            &views[sentence],
            sample[sentence],
            model
                .base
                .scorer
                .names()
                .into_iter()
                .chain(graft.tags.iter().map(String::as_str)),
        );
        TrustedFeature {
            description: describer.describe(
                Section::Arc,
                candidate.template,
                &[head, dependent],
                (head, dependent),
            ),
            weight: candidate.weight,
            agreed: candidate.agreed(),
            seen: candidate.arcs.len(),
            example: candidate.example(&sample),
        }
    };
    let side = |sign: f32| {
        strongest(candidates.values(), sign, count)
            .into_iter()
            .map(describe)
            .collect()
    };
    Trust {
        least: side(-1.0),
        most: side(1.0),
    }
}

/// The features whose weight has the given sign and whose record bears it out, ranked by both.
/// One that mostly covers the same arcs as a stronger one would repeat it, and is left out.
fn strongest<'a>(
    candidates: impl Iterator<Item = &'a Candidate>,
    sign: f32,
    count: usize,
) -> Vec<&'a Candidate> {
    let record = |candidate: &Candidate| {
        let (kept, changed) = (
            candidate.agreed() as f32,
            (candidate.arcs.len() - candidate.agreed()) as f32,
        );
        // Most arcs are kept, so keeping them is weaker evidence.
        if sign < 0.0 {
            changed - kept + 0.5
        } else {
            kept - 9.0 * changed
        }
    };
    let strength = |candidate: &Candidate| sign * candidate.weight * record(candidate).sqrt();
    let mut ranked: Vec<_> = candidates
        .filter(|candidate| record(candidate) > 0.0 && strength(candidate) > 0.0)
        .collect();
    ranked.stable_sort_by(|a, b| strength(b).total_cmp(&strength(a)));
    let mut chosen: Vec<&Candidate> = Vec::new();
    for candidate in ranked {
        if chosen.len() == count {
            break;
        }
        let covered = candidate
            .arcs
            .iter()
            .filter(|arc| chosen.iter().any(|other| other.arcs.contains(arc)));
        if 2 * covered.count() <= candidate.arcs.len() {
            chosen.push(candidate);
        }
    }
    chosen
}
