use serde::Deserialize;

use super::{Input, Network};
use crate::Model;
use crate::learn::best;

/// What the training code's network gives a sentence, as probabilities in thousandths.
#[derive(Deserialize)]
struct Sample {
    text: String,
    tags: Vec<Vec<f32>>,
    heads: Vec<Vec<f32>>,
    labels: Vec<Vec<f32>>,
}

fn input(network: &Network, text: &str) -> Input {
    let word = |word: &str| {
        let (form, tag) = word.split_once('/').unwrap_or((word, ""));
        let hint = network.tags.iter().position(|known| known == tag);
        (network.code(form), hint.map(|hint| hint as u8))
    };
    text.split(' ').map(word).collect()
}

/// The share of probability that lies elsewhere in one than in the other.
fn distance(scores: &[f32], thousandths: &[f32]) -> f32 {
    assert_eq!(scores.len(), thousandths.len());
    let total: f32 = scores.iter().map(|score| score.exp()).sum();
    let pairs = scores.iter().zip(thousandths);
    pairs
        .map(|(score, other)| (score.exp() / total - other / 1000.0).abs() / 2.0)
        .sum()
}

#[test]
fn the_integer_network_agrees_with_the_training_code() {
    let model = Model::english();
    let network = model.base.scorer.network().unwrap();
    let mut distances = Vec::new();
    for line in include_str!("../../models/neural/samples.jsonl").lines() {
        let sample: Sample = serde_json::from_str(line).unwrap();
        let encoding = network.encode(&[input(network, &sample.text)]).remove(0);
        for (index, heads) in sample.heads.iter().enumerate() {
            let labels = network
                .label_scores(&encoding, &[(best(heads), index + 1)])
                .remove(0);
            distances.push(distance(
                encoding.tag_rows().nth(index).unwrap(),
                &sample.tags[index],
            ));
            distances.push(distance(encoding.heads(index + 1), heads));
            distances.push(distance(&labels, &sample.labels[index]));
        }
    }
    let mean = distances.iter().sum::<f32>() / distances.len() as f32;
    assert!(mean < 0.01, "{mean}");
    assert!(distances.iter().all(|&one| one < 0.15), "{distances:?}");
}

#[test]
fn a_sentence_is_read_alike_alone_and_in_company() {
    let model = Model::english();
    let network = model.base.scorer.network().unwrap();
    let words = ["Old", "maps", "show/VERB", "rivers", "in", "red", "."].repeat(9);
    let inputs: Vec<_> = [3, 63, 1, 7, 7, 40, 2, 12, 5]
        .map(|length| input(network, &words[..length].join(" ")))
        .into();
    for (input, together) in inputs.iter().zip(network.encode(&inputs)) {
        let alone = network.encode(std::slice::from_ref(input)).remove(0);
        assert_eq!((alone.tags, alone.arcs), (together.tags, together.arcs));
    }
}
