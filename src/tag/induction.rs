//! What a tagger can learn from untagged text, by pooling all the uses of each word.

use rustc_hash::FxHashMap;

use super::Tagger;
use super::lexicon::Lexicon;
use crate::corpus::Sentence;
use crate::features::{Attribute, TemplateTable, View};
use crate::learn::{
    Choice, Executor, Progress, Schedule, Terms, best, best_except, fit_choices, hash,
};

/// Progress is reported after this many sentences.
const BATCH: usize = 200;
/// An unknown word's class holds each tag that it gets this often, beside its commonest.
const RIVAL_SHARE: f32 = 0.4;
/// Turns the tagger's scores into rough log-probabilities.
const INVERSE_TEMPERATURE: f32 = 2.5;
/// Added to the count of every tag of every word.
const SMOOTHING: f32 = 0.3;
/// How strongly a word's other uses draw its tag, if the treebank had it and if not.
const PULL_KNOWN: f32 = 0.1;
const PULL_UNKNOWN: f32 = 0.4;
/// The lead that a tag needs to be learned from.
const CLEAR_LEAD: f32 = 0.5;

/// One word of the text, as the tagger reads it.
struct Use {
    word: u32,
    keys: Vec<u32>,
    scores: Vec<f32>,
    /// The index of its fine tag.
    fine: usize,
}

impl Tagger {
    /// The XPOS of the fine tag that a word was given, if the treebank had that column.
    pub(crate) fn xpos(&self, view: &View, at: usize) -> Option<&str> {
        let fine = &self.tagset.fine[self.fine_at(view, at)?];
        let rest = fine
            .name
            .strip_prefix(&self.tags()[usize::from(fine.tag)])?;
        rest.strip_prefix(" (")?.strip_suffix(')')
    }

    fn fine_at(&self, view: &View, at: usize) -> Option<usize> {
        let value = view.get(at, Attribute::Fine);
        self.tagset
            .fine
            .iter()
            .position(|fine| hash::text(&fine.name) == value)
    }

    fn read(&self, table: &TemplateTable, sentence: &Sentence) -> Vec<Use> {
        let mut view = View::new(table, sentence);
        let guesses = self.guess(&mut view);
        let mut keys = vec![Vec::new(); view.len()];
        (1..)
            .zip(&mut keys)
            .for_each(|(at, keys)| Self::keys(&view, at, keys));
        let scores: Vec<_> = keys.iter().map(|keys| self.scores(keys)).collect();
        let fine = |index, tag| self.fine_tag(&guesses, index, tag);
        super::choose(&mut view, self.tags(), &scores, &|_| None, &fine);
        let of_word = |(at, (keys, scores))| Use {
            word: view.get(at, Attribute::Word),
            fine: self.fine_at(&view, at).unwrap_or(0),
            keys,
            scores,
        };
        (1..)
            .zip(keys.into_iter().zip(scores))
            .map(of_word)
            .collect()
    }

    /// Gives each unknown word with `fewest_uses` in `text` a class: the tags that it often gets.
    pub(crate) fn induce_classes(
        &mut self,
        table: &TemplateTable,
        text: &[Sentence],
        fewest_uses: usize,
        executor: &dyn Executor,
    ) {
        let mut uses = FxHashMap::<u32, Vec<usize>>::default();
        let progress = Progress::start(executor, "word classes", text.len().div_ceil(BATCH));
        for batch in text.chunks(BATCH) {
            for one in batch.iter().flat_map(|sentence| self.read(table, sentence)) {
                if !self.lexicon.knows(one.word) {
                    uses.entry(one.word).or_default().push(one.fine);
                }
            }
            progress.step();
        }
        let mut common = Vec::new();
        for (&word, fines) in uses.iter().filter(|entry| entry.1.len() >= fewest_uses) {
            let mut counts = vec![0.0; self.tags().len()];
            fines
                .iter()
                .for_each(|&fine| counts[self.tagset.tag_of(fine)] += 1.0);
            let least = RIVAL_SHARE * counts[best(&counts)];
            let kept = fines
                .iter()
                .filter(|&&fine| counts[self.tagset.tag_of(fine)] >= least);
            common.extend(kept.map(|&fine| (word, fine)));
        }
        self.lexicon
            .extend(Lexicon::new(common.into_iter(), &self.tagset));
    }

    /// Trains the second pass on its own clear choices, each drawn towards the word's other uses.
    pub(crate) fn teach_itself(
        &mut self,
        table: &TemplateTable,
        text: &[Sentence],
        seed: u64,
        executor: &dyn Executor,
    ) {
        let progress = Progress::start(executor, "tagger", 2);
        let uses: Vec<Use> = text
            .iter()
            .flat_map(|sentence| self.read(table, sentence))
            .collect();
        progress.step();
        let classes = self.tags().len();
        let mut pooled = FxHashMap::<u32, Vec<f32>>::default();
        for one in &uses {
            let odds = one.scores.iter().map(|score| {
                libm::expf(INVERSE_TEMPERATURE * (score - one.scores[best(&one.scores)]))
            });
            let odds: Vec<f32> = odds.collect();
            let total: f32 = odds.iter().sum();
            let counts = pooled
                .entry(one.word)
                .or_insert_with(|| vec![SMOOTHING; classes]);
            counts
                .iter_mut()
                .zip(odds)
                .for_each(|(count, odds)| *count += odds / total);
        }
        let choice = |one: Use| {
            let pull = if self.lexicon.knows(one.word) {
                PULL_KNOWN
            } else {
                PULL_UNKNOWN
            };
            let drawn = one.scores.iter().zip(&pooled[&one.word]);
            let drawn: Vec<f32> = drawn
                .map(|(score, &count)| score + pull * libm::logf(count))
                .collect();
            let gold = best(&drawn);
            let lead = drawn[gold] - drawn[best_except(&drawn, gold)?];
            (lead >= CLEAR_LEAD).then(|| Choice {
                keys: one.keys,
                base: one.scores,
                gold,
                ..Choice::default()
            })
        };
        let choices: Vec<Choice> = uses.into_iter().filter_map(choice).collect();
        let terms = Terms {
            base_weight: 0.5,
            ..Terms::default()
        };
        let schedule = Schedule {
            epochs: 2,
            margin: 1.0,
            max_step: 0.01,
            dropout: 0.4,
            seed,
        };
        let learned = fit_choices(
            classes,
            &choices.iter().collect::<Vec<_>>(),
            terms,
            schedule,
            None,
        );
        self.chooser = self.chooser.plus(&learned.own, 1.0 / terms.base_weight);
        progress.step();
    }
}
