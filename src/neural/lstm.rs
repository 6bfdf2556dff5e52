//! One direction of a long short-term memory layer, run on several sentences in step.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::lanes::{LANES, Lanes, on_widest, splat};
use super::linear::{Linear, Outputs};
use crate::learn::Vectors;

/// Both layers give the gates in the order input, forget, cell, output.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Lstm {
    input: Linear,
    recurrent: Linear,
}

impl Lstm {
    fn hidden(&self) -> usize {
        self.recurrent.shape().0
    }

    pub(super) fn has_shape(&self, inputs: usize, hidden: usize) -> bool {
        (self.input.shape(), self.recurrent.shape()) == ((inputs, 4 * hidden), (hidden, 4 * hidden))
    }

    /// Reads each sentence, a range of `rows`, the longest first. Its states are added to one half
    /// of each row of `stream`: the second if it reads `backward`.
    pub(super) fn run(
        &self,
        rows: &Vectors,
        (sentences, backward): (&[Range<usize>], bool),
        stream: &mut [f32],
        [of_input, of_state]: &mut [Outputs; 2],
    ) {
        let hidden = self.hidden();
        self.input.apply(rows, of_input);
        let mut cells = vec![splat(0.0); sentences.len() * hidden / LANES];
        let (mut state, mut states) = (
            vec![0.0; hidden],
            Vectors::with_room(hidden, sentences.len()),
        );
        sentences.iter().for_each(|_| states.push(&state));
        for time in 0..sentences.first().map_or(0, Range::len) {
            self.recurrent.apply(&states, of_state);
            states.clear();
            let running = sentences.iter().take_while(|rows| rows.len() > time);
            for (index, (rows, cells)) in running.zip(cells.chunks_mut(hidden / LANES)).enumerate()
            {
                let row = if backward {
                    rows.end - 1 - time
                } else {
                    rows.start + time
                };
                let sums = &mut stream[(2 * row + usize::from(backward)) * hidden..][..hidden];
                let gates = [of_input.row(row), of_state.row(index)];
                on_widest(
                    #[inline(always)]
                    || advance(gates, cells, &mut state, sums),
                );
                if time + 1 < rows.len() {
                    states.push(&state);
                }
            }
        }
    }
}

/// One word: updates the cells, sets the state, and adds it to `sums`.
#[inline(always)]
fn advance(gates: [&[f32]; 2], cells: &mut [Lanes], state: &mut [f32], sums: &mut [f32]) {
    let count = cells.len();
    let gates = [gates[0].as_chunks().0, gates[1].as_chunks().0];
    let groups = state
        .as_chunks_mut()
        .0
        .iter_mut()
        .zip(sums.as_chunks_mut().0);
    for (at, (cell, (state, sums))) in cells.iter_mut().zip(groups).enumerate() {
        let (input, forget) = (gate(gates, at), gate(gates, count + at));
        let (new, output) = (gate(gates, 2 * count + at), gate(gates, 3 * count + at));
        *cell = sigmoid(forget) * *cell + sigmoid(input) * tanh(new);
        let output = sigmoid(output) * tanh(*cell);
        *state = output.to_array();
        *sums = (Lanes::from(*sums) + output).to_array();
    }
}

#[inline(always)]
fn gate([of_input, of_state]: [&[[f32; LANES]]; 2], at: usize) -> Lanes {
    Lanes::from(of_input[at]) + Lanes::from(of_state[at])
}

/// A Padé approximant, right to 0.002. It has no fused step, so every processor rounds it alike.
#[inline(always)]
fn tanh(x: Lanes) -> Lanes {
    const REACHES_ONE: f32 = 3.6467;
    let x = (x.fast_min(splat(REACHES_ONE))).fast_max(splat(-REACHES_ONE));
    let square = x * x;
    x * ((square + splat(105.0)) * square + splat(945.0))
        / ((square * splat(15.0) + splat(420.0)) * square + splat(945.0))
}

#[inline(always)]
fn sigmoid(x: Lanes) -> Lanes {
    let half = splat(0.5);
    tanh(x * half) * half + half
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_approximate_tanh_is_close_and_bounded() {
        for x in (-900..900).map(|hundredths| hundredths as f32 / 100.0) {
            let ours = tanh(splat(x)).to_array()[0];
            assert!((ours - x.tanh()).abs() < 0.002 && ours.abs() <= 1.0, "{x}");
        }
    }
}
