//! Finding treebanks, and parsing them.

use std::path::PathBuf;

use regraft::Model;
use regraft::corpus::{Sentence, read_conllu};

use crate::Outcome;

pub fn path(name: &str) -> Outcome<PathBuf> {
    let folder = std::env::var_os("REGRAFT_TREEBANKS")
        .ok_or("set REGRAFT_TREEBANKS to the folder of treebanks")?;
    Ok(PathBuf::from(folder).join(format!("{name}.conllu")))
}

pub fn treebank(name: &str) -> Outcome<Vec<Sentence>> {
    let path = path(name)?;
    let text =
        std::fs::read_to_string(&path).map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(read_conllu(&text)?.sentences)
}

pub fn bare(gold: &[Sentence]) -> Vec<Sentence> {
    let mut sentences = gold.to_vec();
    for sentence in &mut sentences {
        sentence.clear_annotation();
        for word in &mut sentence.words {
            (word.lemma, word.xpos, word.feats) = (None, None, None);
        }
    }
    sentences
}

pub fn parsed(model: &Model, gold: &[Sentence]) -> Vec<Sentence> {
    let mut sentences = bare(gold);
    model.without_lookup().complete_all(&mut sentences);
    sentences
}

pub fn words(sentences: &[Sentence]) -> usize {
    sentences.iter().map(|sentence| sentence.words.len()).sum()
}
