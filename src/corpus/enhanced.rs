//! The enhanced graph in the DEPS column, which must follow the basic tree when that changes.

use super::{Sentence, Word};

impl Sentence {
    /// Call this after predicting a new tree: it removes what the old tree left behind.
    ///
    /// In a sentence with an enhanced graph, each word's DEPS becomes a copy of its head and
    /// label. Blanking them would not do: UD's validator wants a graph in every sentence of a
    /// file or in none, and wants one wherever there is an empty node. Empty nodes stay, but
    /// no word depends on them any more.
    pub fn drop_stale_annotation(&mut self) {
        if self.has_enhanced_graph() {
            self.copy_tree_to_deps();
        }
    }

    pub(super) fn has_enhanced_graph(&self) -> bool {
        !self.empty_nodes.is_empty() || self.words.iter().any(|word| word.deps.is_some())
    }

    pub(super) fn copy_tree_to_deps(&mut self) {
        self.words.iter_mut().for_each(Word::copy_arc_to_deps);
        let root = self.root();
        for empty in &mut self.empty_nodes {
            if empty.node.deps.is_none() {
                empty.node.deps = root.map(|root| format!("{root}:dep"));
            }
        }
    }
}

impl Word {
    pub(super) fn copy_arc_to_deps(&mut self) {
        let label = self.deprel.as_deref().unwrap_or("dep");
        self.deps = self.head.map(|head| format!("{head}:{label}"));
    }
}
