//! The product of a source parser and a target parser, each raised to a weight (Plank 2011,
//! §4.2.3). Both score the same parts, so the best tree of the mixture is found exactly.

use crate::learn::{Event, Piece, fit_maxent};
use crate::parse::{Gold, Parser, ParserGraft, Pins};

/// How many trees of each held-out sentence the weights are fitted on.
const TREES: usize = 16;
/// The variance of the prior, which is centred on equal weights.
const VARIANCE: f32 = 1.0;
/// Neither model is left out altogether, or allowed to vote against itself.
const WEIGHT_RANGE: (f32, f32) = (0.05, 20.0);

/// The weights of the source and of the target model.
pub(crate) type Mixture = [f32; 2];

impl ParserGraft {
    /// This target parser, which was trained without the base's scores, mixed with them.
    pub(crate) fn mixed(mut self, [source, target]: Mixture) -> Self {
        self.weights.base_weight = source / target;
        self.inverse_temperature *= target;
        self
    }
}

impl Parser {
    /// The choice among the best trees of the equal mixture, for a sentence that `equal` was not
    /// trained on. Its two features are the log-probabilities that the two models give.
    pub(crate) fn mixture_event(&self, equal: &ParserGraft, gold: &Gold) -> Event {
        let search = self.parse_grafted(equal, &gold.view, &Pins::default());
        let likely = self.likely_arcs(&gold.view);
        let of_source = self.score_graph(&gold.view, &likely, &search.graph);
        let mut event = Event::default();
        for (at, (tree, total)) in (0..).zip(search.best_trees(TREES)) {
            let both = equal.inverse_temperature * total;
            let source = equal.inverse_temperature * search.graph.total(&of_source, &tree);
            event.pieces.push(Piece {
                features: vec![(0, source), (1, both - source)],
                offset: both,
            });
            event.candidates.push(vec![at]);
            event.merits.push(gold.merit(&tree));
        }
        event
    }
}

/// The likeliest weights, given [`Parser::mixture_event`]s.
pub(crate) fn fit_mixture(events: &[Event]) -> Mixture {
    let changes = fit_maxent(events, &[VARIANCE; 2]);
    [0, 1].map(|model| (1.0 + changes[model]).clamp(WEIGHT_RANGE.0, WEIGHT_RANGE.1))
}
