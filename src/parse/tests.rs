//! The decoders, marginals and k-best lists against brute force, on small random inputs.

use rand::Rng;

use super::decode::crossing::{climb, crossing_arcs, is_below};
use super::decode::forest::Forest;
use super::decode::matrix::{IMPOSSIBLE, Matrix};
use super::decode::{chart, chu_liu_edmonds, eisner};
use super::graph::Graph;
use super::{Pins, Search};
use crate::corpus::Sentence;
use crate::learn::{Random, random};

/// Every tree with one root whose arcs are allowed.
fn trees(words: usize, allows: impl Fn(usize, usize) -> bool) -> Vec<Vec<usize>> {
    let mut all = vec![vec![0]];
    for dependent in 1..=words {
        let heads: Vec<_> = (0..=words)
            .filter(|&head| head != dependent && allows(head, dependent))
            .collect();
        all = all
            .iter()
            .flat_map(|start| heads.iter().map(move |&head| [start, &[head][..]].concat()))
            .collect();
    }
    all.retain(|heads| {
        heads[1..].iter().filter(|&&head| head == 0).count() == 1
            && (1..=words).all(|word| is_below(heads, word, 0))
    });
    all
}

/// No two arcs cross, counting the root's: a definition apart from the one under test.
fn is_projective(heads: &[usize]) -> bool {
    let spans: Vec<_> = (1..heads.len())
        .map(|word| (word.min(heads[word]), word.max(heads[word])))
        .collect();
    spans
        .iter()
        .all(|a| spans.iter().all(|b| !(a.0 < b.0 && b.0 < a.1 && a.1 < b.1)))
}

fn best_by(
    trees: impl IntoIterator<Item = Vec<usize>>,
    score: impl Fn(&[usize]) -> f32,
) -> Option<Vec<usize>> {
    trees
        .into_iter()
        .max_by(|a, b| score(a).total_cmp(&score(b)))
}

/// Seeded cases of one to five words, with every arc or about two in three.
fn cases() -> impl Iterator<Item = (Matrix, Random)> {
    (0..300).map(|seed| {
        let mut random = random(seed);
        let missing = if seed % 2 == 0 { 0.0 } else { 0.35 };
        let score = |_, _| {
            if random.random_bool(missing) {
                IMPOSSIBLE
            } else {
                random.random_range(-2.0..2.0)
            }
        };
        (Matrix::new(1 + seed as usize % 5, score), random)
    })
}

/// The case's arcs as a graph with a random score for each part, and its projective trees.
fn scored(matrix: &Matrix, random: &mut Random) -> (Graph, Vec<f32>, Vec<Vec<usize>>) {
    let allows = |head, dependent| matrix.get(head, dependent) > IMPOSSIBLE;
    let graph = Graph::new(matrix.words(), |dependent, heads| {
        heads.extend((0..=matrix.words()).filter(|&head| allows(head, dependent)))
    });
    let scores = graph.score(|_, _| random.random_range(-1.0..1.0));
    let mut projective = trees(matrix.words(), allows);
    projective.retain(|heads| is_projective(heads));
    (graph, scores, projective)
}

#[test]
fn first_order_decoders_find_the_best_tree() {
    for (matrix, _) in cases() {
        let all = trees(matrix.words(), |head, dependent| {
            matrix.get(head, dependent) > IMPOSSIBLE
        });
        let score = |heads: &[usize]| {
            (1..heads.len())
                .map(|word| matrix.get(heads[word], word))
                .sum()
        };
        assert_eq!(
            chu_liu_edmonds::decode(&matrix),
            best_by(all.clone(), score)
        );
        assert_eq!(
            eisner::decode(&matrix),
            best_by(all.into_iter().filter(|heads| is_projective(heads)), score)
        );
    }
}

#[test]
fn crossing_arcs_are_counted_only_where_arcs_cross() {
    for heads in trees(5, |_, _| true) {
        assert_eq!(
            crossing_arcs(&heads) == 0,
            is_projective(&heads),
            "{heads:?}"
        );
    }
}

