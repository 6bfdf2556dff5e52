//! The side of a workspace that needs a model: refitting it, and parsing with it.

use rustc_hash::FxHashMap;

use super::exam::Exam;
use super::item::{Item, ItemId};
use super::packed::hash;
use super::pins::has_gaps;
use super::queue::Parsed;
use super::select::Items;
use super::{Proposal, Workspace};
use crate::Model;
use crate::adapt::{AdaptError, Method, Options, adapt};
use crate::corpus::Sentence;

/// Keeps a model in step with a workspace's approved sentences.
///
/// Every model is refitted from the base, so it depends only on what is approved now.
pub struct Coach {
    /// The model that the curve compares with: `base`, but for anything learned from raw text.
    pub(super) original: Model,
    pub(super) base: Fit,
    options: Options,
    pub(super) current: Fit,
    /// The model before the last refit that changed anything.
    pub(super) previous: Fit,
    /// The last model that was fitted, perhaps only for a rehearsal or a gap in the curve.
    pub(super) interim: Fit,
    pub(super) exam: Exam,
}

/// A model, and what it was fitted to.
pub(super) struct Fit {
    /// Stands for the base model and the training sentences.
    pub fingerprint: u64,
    pub learned: usize,
    pub model: Model,
    /// Its parses of the pool, by the fingerprint of the sentence.
    parses: FxHashMap<u64, Parsed>,
}

impl Fit {
    fn new(fingerprint: u64, learned: usize, model: Model) -> Self {
        Self {
            fingerprint,
            learned,
            model,
            parses: FxHashMap::default(),
        }
    }

    /// Parses `pool` around its pins, and forgets any other sentences.
    pub fn parse(&mut self, pool: &Items) -> Vec<&Parsed> {
        let keys: Vec<u64> = pool.iter().map(|(_, item)| item.fingerprint(0)).collect();
        let mut known = std::mem::take(&mut self.parses);
        for (key, (_, item)) in keys.iter().zip(pool) {
            self.parses.entry(*key).or_insert_with(|| {
                known.remove(key).unwrap_or_else(|| {
                    let mut sentence = item.claims();
                    let confidence = self.model.complete_with_confidence(&mut sentence);
                    Parsed {
                        sentence,
                        confidence,
                    }
                })
            });
        }
        keys.iter().map(|key| &self.parses[key]).collect()
    }
}

impl Coach {
    /// A coach that starts from `model`, without any graft that it has.
    pub fn new(model: &Model) -> Self {
        let base = model.base();
        let options = Options::default();
        let fingerprint = identity(&base, &options);
        let unfitted = || Fit::new(fingerprint, 0, base.clone());
        Self {
            original: base.clone(),
            base: unfitted(),
            current: unfitted(),
            previous: unfitted(),
            interim: unfitted(),
            exam: Exam::default(),
            options,
        }
    }

    /// From the next [`learn`](Self::learn) on, grafts onto `stock`, which is the base model after
    /// it has learned from raw text. `None` goes back to the base model itself.
    pub fn set_stock(&mut self, stock: Option<&Model>) {
        let model = stock.unwrap_or(&self.original).base();
        self.base = Fit::new(identity(&model, &self.options), 0, model);
    }

    /// From the next [`learn`](Self::learn) on, adapts by this method and seed.
    pub fn set_method(&mut self, method: Method, seed: u64) {
        if (method, seed) != (self.options.method, self.options.seed) {
            self.options = Options::new(method, seed);
            self.set_stock(Some(&self.base.model.clone()));
        }
    }

    /// The latest model.
    pub fn model(&self) -> &Model {
        &self.current.model
    }

    /// The number of sentences that the latest model has learned.
    pub fn learned(&self) -> usize {
        self.current.learned
    }

    /// Refits the model to the workspace's training set. Returns false if it already fits.
    pub fn learn(&mut self, workspace: &Workspace) -> Result<bool, AdaptError> {
        let lessons = workspace.learned();
        let fingerprint = self.fingerprint(&lessons);
        if fingerprint == self.current.fingerprint {
            return Ok(false);
        }
        if fingerprint != self.previous.fingerprint {
            // The older model goes first, so that its memory serves for the new one.
            let current = &self.current;
            self.previous = Fit::new(current.fingerprint, current.learned, current.model.clone());
            let model = self.model_after(&lessons)?;
            self.previous = Fit::new(fingerprint, lessons.len(), model);
        }
        std::mem::swap(&mut self.current, &mut self.previous);
        Ok(true)
    }

    /// Fills in whatever `sentence` lacks. One that lacks nothing stays exactly as it is.
    pub fn complete(&self, sentence: &mut Sentence) {
        if has_gaps(sentence) {
            self.current.model.complete(sentence);
        }
    }

    /// The best tree for the [`question`](super::Card::question) of the sentence `item`.
    pub fn propose(&self, item: ItemId, mut question: Sentence) -> Proposal {
        let confidence = self.current.model.complete_with_confidence(&mut question);
        Proposal::new(item, question, confidence)
    }

    pub(super) fn fingerprint(&self, lessons: &[(ItemId, &Item)]) -> u64 {
        (lessons.iter()).fold(self.base.fingerprint, |seed, (_, item)| {
            item.fingerprint(seed)
        })
    }

    /// The model that has learned exactly `lessons`.
    pub(super) fn model_after(&mut self, lessons: &[(ItemId, &Item)]) -> Result<Model, AdaptError> {
        let fingerprint = self.fingerprint(lessons);
        let fits = [&self.base, &self.current, &self.previous, &self.interim];
        if let Some(fit) = fits.iter().find(|fit| fit.fingerprint == fingerprint) {
            return Ok(fit.model.clone());
        }
        let essence = |(_, item): &(ItemId, &Item)| item.claims().essence();
        let sentences: Vec<Sentence> = lessons.iter().map(essence).collect();
        let model = adapt(&self.base.model, &sentences, &self.options)?;
        self.interim = Fit::new(fingerprint, lessons.len(), model.clone());
        Ok(model)
    }
}

/// Tells base models, methods and releases apart, so that a saved curve is not taken for another's.
/// Two models with one header would hardly give a sentence the very same probabilities.
fn identity(base: &Model, options: &Options) -> u64 {
    let mut probe = Sentence::from_forms("old maps show rivers in red".split(' '));
    let confidence = base.complete_with_confidence(&mut probe);
    let facts = (
        env!("CARGO_PKG_VERSION"),
        base.header().provenance,
        base.header().raw_text,
        confidence,
        (options.method.name(), options.seed),
    );
    hash(0, format!("{facts:?}").chars())
}
