//! Trains a base model from a treebank.

use std::sync::Arc;

use super::linear::Linear;
use super::variants::with_variants;
use super::{AnyScorer, Base, Blend, Model, ParserKind, Provenance, WIDEST_BEAM};
use crate::corpus::{MAX_WORDS, Sentence};
use crate::features::{DEFAULT_TEMPLATES, Pairs, Section, TemplateError, TemplateTable};
use crate::learn::{Executor, Progress, Projection};
use crate::morphology::Morphology;
use crate::parse::{self, Gold, Labeller, Pins, Reading};
use crate::tag;
use crate::tokenize::Tokenizer;

/// More tags or labels than this suggest a file with its columns mixed up.
const MOST_CLASSES: usize = 500;

/// How to train a model.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TrainOptions {
    /// What the model will say about its origin. Training fills in the counts.
    pub provenance: Provenance,
    pub(crate) blend: Blend,
    pub(crate) aids: Aids,
    /// The feature templates, in the notation of [`DEFAULT_TEMPLATES`].
    pub templates: String,
    /// Seeds every random choice.
    pub seed: u64,
    /// The most features that the parser may keep; rounded up to a power of two.
    pub most_features: usize,
    /// How many training runs the graph parser is the average of. More gain a little accuracy.
    pub runs: usize,
    /// The kind of parser.
    pub parser: ParserKind,
}

/// What was drawn from raw text for the parser to train with.
#[derive(Clone, Debug, Default)]
pub(crate) struct Aids {
    /// For the templates that have the atom `seen`.
    pub pairs: Pairs,
    pub projection: Option<Arc<Projection>>,
}

impl Default for TrainOptions {
    fn default() -> Self {
        Self {
            provenance: Provenance::default(),
            blend: Blend::default(),
            aids: Aids::default(),
            templates: DEFAULT_TEMPLATES.to_owned(),
            seed: 0,
            most_features: 1 << 19,
            runs: 2,
            parser: ParserKind::Graph,
        }
    }
}

impl TrainOptions {
    /// Leaves out the templates through which the parser and labeller see words or pieces of
    /// words. The tagger keeps its own.
    #[must_use]
    pub fn without_words(mut self) -> Self {
        self.templates = crate::features::filter::without_words(&self.templates);
        self
    }

    /// Leaves out the templates through which the graph parser sees more than one arc.
    #[must_use]
    pub fn first_order(mut self) -> Self {
        self.templates = crate::features::filter::first_order(&self.templates);
        self
    }
}

