//! Any bytes are refused, or give a workspace that can be shown, merged, changed and saved.
#![no_main]

use libfuzzer_sys::fuzz_target;
use regraft::corpus::Edit;
use regraft::workspace::{Command, Shelf, Workspace};

fuzz_target!(|bytes: &[u8]| {
    let Ok(mut workspace) = Workspace::from_bytes(bytes) else {
        return;
    };
    assert_reopens(&workspace);
    let sound = Workspace::from_bytes(include_bytes!("../seeds/workspace.jsonl")).unwrap();
    let _ = workspace.merge(&sound);
    workspace.summary();
    workspace.training_set();
    workspace.treebank();
    let shelves = [
        Shelf::Waiting,
        Shelf::Skipped,
        Shelf::Approved,
        Shelf::Test,
        Shelf::Disputed,
    ];
    let rows = shelves.map(|shelf| workspace.list(shelf, 0, 2));
    for item in rows.iter().flatten().map(|row| row.id) {
        let edit = |edit| Command::Edit { item, edit };
        for command in [
            Command::Resolve {
                item,
                rival: Some(0),
            },
            Command::Hint { item },
            edit(Edit::SplitSentence { before: 3 }),
            edit(Edit::MergeSentences),
            Command::ApproveChecked { item },
            Command::Reopen { item },
        ] {
            workspace.card(item);
            let _ = workspace.run(&command);
        }
    }
    assert_reopens(&workspace);
});

fn assert_reopens(workspace: &Workspace) {
    let file = workspace.to_file();
    assert_eq!(
        Workspace::from_bytes(file.as_bytes()).unwrap().to_file(),
        file
    );
}
