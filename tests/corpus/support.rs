//! Short ways to write test sentences.

use std::path::PathBuf;

use regraft::corpus::{Sentence, Word, read_conllu};

/// A valid file with quotation marks, accents, a multiword token, an empty node and DEPS.
pub fn sample() -> String {
    tabbed(
        "# sent_id = a
         # text = Set x = \"café\", Mia’s way
         1 Set set VERB VB Mood=Imp 0 root 0:root Checked|Gloss=a=b
         2 x x NOUN NN Case=Acc,Nom 1 obj 1:obj _
         3 = = SYM SYM _ 5 case 5:case _
         4 \" \" PUNCT `` _ 5 punct 5:punct SpaceAfter=No
         5 café café NOUN NN _ 1 obl 1:obl SpaceAfter=No
         6 \" \" PUNCT '' _ 5 punct 5:punct SpaceAfter=No
         7 , , PUNCT , _ 10 punct 10:punct _
         8-9 Mia’s _ _ _ _ _ _ _ _
         8 Mia Mia PROPN NNP _ 10 nmod:poss 10:nmod:poss _
         9 ’s ’s PART POS _ 8 case 8:case _
         10 way way NOUN NN _ 1 obl:unmarked 1:obl:unmarked _

         # sent_id = b
         # text = Ann digs and Bo too
         1 Ann Ann PROPN _ _ 2 nsubj 2:nsubj _
         2 digs dig VERB _ _ 0 root 0:root _
         3 and and CCONJ _ _ 4 cc 4.1:cc _
         4 Bo Bo PROPN _ _ 2 conj 4.1:nsubj _
         4.1 digs dig VERB _ _ _ _ 2:conj _
         5 too too ADV _ _ 4 orphan 4.1:advmod _",
    )
}

/// CoNLL-U from indented lines with spaces between their columns.
pub fn tabbed(lines: &str) -> String {
    let line = |line: &str| match line.trim() {
        comment if comment.starts_with('#') => format!("{comment}\n"),
        row => row.replace(' ', "\t") + "\n",
    };
    lines.lines().map(line).collect::<String>() + "\n"
}

pub fn read(file: &str) -> Vec<Sentence> {
    read_conllu(file).unwrap().sentences
}

/// A sentence from words written `form/TAG/head/label`.
pub fn tree(words: &str) -> Sentence {
    let word = |word: &str| {
        let [form, tag, head, label] = word.split('/').collect::<Vec<_>>()[..] else {
            panic!("`{word}` is not form/TAG/head/label");
        };
        Word {
            upos: Some(tag.into()),
            head: head.parse().ok(),
            deprel: Some(label.into()),
            ..Word::new(form)
        }
    };
    Sentence {
        words: words.split_whitespace().map(word).collect(),
        ..Sentence::default()
    }
}

/// Each word as `form/head/label`.
pub fn arcs(sentence: &Sentence) -> String {
    let arc = |word: &Word| {
        let head = word.head.map_or("_".into(), |head| head.to_string());
        format!(
            "{}/{head}/{}",
            word.form,
            word.deprel.as_deref().unwrap_or("_")
        )
    };
    sentence.words.iter().map(arc).collect::<Vec<_>>().join(" ")
}

/// The CoNLL-U files in a folder given relative to `REGRAFT_TREEBANKS`; none without it.
pub fn public_files(folder: &str) -> Vec<PathBuf> {
    let treebanks = std::env::var_os("REGRAFT_TREEBANKS").map(PathBuf::from);
    let entries = treebanks.and_then(|treebanks| treebanks.join(folder).read_dir().ok());
    let paths = entries
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().path());
    paths
        .filter(|path| path.extension().is_some_and(|end| end == "conllu"))
        .collect()
}
