//! The methods' names in words.

use super::Method;

impl Method {
    /// A few words to show in place of its [name](Self::name).
    pub fn title(self) -> &'static str {
        match self {
            Self::Graft => "Graft on the base",
            Self::OutDomain => "Out-domain features",
            Self::Guide => "Base as a guide",
            Self::TargetOnly => "New text only",
            Self::Union => "Old and new text",
            Self::UnionWeighted => "Old and new, balanced",
            Self::EasyAdapt => "Shared and separate features",
            Self::Interpolate => "Even mix of two parsers",
            Self::InterpolateFitted => "Fitted mix of two parsers",
            Self::Auxiliary => "Rerank with one base score",
            Self::AuxiliaryClasses => "Rerank with five base scores",
            Self::Reference => "Rerank from the base’s odds",
            Self::Bootstrap => "New words, then self-training",
            Self::SelfTrain => "Self-training",
            Self::CoTrain => "Co-training",
            Self::CoTrainModels => "Where models agree",
            Self::ShortDeps => "Short arcs as clues",
            Self::Scl => "Structural correspondence",
            Self::Select => "Nearest source text",
        }
    }
}
