//! Splits text into sentences, tokens and words, as a treebank does.
//!
//! Text is cut into atoms, and three linear classifiers then decide in turn where a token
//! starts, which tokens hold several words, and where a sentence starts. Rules settle the
//! cases that a treebank cannot teach: its text has no lines, and few abbreviations.

mod corrections;
mod model;
mod pipeline;
mod rules;
mod splitter;
mod text;

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use model::gold::raw_text;
pub(crate) use splitter::Splitter;
pub(crate) use text::offsets::Locator;
pub use text::offsets::Unit;

use crate::corpus::{Document, Sentence};
use corrections::Corrections;
use model::Learned;

/// What a line break means. A blank line always starts a paragraph.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// Running text: a line break is a space, unless the layout shows that it ends a sentence.
    #[default]
    Running,
    /// Each line is one sentence.
    Lines,
    /// Each line is one sentence, and only spaces part its words.
    Tokens,
}

/// A tokenizer and sentence splitter. Clones share their weights.
///
/// ```
/// use regraft::tokenize::{Layout, Tokenizer};
///
/// // With no treebank to learn from, it follows plain rules.
/// let tokenizer = Tokenizer::train(&[], 0);
/// let document = tokenizer.tokenize("It rained. We stayed in.", Layout::Running);
/// assert_eq!(document.sentences[1].text(), "We stayed in.");
/// assert_eq!(document.sentences[1].words.len(), 4);
/// ```
#[derive(Clone, Serialize, Deserialize)]
pub struct Tokenizer {
    learned: Arc<Learned>,
    corrections: Arc<Corrections>,
}

impl Tokenizer {
    /// Learns from the forms, spacing, multiword tokens, paragraphs and tags of a treebank.
    pub fn train(sentences: &[Sentence], seed: u64) -> Self {
        Self {
            learned: Arc::new(model::training::train(sentences, seed)),
            corrections: Arc::default(),
        }
    }

    /// This tokenizer, changed to agree with the `approved` sentences, whose order does not
    /// matter. They replace any earlier corrections, so `corrected(&[])` removes those.
    pub fn corrected(&self, approved: &[Sentence]) -> Self {
        let corrections = Arc::new(Corrections::learn(&self.learned, approved));
        Self {
            learned: Arc::clone(&self.learned),
            corrections,
        }
    }

    /// The sentences of `text`, each with `# sent_id`, `# text` and `SpaceAfter`, and with
    /// `# newpar` where it starts a paragraph. Characters are kept, in NFC.
    pub fn tokenize(&self, text: &str, layout: Layout) -> Document {
        let mut splitter = Splitter::new(self, layout);
        splitter.push(text);
        splitter.flush();
        let sentences = std::iter::from_fn(|| splitter.pop()).collect();
        Document {
            sentences,
            notices: splitter.notices(),
        }
    }
}

impl fmt::Debug for Tokenizer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokenizer").finish_non_exhaustive()
    }
}
