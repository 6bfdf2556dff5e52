use rand::Rng;
use rand::seq::IteratorRandom;

use super::reader::Reader;
use super::system::{Move, State};
use super::training::uncrossed;
use crate::corpus::Sentence;
use crate::features::{TemplateTable, View};
use crate::learn::{Random, random, shuffled};
use crate::parse::decode::crossing::{crossing_arcs, is_below};

/// Calls `check` with readers of both directions, for sentences of many lengths.
fn for_many_sentences(mut check: impl FnMut(Reader, &mut Random)) {
    let (table, mut random) = (TemplateTable::parse("").unwrap(), random(1));
    for case in 0..600 {
        let view = View::new(&table, &Sentence::from_forms(vec!["x"; 1 + case / 50]));
        let reader = Reader {
            view: &view,
            backward: case % 2 == 1,
        };
        check(reader, &mut random);
    }
}

fn random_tree(words: usize, random: &mut Random) -> Vec<usize> {
    let order = shuffled(words, random);
    let mut heads = vec![0; words + 1];
    for placed in 1..words {
        heads[order[placed] + 1] = order[random.random_range(0..placed)] + 1;
    }
    heads
}

fn walk(reader: Reader, mut choose: impl FnMut(&State) -> Option<Move>) -> Vec<usize> {
    let (mut state, mut moves) = (State::new(reader.view.len()), Vec::new());
    while let Some(step) = choose(&state) {
        state.apply(step, 0);
        moves.push(step);
    }
    assert!(state.is_final());
    reader.heads(&moves)
}

#[test]
fn any_legal_moves_end_in_one_tree_without_crossing_arcs() {
    for_many_sentences(|reader, random| {
        let heads = walk(reader, |state| state.legal().choose(random));
        assert_eq!(heads[1..].iter().filter(|&&head| head == 0).count(), 1);
        assert!((1..heads.len()).all(|word| is_below(&heads, word, 0)));
        assert_eq!(crossing_arcs(&heads), 0);
    });
}

#[test]
fn any_cheapest_moves_build_the_wanted_tree() {
    for_many_sentences(|reader, random| {
        let tree = uncrossed(random_tree(reader.view.len(), random));
        let wanted = reader.wanted(|word| Some(tree[word]));
        let built = walk(reader, |state| state.cheapest(&wanted).choose(random));
        assert_eq!(built, tree);
    });
}

#[test]
fn only_crossing_arcs_are_lifted() {
    assert_eq!(uncrossed(vec![0, 2, 0, 1, 2]), [0, 2, 0, 2, 2]);
}
