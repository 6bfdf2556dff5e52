//! Random sentences and edits, the same on every run.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use regraft::corpus::{Edit, EmptyNode, Multiword, Sentence, Word};

pub fn seeded() -> ProptestConfig {
    ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn form() -> impl Strategy<Value = String> {
    select(
        &[
            "a",
            "b",
            "ab",
            "_",
            "#",
            "\"",
            "\"a\"",
            "1-2",
            "é",
            "עץ",
            "🐝",
            "wide-wide-word",
        ][..],
    )
    .prop_map(String::from)
}

/// A valid sentence, often with crossing arcs, multiword tokens, DEPS and empty nodes.
pub fn sentence() -> impl Strategy<Value = Sentence> {
    let label = select(&["cc", "nsubj", "nmod:unmarked"][..]);
    let word = (form(), label, any::<(Index, u8, bool)>(), 0..6_u8);
    (vec(word, 1..10), any::<bool>()).prop_map(|(seeds, enhanced)| {
        let mut sentence = Sentence::from_forms(seeds.iter().map(|seed| &seed.0));
        // Each word hangs on one that comes earlier in a random order.
        let mut order: Vec<usize> = (0..seeds.len()).collect();
        order.sort_by_key(|&index| seeds[index].2.1);
        for (rank, &index) in order.iter().enumerate() {
            let (_, label, (pick, _, space), _) = seeds[index];
            let (head, label) = match rank {
                0 => (0, "root"),
                _ => (order[pick.index(rank)] + 1, label),
            };
            let word = &mut sentence.words[index];
            (word.upos, word.head, word.deprel) =
                (Some("X".into()), Some(head), Some(label.into()));
            word.deps = enhanced.then(|| format!("{head}:{label}"));
            word.set_space_after(space);
        }
        for (first, seed) in (1..).zip(&seeds) {
            add_extra(&mut sentence, first, seed.3);
        }
        sentence.set_comment("sent_id", "s");
        sentence.set_comment("text", &sentence.text());
        sentence
    })
}

/// By `roll`, starts a multiword token at word `first`, or hangs the word on an empty node.
fn add_extra(sentence: &mut Sentence, first: usize, roll: u8) {
    let free = sentence
        .multiwords
        .last()
        .is_none_or(|range| range.last < first);
    if roll == 0 && free && first < sentence.words.len() {
        sentence.words[first - 1..=first]
            .iter_mut()
            .for_each(|word| word.misc = None);
        let (last, token) = (first + 1, Word::new("ab"));
        sentence.multiwords.push(Multiword { first, last, token });
    }
    let word = &mut sentence.words[first - 1];
    if roll == 1 && word.deps.is_some() {
        let deps = word.deps.replace(format!("{first}.1:dep"));
        let node = Word {
            deps,
            ..Word::new("_")
        };
        sentence.empty_nodes.push(EmptyNode { after: first, node });
    }
}

/// Any edit, whether or not it can be applied.
pub fn edit() -> impl Strategy<Value = Edit> {
    let numbers = (0..12, 0..8_usize, 0..8_usize);
    (numbers, vec(form(), 1..4), any::<bool>()).prop_map(
        |((kind, word, other), parts, multiword)| {
            let name = |names: [&str; 2]| names[usize::from(multiword)].to_owned();
            match kind {
                0 | 1 => Edit::Head { word, head: other },
                2 => Edit::Root { word },
                3 => Edit::Label {
                    word,
                    label: name(["root", "obj"]),
                },
                4 => Edit::Tag {
                    word,
                    tag: name(["NOUN", ""]),
                },
                5 => Edit::Form {
                    word,
                    form: parts.join(" "),
                },
                6 => Edit::SplitWord {
                    word,
                    parts,
                    multiword,
                },
                7 => Edit::MergeWords { word },
                8 => Edit::Group {
                    first: word,
                    last: other,
                },
                9 => Edit::Ungroup { word },
                10 => Edit::SplitSentence { before: word },
                _ => Edit::MergeSentences,
            }
        },
    )
}
