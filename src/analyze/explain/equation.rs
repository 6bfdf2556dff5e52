//! Eq. 2 at work on one word: where a graft trusted its base, and where it overruled it.

use serde::Serialize;

use crate::Model;
use crate::corpus::Sentence;
use crate::features::View;
use crate::learn::{Choice, Split, Vector, Weights, best_except, dot};
use crate::model::{Graft, heads_of};
use crate::parse::{Attribution, Part, PartFeatures, Pins, Search};
use crate::sort::StableSort;

const TEACHERS: usize = 3;
/// Teachers are sought among this many approved sentences.
const MOST_SENTENCES: usize = 400;
/// A teacher has at least this share of what was learned in favour of a choice.
const LEAST_SHARE: f32 = 0.25;

/// A score by the terms of Eq. 2 in Yu, Zhao and Bai (2013).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ScoreTerms {
    /// The base model's own score.
    pub base: f32,
    /// λ: what the new text taught.
    pub target: f32,
    /// μ: for agreeing with the base.
    pub guide: f32,
    /// φ if the base makes this choice too, θ if not.
    pub reliance: f32,
    /// Whether the base makes this choice too. For an arc, it is given the graft's tags.
    pub agrees: bool,
}

impl ScoreTerms {
    fn of([base, target, guide, reliance]: Split, agrees: bool) -> Self {
        Self {
            base,
            target,
            guide,
            reliance,
            agrees,
        }
    }

    /// The score.
    pub fn total(&self) -> f32 {
        self.base + self.target + self.guide + self.reliance
    }
}

/// An approved word that shares the features on which a choice gained most.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Teacher {
    /// The approved sentence.
    pub sentence: Sentence,
    /// The word's number.
    pub word: usize,
}

/// A choice of a graft, beside its rival.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Decision {
    /// The score of the choice. For an arc, that of the parts which the rival's tree lacks.
    pub chosen: ScoreTerms,
    /// The same for the rival.
    pub rival: ScoreTerms,
    /// Strongest first.
    pub teachers: Vec<Teacher>,
}

/// What a graft did to a sentence, and how it weighed one word.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Equation {
    /// The base model's own parse. Wherever the adapted one differs, the base was overruled.
    pub base: Sentence,
    /// The word's head by the base model, once that is given the graft's tags.
    pub retagged_head: usize,
    /// The word's arc; `None` if it has no rival.
    pub arc: Option<Decision>,
    /// The word's tag; `None` if that was given.
    pub tag: Option<Decision>,
    /// The rival tag: the base's if that was overruled, or else the next best.
    pub rival_tag: Option<String>,
    /// The share of the graft's weights that is withheld, since the sentence is unlike the
    /// approved ones. The terms allow for it.
    pub discount: f32,
}

/// An adapted model at work on a sentence.
pub(super) struct Account<'a> {
    pub model: &'a Model,
    pub graft: &'a Graft,
    /// With only the tags that were given.
    pub question: &'a Sentence,
    pub parsed: &'a Sentence,
    pub view: &'a View<'a>,
    pub attribution: &'a Attribution<'a>,
    pub word: usize,
}

