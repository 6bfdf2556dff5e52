//! A score for every possible arc.

/// The score of an arc or tree that is ruled out.
pub(crate) const IMPOSSIBLE: f32 = f32::NEG_INFINITY;

/// One row a dependent, one column a head; row and column 0 are the root's.
#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    size: usize,
    scores: Vec<f32>,
}

impl Matrix {
    /// Scores each arc between `words` words with `score(head, dependent)`.
    pub(crate) fn new(words: usize, mut score: impl FnMut(usize, usize) -> f32) -> Self {
        Self::by_rows(words, |dependent, row| {
            for (head, cell) in row
                .iter_mut()
                .enumerate()
                .filter(|(head, _)| *head != dependent)
            {
                *cell = score(head, dependent);
            }
        })
    }

    /// Lets `fill(dependent, row)` set each word's scores, which start as [`IMPOSSIBLE`].
    pub(crate) fn by_rows(words: usize, mut fill: impl FnMut(usize, &mut [f32])) -> Self {
        let size = words + 1;
        let mut scores = vec![IMPOSSIBLE; size * size];
        for (dependent, row) in scores.chunks_exact_mut(size).enumerate().skip(1) {
            fill(dependent, row);
            row[dependent] = IMPOSSIBLE;
        }
        Self { size, scores }
    }

    pub(crate) fn words(&self) -> usize {
        self.size - 1
    }

    pub(crate) fn get(&self, head: usize, dependent: usize) -> f32 {
        self.scores[dependent * self.size + head]
    }

    /// The score of each head for one word.
    pub(crate) fn row(&self, dependent: usize) -> &[f32] {
        &self.scores[dependent * self.size..][..self.size]
    }

    /// Shifts each word's scores so that its best head has 0. No choice of tree changes.
    pub(crate) fn levelled(mut self) -> Self {
        for row in self.scores.chunks_exact_mut(self.size).skip(1) {
            let best = row.iter().fold(
                f32::MIN,
                |best, &score| if score > best { score } else { best },
            );
            row.iter_mut().for_each(|score| *score -= best);
        }
        self
    }
}
