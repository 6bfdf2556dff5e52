//! `bootstrap`: the tagger pools the uses of each word in the raw text, and the parser then learns
//! from the arcs that it is sure of. It needs nothing but the base model.

use super::{finish, run, student};
use crate::adapt::{AdaptError, Job, Need, Spec};
use crate::corpus::Sentence;
use crate::model::{AnyScorer, Base};

pub(in crate::adapt) const SPEC: Spec = Spec {
    name: "bootstrap",
    summary: "Learns the raw text's words, then its own surest tags and arcs",
    needs: &[Need::Unlabelled],
    takes: &[Need::Annotated],
    run: |job| match has_evidence(job.material.unlabelled) {
        true => run(job, learn),
        false => finish(job, Base::clone(&job.model.base), 0),
    },
};

/// How much evidence is asked for.
struct Caution {
    /// The uses that an unknown word needs to get a class.
    fewest_uses: usize,
    /// The probability that an arc needs to be learned.
    sure: f32,
}

/// In repetitive text the sure cases outvote the others, so only they are learned.
const REPETITIVE: Caution = Caution {
    fewest_uses: 3,
    sure: 0.8,
};
/// In varied text the sure arcs are mostly the short ones, and they alone would bias the parser.
const VARIED: Caution = Caution {
    fewest_uses: 1,
    sure: 0.3,
};

/// A varied text with fewer words has too few uses of each to pool, and learning from it loses as
/// often as it gains.
const FEWEST_VARIED_WORDS: usize = 30_000;

/// Whether there is anything to learn. A text with no words is refused later.
fn has_evidence(text: &[Sentence]) -> bool {
    let words: usize = text.iter().map(|sentence| sentence.words.len()).sum();
    !(1..FEWEST_VARIED_WORDS).contains(&words) || student::is_repetitive(text)
}

fn learn(job: &Job, text: &[Sentence]) -> Result<Base, AdaptError> {
    let mut base = Base::clone(&job.model.base);
    let sample = student::sample(text, job);
    let is_repetitive = student::is_repetitive(text);
    let caution = if is_repetitive { REPETITIVE } else { VARIED };
    if let AnyScorer::Linear(linear) = &mut base.scorer {
        if is_repetitive {
            (linear.tagger).teach_itself(&base.templates, &sample, job.options.seed, job.executor);
        }
        (linear.tagger).induce_classes(&base.templates, text, caution.fewest_uses, job.executor);
    }
    student::teach_itself(&mut base, &sample, caution.sure, job);
    Ok(base)
}