#[test]
fn a_tree_s_parts_have_the_numbers_that_they_were_scored_under() {
    for (matrix, mut random) in cases() {
        let (graph, _, _) = scored(&matrix, &mut random);
        let mut by_number = vec![None; graph.parts()];
        graph.score(|number, part| f32::from(by_number[number].replace(part).is_some()));
        for heads in trees(matrix.words(), |head, dependent| {
            graph.find(head, dependent).is_some()
        }) {
            graph.parts_of(&heads, |number, part| {
                assert_eq!(by_number[number], Some(part))
            });
        }
    }
}

#[test]
fn the_chart_finds_the_best_tree() {
    for (matrix, mut random) in cases() {
        let (graph, scores, projective) = scored(&matrix, &mut random);
        assert_eq!(
            chart::decode(&graph, &scores),
            best_by(projective, |heads| graph.total(&scores, heads))
        );
    }
}

#[test]
fn marginals_are_sums_over_all_trees() {
    for (matrix, mut random) in cases() {
        let (graph, scores, projective) = scored(&matrix, &mut random);
        let mass = |has: &dyn Fn(&[usize]) -> bool| -> f32 {
            projective
                .iter()
                .filter(|heads| has(heads))
                .map(|heads| (0.7 * graph.total(&scores, heads)).exp())
                .sum()
        };
        assert_eq!(
            Forest::new(&graph, &scores).count(),
            projective.len() as f64
        );
        let marginals = Forest::new(&graph, &scores).marginals(0.7);
        for (arc, marginal) in graph.arcs.iter().zip(marginals).skip(1) {
            let expected = mass(&|heads| heads[arc.dependent] == arc.head)
                / mass(&|_| true).max(f32::MIN_POSITIVE);
            assert!(
                (marginal - expected).abs() < 1e-4,
                "{marginal} against {expected}"
            );
        }
    }
}

#[test]
fn k_best_lists_are_the_top_of_all_trees() {
    for (matrix, mut random) in cases() {
        let (graph, scores, mut projective) = scored(&matrix, &mut random);
        projective.sort_by(|a, b| graph.total(&scores, b).total_cmp(&graph.total(&scores, a)));
        projective.truncate(8);
        let found = Forest::new(&graph, &scores).best_trees(8);
        assert!(
            found
                .iter()
                .all(|(heads, score)| (graph.total(&scores, heads) - score).abs() < 1e-4)
        );
        assert_eq!(
            found
                .into_iter()
                .map(|(heads, _)| heads)
                .collect::<Vec<_>>(),
            projective
        );
    }
}

#[test]
fn climbing_reaches_crossing_trees_and_never_loses() {
    let mut crossed = 0;
    for (matrix, mut random) in cases() {
        let (graph, scores, _) = scored(&matrix, &mut random);
        let Some(start) = chart::decode(&graph, &scores) else {
            continue;
        };
        let heads = climb(&graph, &scores, start.clone(), 0.1);
        let score = graph.total(&scores, &heads) - 0.1 * crossing_arcs(&heads) as f32;
        assert!(score >= graph.total(&scores, &start));
        assert!(trees(matrix.words(), |head, dependent| heads[dependent] == head).contains(&heads));
        crossed += usize::from(!is_projective(&heads));
    }
    assert!(crossed > 10);
}

#[test]
fn search_finds_the_best_tree_that_keeps_the_pins() {
    for seed in 0..200 {
        let mut random = random(seed);
        let all = trees(2 + seed as usize % 4, |_, _| true);
        let wanted = &all[random.random_range(0..all.len())];
        let mut sentence = Sentence::from_forms(wanted[1..].iter().map(|_| "word"));
        for (word, &head) in sentence.words.iter_mut().zip(&wanted[1..]) {
            word.head = random.random_bool(0.5).then_some(head);
        }
        let likely = Matrix::new(sentence.words.len(), |_, _| 0.0);
        let search = Search::run(&likely, &[], &Pins::of(&sentence), None, |graph, _| {
            let scores = graph.score(|_, _| random.random_range(-1.0..1.0));
            (graph, scores)
        });

        let keeping = trees(sentence.words.len(), |head, dependent| {
            sentence.words[dependent - 1]
                .head
                .is_none_or(|pinned| pinned == head)
        });
        assert!(keeping.contains(&search.heads));
        let projective = keeping.into_iter().filter(|heads| is_projective(heads));
        if let Some(best) = best_by(projective, |heads| {
            search.graph.total(&search.scores, heads)
        }) {
            assert_eq!(search.heads, best);
        }
    }
}
