//! A decision list that overrules a model where a user has shown it to be wrong.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::tokenize::model::key_map::Keyed;

/// One view of the surroundings of a decision.
#[derive(Clone, Copy)]
pub(crate) struct Context {
    pub key: u32,
    /// How many different mistakes an exception for this context has to mend.
    pub evidence: usize,
}

/// The contexts of a decision, narrowest first.
pub(crate) type Contexts = [Context; LEVELS];

const LEVELS: usize = 5;

/// A decision in an approved sentence.
pub(crate) struct Case<A> {
    pub contexts: Contexts,
    pub predicted: A,
    pub approved: A,
}

/// The answers that replace the model's, by context.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Exceptions<A>(Keyed<A>);

impl<A: Clone + Ord> Exceptions<A> {
    /// Works from the widest contexts to the narrowest. One gets an exception if that mends
    /// enough mistakes, and four in five of the approved cases there agree.
    pub fn learn(mut cases: Vec<Case<A>>) -> Self {
        let mut exceptions = Keyed::default();
        for level in (0..LEVELS).rev() {
            let mut mistakes = BTreeMap::<(u32, &A), (BTreeSet<u32>, usize)>::new();
            for case in cases.iter().filter(|case| case.predicted != case.approved) {
                let Context { key, evidence } = case.contexts[level];
                let (different, needed) = mistakes.entry((key, &case.approved)).or_default();
                different.insert(case.contexts[0].key);
                *needed = evidence.max(*needed);
            }
            let supported = mistakes
                .into_iter()
                .filter(|(_, (different, needed))| different.len() >= *needed);
            let mut votes: Keyed<(A, i64)> = supported
                .map(|((key, answer), _)| (key, (answer.clone(), 0)))
                .collect();
            for case in &cases {
                if let Some((answer, votes)) = votes.0.get_mut(&case.contexts[level].key) {
                    *votes += if *answer == case.approved { 1 } else { -4 };
                }
            }
            votes.0.retain(|_, (_, votes)| *votes >= 0);
            for case in &mut cases {
                if let Some((answer, _)) = votes.get(case.contexts[level].key) {
                    case.predicted = answer.clone();
                }
            }
            exceptions
                .0
                .extend(votes.0.into_iter().map(|(key, (answer, _))| (key, answer)));
        }
        Self(exceptions)
    }

    /// The answer for the narrowest context that has one.
    pub fn find(&self, contexts: impl FnOnce() -> Contexts) -> Option<&A> {
        if self.0.0.is_empty() {
            return None;
        }
        contexts()
            .iter()
            .find_map(|context| self.0.get(context.key))
    }
}
