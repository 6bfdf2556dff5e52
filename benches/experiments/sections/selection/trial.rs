//! The pool, the targets, and the models trained on choices from the pool.

use rand::SeedableRng;
use rand::seq::SliceRandom;
use regraft::Model;
use regraft::analyze::Tally;
use regraft::analyze::sensitivity::GENRE;
use regraft::analyze::similarity::{Distance, Index, Representation, documents, first_sentences};
use regraft::corpus::Sentence;
use serde::{Deserialize, Serialize};

use crate::lab::{Lab, Result};
use crate::sections::scoring::{tallies, training, words};

/// One way of choosing, on every target.
#[derive(Default, Serialize, Deserialize)]
pub struct Outcome {
    /// The test sentences of all targets, in order.
    pub tallies: Vec<Tally>,
    /// How many words were trained on, for each target.
    pub words: Vec<usize>,
}

pub struct Trial<'a> {
    lab: &'a Lab,
    pub pool: Vec<&'a [Sentence]>,
    /// Each target's genre and test sentences.
    pub targets: Vec<(String, Vec<Sentence>)>,
}

/// GUM names a document's genre in a comment, and EWT at the start of its id.
fn genre(document: &[Sentence]) -> &str {
    let id = document[0].comment("newdoc id").unwrap_or_default();
    let in_id = id.split('-').next().unwrap_or_default();
    document[0].comment(GENRE).unwrap_or(in_id)
}

impl<'a> Trial<'a> {
    /// The pool is one document in `stride`. With no `genres`, every genre is a target.
    pub fn new(
        lab: &'a Lab,
        train: &'a [Sentence],
        stride: usize,
        genres: &[&str],
    ) -> Result<Self> {
        let test = [lab.treebank("en_gum-test")?, lab.treebank("en_ewt-test")?].concat();
        let mut targets: Vec<(String, Vec<Sentence>)> = Vec::new();
        for document in documents(&test) {
            let genre = genre(document);
            match targets.iter_mut().find(|target| target.0 == genre) {
                Some(target) => target.1.extend_from_slice(document),
                None => targets.push((genre.to_owned(), document.to_vec())),
            }
        }
        targets.retain(|target| genres.is_empty() || genres.contains(&target.0.as_str()));
        let pool = documents(train).into_iter().step_by(stride).collect();
        Ok(Self { lab, pool, targets })
    }

    pub fn index(&self, representation: Representation) -> Index {
        Index::new(&self.pool, representation, 0, self.lab)
    }

    /// Trains for each target on its `size` nearest sentences. The target's own words are its
    /// raw text, as in the paper.
    pub fn nearest(&self, index: &Index, distance: Distance, size: usize) -> Result<Outcome> {
        let mut outcome = Outcome::default();
        for (genre, test) in &self.targets {
            let chosen = first_sentences(&self.pool, &index.rank(test, distance), size);
            // Measures often agree, so the key names the sentences and not the measure.
            let mut ids: Vec<_> = chosen.iter().map(|s| s.comment("sent_id")).collect();
            ids.sort_unstable();
            let ids = crc32fast::hash(format!("{ids:?}").as_bytes());
            let measure = || Ok(tallies(&self.train(&chosen)?, test));
            let key = format!("nearest {size} {genre} {ids:08x}");
            outcome
                .tallies
                .extend(self.lab.cached::<Vec<Tally>>(&key, measure)?);
            outcome.words.push(words(&chosen));
        }
        Ok(outcome)
    }

    /// Trains one model on documents in random order, until `enough(sentences, words)`.
    pub fn random(&self, seed: u64, enough: impl Fn(usize, usize) -> bool) -> Result<Outcome> {
        let mut order = self.pool.clone();
        order.shuffle(&mut rand_pcg::Pcg32::seed_from_u64(seed));
        let (mut chosen, mut words) = (Vec::new(), 0);
        for sentence in order.into_iter().flatten() {
            if enough(chosen.len(), words) {
                break;
            }
            words += sentence.words.len();
            chosen.push(sentence.clone());
        }
        self.lab
            .cached(&format!("random {} {seed}", chosen.len()), || {
                let model = self.train(&chosen)?;
                let tallies = self
                    .targets
                    .iter()
                    .flat_map(|target| tallies(&model, &target.1));
                Ok(Outcome {
                    tallies: tallies.collect(),
                    words: vec![words; self.targets.len()],
                })
            })
    }

    /// The same sentences give the same model, in whatever order they were chosen.
    fn train(&self, sentences: &[Sentence]) -> Result<Model> {
        let mut sentences = sentences.to_vec();
        sentences.sort_by(|a, b| a.comment("sent_id").cmp(&b.comment("sent_id")));
        Ok(Model::train(&sentences, &training(), self.lab)?)
    }
}
