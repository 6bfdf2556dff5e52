use rand::{Rng, SeedableRng};
use regraft::corpus::{MAX_WORDS, Sentence};

use crate::support::*;

#[test]
fn a_plain_sentence_gets_its_tree() {
    let sentence = parsed(&ENGLISH, &words("She planted a pear tree in the garden ."));
    assert_eq!(heads(&sentence), [2, 0, 5, 5, 2, 8, 8, 2, 2]);
    let labels: Vec<_> = sentence
        .words
        .iter()
        .map(|word| word.deprel.as_deref().unwrap())
        .collect();
    assert_eq!(
        labels,
        [
            "nsubj", "root", "det", "compound", "obj", "case", "det", "obl", "punct"
        ]
    );
}

#[test]
fn odd_sentences_get_exactly_one_root() {
    let long = ["the", "cat", "saw", ",", "and"]
        .repeat(MAX_WORDS / 5)
        .join(" ");
    for text in [
        "Yes ... no ... Maybe",
        ".",
        ". . . .",
        "of of of",
        "🙂 \u{0} שלום",
        "( ( \" ) ]",
        &long,
    ] {
        let mut sentence = words(text);
        let confidence = ENGLISH.complete_with_confidence(&mut sentence);
        assert_is_tree(&sentence);
        assert!(
            confidence.iter().all(|share| (0.0..=1.0).contains(share)),
            "{text}"
        );
    }
    assert_eq!(parsed(&ENGLISH, &Sentence::default()), Sentence::default());
}

#[test]
fn curly_quotes_and_decomposed_accents_change_nothing() {
    let analysis = |text| {
        let mut sentence = words(text);
        (
            ENGLISH.complete_with_confidence(&mut sentence),
            heads(&sentence),
        )
    };
    assert_eq!(
        analysis("We ’ll try the “ cafe\u{301} ” ."),
        analysis("We 'll try the \" café \" .")
    );
}

#[test]
fn a_batch_parses_as_its_sentences_do() {
    let mut batch = domain("biomedical/test");
    batch.insert(3, Sentence::default());
    let singly: Vec<_> = batch
        .iter()
        .map(|sentence| parsed(&ENGLISH, sentence))
        .collect();
    batch.iter_mut().for_each(Sentence::clear_annotation);
    ENGLISH.complete_all(&mut batch);
    assert_eq!(batch, singly);
}

#[test]
fn pins_are_kept_however_unlikely_they_are() {
    let mut random = rand_pcg::Pcg32::seed_from_u64(1);
    for mut sentence in domain("questions/pool") {
        // A random tree, with crossing arcs: each word hangs from an earlier one.
        for (index, word) in sentence.words.iter_mut().enumerate() {
            word.head = random
                .random_bool(0.5)
                .then(|| random.random_range(index.min(1)..=index));
            word.upos = random.random_bool(0.3).then(|| "NEW".into());
            word.deprel = (index > 0 && random.random_bool(0.3)).then(|| "new:label".into());
        }
        let pinned = sentence.clone();
        ENGLISH.complete(&mut sentence);
        assert_is_tree(&sentence);
        for (pin, word) in pinned.words.iter().zip(&sentence.words) {
            assert!(pin.head.is_none() || pin.head == word.head);
            assert!(pin.upos.is_none() || pin.upos == word.upos);
            assert!(pin.deprel.is_none() || pin.deprel == word.deprel);
        }
    }
}

#[test]
fn pins_that_no_tree_can_keep_give_way() {
    for pins in [[2, 1, 2], [0, 0, 0], [1, 2, 3], [9, 9, 9]] {
        let mut sentence = words("dogs chase cats");
        for (word, head) in sentence.words.iter_mut().zip(pins) {
            word.head = Some(head);
        }
        ENGLISH.complete(&mut sentence);
        assert_is_tree(&sentence);
    }
}

#[test]
fn an_ambiguous_arc_is_less_sure_than_a_plain_one() {
    let confidence =
        ENGLISH.complete_with_confidence(&mut words("I saw the man with the telescope ."));
    assert!(
        confidence[2] > 0.95 && confidence[6] < 0.95,
        "{confidence:?}"
    );
}

#[test]
fn best_trees_differ_and_start_with_the_parse() {
    let sentence = words("I saw the man with the telescope .");
    let trees = ENGLISH.best_trees(&sentence, 6);
    assert_eq!(trees[0].sentence, parsed(&ENGLISH, &sentence));
    assert!(trees.is_sorted_by(|a, b| a.score >= b.score));
    let distinct: std::collections::BTreeSet<_> =
        trees.iter().map(|tree| heads(&tree.sentence)).collect();
    assert_eq!(distinct.len(), 6);
    assert!(ENGLISH.best_trees(&sentence, 0).is_empty());
}

#[test]
fn the_weighing_joins_the_parsers_own_tree_from_the_inside_out() {
    // The chart holds no crossing arcs, and recipes have none.
    for gold in &domain("recipes/test")[..20] {
        let tree = heads(&parsed(&ENGLISH.without_repair(), gold));
        let weighing = ENGLISH.weigh(&words_of(gold)).unwrap();
        let mut joined = vec![None; tree.len()];
        for join in &weighing.joins {
            let between = join.head.min(join.dependent)..join.head.max(join.dependent) - 1;
            assert!(joined[between].iter().all(Option::is_some));
            assert!(weighing.arcs.contains(join));
            joined[join.dependent - 1] = Some(join.head);
        }
        assert_eq!(Vec::from_iter(joined.into_iter().flatten()), tree);
        let is_distribution = |row: &Vec<f32>| (row.iter().sum::<f32>() - 1.0).abs() < 1e-4;
        assert!(weighing.quick.iter().all(is_distribution));
    }
}

fn words_of(sentence: &Sentence) -> Sentence {
    Sentence::from_forms(sentence.words.iter().map(|word| &word.form))
}
