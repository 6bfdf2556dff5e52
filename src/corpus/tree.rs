//! Whether a sentence's heads make a tree.

use super::Sentence;

/// A way in which heads fail to make a tree. Words are numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TreeFault {
    /// A head is past the end of the sentence.
    #[error("the head of word {word} is {head}, but the sentence has no such word")]
    HeadOutside {
        /// The dependent.
        word: usize,
        /// Its head.
        head: usize,
    },
    /// Following heads from a word leads back to it.
    #[error("the heads form a cycle through word {word}")]
    Cycle {
        /// A word on the cycle.
        word: usize,
    },
    /// An earlier word has head 0 too.
    #[error("word {word} is a second root")]
    SecondRoot {
        /// The later root.
        word: usize,
    },
    /// A head is unknown.
    #[error("word {word} has no head")]
    MissingHead {
        /// The word without one.
        word: usize,
    },
}

impl TreeFault {
    /// The word at which the fault shows.
    pub fn word(self) -> usize {
        match self {
            Self::HeadOutside { word, .. }
            | Self::Cycle { word }
            | Self::SecondRoot { word }
            | Self::MissingHead { word } => word,
        }
    }

    /// Whether following heads can fail or never end. Other faults are safe to work with.
    pub(crate) fn is_fatal(self) -> bool {
        matches!(self, Self::HeadOutside { .. } | Self::Cycle { .. })
    }
}

impl Sentence {
    /// The number of the first word whose head is 0.
    pub fn root(&self) -> Option<usize> {
        let index = self.words.iter().position(|word| word.head == Some(0))?;
        Some(index + 1)
    }

    /// Succeeds when every word has a head, and the heads make one tree.
    pub fn check_tree(&self) -> Result<(), TreeFault> {
        self.tree_faults().into_iter().next().map_or(Ok(()), Err)
    }

    /// Succeeds when the heads that are known can be completed to one tree.
    pub fn check_partial_tree(&self) -> Result<(), TreeFault> {
        let mut faults = self.tree_faults().into_iter();
        let fault = faults.find(|fault| !matches!(fault, TreeFault::MissingHead { .. }));
        fault.map_or(Ok(()), Err)
    }

    /// Whether following heads from `word` reaches `ancestor`. A word dominates itself.
    pub fn dominates(&self, ancestor: usize, word: usize) -> bool {
        std::iter::successors(Some(word), |&word| self.head_of(word))
            .take(self.words.len() + 1)
            .any(|word| word == ancestor)
    }

    /// The head of word number `word`, if there is such a word and its head is known.
    pub(crate) fn head_of(&self, word: usize) -> Option<usize> {
        self.words.get(word.checked_sub(1)?)?.head
    }

    /// Every fault, with each cycle once.
    pub(crate) fn tree_faults(&self) -> Vec<TreeFault> {
        let (count, root) = (self.words.len(), self.root());
        let mut faults = Vec::new();
        // The word from which the walk that first reached each word set out.
        let mut reached_from = vec![0; count + 1];
        for word in 1..=count {
            match self.head_of(word) {
                None => faults.push(TreeFault::MissingHead { word }),
                Some(0) if root != Some(word) => faults.push(TreeFault::SecondRoot { word }),
                Some(head) if head > count => faults.push(TreeFault::HeadOutside { word, head }),
                Some(_) => {}
            }
            let mut at = word;
            while (1..=count).contains(&at) && reached_from[at] == 0 {
                reached_from[at] = word;
                at = self.head_of(at).unwrap_or(0);
            }
            if reached_from.get(at) == Some(&word) {
                faults.push(TreeFault::Cycle { word: at });
            }
        }
        faults
    }
}
