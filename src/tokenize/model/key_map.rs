//! A map from keys that is quick to search and is stored compactly, in one fixed order.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(Clone, Debug)]
pub(crate) struct Keyed<V>(pub FxHashMap<u32, V>);

impl<V> Default for Keyed<V> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<V> Keyed<V> {
    pub fn get(&self, key: u32) -> Option<&V> {
        self.0.get(&key)
    }
}

impl<V> FromIterator<(u32, V)> for Keyed<V> {
    fn from_iter<I: IntoIterator<Item = (u32, V)>>(entries: I) -> Self {
        Self(entries.into_iter().collect())
    }
}

/// Stored as the steps between the sorted keys, then the values.
impl<V: Serialize> Serialize for Keyed<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut keys: Vec<u32> = self.0.keys().copied().collect();
        keys.sort_unstable();
        let values: Vec<&V> = keys.iter().map(|key| &self.0[key]).collect();
        let mut last = 0;
        for key in &mut keys {
            *key -= std::mem::replace(&mut last, *key);
        }
        (keys, values).serialize(serializer)
    }
}

impl<'de, V: Deserialize<'de>> Deserialize<'de> for Keyed<V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (steps, values) = <(Vec<u32>, Vec<V>)>::deserialize(deserializer)?;
        let mut key = 0u32;
        let keys = steps.into_iter().map(|step| {
            key = key.wrapping_add(step);
            key
        });
        Ok(keys.zip(values).collect())
    }
}
