//! The network: a BiLSTM with a tagger, a biaffine scorer of arcs (Dozat and Manning 2017) and a
//! labeller on top.

use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use wide::f32x8;

use super::are_sane;
use super::embedding::Embedding;
use super::linear::{Linear, Outputs};
use super::lstm::Lstm;
use super::vocabulary::Code;
use crate::corpus::Sentence;
use crate::features::{Encoding, Means};
use crate::learn::{Vectors, dot, normalise, splat};
use crate::sort::StableSort;

/// Sentences are run together up to this many words, which keeps the work in the cache.
const BATCH_WORDS: usize = 192;
const MOST_LAYERS: usize = 8;
/// The slope of the rectifier below zero.
const LEAK: f32 = 0.1;
/// No score is further than this below the best of its rivals.
const FLOOR: f32 = -40.0;

/// A sentence to read: each word, perhaps with the index of a tag as a hint.
pub(crate) type Input = Vec<(Code, Option<u8>)>;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Network {
    pub tags: Vec<String>,
    pub labels: Vec<String>,
    embedding: Embedding,
    /// For each tag, what its hint adds to the first layer's output.
    hints: Vec<f32>,
    /// Forward and backward. Each layer adds to the output of the one before.
    layers: Vec<[Lstm; 2]>,
    tagger: Linear,
    /// A word as a dependent and as a head: for arcs, then for labels.
    roles: Linear,
    bilinear: Linear,
    /// A bias for the head's position less the dependent's, with 0 in the middle.
    distance: Vec<f32>,
    labeller: Linear,
    #[serde(default)]
    means: Arc<Means>,
}

impl Network {
    fn width(&self) -> usize {
        self.tagger.shape().0
    }

    /// The widths of the roles for arcs and for labels.
    fn role_widths(&self) -> (usize, usize) {
        (self.bilinear.shape().0, self.labeller.shape().0 / 3)
    }

    /// Whether the parts of a stored network fit together.
    pub(crate) fn is_consistent(&self) -> bool {
        let (width, (arc, label)) = (self.width(), self.role_widths());
        let inputs = std::iter::once(self.embedding.width()).chain(std::iter::repeat(width));
        let fits = |(layer, inputs): (&[Lstm; 2], usize)| {
            layer.iter().all(|lstm| lstm.has_shape(inputs, width / 2))
        };
        self.embedding.is_consistent()
            && (1..=MOST_LAYERS).contains(&self.layers.len())
            && self.layers.iter().zip(inputs).all(fits)
            && self.tags.len() <= u8::MAX.into()
            && self.tagger.shape().1 == self.tags.len()
            && self.hints.len() == self.tags.len() * width
            && self.roles.shape() == (width, 2 * (arc + label))
            && self.bilinear.shape() == (arc, arc)
            && self.labeller.shape() == (3 * label, self.labels.len())
            && self.distance.len() % 2 == 1
            && are_sane(&self.hints)
            && are_sane(&self.distance)
            && self.means.all().all(|mean| are_sane(mean))
    }

    pub(crate) fn code(&self, form: &str) -> Code {
        self.embedding.vocabulary.code(form)
    }

    /// The words of a sentence, with no hints.
    pub(crate) fn input(&self, sentence: &Sentence) -> Input {
        let words = sentence.words.iter();
        words.map(|word| (self.code(&word.form), None)).collect()
    }

    /// Notes the mean of each kind of vector in a treebank.
    #[cfg(not(target_arch = "wasm32"))]
    pub(crate) fn find_means(&mut self, treebank: &[Sentence]) {
        let sample: Vec<_> = treebank.iter().step_by(8).collect();
        let inputs: Vec<_> = sample.iter().map(|one| self.input(one)).collect();
        self.means = Arc::new(Means::of(&sample, &self.encode(&inputs)));
    }

    /// What it makes of each sentence. Its company in the list changes nothing.
    pub(crate) fn encode(&self, inputs: &[Input]) -> Vec<Encoding> {
        let mut order: Vec<_> = (0..inputs.len()).collect();
        order.stable_sort_by(|&a, &b| inputs[b].len().cmp(&inputs[a].len()));
        let mut encodings = vec![Encoding::default(); inputs.len()];
        let (mut waiting, mut buffers) = (&order[..], Default::default());
        while let Some(&longest) = waiting.first() {
            let count = (BATCH_WORDS / (inputs[longest].len() + 1)).next_multiple_of(4);
            let batch;
            (batch, waiting) = waiting.split_at(count.clamp(1, waiting.len()));
            let sentences: Vec<_> = batch.iter().map(|&at| &inputs[at]).collect();
            let ([words, context], ranges) = self.read(&sentences, &mut buffers);
            for (&at, rows) in batch.iter().zip(ranges) {
                let words = words.slice(rows.clone());
                encodings[at] = self.score([words, context.slice(rows)], &mut buffers);
            }
        }
        encodings
    }

