use std::collections::BTreeMap;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use regraft::corpus::{Detail, Edit, write_conllu};
use regraft::workspace::{Command, Excerpt, ItemId, Loader, Purpose, Shelf, Workspace};

use crate::support::*;

/// What to do, to which sentence, and two word numbers that may well be out of range.
type Move = (u8, usize, usize, usize);

fn moves() -> impl Strategy<Value = Vec<Move>> {
    vec((0..27_u8, 0..64_usize, 0..6_usize, 0..6_usize), 0..40)
}

fn start() -> Workspace {
    let (mut workspace, _) = pool("w", ["feed the old cat now", "dogs bark", "a a a a"]);
    add(
        &mut workspace,
        &[completed(words("owls hoot too"))],
        Purpose::Pool,
    );
    add(
        &mut workspace,
        &[completed(words("cats purr"))],
        Purpose::Test,
    );
    add(
        &mut workspace,
        &[completed(words("my own tree"))],
        Purpose::Own,
    );
    workspace.forget_history();
    workspace
}

fn all_ids(workspace: &Workspace) -> Vec<ItemId> {
    let shelves = [Shelf::Waiting, Shelf::Skipped, Shelf::Approved, Shelf::Test];
    shelves
        .iter()
        .flat_map(|&shelf| ids(workspace, shelf))
        .collect()
}

fn command((kind, _, word, other): Move, item: ItemId) -> Command {
    let edit = |edit| Command::Edit { item, edit };
    let name = ["root", "obj", "a\tb", "_", "", "new:label"][other].to_owned();
    match kind {
        0 => Command::Hint { item },
        1 | 2 => edit(Edit::Head { word, head: other }),
        3 => edit(Edit::Label { word, label: name }),
        4 => edit(Edit::Tag { word, tag: name }),
        5 => edit(Edit::Form { word, form: name }),
        6 => edit(Edit::SplitWord {
            word,
            parts: vec!["x".into(), name],
            multiword: false,
        }),
        7 => edit(Edit::MergeWords { word }),
        8 => edit(Edit::SplitSentence { before: word }),
        9 => edit(Edit::MergeSentences),
        10 => Command::Check {
            item,
            word,
            checked: other > 1,
        },
        11 | 12 => Command::Approve { item },
        13 => Command::ApproveChecked { item },
        14 => Command::Skip { item },
        15 => Command::Reopen { item },
        16 => Command::Delete { item },
        17 => Command::ShowAnswer { item },
        18 => Command::FeedAnswer { item: None },
        19 => Command::TakeBackAnswers,
        22 | 23 => Command::Hold {
            item,
            held: other > 2,
        },
        24 => edit(Edit::Detail {
            word,
            column: Detail::Lemma,
            value: name,
        }),
        25 => edit(Edit::Comments { lines: name }),
        26 => edit(Edit::Source {
            conllu: write_conllu(&[completed(words(&["a"; 6][..=other].join(" ")))]),
        }),
        _ => Command::Resolve {
            item,
            rival: other.checked_sub(4),
        },
    }
}

/// Makes a move, and returns whether it was accepted.
fn play(workspace: &mut Workspace, chosen: Move) -> bool {
    let ids = all_ids(workspace);
    let Some(&item) = ids.get(chosen.1 % ids.len().max(1)) else {
        return false;
    };
    parse(workspace, item);
    workspace.run(&command(chosen, item)).is_ok()
}

fn played(moves: &[Move]) -> Workspace {
    let mut workspace = start();
    for &chosen in moves {
        play(&mut workspace, chosen);
    }
    workspace
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn an_excerpt_follows_every_change_and_every_undo(moves in moves()) {
        let mut workspace = start();
        let (mut sent, mut received) = (Excerpt::default(), Excerpt::default());
        for chosen in moves.iter().map(Some).chain(moves.iter().map(|_| None)) {
            match chosen {
                Some(&chosen) => play(&mut workspace, chosen),
                None => workspace.undo().is_some(),
            };
            prop_assert_eq!(received.apply(&sent.follow(&workspace)), Ok(true));
            prop_assert_eq!(received.workspace().to_file(), workspace.excerpt().to_file());
        }
    }

    #[test]
    fn undo_and_redo_retrace_every_state(before in moves(), other in moves(), after in moves()) {
        let mut workspace = start();
        let mut states = vec![workspace.to_file()];
        for chosen in before.into_iter().map(Some).chain([None]).chain(after.into_iter().map(Some)) {
            let accepted = match chosen {
                Some(chosen) => play(&mut workspace, chosen),
                None => workspace.merge(&played(&other)).is_ok(),
            };
            prop_assert!(accepted || states.last() == Some(&workspace.to_file()));
            states.push(workspace.to_file());
        }
        states.dedup();
        for state in states.iter().rev().skip(1) {
            prop_assert!(workspace.undo().is_some());
            prop_assert_eq!(&workspace.to_file(), state);
        }
        prop_assert!(workspace.undo().is_none());
        for state in &states[1..] {
            workspace.redo();
            prop_assert_eq!(&workspace.to_file(), state);
        }
    }

    #[test]
    fn the_changed_pages_keep_a_copy_whole(moves in moves()) {
        let mut workspace = start();
        let more: Vec<_> = (0..30).map(|n| words(&format!("cat number {n}"))).collect();
        add(&mut workspace, &more, Purpose::Pool);
        let mut stored = BTreeMap::new();
        for chosen in moves {
            if chosen.0 == 21 {
                workspace.undo();
            } else {
                play(&mut workspace, chosen);
            }
            stored.extend(workspace.take_unsaved(99).into_iter().map(|p| (p.number, p.text)));
            let pages: String = stored.values().cloned().collect();
            prop_assert_eq!(workspace.header() + &pages, workspace.to_file());
        }
    }

    #[test]
    fn a_file_loads_in_pieces_of_any_size(ours in moves(), theirs in moves(), size in 1..200_usize) {
        let mut workspace = played(&ours);
        workspace.merge(&played(&theirs)).unwrap();
        let file = workspace.to_file();
        let mut loader = Loader::default();
        for piece in file.as_bytes().chunks(size) {
            loader.push(piece).unwrap();
        }
        let loaded = loader.finish().unwrap();
        prop_assert_eq!(loaded.to_file(), file);
        prop_assert!(loaded.treebank().iter().all(|tree| tree.check_tree().is_ok()));
        prop_assert!(loaded.training_set().iter().all(|tree| tree.check_partial_tree().is_ok()));
    }

    #[test]
    fn a_damaged_file_is_refused_or_usable(
        moves in moves(),
        damage in vec((any::<usize>(), prop_oneof![any::<u8>(), b'0'..=b'9']), 1..3),
    ) {
        let mut bytes = played(&moves).to_file().into_bytes();
        let cut = damage[0].0 % (bytes.len() - 1);
        prop_assert!(Workspace::from_bytes(&bytes[..cut]).is_err());
        for (at, byte) in damage {
            let at = at % bytes.len();
            bytes[at] = byte;
        }
        if let Ok(mut loaded) = Workspace::from_bytes(&bytes) {
            for (chosen, item) in moves.into_iter().zip(all_ids(&loaded)) {
                let _ = loaded.run(&command(chosen, item));
            }
            prop_assert!(Workspace::from_bytes(loaded.to_file().as_bytes()).is_ok());
        }
    }
}
