use regraft::corpus::{Edit, Sentence, read_conllu};
use regraft::workspace::{Batch, Command, ItemId, Proposal, Purpose, Shelf, Workspace};

pub fn words(text: &str) -> Sentence {
    Sentence::from_forms(text.split(' '))
}

/// Sentences from indented lines of CoNLL-U with spaces between their columns.
pub fn trees(lines: &str) -> Vec<Sentence> {
    let lines = lines
        .lines()
        .map(|line| line.trim().replace(' ', "\t") + "\n");
    read_conllu(&lines.collect::<String>()).unwrap().sentences
}

/// Fills the gaps as a very poor parser would: every free word hangs from one root.
pub fn completed(mut sentence: Sentence) -> Sentence {
    let free = sentence.words.iter().position(|word| word.head.is_none());
    let root = sentence.root().or(free.map(|index| index + 1)).unwrap();
    for (number, word) in (1..).zip(&mut sentence.words) {
        let (head, label) = if number == root {
            (0, "root")
        } else {
            (root, "dep")
        };
        word.head.get_or_insert(head);
        word.deprel.get_or_insert(label.into());
        word.upos.get_or_insert("X".into());
    }
    sentence
}

pub fn add(workspace: &mut Workspace, sentences: &[Sentence], purpose: Purpose) -> ItemId {
    workspace
        .add(&Batch::of(sentences).unwrap(), purpose)
        .unwrap()
}

/// A workspace of these sentences with no history, and their ids.
pub fn pool<const N: usize>(name: &str, texts: [&str; N]) -> (Workspace, [ItemId; N]) {
    let mut workspace = Workspace::new(name);
    add(&mut workspace, &texts.map(words), Purpose::Pool);
    workspace.forget_history();
    let ids = ids(&workspace, Shelf::Waiting).try_into().unwrap();
    (workspace, ids)
}

pub fn ids(workspace: &Workspace, shelf: Shelf) -> Vec<ItemId> {
    let rows = workspace.list(shelf, 0, usize::MAX);
    rows.iter().map(|row| row.id).collect()
}

/// Shows the poor parser's tree for a sentence, if it needs one.
pub fn parse(workspace: &mut Workspace, item: ItemId) {
    if let Some(question) = workspace.card(item).unwrap().question {
        assert!(workspace.propose(Proposal::new(item, completed(question), Vec::new())));
    }
}

pub fn edit(workspace: &mut Workspace, item: ItemId, edit: Edit) {
    parse(workspace, item);
    workspace.run(&Command::Edit { item, edit }).unwrap();
}

pub fn attach(workspace: &mut Workspace, item: ItemId, word: usize, head: usize) {
    edit(workspace, item, Edit::Head { word, head });
}

pub fn approve(workspace: &mut Workspace, item: ItemId) {
    parse(workspace, item);
    workspace.run(&Command::Approve { item }).unwrap();
}

pub fn heads(sentence: &Sentence) -> Vec<Option<usize>> {
    sentence.words.iter().map(|word| word.head).collect()
}

/// The heads that the parser is told to keep.
pub fn pinned_heads(workspace: &Workspace, item: ItemId) -> Vec<Option<usize>> {
    heads(&workspace.card(item).unwrap().question.unwrap())
}
