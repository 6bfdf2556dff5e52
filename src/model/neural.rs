//! The neural base.
//!
//! The network first reads a sentence by itself. Wherever a pin or a graft then gives a word
//! another tag than its own, it reads the sentence again with that tag as a hint. So arcs and
//! labels depend on the words and the final tags, and on nothing else.

use std::rc::Rc;
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::scorer::{Draft, Purpose, Scorer, Tagging};
use crate::corpus::Sentence;
use crate::features::{Attribute, Encoding, TemplateTable, View};
use crate::neural::{Code, Input, Network};
use crate::parse::Family;

/// The score of a nat of log-probability.
const SCALE: f32 = 0.4;
/// The best choice's score. A tag or label that only a graft has starts at 0.
const LEAD: f32 = 3.0;
/// Further nats below this count for less, so that overruling the network takes no huge weights.
const KNEE: f32 = -6.0;
const SLOPE_BELOW_KNEE: f32 = 0.25;
/// Words are known by their hashes without this many low bits.
const DROPPED_BITS: u32 = 8;
/// The cache holds from this many words to twice as many, at about a kilobyte each.
const CACHED_WORDS: usize = 24_000;
/// About the most words that are read to explain an arc. In a long sentence, that leaves only the
/// words near its ends to be tried.
const SWAY_BUDGET: usize = 12_000;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Neural {
    network: Arc<Network>,
    /// The shortened hashes of the treebank's words.
    #[serde(with = "gaps")]
    known: Vec<u32>,
    #[serde(skip)]
    cache: Arc<Mutex<Cache>>,
}

/// The latest encodings, since adapting reads the same sentences again and again.
#[derive(Default)]
struct Cache {
    recent: FxHashMap<Input, Arc<Encoding>>,
    older: FxHashMap<Input, Arc<Encoding>>,
    recent_words: usize,
}

impl Cache {
    fn get(&mut self, input: &Input) -> Option<Arc<Encoding>> {
        if let Some((input, encoding)) = self.older.remove_entry(input) {
            self.insert(input, encoding);
        }
        self.recent.get(input).cloned()
    }

    fn insert(&mut self, input: Input, encoding: Arc<Encoding>) {
        if self.recent_words > CACHED_WORDS {
            (self.older, self.recent_words) = (std::mem::take(&mut self.recent), 0);
        }
        self.recent_words += input.len();
        self.recent.insert(input, encoding);
    }
}

impl Neural {
    #[cfg(not(target_arch = "wasm32"))]
    pub(super) fn new(network: Network, templates: &TemplateTable, treebank: &[Sentence]) -> Self {
        let mut known = Vec::new();
        for view in treebank.iter().map(|one| View::new(templates, one)) {
            known.extend((1..=view.len()).map(|at| short_hash(&view, at)));
        }
        known.sort_unstable();
        known.dedup();
        Self {
            network: Arc::new(network),
            known,
            cache: Arc::default(),
        }
    }

    #[cfg(test)]
    pub(super) fn network(&self) -> &Network {
        &self.network
    }

    fn tag_indices(&self, sentence: &Sentence) -> Vec<Option<usize>> {
        let index = |name: &String| self.tags().iter().position(|tag| tag == name);
        let words = sentence.words.iter();
        words.map(|word| index(word.upos.as_ref()?)).collect()
    }

    /// With `remember`, encodings come from the cache and go into it.
    fn encode(&self, inputs: &[Input], remember: bool) -> Vec<Arc<Encoding>> {
        if !remember {
            let encodings = self.network.encode(inputs);
            return encodings.into_iter().map(Arc::new).collect();
        }
        let cache = || self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        let found: Vec<_> = inputs.iter().map(|input| cache().get(input)).collect();
        let missing = inputs.iter().zip(&found).filter(|pair| pair.1.is_none());
        let missing: Vec<_> = missing.map(|pair| pair.0.clone()).collect();
        let mut new = self.encode(&missing, false).into_iter().zip(missing);
        let mut next = || {
            let (encoding, input) = new.next()?;
            cache().insert(input, Arc::clone(&encoding));
            Some(encoding)
        };
        (found
            .into_iter()
            .filter_map(|found| found.or_else(&mut next)))
        .collect()
    }
}

fn short_hash(view: &View, at: usize) -> u32 {
    view.get(at, Attribute::Word) >> DROPPED_BITS
}

/// A sentence as the network read it with no hints.
struct Unhinted<'a> {
    neural: &'a Neural,
    input: Input,
    encoding: Arc<Encoding>,
}

