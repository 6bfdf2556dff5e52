//! Makes a model of a network that was trained elsewhere.

use std::sync::Arc;

use super::neural::Neural;
use super::scorer::AnyScorer;
use super::{Base, Covariance, Model, ModelError, Provenance};
use crate::corpus::Sentence;
use crate::features::TemplateTable;
use crate::morphology::Morphology;
use crate::neural::{Network, TEMPLATES};
use crate::parse::{Gold, Parser, Pins};
use crate::tokenize::Tokenizer;

impl Model {
    /// A model around the JSON that `models/neural/export.py` writes. The tokenizer learns from
    /// `treebank`, the morphology from `dictionary` too, and confidence is calibrated on `held_out`.
    ///
    /// # Errors
    /// If the JSON is not such a network.
    #[doc(hidden)]
    pub fn from_network(
        json: &[u8],
        [treebank, dictionary, held_out]: [&[Sentence]; 3],
        provenance: Provenance,
    ) -> Result<Self, ModelError> {
        let malformed = |cause: &dyn ToString| ModelError::Malformed(cause.to_string());
        let mut network: Network = serde_json::from_slice(json).map_err(|e| malformed(&e))?;
        if !network.is_consistent() {
            return Err(malformed(&"its parts do not fit together"));
        }
        network.find_means(treebank);
        let templates = TemplateTable::parse(TEMPLATES).map_err(|e| malformed(&e))?;
        let mut base = Base {
            provenance: Provenance {
                sentences: treebank.len(),
                words: treebank.iter().map(|sentence| sentence.words.len()).sum(),
                ..provenance
            },
            scorer: AnyScorer::Neural(Neural::new(network, &templates, treebank)),
            templates,
            tokenizer: Tokenizer::train(treebank, 0),
            parser: Parser::for_network(),
            morphology: Morphology::train(&[treebank, dictionary].concat(), 0).map(Arc::new),
            raw_text: None,
            covariance: Default::default(),
        };
        let untagged = |sentence: &Sentence| {
            let mut bare = sentence.clone();
            bare.clear_annotation();
            bare
        };
        let view = |sentence| base.tag(&untagged(sentence));
        base.covariance = Covariance::of(&Vec::from_iter(treebank.iter().map(view)));
        let gold = |(origin, sentence): (usize, &Sentence)| Gold {
            view: base.tag(&untagged(sentence)),
            pins: Pins::of(sentence),
            origin,
            must_hold: false,
        };
        let golds: Vec<_> = held_out.iter().enumerate().map(gold).collect();
        base.parser.inverse_temperature = base.parser.calibrated(&Vec::from_iter(&golds));
        Ok(Self::new(Arc::new(base), None))
    }
}
