//! Scores on cases small enough to count on paper.

use regraft::analyze::{Measure, ScoreOptions, Scores, Tally, score};
use regraft::corpus::{Edit, Sentence};

use crate::support::{read, sample, tabbed, tree};

fn scores(gold: &[Sentence], system: &[Sentence]) -> Scores {
    score(gold, system, &ScoreOptions::default()).unwrap()
}

fn counts(measure: Measure) -> [usize; 3] {
    [measure.correct, measure.gold, measure.system]
}

fn pair() -> [[Sentence; 1]; 2] {
    [
        [tree(
            "Her/PRON/2/nmod:poss bees/NOUN/3/nsubj hum/VERB/0/root ./PUNCT/3/punct",
        )],
        [tree(
            "Her/DET/2/nmod bees/NOUN/3/obj hum/VERB/0/root ./SYM/2/punct",
        )],
    ]
}

#[test]
fn equal_tokens_give_plain_accuracy_without_subtypes() {
    let [gold, system] = pair();
    let s = scores(&gold, &system);
    assert_eq!(
        [s.upos, s.uas, s.las, s.root, s.exact].map(|m| m.f1()),
        [50.0, 75.0, 50.0, 100.0, 0.0]
    );
    let tally = Tally::of(&gold[0], &system[0]);
    assert_eq!([tally.upos(), tally.uas(), tally.las()], [50.0, 75.0, 50.0]);
}

#[test]
fn the_gold_tag_decides_what_is_punctuation() {
    let [gold, system] = pair();
    let options = ScoreOptions::default().without_punctuation();
    let s = score(&gold, &system, &options).unwrap();
    assert_eq!(
        [s.uas, s.las, s.words].map(counts),
        [[3, 3, 3], [2, 3, 3], [4, 4, 4]]
    );
    assert_eq!([s.unlabelled_exact.correct, s.exact.correct], [1, 0]);
    assert_eq!(
        Tally::with_options(&gold[0], &system[0], &options).uas(),
        100.0
    );
}

#[test]
fn only_universal_features_count_and_a_missing_gold_lemma_is_never_wrong() {
    let sentence = |rows| read(&tabbed(rows));
    let gold = sentence(
        "1 Her she PRON PRP$ Number=Sing|Poss=Yes 2 nmod _ _
         2 bees _ NOUN NNS Number=Plur 3 nsubj _ _
         3 hum hum VERB VBP Tense=Pres 0 root _ _",
    );
    let system = sentence(
        "1 Her her PRON PRP Poss=Yes|Number=Sing|Typo=Yes 2 nmod _ _
         2 bees bee NOUN NN Number=Plur|Number[psor]=Sing 3 nsubj _ _
         3 hum hum VERB VBP _ 0 root _ _",
    );
    let s = scores(&gold, &system);
    assert_eq!([s.xpos, s.features, s.lemmas].map(|m| m.correct), [1, 2, 2]);
}

#[test]
fn an_empty_node_is_not_counted() {
    let sentences = read(&sample());
    let s = scores(&sentences, &sentences);
    assert_eq!(
        [s.tokens, s.las, s.exact].map(counts),
        [[14; 3], [15; 3], [2; 3]]
    );
}

#[test]
fn a_word_is_wrong_when_its_head_has_no_partner() {
    let gold = [tree(
        "a/DET/2/det lot/NOUN/3/nsubj grew/VERB/0/root here/ADV/3/advmod",
    )];
    let system = [
        tree("a/DET/2/det lotgrew/VERB/0/root"),
        tree("here/ADV/0/root"),
    ];
    let s = scores(&gold, &system);
    assert_eq!(
        [s.words, s.upos, s.uas].map(counts),
        [[2, 4, 3], [2, 4, 3], [0, 4, 3]]
    );
    assert_eq!([s.sentences, s.root].map(counts), [[0, 1, 2], [0, 1, 2]]);
}

#[test]
fn the_words_of_a_multiword_token_pair_by_their_forms() {
    let system = [tree("Do/AUX/3/aux n't/PART/3/advmod dig/VERB/0/root")];
    let gold = Edit::Group { first: 1, last: 2 }
        .apply(&system[0], None)
        .unwrap()
        .sentences;
    let s = scores(&gold, &system);
    assert_eq!([s.tokens, s.las].map(counts), [[1, 2, 3], [3, 3, 3]]);
    let other = [tree("Don/AUX/3/aux 't/PART/3/advmod dig/VERB/0/root")];
    assert_eq!(counts(scores(&gold, &other).las), [1, 3, 3]);
}

#[test]
fn unknown_gold_heads_are_left_out() {
    let gold = [tree("a/X/_/dep b/X/0/root")];
    let system = [tree("a/X/2/dep b/X/0/root")];
    assert_eq!(counts(scores(&gold, &system).las), [1, 1, 1]);
    assert_eq!(Tally::of(&gold[0], &system[0]).words, 1);
}

#[test]
fn different_texts_are_refused_at_the_first_difference() {
    let gold = [
        Sentence::from_forms(["Hi"]),
        Sentence::from_forms(["a", "café"]),
    ];
    let refusal = |system| {
        score(&gold, system, &ScoreOptions::default())
            .unwrap_err()
            .to_string()
    };
    let system = [Sentence::from_forms(["Hi", "a", "cafè"])];
    assert!(
        refusal(&system)
            .ends_with("“café” in sentence 2, but the system's has “cafè” in sentence 1")
    );
    assert!(refusal(&gold[..1]).ends_with("has nothing after sentence 1"));
}