    /// A vector for each root and word, by itself and in its context; and the rows of each sentence.
    fn read(
        &self,
        batch: &[&Input],
        buffers: &mut [Outputs; 2],
    ) -> ([Vectors; 2], Vec<Range<usize>>) {
        let width = self.width();
        let size = batch.iter().map(|input| input.len() + 1).sum();
        let mut rows = Vectors::with_room(self.embedding.width(), size);
        let (mut vector, mut stream) = (
            vec![0.0; self.embedding.width()],
            Vec::with_capacity(size * width),
        );
        let mut words = Vectors::with_room(self.embedding.first_width(), size);
        let mut sentences = Vec::new();
        for input in batch {
            sentences.push(rows.len()..rows.len() + 1 + input.len());
            for (code, hint) in std::iter::once(&(Code::ROOT, None)).chain(*input) {
                self.embedding.write(code, &mut vector);
                rows.push(&vector);
                let first = &mut vector[..words.width()];
                normalise(first);
                words.push(first);
                match *hint {
                    Some(tag) => stream.extend(&self.hints[usize::from(tag) * width..][..width]),
                    None => stream.resize(stream.len() + width, 0.0),
                }
            }
        }
        for [forward, backward] in &self.layers {
            forward.run(&rows, (&sentences, false), &mut stream, buffers);
            backward.run(&rows, (&sentences, true), &mut stream, buffers);
            rows = Vectors::of(width, &stream);
        }
        ([words, rows], sentences)
    }

    fn score(
        &self,
        [words, context]: [Vectors; 2],
        [first, second]: &mut [Outputs; 2],
    ) -> Encoding {
        let (size, (arc, label)) = (context.len(), self.role_widths());
        self.tagger.apply(&context, first);
        let mut tags = Vec::with_capacity(size * self.tags.len());
        for word in 1..size {
            tags.extend(first.row(word));
            levelled(&mut tags[(word - 1) * self.tags.len()..]);
        }

        self.roles.apply(&context, first);
        let mut roles = [arc, arc, label, label].map(|width| Vectors::with_room(width, size));
        let (mut rectified, mut heads) =
            (vec![0.0; 2 * (arc + label)], Vec::with_capacity(size * arc));
        for word in 0..size {
            let eights = rectified.as_chunks_mut().0.iter_mut();
            for (rectified, &raw) in eights.zip(first.row(word).as_chunks().0) {
                let raw = f32x8::from(raw);
                *rectified = raw.fast_max(raw * splat(LEAK)).to_array();
            }
            let mut rest = &rectified[..];
            for role in &mut roles {
                role.push(rest.split_off(..role.width()).unwrap_or_default());
            }
            heads.extend(&rectified[arc..2 * arc]);
        }

        self.bilinear.apply(&roles[0], second);
        let reach = self.distance.len() / 2;
        let mut arcs = vec![FLOOR; size * size];
        for (dependent, row) in arcs.chunks_exact_mut(size).enumerate().skip(1) {
            for (head, vector) in heads.chunks_exact(arc).enumerate() {
                let offset = (reach + head).saturating_sub(dependent).min(2 * reach);
                row[head] = dot(second.row(dependent), vector) + self.distance[offset];
            }
            row[dependent] = f32::MIN;
            levelled(row);
        }
        let [dependents, heads, label_dependents, label_heads] = roles;
        Encoding {
            tags,
            arcs,
            words,
            context,
            arc_roles: [dependents, heads],
            label_roles: [label_dependents, label_heads],
            means: Arc::clone(&self.means),
        }
    }

    /// For each arc, as head and dependent: each label's log-probability, less that of the best.
    pub(crate) fn label_scores(
        &self,
        encoding: &Encoding,
        arcs: &[(usize, usize)],
    ) -> Vec<Vec<f32>> {
        let mut rows = Vectors::with_room(self.labeller.shape().0, arcs.len());
        for &(head, dependent) in arcs {
            rows.push(&encoding.label_vector(head, dependent));
        }
        let mut scores = Outputs::default();
        self.labeller.apply(&rows, &mut scores);
        (0..arcs.len())
            .map(|arc| levelled(scores.row(arc).to_vec()))
            .collect()
    }
}

/// Shifts scores so that the best is 0.
fn levelled<S: AsMut<[f32]>>(mut scores: S) -> S {
    let larger = |a: f32, b: f32| if b > a { b } else { a };
    let best = scores
        .as_mut()
        .iter()
        .fold(f32::MIN, |best, &score| larger(best, score));
    for score in scores.as_mut() {
        *score = larger(FLOOR, *score - best);
    }
    scores
}
