//! Training sentences as people type them: without capitals, or without final punctuation.

use rand::Rng;

use crate::corpus::Sentence;
use crate::learn::random;
use crate::tag::Sample;

/// The share of sentences that get a variant.
const VARIED: f32 = 0.3;

/// Each sentence, and for some of them a variant too.
pub(super) fn with_variants(treebank: &[Sentence], seed: u64) -> Vec<Sample> {
    let mut random = random(seed);
    let mut samples = Vec::new();
    for (origin, sentence) in treebank.iter().enumerate() {
        samples.push(Sample {
            sentence: sentence.clone(),
            origin,
            in_source: false,
        });
        if random.random::<f32>() < VARIED {
            let mut variant = sentence.clone();
            let kind = random.random_range(0..6_u32);
            if kind != 0 {
                variant
                    .words
                    .iter_mut()
                    .for_each(|word| word.form = word.form.to_lowercase());
            }
            if kind != 1 {
                variant.drop_final_punctuation();
            }
            if variant != *sentence {
                samples.push(Sample {
                    sentence: variant,
                    origin,
                    in_source: false,
                });
            }
        }
    }
    samples
}

impl Sentence {
    /// Removes the words tagged `PUNCT` that end the sentence, unless a word hangs from them.
    pub fn drop_final_punctuation(&mut self) {
        while let [_, .., last] = self.words.as_slice()
            && last.upos.as_deref() == Some("PUNCT")
            && self
                .words
                .iter()
                .all(|word| word.head != Some(self.words.len()))
        {
            self.words.pop();
        }
    }
}
