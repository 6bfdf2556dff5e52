//! Latent Dirichlet allocation, fitted by collapsed Gibbs sampling.

use rand::Rng;

use super::distribution::{Distribution, count};
use crate::learn::{Executor, Progress, Random, random};

const TOPICS: usize = 100;
/// The prior count of each topic in a document.
const ALPHA: f32 = 0.05;
/// The prior count of each word in a topic.
const BETA: f32 = 0.01;
const SWEEPS: usize = 100;
/// The steps that find a text's mixture under the fitted topics.
const MIXING_STEPS: usize = 30;

/// Topics, each a distribution over words.
#[derive(Clone, Debug)]
pub(super) struct TopicModel {
    /// The words' hashes, in order.
    vocabulary: Vec<u32>,
    /// For each word, the topics that it was given and how often.
    topics_of_word: Vec<Vec<(u8, u32)>>,
    /// How many words each topic was given.
    sizes: [u32; TOPICS],
}

/// One occurrence of a word.
struct Token {
    word: u32,
    topic: u8,
}

impl TopicModel {
    /// Fits topics to documents, each a list of word hashes.
    pub(super) fn fit(documents: &[Vec<u32>], seed: u64, executor: &dyn Executor) -> Self {
        let counts = count(documents.concat());
        let mut model = Self {
            vocabulary: counts.iter().map(|&(word, _)| word).collect(),
            topics_of_word: vec![Vec::new(); counts.len()],
            sizes: [0; TOPICS],
        };
        let mut random = random(seed);
        let mut place = |hash: &u32| {
            let token = Token {
                word: model.vocabulary.partition_point(|word| word < hash) as u32,
                topic: random.random_range(0..TOPICS as u8),
            };
            model.add(&token);
            token
        };
        let mut documents: Vec<Vec<Token>> = documents
            .iter()
            .map(|words| words.iter().map(&mut place).collect())
            .collect();
        let progress = Progress::start(executor, "topics", SWEEPS);
        for _ in 0..SWEEPS {
            for tokens in &mut documents {
                model.resample(tokens, &mut random);
            }
            progress.step();
        }
        model
    }

    /// A text's mixture of topics, found by expectation maximisation with the topics fixed.
    /// Words that the documents lack are passed over.
    pub(super) fn mixture(&self, words: Vec<u32>) -> Distribution {
        let known = |(hash, times): (u32, u32)| {
            let word = self.vocabulary.binary_search(&hash).ok()?;
            let mut counts = [BETA; TOPICS];
            for &(topic, count) in &self.topics_of_word[word] {
                counts[usize::from(topic)] += count as f32;
            }
            let likelihoods: [f32; TOPICS] = std::array::from_fn(|k| counts[k] / self.mass(k));
            Some((likelihoods, times as f32))
        };
        let words: Vec<_> = count(words).into_iter().filter_map(known).collect();
        if words.is_empty() {
            return Distribution::default();
        }
        let mut counts = [1.0; TOPICS];
        for _ in 0..MIXING_STEPS {
            let mut next = [ALPHA; TOPICS];
            for (likelihoods, times) in &words {
                let odds: [f32; TOPICS] = std::array::from_fn(|k| counts[k] * likelihoods[k]);
                let scale = times / odds.iter().sum::<f32>();
                for (count, odds) in next.iter_mut().zip(odds) {
                    *count += scale * odds;
                }
            }
            counts = next;
        }
        let counts = counts.map(f64::from);
        let total: f64 = counts.iter().sum();
        Distribution::dense(counts.map(|count| count / total))
    }

    /// A topic's size with its prior counts.
    fn mass(&self, topic: usize) -> f32 {
        self.sizes[topic] as f32 + BETA * self.vocabulary.len() as f32
    }

    /// Draws a new topic for each token of one document, given all the other tokens.
    fn resample(&mut self, tokens: &mut [Token], random: &mut Random) {
        let mut in_document = [ALPHA; TOPICS];
        for token in &*tokens {
            in_document[usize::from(token.topic)] += 1.0;
        }
        // A topic's odds are its appeal times (the word's count in it + β).
        let mut appeal: [f32; TOPICS] = std::array::from_fn(|k| in_document[k] / self.mass(k));
        let mut total_appeal: f32 = appeal.iter().sum();
        for token in tokens {
            let mut recount = |model: &Self, appeal: &mut [f32], topic: u8, change: f32| {
                let topic = usize::from(topic);
                in_document[topic] += change;
                let new = in_document[topic] / model.mass(topic);
                new - std::mem::replace(&mut appeal[topic], new)
            };
            self.remove(token);
            total_appeal += recount(self, &mut appeal, token.topic, -1.0);
            token.topic = self.draw(token.word, &appeal, total_appeal, random.random());
            self.add(token);
            total_appeal += recount(self, &mut appeal, token.topic, 1.0);
        }
    }

    /// The topic at `uniform` along the odds. The few topics that have the word come first, so
    /// the others are seldom visited.
    fn draw(&self, word: u32, appeal: &[f32; TOPICS], total_appeal: f32, uniform: f32) -> u8 {
        let by_count = self.topics_of_word[word as usize]
            .iter()
            .map(|&(topic, count)| (topic, appeal[usize::from(topic)] * count as f32));
        let by_prior = (0..).zip(appeal.iter().map(|appeal| BETA * appeal));
        let total = by_count.clone().map(|(_, odds)| odds).sum::<f32>() + BETA * total_appeal;
        let mut left = uniform * total;
        let drawn = by_count.chain(by_prior).find(|(_, odds)| {
            left -= odds;
            left < 0.0
        });
        drawn.map_or(TOPICS as u8 - 1, |(topic, _)| topic)
    }

    fn add(&mut self, token: &Token) {
        self.sizes[usize::from(token.topic)] += 1;
        let topics = &mut self.topics_of_word[token.word as usize];
        match topics.iter_mut().find(|entry| entry.0 == token.topic) {
            Some(entry) => entry.1 += 1,
            None => topics.push((token.topic, 1)),
        }
    }

    fn remove(&mut self, token: &Token) {
        self.sizes[usize::from(token.topic)] -= 1;
        let topics = &mut self.topics_of_word[token.word as usize];
        if let Some(place) = topics.iter().position(|entry| entry.0 == token.topic) {
            topics[place].1 -= 1;
            if topics[place].1 == 0 {
                topics.swap_remove(place);
            }
        }
    }
}
