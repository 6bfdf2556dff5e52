//! Tagging with a trained model.

use serde::{Deserialize, Serialize};

use super::lexicon::Lexicon;
use super::tagset::Tagset;
use crate::features::{Attribute, NOTHING, Section, View};
use crate::learn::{Classifier, best, best_except, hash};

/// A runner-up is shown to later stages when it is this close to the winner.
const CLOSE: f32 = 0.8;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Tagger {
    pub(super) tagset: Tagset,
    pub(super) lexicon: Lexicon,
    pub(super) guesser: Classifier,
    pub(super) chooser: Classifier,
}

/// The result of the first pass: for each word and tag, the best fine tag under that tag.
#[derive(Clone)]
pub(crate) struct Guesses(Vec<u16>);

impl Tagger {
    pub(crate) fn tags(&self) -> &[String] {
        &self.tagset.tags
    }

    /// The strings behind the attribute values that the tagger sets.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        let fine = self.tagset.fine.iter().map(|fine| fine.name.as_str());
        fine.chain(self.lexicon.names())
    }

    /// Whether the parts of a stored tagger fit together.
    pub(crate) fn is_consistent(&self) -> bool {
        let Tagset { tags, fine } = &self.tagset;
        (1..=fine.len()).contains(&tags.len())
            && (self.chooser.classes(), self.guesser.classes()) == (tags.len(), fine.len())
            && fine.iter().all(|fine| usize::from(fine.tag) < tags.len())
    }

    /// Whether the word at a position was seen in training.
    pub(crate) fn knows(&self, view: &View, at: usize) -> bool {
        self.lexicon.knows(view.get(at, Attribute::Word))
    }

    /// The first pass.
    pub(crate) fn guess(&self, view: &mut View) -> Guesses {
        self.lexicon.annotate(view);
        guess(&self.tagset, &self.guesser, view)
    }

    /// The features of one word in the second pass.
    pub(crate) fn keys(view: &View, at: usize, keys: &mut Vec<u32>) {
        keys.clear();
        view.templates(Section::Tag)
            .keys(view, &[at], (at, at), keys);
    }

    /// Each tag's score in the second pass.
    pub(crate) fn scores(&self, keys: &[u32]) -> Vec<f32> {
        self.chooser.scores(keys)
    }

    /// The first pass's best fine tag for the word at an index, under a tag.
    pub(crate) fn fine_tag(&self, guesses: &Guesses, index: usize, tag: usize) -> Option<&str> {
        guesses.fine_tag(&self.tagset, index, tag)
    }
}

impl Guesses {
    pub(super) fn fine_tag<'t>(
        &self,
        tagset: &'t Tagset,
        index: usize,
        tag: usize,
    ) -> Option<&'t str> {
        let fine = self.0.chunks(tagset.tags.len()).nth(index)?.get(tag)?;
        Some(&tagset.fine[usize::from(*fine)].name)
    }
}

pub(super) fn guess_keys(view: &View, at: usize, keys: &mut Vec<u32>) {
    keys.clear();
    view.templates(Section::Guess)
        .keys(view, &[at], (at, at), keys);
}

pub(super) fn guess(tagset: &Tagset, guesser: &Classifier, view: &mut View) -> Guesses {
    let count = tagset.tags.len();
    let mut guesses: Vec<u16> = Vec::with_capacity(view.len() * count);
    let mut keys = Vec::new();
    for at in 1..=view.len() {
        guess_keys(view, at, &mut keys);
        let mut scores = guesser.scores(&keys);
        guesses.extend(0..count as u16);
        let best_fine = &mut guesses[(at - 1) * count..];
        for fine in count..scores.len() {
            let tag = tagset.tag_of(fine);
            if scores[fine] > scores[tag] {
                (scores[tag], best_fine[tag]) = (scores[fine], fine as u16);
            }
        }
        let tag = best(&scores[..count]);
        let fine = &tagset.fine[usize::from(best_fine[tag])].name;
        set_tag(
            view,
            at,
            &tagset.tags[tag],
            fine,
            runner_up(&tagset.tags, &scores[..count], tag),
        );
    }
    view.derive_context();
    Guesses(guesses)
}

/// Gives each word its pinned tag, or else its best, and returns indices into `tags`. A pinned
/// tag that is not among them has no index. `fine` names a word's finer class under a tag.
pub(crate) fn choose<'p, 'f>(
    view: &mut View,
    tags: &[String],
    scores: &[Vec<f32>],
    pin: &dyn Fn(usize) -> Option<&'p str>,
    fine: &dyn Fn(usize, usize) -> Option<&'f str>,
) -> Vec<Option<usize>> {
    let mut chosen = Vec::with_capacity(view.len());
    for (index, scores) in scores.iter().enumerate() {
        let winner = best(scores);
        let name = pin(index).unwrap_or(&tags[winner]);
        let tag = if name == tags[winner] {
            Some(winner)
        } else {
            tags.iter().position(|tag| tag == name)
        };
        let fine = tag.and_then(|tag| fine(index, tag)).unwrap_or(name);
        let doubt = runner_up(tags, scores, winner).filter(|_| tag == Some(winner));
        set_tag(view, index + 1, name, fine, doubt);
        chosen.push(tag);
    }
    view.derive_context();
    chosen
}

fn runner_up<'t>(tags: &'t [String], scores: &[f32], winner: usize) -> Option<&'t str> {
    let second = best_except(scores, winner)?;
    (scores[winner] - scores[second] < CLOSE).then(|| tags[second].as_str())
}

fn set_tag(view: &mut View, at: usize, tag: &str, fine: &str, runner_up: Option<&str>) {
    view.set(at, Attribute::Tag, hash::text(tag));
    view.set(at, Attribute::Fine, hash::text(fine));
    view.set(
        at,
        Attribute::RunnerUp,
        runner_up.map_or(NOTHING, hash::text),
    );
}
