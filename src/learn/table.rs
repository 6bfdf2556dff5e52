//! A frozen table with one 8-bit weight a feature.

use serde::{Deserialize, Serialize};

/// The most key bits that may choose a slot; the next eight are the fingerprint.
pub(super) const MAX_BITS: u32 = 24;

/// Anything that gives features weights.
pub(crate) trait Weights {
    /// The sum of the weights of `keys`.
    fn sum(&self, keys: &[u32]) -> f32;
}

/// Weights that an averaged online learner can change.
pub(crate) trait Trainable: Weights {
    /// Changes a weight when `time` examples have been seen.
    fn add(&mut self, key: u32, change: f32, time: f32);

    /// Replaces each weight by its average over the `time` examples seen.
    fn average(&mut self, time: f32);
}

/// A key's top bits choose its only slot, which holds a fingerprint of its owner and the
/// weight. So a look-up is one read with no branch, and a million features fit in 2 MB.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "Stored", into = "Stored")]
pub(crate) struct Table {
    /// The fingerprint in the high byte, the weight in the low one. The length is a power of two.
    slots: Vec<u16>,
    scale: f32,
    /// Further weights, for features that have no slot here too. It is stored apart.
    residual: Option<Box<Table>>,
}

impl Table {
    /// Quantises `weights` into `2^bits` slots. Of keys that share a slot, the last one stays.
    pub(crate) fn new(bits: u32, weights: &[(u32, f32)], levels: u8) -> Self {
        let largest = weights
            .iter()
            .fold(0.0, |most, (_, weight)| weight.abs().max(most));
        let scale = quantum(largest, levels);
        let mut slots = vec![0; 1 << bits];
        for &(key, weight) in weights {
            let level = libm::roundf(weight / scale) as i8;
            if level != 0 {
                let top = key >> (MAX_BITS - bits);
                slots[(top >> 8) as usize] = u16::from_le_bytes([level as u8, top as u8]);
            }
        }
        Self {
            slots,
            scale,
            residual: None,
        }
    }

    pub(crate) fn residual(&self) -> Option<&Self> {
        self.residual.as_deref()
    }

    pub(crate) fn set_residual(&mut self, residual: Option<Self>) {
        self.residual = residual.map(Box::new);
    }

    /// The table with every weight multiplied by `factor`.
    pub(crate) fn scaled(mut self, factor: f32) -> Self {
        self.scale *= factor;
        self
    }

    #[inline(always)]
    fn level_sum(&self, keys: &[u32]) -> i32 {
        let shift = MAX_BITS - self.slots.len().trailing_zeros();
        let level = |&key: &u32| {
            let top = key >> shift;
            let [level, owner] = self.slots[(top >> 8) as usize].to_le_bytes();
            i32::from(level as i8) & -i32::from(owner == top as u8)
        };
        keys.iter().map(level).sum()
    }
}

impl Weights for Table {
    #[inline(always)]
    fn sum(&self, keys: &[u32]) -> f32 {
        let more = |table: &Self| table.level_sum(keys) as f32 * table.scale;
        self.level_sum(keys) as f32 * self.scale + self.residual().map_or(0.0, more)
    }
}

/// The step between quantised weights when `largest` takes the top one of `levels`.
pub(super) fn quantum(largest: f32, levels: u8) -> f32 {
    if largest > 0.0 {
        largest / f32::from(levels)
    } else {
        1.0
    }
}

/// Whether a stored factor is small enough that no score can overflow.
pub(crate) fn is_sane(factor: f32) -> bool {
    factor.abs() < 1e3
}

/// Weights and fingerprints apart, which compresses better; empty slots have no fingerprint.
#[derive(Serialize, Deserialize)]
pub(super) struct Stored {
    pub scale: f32,
    pub levels: Vec<u8>,
    pub owners: Vec<u8>,
}

impl From<Table> for Stored {
    fn from(table: Table) -> Self {
        let slots = table.slots.iter().map(|slot| slot.to_le_bytes());
        Self {
            scale: table.scale,
            levels: slots.clone().map(|[level, _]| level).collect(),
            owners: slots
                .filter(|[level, _]| *level != 0)
                .map(|[_, owner]| owner)
                .collect(),
        }
    }
}

impl TryFrom<Stored> for Table {
    type Error = &'static str;

    fn try_from(stored: Stored) -> Result<Self, Self::Error> {
        let size = stored.levels.len();
        if !size.is_power_of_two() || size > 1 << MAX_BITS || !is_sane(stored.scale) {
            return Err("a weight table has an impossible size or scale");
        }
        let mut owners = stored.owners.into_iter();
        let slot = |level| match level {
            0 => Some(0),
            _ => Some(u16::from_le_bytes([level, owners.next()?])),
        };
        let slots = stored.levels.into_iter().map(slot).collect::<Option<_>>();
        Ok(Self {
            slots: slots.ok_or("a weight table is cut short")?,
            scale: stored.scale,
            residual: None,
        })
    }
}
