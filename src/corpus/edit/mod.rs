//! Corrections to a sentence. None leaves a cycle or a second root.

mod arcs;
mod columns;
mod error;
mod renumber;
mod sentences;
mod slips;
mod words;

use serde::{Deserialize, Serialize};

pub use columns::Detail;
pub use error::EditError;
pub use slips::{nearest_name, resembles_ud};

use super::{MAX_WORDS, Sentence, Word};

/// One correction. Words are numbered from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Edit {
    /// Attaches a word to a head. A head that hung under the word moves up into its place,
    /// so an arc can be turned round in one step.
    Head {
        /// The dependent.
        word: usize,
        /// Its new head; 0 does what [`Edit::Root`] does.
        head: usize,
    },
    /// Makes a word the root, and attaches the old root to it.
    Root {
        /// The new root.
        word: usize,
    },
    /// Sets the label of the arc into a word.
    Label {
        /// The dependent.
        word: usize,
        /// Any label, known to the model or not.
        label: String,
    },
    /// Sets a word's part of speech.
    Tag {
        /// The word.
        word: usize,
        /// Any tag, known to the model or not.
        tag: String,
    },
    /// Respells a word, and the sentence's text with it.
    Form {
        /// The word.
        word: usize,
        /// Its new spelling.
        form: String,
    },
    /// Splits a word, leaving the text as it is. The first part keeps the annotation.
    SplitWord {
        /// The word.
        word: usize,
        /// Two or more new words.
        parts: Vec<String>,
        /// Whether they make a multiword token. They always do if they do not spell the word.
        #[serde(default)]
        multiword: bool,
    },
    /// Makes one word of two, leaving the text as it is. The higher keeps its annotation.
    MergeWords {
        /// The first of the two.
        word: usize,
    },
    /// Makes a multiword token, written with no spaces, of a run of words.
    Group {
        /// Its first word.
        first: usize,
        /// Its last word.
        last: usize,
    },
    /// Dissolves a multiword token into its words.
    Ungroup {
        /// Any of its words.
        word: usize,
    },
    /// Makes two sentences, each with its own text and root.
    SplitSentence {
        /// The first word of the second.
        before: usize,
    },
    /// Appends the next sentence, whose root is attached to this one's.
    MergeSentences,
    /// Sets a word's LEMMA, XPOS, FEATS or MISC. Features are put in UD's order.
    Detail {
        /// The word.
        word: usize,
        /// Which column.
        column: Detail,
        /// Its new content; nothing, or `_`, empties it.
        value: String,
    },
    /// Replaces the comments.
    Comments {
        /// One comment a line, with or without its `#`.
        lines: String,
    },
    /// Replaces the whole sentence.
    Source {
        /// One sentence of CoNLL-U, whose tree may have gaps.
        conllu: String,
    },
}

/// Where a word is after an edit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Place {
    /// An index into [`Edited::sentences`].
    pub sentence: usize,
    /// The word's number there.
    pub word: usize,
}

/// The result of an edit.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Edited {
    /// One sentence, or two after a split.
    pub sentences: Vec<Sentence>,
    /// Where each old word went, in order: this sentence's words, then after a merge the next
    /// one's. A split word goes to its first part, and two merged words to the same place.
    pub moved: Vec<Place>,
    /// The words whose arcs the edit made up to keep a tree. Nobody has checked these, so
    /// they should not stay pinned.
    pub guessed: Vec<Place>,
}