/// Why a model cannot be trained.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TrainError {
    /// No word has a value in a column that training needs.
    #[error("there is nothing to learn from: no word has a value in the {0} column")]
    Missing(&'static str),
    /// A column has an implausible number of distinct values.
    #[error(
        "the {0} column has over {MOST_CLASSES} different values: are the columns in the right order?"
    )]
    TooManyClasses(&'static str),
    /// The sentence with this number, counting from 1, passes [`MAX_WORDS`].
    #[error("sentence {0} has over {MAX_WORDS} words")]
    TooLong(usize),
    /// A transition parser was asked for with a beam of this width.
    #[error("the beam must be from 1 to {WIDEST_BEAM} wide, not {0}")]
    Beam(usize),
    /// A transition parser was asked for, but the templates have nothing for it.
    #[error("a transition parser needs templates in the section [move]")]
    NoMoveTemplates,
    /// The templates cannot be read.
    #[error(transparent)]
    Templates(#[from] TemplateError),
}

impl TrainError {
    /// Refuses sentences that would take unbounded time or memory to learn from.
    pub(crate) fn check_limits(sentences: &[Sentence]) -> Result<(), Self> {
        if let Some(index) = sentences
            .iter()
            .position(|sentence| sentence.words.len() > MAX_WORDS)
        {
            return Err(Self::TooLong(index + 1));
        }
        let words = sentences.iter().flat_map(|sentence| &sentence.words);
        let tags: rustc_hash::FxHashSet<_> = words.clone().map(|word| &word.upos).collect();
        let labels: rustc_hash::FxHashSet<_> = words.map(|word| &word.deprel).collect();
        let crowded = [("UPOS", tags), ("DEPREL", labels)]
            .into_iter()
            .find(|(_, values)| values.len() > MOST_CLASSES);
        crowded.map_or(Ok(()), |(column, _)| Err(Self::TooManyClasses(column)))
    }
}

impl Model {
    /// Trains a model for any language. Words may lack tags, heads or labels.
    ///
    /// # Errors
    /// If the treebank has no tags or no heads, passes a limit, or the templates are wrong.
    pub fn train(
        treebank: &[Sentence],
        options: &TrainOptions,
        executor: &dyn Executor,
    ) -> Result<Self, TrainError> {
        TrainError::check_limits(treebank)?;
        let words = treebank.iter().flat_map(|sentence| &sentence.words);
        if words.clone().all(|word| word.upos.is_none()) {
            return Err(TrainError::Missing("UPOS"));
        }
        if words.clone().all(|word| word.head.is_none()) {
            return Err(TrainError::Missing("HEAD"));
        }
        let mut templates = TemplateTable::parse(&options.templates)?;
        templates.pairs = options.aids.pairs.clone();
        let reading = match options.parser {
            ParserKind::Graph => None,
            ParserKind::Transition { beam, .. } if !(1..=WIDEST_BEAM).contains(&beam) => {
                return Err(TrainError::Beam(beam));
            }
            _ if templates.section(Section::Move).len() == 0 => {
                return Err(TrainError::NoMoveTemplates);
            }
            ParserKind::Transition { backward, beam } => Some(Reading { backward, beam }),
        };
        let seed = options.seed;

        let progress = Progress::start(executor, "tokenizer", 1);
        let tokenizer = if options.blend.is_retraining {
            Tokenizer::train(&[], 0)
        } else {
            Tokenizer::train(treebank, seed)
        };
        progress.step();

        let mut samples = options.blend.apply(with_variants(treebank, seed));
        samples.retain(|sample| !sample.sentence.words.is_empty());
        let (tagger, views) = tag::train(&templates, treebank, &samples, seed, executor);
        let gold = |(view, sample): (_, &tag::Sample)| Gold {
            view,
            pins: Pins::of(&sample.sentence),
            origin: sample.origin,
            must_hold: false,
        };
        let golds: Vec<Gold> = views.into_iter().zip(&samples).map(gold).collect();
        let parser = match reading {
            None => parse::train(
                &golds,
                options.most_features,
                options.runs,
                options.aids.projection.clone(),
                seed,
                executor,
            ),
            Some(reading) => {
                let sentences: Vec<_> = samples.iter().map(|sample| &sample.sentence).collect();
                parse::train_transition(
                    &golds,
                    &sentences,
                    reading,
                    options.most_features,
                    seed,
                    executor,
                )
            }
        };

        let progress = Progress::start(executor, "labeller", 1);
        let trees = golds.iter().zip(&samples).map(|(gold, sample)| {
            (
                &sample.sentence,
                &gold.view,
                gold.tree()
                    .unwrap_or_else(|| parser.parse(&gold.view, &gold.pins).heads),
            )
        });
        let labeller = Labeller::train(trees, seed);
        progress.step();

        let progress = Progress::start(executor, "morphology", 1);
        let learns_morphology = !options.blend.is_retraining;
        let morphology = learns_morphology.then(|| Morphology::train(treebank, seed));
        let morphology = morphology.flatten().map(Arc::new);
        progress.step();

        let provenance = Provenance {
            sentences: treebank.len(),
            words: words.count(),
            ..options.provenance.clone()
        };
        Ok(Self::new(
            Arc::new(Base {
                provenance,
                templates,
                tokenizer,
                scorer: AnyScorer::Linear(Box::new(Linear { tagger, labeller })),
                parser,
                morphology,
                raw_text: None,
                covariance: Default::default(),
            }),
            None,
        ))
    }
}
