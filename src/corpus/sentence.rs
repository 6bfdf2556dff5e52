//! One sentence, with everything that CoNLL-U can say about it.

use serde::{Deserialize, Serialize};

/// The most words that a sentence may have.
pub const MAX_WORDS: usize = 500;
/// The label of the one word whose head is 0, and of no other.
pub(crate) const ROOT_LABEL: &str = "root";
/// UD's label for a relation that is not known.
pub(crate) const UNKNOWN_LABEL: &str = "dep";

/// A syntactic word. A column that CoNLL-U leaves as `_` is `None`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Word {
    /// The word as written.
    pub form: String,
    /// The dictionary form.
    pub lemma: Option<String>,
    /// The part of speech.
    pub upos: Option<String>,
    /// The treebank's own, finer tag.
    pub xpos: Option<String>,
    /// The FEATS column, verbatim.
    pub feats: Option<String>,
    /// The number of the head word, counting from 1; 0 for the root.
    pub head: Option<usize>,
    /// The label of the arc from the head.
    pub deprel: Option<String>,
    /// The DEPS column, verbatim.
    pub deps: Option<String>,
    /// The MISC column, verbatim.
    pub misc: Option<String>,
}

/// A written token that holds several words, such as `don't`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Multiword {
    /// The number of its first word, counting from 1.
    pub first: usize,
    /// The number of its last word.
    pub last: usize,
    /// The token's own row.
    pub token: Word,
}

/// A row such as `5.1`. It is kept, but is never parsed, drawn or counted.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct EmptyNode {
    /// The number of the word that it follows; 0 before the first.
    pub after: usize,
    /// The node's row.
    pub node: Word,
}

/// A sentence, with as much of its tree as is known.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Sentence {
    /// Comment lines, verbatim, each with its `#`.
    pub comments: Vec<String>,
    /// The words; word number `n` is `words[n - 1]`.
    pub words: Vec<Word>,
    /// Multiword tokens, in order.
    pub multiwords: Vec<Multiword>,
    /// Empty nodes, in order.
    pub empty_nodes: Vec<EmptyNode>,
}

impl Word {
    /// A word with no annotation.
    pub fn new(form: impl Into<String>) -> Self {
        Self {
            form: form.into(),
            ..Self::default()
        }
    }

    /// False when MISC says `SpaceAfter=No`.
    pub fn space_after(&self) -> bool {
        let misc = self.misc.as_deref().unwrap_or_default();
        !misc.split('|').any(|item| item == "SpaceAfter=No")
    }
}

impl Sentence {
    /// A sentence of bare words.
    pub fn from_forms<S: Into<String>>(forms: impl IntoIterator<Item = S>) -> Self {
        Self {
            words: forms.into_iter().map(Word::new).collect(),
            ..Self::default()
        }
    }

    /// Removes every tag, head and label.
    pub fn clear_annotation(&mut self) {
        self.clear_tree(false);
    }

    /// Removes every head and label, and unless `keep_tags` every tag.
    pub fn clear_tree(&mut self, keep_tags: bool) {
        for word in &mut self.words {
            (word.head, word.deprel) = (None, None);
            word.upos.take_if(|_| !keep_tags);
        }
    }

    /// The sentence with only its words, spacing, tags, heads and labels.
    pub(crate) fn essence(&self) -> Self {
        let essence = |word: &Word| Word {
            lemma: None,
            xpos: None,
            feats: None,
            deps: None,
            misc: (!word.space_after()).then(|| "SpaceAfter=No".to_owned()),
            ..word.clone()
        };
        Self {
            words: self.words.iter().map(essence).collect(),
            multiwords: self.multiwords.clone(),
            ..Self::default()
        }
    }
}
