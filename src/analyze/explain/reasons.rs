//! The terms in which the scores of two trees differ, in plain words.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::Model;
use crate::corpus::Sentence;
use crate::features::{Describer, Theme, View};
use crate::parse::{Attribution, Part, PartFeatures, Search};
use crate::sort::StableSort;

/// Less than this is what rounding leaves of terms that cancel.
const NEGLIGIBLE: f32 = 1e-5;

/// One term of the lead. Its amounts are positive where it favours the chosen tree.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reason {
    /// The part of a tree that has it, such as `watched → heron`.
    pub part: String,
    /// The feature in plain words.
    pub description: String,
    /// Whether that part is in the rival tree. If so, the feature's weight is minus the amounts.
    pub of_rival: bool,
    /// What the base model adds to the lead for it.
    pub base: f32,
    /// What the graft adds.
    pub graft: f32,
}

/// The reasons of one theme.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Evidence {
    /// What they are about.
    pub theme: Theme,
    /// The same in plain words.
    pub title: &'static str,
    /// The sum of their `base`.
    pub base: f32,
    /// The sum of their `graft`.
    pub graft: f32,
    /// Strongest first.
    pub reasons: Vec<Reason>,
}

impl Reason {
    /// What it adds to the lead.
    pub fn amount(&self) -> f32 {
        self.base + self.graft
    }
}

/// What makes two terms the same, so that they are listed once or cancel.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Term {
    Feature(u32),
    Prior(usize, usize),
    Agreement(usize, usize),
    Likeness(usize, usize),
    Resemblance(usize, usize),
    Crossing,
}

/// Everything in which the first tree's score differs from the second's.
pub(super) fn weigh(
    model: &Model,
    sentence: &Sentence,
    view: &View,
    attribution: &Attribution,
    trees: [&Search; 2],
) -> Vec<Evidence> {
    let tags = model.tags().iter().map(String::as_str);
    let describer = Describer::new(
        view,
        sentence,
        model.base.scorer.names().into_iter().chain(tags),
    );
    let mut features = PartFeatures::new(view);
    let mut terms = BTreeMap::<(Theme, Term), Reason>::new();
    let parts = trees.map(Search::best_parts);
    for (side, sign) in [(0, 1.0), (1, -1.0)] {
        let factor = sign * model.inverse_temperature();
        let mut enter = |id, part: &str, description, [base, graft]: [f32; 2]| {
            let reason = terms.entry(id).or_insert(Reason {
                part: part.to_owned(),
                description,
                of_rival: side == 1,
                base: 0.0,
                graft: 0.0,
            });
            reason.base += factor * base;
            reason.graft += factor * graft;
        };
        let overall = |term| (Theme::Overall, term);
        let (crossing, tree) = (attribution.crossing(&trees[side].heads), "the whole tree");
        enter(overall(Term::Crossing), tree, CROSSING.into(), crossing);
        for &part in (parts[side].iter()).filter(|part| !parts[1 - side].contains(part)) {
            let name = name(part, sentence);
            if let Part::Arc { head, dependent } = part {
                let [prior, guide] = attribution.featureless(part);
                let (theme, words) = match view.encoding {
                    Some(_) => (Theme::Network, NETWORK),
                    None => (Theme::Overall, PRIOR),
                };
                enter(
                    (theme, Term::Prior(head, dependent)),
                    &name,
                    words.into(),
                    [prior, 0.0],
                );
                let agreement = overall(Term::Agreement(head, dependent));
                enter(agreement, &name, AGREEMENT.into(), [0.0, guide]);
                let likeness = (Theme::Likeness, Term::Likeness(head, dependent));
                enter(
                    likeness,
                    &name,
                    LIKENESS.into(),
                    [0.0, attribution.bilinear(part)],
                );
                enter(
                    (Theme::Likeness, Term::Resemblance(head, dependent)),
                    &name,
                    RESEMBLANCE.into(),
                    [0.0, attribution.resemblance(part)],
                );
            }
            let mut keys = features.keys(part).iter();
            part.sites(view, |section, places, pair| {
                for (template, &key) in (0..view.templates(section).len()).zip(&mut keys) {
                    let id = (view.theme(section, template), Term::Feature(key));
                    let description = describer.describe(section, template, &places, pair);
                    enter(id, &name, description, attribution.feature(part, key));
                }
            });
        }
    }
    by_theme(terms)
}

const PRIOR: &str = "the quick first pass liked this head less than its favourite";
const AGREEMENT: &str = "once it is given the tags shown here, the base parser draws this arc too";
const NETWORK: &str =
    "the network, having read the whole sentence, prefers another head by this much";
const LIKENESS: &str =
    "how much the network sees these two words as it saw the ends of approved arcs";
const RESEMBLANCE: &str =
    "how alike these two words are to each other, as in a repetition or a list";
const CROSSING: &str = "arcs cross";

fn by_theme(terms: BTreeMap<(Theme, Term), Reason>) -> Vec<Evidence> {
    let mut all: Vec<Evidence> = Vec::new();
    for ((theme, _), reason) in terms {
        if reason.base.abs() + reason.graft.abs() < NEGLIGIBLE {
            continue;
        }
        if all.last().is_none_or(|last| last.theme != theme) {
            all.push(Evidence {
                theme,
                title: theme.title(),
                base: 0.0,
                graft: 0.0,
                reasons: Vec::new(),
            });
        }
        if let Some(evidence) = all.last_mut() {
            evidence.base += reason.base;
            evidence.graft += reason.graft;
            evidence.reasons.push(reason);
        }
    }
    for evidence in &mut all {
        (evidence.reasons).stable_sort_by(|a, b| b.amount().abs().total_cmp(&a.amount().abs()));
    }
    all
}

/// A part by its words. An arrow runs from a head to its dependent.
fn name(part: Part, sentence: &Sentence) -> String {
    let form = |word: usize| match word {
        0 => "root",
        _ => &sentence.words[word - 1].form,
    };
    let arc = |head, dependent| format!("{} → {}", form(head), form(dependent));
    match part {
        Part::Sibling {
            head,
            sibling: Some(sibling),
            dependent,
        } => format!("{}, beside {}", arc(head, dependent), form(sibling)),
        Part::Arc { head, dependent }
        | Part::Last { head, dependent }
        | Part::Sibling {
            head, dependent, ..
        } => arc(head, dependent),
        Part::Grand {
            grand,
            head,
            dependent,
        } => format!("{} → {}", form(grand), arc(head, dependent)),
        Part::Span { head, side, edge } => match (edge == head, edge < head) {
            (true, _) => format!(
                "{} having no dependent {} it",
                form(head),
                side.preposition()
            ),
            (false, true) => format!("the phrase of {} starting at {}", form(head), form(edge)),
            (false, false) => format!("the phrase of {} ending at {}", form(head), form(edge)),
        },
    }
}