impl Edit {
    /// Applies the edit to a copy of `sentence`. Only [`Edit::MergeSentences`] looks at `next`.
    /// HEAD, DEPS, ranges, empty nodes and the `# text` comment all follow the change.
    ///
    /// ```
    /// use regraft::corpus::{Edit, Sentence};
    ///
    /// let sentence = Sentence::from_forms(["Birds", "sing"]);
    /// let edited = Edit::Head { word: 1, head: 2 }.apply(&sentence, None)?;
    /// assert_eq!(edited.sentences[0].words[0].head, Some(2));
    /// # Ok::<(), regraft::corpus::EditError>(())
    /// ```
    pub fn apply(&self, sentence: &Sentence, next: Option<&Sentence>) -> Result<Edited, EditError> {
        let mut draft = Draft::new(sentence)?;
        match self {
            &Self::Root { word } | &Self::Head { word, head: 0 } => draft.set_root(word)?,
            &Self::Head { word, head } => draft.set_head(word, head)?,
            Self::Label { word, label } => draft.set_label(*word, label)?,
            Self::Tag { word, tag } => draft.word(*word)?.upos = Some(arcs::name(tag)?),
            Self::Form { word, form } => draft.set_form(*word, form)?,
            Self::SplitWord {
                word,
                parts,
                multiword,
            } => {
                draft.split_word(*word, parts, *multiword)?;
            }
            &Self::MergeWords { word } => draft.merge_words(word)?,
            &Self::Group { first, last } => draft.group(first, last)?,
            &Self::Ungroup { word } => draft.ungroup(word)?,
            &Self::SplitSentence { before } => return draft.split_sentence(before),
            Self::MergeSentences => draft.append(next.ok_or(EditError::NoNextSentence)?)?,
            Self::Detail {
                word,
                column,
                value,
            } => draft.set_detail(*word, *column, value)?,
            Self::Comments { lines } => draft.set_comments(lines),
            Self::Source { conllu } => draft.set_source(conllu)?,
        }
        if draft.sentence.words.len() > MAX_WORDS {
            return Err(EditError::TooLong);
        }
        Ok(draft.finish(0))
    }
}

/// A sentence in the middle of an edit.
#[derive(Clone, Debug)]
struct Draft {
    sentence: Sentence,
    old_text: String,
    /// The new number of each old word.
    moved: Vec<usize>,
    guessed: Vec<usize>,
    /// Whether the sentence has DEPS to keep in step, and whether they need mending.
    enhanced: bool,
    graph_changed: bool,
}

impl Draft {
    fn new(sentence: &Sentence) -> Result<Self, EditError> {
        let count = sentence.words.len();
        let mut end = 0;
        for range in &sentence.multiwords {
            if range.first <= end || range.last < range.first || range.last > count {
                return Err(EditError::NoSuchWord(range.last));
            }
            end = range.last;
        }
        if let Some(empty) = sentence
            .empty_nodes
            .iter()
            .find(|empty| empty.after > count)
        {
            return Err(EditError::NoSuchWord(empty.after));
        }
        if let Some(fault) = sentence.tree_faults().into_iter().find(|f| f.is_fatal()) {
            return Err(EditError::Broken(fault));
        }
        let mut draft = Self {
            sentence: sentence.clone(),
            old_text: sentence.text(),
            moved: (1..=count).collect(),
            guessed: Vec::new(),
            enhanced: sentence.has_enhanced_graph(),
            graph_changed: false,
        };
        if let Some(root) = sentence.root() {
            draft.demote_roots(root, super::UNKNOWN_LABEL);
        }
        Ok(draft)
    }

    fn word(&mut self, number: usize) -> Result<&mut Word, EditError> {
        let word = self.sentence.words.get_mut(number.wrapping_sub(1));
        word.ok_or(EditError::NoSuchWord(number))
    }

    /// The result, as the sentence with this `index`.
    fn finish(mut self, index: usize) -> Edited {
        if self.enhanced && self.graph_changed {
            self.sentence.mend_enhanced_graph();
        }
        let text = self.sentence.text();
        if text != self.old_text && self.sentence.comment("text").is_some() {
            self.sentence.set_comment("text", &text);
        }
        self.guessed.sort_unstable();
        self.guessed.dedup();
        let place = |word| Place {
            sentence: index,
            word,
        };
        Edited {
            sentences: vec![self.sentence],
            moved: self.moved.into_iter().map(place).collect(),
            guessed: self.guessed.into_iter().map(place).collect(),
        }
    }
}