impl Account<'_> {
    /// `base` is the base model's parse, and `trees` are the chosen one and its rival.
    pub(super) fn equation(&self, base: Sentence, trees: Option<[&Search; 2]>) -> Equation {
        let retagged = self.model.base.parser.parse(self.view, &Pins::default());
        let retagged_head = retagged.heads[self.word];
        let (rival_tag, tag) = self.tag(&base).unzip();
        Equation {
            arc: trees.map(|trees| self.arc(trees, retagged_head)),
            base,
            retagged_head,
            tag,
            rival_tag,
            discount: self.view.discount,
        }
    }

    fn arc(&self, trees: [&Search; 2], base_head: usize) -> Decision {
        let parts = trees.map(Search::best_parts);
        let mut features = PartFeatures::new(self.view);
        let [chosen, rival] = [0, 1].map(|side| {
            let [of_base, of_graft] = self.attribution.crossing(&trees[side].heads);
            let mut sums = [of_base, of_graft, 0.0, 0.0];
            for &part in parts[side]
                .iter()
                .filter(|part| !parts[1 - side].contains(part))
            {
                let split = self.attribution.split(part, features.keys(part));
                (0..sums.len()).for_each(|term| sums[term] += split[term]);
            }
            let agrees = trees[side].heads[self.word] == base_head;
            ScoreTerms::of(
                sums.map(|sum| sum * self.model.inverse_temperature()),
                agrees,
            )
        });
        let arc = |heads: &[usize], dependent| Part::Arc {
            head: heads[dependent],
            dependent,
        };
        let own = arc(&trees[0].heads, self.word);
        let weights = &self.graft.parser.weights;
        let learned = |key: u32| {
            let reliance = weights.sources.first();
            weights.own.sum(&[key]) + reliance.map_or(0.0, |of| of.side(chosen.agrees).sum(&[key]))
        };
        let gains = Gains::new(features.keys(own), &learned, self.attribution.bilinear(own));
        let ends = [(0, self.word), (1, trees[0].heads[self.word])];
        let vectors = ends.map(|(role, position)| self.view.arc_direction(role, position));
        let teachers = self.teachers(&|sentence| {
            let (view, heads) = (self.model.tag(&mut sentence.clone()), heads_of(sentence));
            let mut features = PartFeatures::new(&view);
            let share = |word: usize| {
                let likeness = dot(&vectors[0], &view.arc_direction(0, word))
                    * dot(&vectors[1], &view.arc_direction(1, heads[word])).max(0.0);
                let is_known = sentence.words[word - 1].head.is_some();
                f32::from(is_known) * gains.share(features.keys(arc(&heads, word)), likeness)
            };
            (1..heads.len()).map(share).collect()
        });
        Decision {
            chosen,
            rival,
            teachers,
        }
    }

    fn tag(&self, base: &Sentence) -> Option<(String, Decision)> {
        let (tags, index) = (self.model.tags(), self.word - 1);
        let class = |sentence: &Sentence| {
            let name = sentence.words[index].upos.as_ref();
            tags.iter().position(|tag| Some(tag) == name)
        };
        let own = class(self.parsed)?;
        let next = best_except(&self.view.tag_scores[index], own)?;
        let other = class(base).filter(|&other| other != own).unwrap_or(next);
        let choice = self.model.tag_choices(self.question).swap_remove(index);
        let split = |choice: &Choice, class| self.graft.tagger.split(tags.len(), choice, class);
        let [chosen, rival] = [own, other]
            .map(|class| ScoreTerms::of(split(&choice, class), choice.votes[0] == Some(class)));
        let learned = |keys: Vec<u32>, vector: Vector| {
            let votes = choice.votes.clone();
            let part = Choice {
                keys,
                vector,
                votes,
                ..Choice::default()
            };
            let [_, target, _, reliance] = split(&part, own);
            target + reliance
        };
        let of_vector = learned(Vec::new(), choice.vector.clone());
        let gains = Gains::new(
            &choice.keys,
            &|key| learned(vec![key], Vector::default()),
            of_vector,
        );
        let teachers = self.teachers(&|sentence| {
            let mut bare = sentence.clone();
            bare.clear_annotation();
            let share = |(other, word): (Choice, &crate::corpus::Word)| {
                let has_tag = word.upos.as_ref() == Some(&tags[own]);
                f32::from(has_tag)
                    * gains.share(&other.keys, dot(&choice.vector(), &other.vector()))
            };
            let choices = self.model.tag_choices(&bare).into_iter();
            choices.zip(&sentence.words).map(share).collect()
        });
        let decision = Decision {
            chosen,
            rival,
            teachers,
        };
        Some((tags[other].clone(), decision))
    }

    /// The approved words with the largest `shares`, one a sentence.
    fn teachers(&self, shares: &dyn Fn(&Sentence) -> Vec<f32>) -> Vec<Teacher> {
        let approved = &self.graft.approved;
        let mut found = Vec::new();
        for sentence in approved
            .iter()
            .step_by(approved.len().div_ceil(MOST_SENTENCES).max(1))
        {
            let shares = shares(sentence);
            let index = crate::learn::best(&shares);
            if let Some(&share) = shares.get(index).filter(|&&share| share >= LEAST_SHARE) {
                found.push((share, sentence, index + 1));
            }
        }
        found.stable_sort_by(|a, b| b.0.total_cmp(&a.0));
        let teacher = |&(_, sentence, word): &(f32, &Sentence, usize)| Teacher {
            sentence: sentence.clone(),
            word,
        };
        found.iter().take(TEACHERS).map(teacher).collect()
    }
}

/// What a graft has learned in favour of one choice.
struct Gains {
    by_key: Vec<(u32, f32)>,
    by_vector: f32,
}

impl Gains {
    fn new(keys: &[u32], weight: &dyn Fn(u32) -> f32, by_vector: f32) -> Self {
        Self {
            by_key: keys
                .iter()
                .map(|&key| (key, weight(key).max(0.0)))
                .collect(),
            by_vector: by_vector.max(0.0),
        }
    }

    /// The share of it that another choice has too, by its keys and the likeness of its vector.
    fn share(&self, keys: &[u32], likeness: f32) -> f32 {
        let (mut shared, mut all) = (self.by_vector * likeness.max(0.0), self.by_vector);
        for (key, gain) in &self.by_key {
            shared += gain * f32::from(keys.contains(key));
            all += gain;
        }
        shared / all.max(0.01)
    }
}
