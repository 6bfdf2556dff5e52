//! CoNLL-U Plus, whose first line names its columns.

use std::array;

use super::columns::COLUMNS;
use crate::corpus::surface::value_of;
use crate::corpus::{Cause, Word};

const USUAL: [&str; COLUMNS] = [
    "ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC",
];
const MISC: usize = COLUMNS - 1;

/// The columns of a CoNLL-U Plus file. A sentence holds those beyond the usual ten in MISC,
/// under their names, as in `PARSEME:MWE=1:VID`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Columns(Vec<String>);

impl Default for Columns {
    fn default() -> Self {
        Self(USUAL.map(String::from).into())
    }
}

impl Columns {
    /// The columns that a `# global.columns` comment names; `None` for any other line.
    pub(super) fn declared(line: &str) -> Option<Result<Self, Cause>> {
        let names: Vec<&str> = value_of(line, "global.columns")?
            .split_whitespace()
            .collect();
        let mut sorted = names.clone();
        sorted.sort_unstable();
        let why = if !names.contains(&"FORM") {
            "must name FORM"
        } else if sorted.windows(2).any(|pair| pair[0] == pair[1]) {
            "names a column twice"
        } else if names.iter().any(|name| name.contains(['=', '|'])) {
            "has a name with `=` or `|` in it"
        } else {
            return Some(Ok(Self(names.into_iter().map(String::from).collect())));
        };
        Some(Err(Cause::BadColumns(why)))
    }

    /// These columns, and then any of `names` that they lack.
    pub fn including(mut self, names: &[&str]) -> Self {
        for name in names {
            if !self.has(name) {
                self.0.push((*name).to_owned());
            }
        }
        self
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.0.iter().any(|own| own == name)
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    /// The file's first line.
    pub(crate) fn header(&self) -> String {
        format!("# global.columns = {}\n", self.0.join(" "))
    }

    /// A row's cells as the usual ten.
    pub(super) fn read(&self, cells: &[&str]) -> [String; COLUMNS] {
        let mut row = array::from_fn(|_| "_".to_owned());
        let mut further = Word::default();
        for (name, &cell) in self.0.iter().zip(cells) {
            match USUAL.iter().position(|usual| usual == name) {
                Some(at) => row[at] = cell.to_owned(),
                None if matches!(cell, "_" | "") => {}
                None => further.set_misc(name, &cell.replace('\\', "\\\\").replace('|', "\\p")),
            }
        }
        if let Some(items) = further.misc {
            row[MISC] = match row[MISC].as_str() {
                "_" | "" => items,
                own => format!("{own}|{items}"),
            };
        }
        row
    }

    /// Rewrites plain CoNLL-U in these columns.
    pub(crate) fn rewrite(&self, conllu: &str) -> String {
        let line = |line: &str| match line.split('\t').collect::<Vec<_>>().try_into() {
            Ok(row) if !line.starts_with('#') => self.write(row) + "\n",
            _ => format!("{line}\n"),
        };
        conllu.lines().map(line).collect()
    }

    fn write(&self, row: [&str; COLUMNS]) -> String {
        let mut items: Vec<&str> = row[MISC].split('|').collect();
        let mut cell = |name: &String| {
            if let Some(at) = USUAL.iter().position(|usual| usual == name) {
                return Some(row[at].to_owned());
            }
            let key = format!("{name}=");
            let at = items.iter().rposition(|item| item.starts_with(&key))?;
            let parts = items.remove(at)[key.len()..].split("\\\\");
            Some(Vec::from_iter(parts.map(|part| part.replace("\\p", "|"))).join("\\"))
        };
        let mut cells: Vec<Option<String>> = self.0.iter().map(&mut cell).collect();
        if let Some(at) = self.0.iter().position(|name| name == USUAL[MISC]) {
            cells[at] = Some(items.join("|"));
        }
        let filled = cells.iter().map(|cell| {
            cell.as_deref()
                .filter(|cell| !cell.is_empty())
                .unwrap_or("_")
        });
        filled.collect::<Vec<_>>().join("\t")
    }
}
