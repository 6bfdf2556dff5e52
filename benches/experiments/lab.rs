//! What every experiment draws on: treebanks, models, threads and the cache.

use std::fs;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use regraft::corpus::{Sentence, read_conllu};
use regraft::{Executor, Model};
use serde::Serialize;
use serde::de::DeserializeOwned;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// One section's workplace. It is also the [`Executor`] for long work.
pub struct Lab {
    root: PathBuf,
    treebanks: PathBuf,
    cache: PathBuf,
    full: bool,
}

impl Lab {
    /// The cache is kept apart by section, by size and by the two English models.
    pub fn open(root: &Path, section: &str, full: bool, fresh: bool) -> Result<Self> {
        let treebanks = std::env::var_os("REGRAFT_TREEBANKS")
            .ok_or("set REGRAFT_TREEBANKS to the folder of treebanks")?;
        let mut checksum = 0;
        for name in ["en_ewt", "en_neural"] {
            // A model file ends with its checksum.
            let file = read(&root.join(format!("models/{name}.regraft")))?;
            checksum ^= file.last_chunk().copied().map_or(0, u32::from_le_bytes);
        }
        let size = if full { "full" } else { "usual" };
        let cache = root.join(format!(
            "target/experiments/{section}-{size}-{checksum:08x}"
        ));
        if fresh && cache.exists() {
            fs::remove_dir_all(&cache)?;
        }
        fs::create_dir_all(&cache)?;
        Ok(Self {
            root: root.to_owned(),
            treebanks: treebanks.into(),
            cache,
            full,
        })
    }

    /// `usual`, or `full` under `--full`.
    pub fn size<T>(&self, usual: T, full: T) -> T {
        if self.full { full } else { usual }
    }

    /// A file of the treebank folder, such as `en_craft-unlabelled.txt`.
    pub fn text(&self, file: &str) -> Result<String> {
        Ok(String::from_utf8(read(&self.treebanks.join(file))?)?)
    }

    /// A treebank file, such as `en_atis-dev`.
    pub fn treebank(&self, name: &str) -> Result<Vec<Sentence>> {
        let document = read_conllu(&self.text(&format!("{name}.conllu"))?);
        Ok(document.map_err(|e| format!("{name}: {e}"))?.sentences)
    }

    /// A shipped model, such as `en_ewt`.
    pub fn model(&self, name: &str) -> Result<Model> {
        let bytes = read(&self.root.join(format!("models/{name}.regraft")))?;
        Ok(Model::from_bytes(&bytes)?)
    }

    /// What `measure` gives, or gave in an earlier run. `key` must name all that it depends on.
    pub fn cached<T: Serialize + DeserializeOwned>(
        &self,
        key: &str,
        measure: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        let bytes = self.cached_bytes(key, "json", || Ok(serde_json::to_vec(&measure()?)?))?;
        serde_json::from_slice(&bytes).map_err(|e| format!("{key}: {e}; try --fresh").into())
    }

    /// [`Lab::cached`] for a model.
    pub fn cached_model(&self, key: &str, train: impl FnOnce() -> Result<Model>) -> Result<Model> {
        let bytes = self.cached_bytes(key, "regraft", || Ok(train()?.to_bytes()))?;
        Ok(Model::from_bytes(&bytes)?)
    }

    fn cached_bytes(
        &self,
        key: &str,
        extension: &str,
        make: impl FnOnce() -> Result<Vec<u8>>,
    ) -> Result<Vec<u8>> {
        let name = key.replace(|c: char| !c.is_alphanumeric() && !"-_.+".contains(c), "_");
        let path = self.cache.join(format!("{name}.{extension}"));
        if !path.exists() {
            eprintln!("measuring {key}");
            // An interrupted run must leave no half file.
            let draft = self.cache.join(format!("{name}.part"));
            fs::write(&draft, make()?)?;
            fs::rename(draft, &path)?;
        }
        read(&path)
    }
}

impl Executor for Lab {
    fn run(&self, count: usize, job: &(dyn Fn(usize) + Sync)) {
        (0..count).into_par_iter().for_each(job);
    }
}

fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).map_err(|error| format!("{}: {error}", path.display()).into())
}

/// Sentences taken evenly from the whole treebank, with about `words` words in all.
pub fn slice(treebank: &[Sentence], words: usize) -> Vec<Sentence> {
    let total: usize = treebank.iter().map(|sentence| sentence.words.len()).sum();
    let count = treebank.len() * words.min(total) / total.max(1);
    (0..count)
        .map(|index| treebank[index * treebank.len() / count].clone())
        .collect()
}
