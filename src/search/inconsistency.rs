//! Pairs of words that a treebank joins in more than one way.

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::Row;
use crate::sort::StableSort;

/// Two words that have been joined by different arcs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Inconsistency {
    /// The words, in the order of the text.
    pub words: [String; 2],
    /// The ways to join them, commonest first.
    pub readings: Vec<Joining>,
}

/// One way to join two words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Joining {
    /// Which of the two is the head: 0 or 1.
    pub head: usize,
    /// The arc's label.
    pub label: String,
    /// How many such arcs there are.
    pub count: usize,
    /// A request that finds them.
    pub request: String,
}

/// Counts arcs by their words. The key is the two words, the head's place and the label.
#[derive(Debug, Default)]
pub(crate) struct Inconsistencies(FxHashMap<String, usize>);

impl Inconsistencies {
    pub fn add(&mut self, rows: &[Row]) {
        for (number, row) in (1..).zip(rows) {
            let head = row.head.and_then(|head| rows.get(head.checked_sub(1)?));
            let (Some(head), Some(label)) = (head, row.deprel.filter(|&l| l != "punct")) else {
                continue;
            };
            let key = match row.head < Some(number) {
                true => [head.form, row.form, "0", label],
                false => [row.form, head.form, "1", label],
            };
            *self.0.entry(key.join("\t")).or_default() += 1;
        }
    }

    /// The likeliest slips come first: those where one reading most outnumbers another.
    pub fn finish(self) -> Vec<Inconsistency> {
        let pair_length = |key: &str| key.rsplitn(3, '\t').last().map_or(0, str::len);
        let mut ways: FxHashMap<String, usize> = FxHashMap::default();
        for key in self.0.keys() {
            *ways.entry(key[..pair_length(key)].to_owned()).or_default() += 1;
        }
        let varies = |(key, _): &(String, usize)| ways[&key[..pair_length(key)]] > 1;
        let mut arcs = Vec::from_iter(self.0.into_iter().filter(varies));
        arcs.stable_sort();

        let mut found: Vec<Inconsistency> = Vec::new();
        for (key, count) in &arcs {
            let [first, second, head, label] = Vec::from_iter(key.split(['\t']))[..] else {
                continue;
            };
            let words = [first, second].map(String::from);
            let reading = Joining::new(&words, usize::from(head == "1"), label, *count);
            match found.last_mut().filter(|last| last.words == words) {
                Some(last) => last.readings.push(reading),
                None => found.push(Inconsistency {
                    words,
                    readings: vec![reading],
                }),
            }
        }
        for inconsistency in &mut found {
            (inconsistency.readings).stable_sort_by(|a, b| b.count.cmp(&a.count));
        }
        let most = |pair: &Inconsistency| pair.readings[0].count;
        let least = |pair: &Inconsistency| pair.readings[pair.readings.len() - 1].count;
        found.stable_sort_by(|a, b| (most(b) * least(a)).cmp(&(most(a) * least(b))));
        found
    }
}

impl Joining {
    fn new(words: &[String; 2], head: usize, label: &str, count: usize) -> Self {
        let quoted =
            |text: &str| format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""));
        let [h, d, arc] = [&words[head], &words[1 - head], label].map(quoted);
        let order = if head == 0 { "H << D" } else { "D << H" };
        Self {
            head,
            label: label.into(),
            count,
            request: format!("pattern {{ D [form={d}]; H [form={h}]; H -[{arc}]-> D; {order} }}"),
        }
    }
}
