//! `scl`: structural correspondence learning over parses (Plank 2011, §5.2.2).
//!
//! An instance is a sentence's best tree. A pivot is a kind of arc (two tags and a direction), as
//! Plank's is a grammar rule. Features that name both tags would give it away, and are left out.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{analyse, bare, into_base, map_all, retrain_with, run, student};
use crate::adapt::{AdaptError, Job, Need, Spec};
use crate::corpus::Sentence;
use crate::features::Attribute::{Closed, Fine, Tag, Word};
use crate::features::Section;
use crate::learn::{Instance, Projection, hash};
use crate::model::{Base, ParserKind};
use crate::sort::StableSort;

pub(in crate::adapt) const SPEC: Spec = Spec {
    name: "scl",
    summary: "Retrains with features that tie together what predicts the same arcs in both texts",
    needs: &[Need::Unlabelled, Need::Source],
    takes: &[Need::Annotated],
    run: |job| run(job, learn),
};

/// A pivot occurs this often in all, or in a twentieth of the trees if that is less.
const PIVOT_COUNT: usize = 200;
const MOST_PIVOTS: usize = 120;

fn learn(job: &Job, text: &[Sentence]) -> Result<Base, AdaptError> {
    if job.model.parser_kind() != ParserKind::Graph {
        return Err(AdaptError::NeedsGraph(job.options.method));
    }
    let base = &*job.model.base;
    let [mut source, mut target] = [&bare(job.material.source)[..], text].map(|text| {
        let text = student::sample(text, job);
        map_all(job.executor, "parsing", &text, |one| {
            instance(base, one, job.options.raw.by_block)
        })
    });
    let pivots = pivots(&source, &target);
    source.append(&mut target);
    let projection = Projection::learn(&source, &pivots, job.options.seed, job.executor);
    drop(source);
    let model = retrain_with(job, &[], |options| {
        options.aids.projection = Some(Arc::new(projection));
    });
    model.map(into_base)
}

/// With `by_block`, a feature's type is which ends of the arc it names as words.
fn instance(base: &Base, sentence: &Sentence, by_block: bool) -> Instance {
    let (view, search) = analyse(base, sentence);
    let templates = view.templates(Section::Arc);
    let block_of = |template| {
        let tagged = |role| templates.names(template, role, &[Tag, Fine, Closed]);
        let worded = |role| u8::from(by_block && templates.names(template, role, &[Word]));
        (!(tagged(0) && tagged(1))).then(|| worded(0) + 2 * worded(1))
    };
    let blocks: Vec<_> = (0..templates.len()).map(block_of).collect();
    let (mut instance, mut keys) = (Instance::default(), Vec::new());
    for (dependent, &head) in search.heads.iter().enumerate().skip(1) {
        let tags = hash::pair(view.get(head, Tag), view.get(dependent, Tag));
        instance
            .pivots
            .push(hash::pair(tags, (head < dependent).into()));
        keys.clear();
        templates.keys(&view, &[head, dependent], (head, dependent), &mut keys);
        let kept = keys.iter().zip(&blocks);
        instance
            .features
            .extend(kept.filter_map(|(&key, &block)| Some((key, block?))));
    }
    instance
}

/// The commonest kinds of arc that both domains have.
fn pivots(source: &[Instance], target: &[Instance]) -> Vec<u32> {
    let mut counts = BTreeMap::<u32, [usize; 2]>::new();
    for (domain, instances) in [source, target].into_iter().enumerate() {
        for &pivot in instances.iter().flat_map(|instance| &instance.pivots) {
            counts.entry(pivot).or_default()[domain] += 1;
        }
    }
    let least = PIVOT_COUNT.min((source.len() + target.len()) / 20);
    let shared = counts
        .into_iter()
        .filter(|(_, [a, b])| *a.min(b) > 0 && a + b > least);
    let mut ranked: Vec<_> = shared.map(|(pivot, [a, b])| (a + b, pivot)).collect();
    ranked.stable_sort();
    ranked
        .iter()
        .rev()
        .take(MOST_PIVOTS)
        .map(|entry| entry.1)
        .collect()
}
