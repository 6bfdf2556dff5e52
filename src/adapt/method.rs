//! The list of methods, and what each says about itself.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{AdaptError, Job, Need};
use crate::model::Model;

/// What a method's file declares.
pub(super) struct Spec {
    pub name: &'static str,
    /// One line in plain words.
    pub summary: &'static str,
    /// What it cannot work without.
    pub needs: &'static [Need],
    /// What else it uses, if given.
    pub takes: &'static [Need],
    pub run: fn(&Job) -> Result<Model, AdaptError>,
}

macro_rules! methods {
    ($($(#[$about:meta])+ $variant:ident => $spec:path,)+) => {
        /// A way to adapt. It is written and serialised as its [name](Method::name).
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(try_from = "String", into = "&'static str")]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$about])+ $variant,)+
        }

        impl Method {
            /// Every method.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub(super) fn spec(self) -> &'static Spec {
                match self {
                    $(Self::$variant => &$spec,)+
                }
            }
        }
    };
}

methods! {
    /// Out-domain features, starting from the base model's scores.
    #[default]
    Graft => super::graft::SPEC,
    /// Eq. 2 and 3 of Yu, Zhao and Bai (2013): source models count only through their predictions.
    OutDomain => super::out_domain::SPEC,
    /// Eq. 2 with only the weight for agreeing with a source.
    Guide => super::guide::SPEC,
    /// A new model from the annotated sentences alone.
    TargetOnly => super::target_only::SPEC,
    /// A new model from the source treebank and the annotated sentences.
    Union => super::union::PLAIN,
    /// The union, with both domains weighing the same.
    UnionWeighted => super::union::WEIGHTED,
    /// The union, with a shared, a source and a target copy of each feature.
    EasyAdapt => super::easy_adapt::SPEC,
    /// The product of the base parser and a target parser.
    Interpolate => super::interpolate::EQUAL,
    /// That product, with a fitted weight for each.
    InterpolateFitted => super::interpolate::FITTED,
    /// A choice among the best trees, with the base's log-probability as a feature.
    Auxiliary => super::auxiliary::ONE_FEATURE,
    /// That choice, with one such feature for each class of templates.
    AuxiliaryClasses => super::auxiliary::BY_CLASS,
    /// A choice among the best trees, with the base as the reference distribution.
    Reference => super::reference::SPEC,
    /// Word classes from raw text, then self-training of the tagger and the parser.
    Bootstrap => super::raw::bootstrap::SPEC,
    /// Learning from a selection of the model's own parses.
    SelfTrain => super::raw::self_train::SPEC,
    /// Retraining with the parses on which a forward and a backward parser agree.
    CoTrain => super::raw::co_train::SPEC,
    /// Learning from the arcs on which several finished models agree.
    CoTrainModels => super::raw::co_train::OF_MODELS,
    /// Features from the word pairs that short arcs join in parsed text.
    ShortDeps => super::raw::short_deps::SPEC,
    /// Structural correspondence learning.
    Scl => super::raw::scl::SPEC,
    /// A new model from the source documents nearest to the raw text.
    Select => super::select::SPEC,
}

impl Method {
    /// The method to use when none is named, given these kinds of material.
    pub fn default_for(given: &[Need]) -> Self {
        match [Need::Unlabelled, Need::Source, Need::Models].map(|kind| given.contains(&kind)) {
            [true, true, _] => Self::SelfTrain,
            [true, _, true] => Self::CoTrainModels,
            [true, ..] => Self::Bootstrap,
            _ => Self::Graft,
        }
    }

    /// The method's name on the command line.
    pub fn name(self) -> &'static str {
        self.spec().name
    }

    /// What the method does, in one line.
    pub fn summary(self) -> &'static str {
        self.spec().summary
    }

    /// What the method cannot work without.
    pub fn needs(self) -> &'static [Need] {
        self.spec().needs
    }

    /// Whether the method makes any use of this kind of material.
    pub fn uses(self, kind: Need) -> bool {
        self.needs().contains(&kind) || self.spec().takes.contains(&kind)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Method {
    type Err = AdaptError;

    fn from_str(name: &str) -> Result<Self, AdaptError> {
        let found = Self::ALL.iter().find(|method| method.name() == name);
        found
            .copied()
            .ok_or_else(|| AdaptError::UnknownMethod(name.to_owned()))
    }
}

impl TryFrom<String> for Method {
    type Error = AdaptError;

    fn try_from(name: String) -> Result<Self, AdaptError> {
        name.parse()
    }
}

impl From<Method> for &'static str {
    fn from(method: Method) -> Self {
        method.name()
    }
}