impl Unhinted<'_> {
    /// The input with a hint wherever `tags` differ from the network's own.
    fn hinted(&self, tags: &[Option<usize>]) -> Input {
        let mut input = self.input.clone();
        for (((_, hint), tag), scores) in input.iter_mut().zip(tags).zip(self.encoding.tag_rows()) {
            let tag = tag.filter(|&tag| tag < scores.len() && scores[tag] < 0.0);
            *hint = tag.map(|tag| tag as u8);
        }
        input
    }

    fn under(&self, tags: &[Option<usize>]) -> Arc<Encoding> {
        let input = self.hinted(tags);
        match input.iter().any(|(_, hint)| hint.is_some()) {
            true => self.neural.encode(&[input], true).swap_remove(0),
            false => Arc::clone(&self.encoding),
        }
    }
}

impl Tagging for Unhinted<'_> {
    fn follow(&self, view: &mut View, chosen: &[Option<usize>]) {
        view.encoding = Some(self.under(chosen));
    }
}

impl Scorer for Neural {
    fn tags(&self) -> &[String] {
        &self.network.tags
    }

    fn labels(&self) -> &[String] {
        &self.network.labels
    }

    fn names(&self) -> Vec<&str> {
        Vec::new()
    }

    fn knows(&self, view: &View, at: usize) -> bool {
        self.known.binary_search(&short_hash(view, at)).is_ok()
    }

    fn draft<'a>(
        &'a self,
        templates: &'a TemplateTable,
        sentences: &[&Sentence],
        purpose: Purpose,
    ) -> Vec<Draft<'a>> {
        let inputs: Vec<_> = sentences
            .iter()
            .map(|one| self.network.input(one))
            .collect();
        let encodings = self.encode(&inputs, purpose.recurs);
        let draft = |((sentence, input), encoding): ((&&Sentence, _), _)| {
            let unhinted = Unhinted {
                neural: self,
                input,
                encoding,
            };
            let encoding = match purpose.is_lesson {
                true => Arc::clone(&unhinted.encoding),
                false => unhinted.under(&self.tag_indices(sentence)),
            };
            let mut view = View::new(templates, sentence);
            let scores: Vec<_> = encoding
                .tag_rows()
                .map(|row| scaled(row.to_vec()))
                .collect();
            if purpose.has_graft {
                crate::tag::choose(&mut view, self.tags(), &scores, &|_| None, &|_, _| None);
            }
            view.encoding = Some(encoding);
            Draft {
                view,
                scores,
                tagging: Rc::new(unhinted),
            }
        };
        (sentences.iter().zip(inputs).zip(encodings).map(draft)).collect()
    }

    fn label_scores(&self, family: &Family, words: &[usize]) -> Vec<Vec<f32>> {
        let arcs: Vec<_> = words.iter().map(|&word| family.arc(word)).collect();
        let scores = |encoding| self.network.label_scores(encoding, &arcs);
        let scores = family
            .view()
            .encoding
            .as_deref()
            .map(scores)
            .unwrap_or_default();
        scores.into_iter().map(scaled).collect()
    }

    fn sway(&self, tagged: &Sentence, dependent: usize, [one, other]: [usize; 2]) -> Vec<f32> {
        let input = self.network.input(tagged);
        let unhinted = Unhinted {
            neural: self,
            encoding: self
                .encode(std::slice::from_ref(&input), true)
                .swap_remove(0),
            input,
        };
        let whole = unhinted.hinted(&self.tag_indices(tagged));
        let odds = |input: Input| {
            let encoding = self.network.encode(&[input]).swap_remove(0);
            encoding.heads(dependent)[one] - encoding.heads(dependent)[other]
        };
        let with_all = odds(whole.clone());
        let reach = SWAY_BUDGET / whole.len() / 6;
        let sway = |word: usize| {
            if [dependent, one, other]
                .iter()
                .all(|end| end.abs_diff(word) > reach)
            {
                return 0.0;
            }
            let mut hidden = whole.clone();
            hidden[word - 1] = (Code::HIDDEN, None);
            with_all - odds(hidden)
        };
        (1..=whole.len()).map(sway).collect()
    }

    fn is_consistent(&self) -> bool {
        self.network.is_consistent()
    }
}

/// Log-probabilities, less that of the best, as a linear classifier would score the same choices.
fn scaled(mut scores: Vec<f32>) -> Vec<f32> {
    for score in &mut scores {
        let bent = KNEE + SLOPE_BELOW_KNEE * (*score - KNEE);
        *score = LEAD + SCALE * if bent > *score { bent } else { *score };
    }
    scores
}

/// Stores rising numbers as the gaps between them, which are short.
mod gaps {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(numbers: &[u32], serializer: S) -> Result<S::Ok, S::Error> {
        let gap = |at: usize| numbers[at] - at.checked_sub(1).map_or(0, |before| numbers[before]);
        serializer.collect_seq((0..numbers.len()).map(gap))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u32>, D::Error> {
        let mut numbers = Vec::<u32>::deserialize(deserializer)?;
        (1..numbers.len()).for_each(|at| numbers[at] = numbers[at].saturating_add(numbers[at - 1]));
        Ok(numbers)
    }
}
