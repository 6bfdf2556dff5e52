//! The rules that tags, heads and labels decide.

use super::{Rule, crossing, relation};

/// What the rules know of a word. `None` is unknown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Node<'a> {
    pub tag: Option<&'a str>,
    /// Counting from 1; 0 for the root.
    pub head: Option<usize>,
    pub label: Option<&'a str>,
    /// The FEATS column. `Some("_")` says that there are none, and will be none.
    pub feats: Option<&'a str>,
}

/// A broken rule. Words are numbered from 1, and [`Rule`] says what each is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Violation {
    pub rule: Rule,
    pub word: usize,
    pub other: Option<usize>,
}

impl<'a> Node<'a> {
    pub(super) fn feature(&self, name: &str) -> Option<&'a str> {
        let mut features = self.feats?.split('|');
        features.find_map(|feature| feature.strip_prefix(name)?.strip_prefix('='))
    }

    /// The tag of the expression that the word heads.
    pub(super) fn external_tag(&self) -> Option<&'a str> {
        self.feature("ExtPos").or(self.tag)
    }
}

/// A word's place in the tree.
#[derive(Clone, Copy, Default)]
pub(super) struct Family<'a> {
    /// Its own label without the subtype; empty if that is unknown.
    relation: &'a str,
    /// Its first and last dependents.
    pub outermost: Option<(usize, usize)>,
    subject: Option<usize>,
    object: Option<usize>,
    fixed: Option<usize>,
    is_split: bool,
    /// Whether a dependent is, or may be, a subject or copula.
    is_predicate: bool,
}

/// Every broken rule, in the order of the words at fault. The heads need not make a tree.
///
/// Time is linear in the number of words plus the lengths of the arcs to punctuation, unless
/// one of those arcs is crossed.
pub(crate) fn violations(nodes: &[Node]) -> Vec<Violation> {
    let families = families(nodes);
    let mut found = Vec::new();
    for (word, (node, family)) in (1..).zip(nodes.iter().zip(&families)) {
        if family.relation.is_empty() {
            continue;
        }
        let mut report = |rule, other| found.push(Violation { rule, word, other });
        check_tag(node, family, &mut report);
        match node.head {
            Some(0) if family.relation != "root" => report(Rule::RootLabel, None),
            Some(head) if (1..=nodes.len()).contains(&head) => {
                check_arc(nodes, &families, word, head, &mut report);
            }
            _ => {}
        }
    }
    found
}

fn families<'a>(nodes: &[Node<'a>]) -> Vec<Family<'a>> {
    let mut families = vec![Family::default(); nodes.len()];
    for (word, node) in (1..).zip(nodes) {
        let relation = node.label.map_or("", relation);
        families[word - 1].relation = relation;
        let head = node.head.and_then(|head| head.checked_sub(1));
        let Some(family) = head.and_then(|head| families.get_mut(head)) else {
            continue;
        };
        family.outermost = Some((family.outermost.map_or(word, |(first, _)| first), word));
        family.is_predicate |= matches!(relation, "nsubj" | "csubj" | "cop" | "");
        match relation {
            "nsubj" | "csubj" if !is_outer(node) => family.subject = family.subject.or(Some(word)),
            "obj" => family.object = family.object.or(Some(word)),
            "fixed" => family.fixed = family.fixed.or(Some(word)),
            "goeswith" => family.is_split = true,
            _ => {}
        }
    }
    families
}

fn is_outer(subject: &Node) -> bool {
    matches!(subject.label, Some("nsubj:outer" | "csubj:outer"))
}

fn check_tag(node: &Node, family: &Family, report: &mut impl FnMut(Rule, Option<usize>)) {
    let Some(tag) = node.external_tag() else {
        return;
    };
    let relation = family.relation;
    let awaits_external_tag = family.fixed.is_some() && node.feats.is_none() && relation != "punct";
    let is_excused = awaits_external_tag || (family.is_split && relation == "advmod");
    if !is_excused && !can_bear(tag, relation) {
        report(Rule::TagForLabel, None);
    }
    if tag == "PUNCT" && !matches!(relation, "punct" | "root") {
        report(Rule::LabelForPunctuation, None);
    }
    if tag == "PROPN" && relation == "fixed" {
        report(Rule::FixedName, node.head.filter(|&head| head > 0));
    } else if tag == "PROPN" && family.fixed.is_some() {
        report(Rule::FixedName, family.fixed);
    }
    if relation == "goeswith" && node.tag.is_some_and(|tag| tag != "X") {
        report(Rule::SplitWordTag, None);
    }
}

/// Whether a word with `tag` may have `relation`.
pub(super) fn can_bear(tag: &str, relation: &str) -> bool {
    let is_nominal_or_auxiliary =
        || matches!(tag, "PROPN" | "ADJ" | "PRON" | "DET" | "NUM" | "AUX");
    match relation {
        "det" => matches!(tag, "DET" | "PRON"),
        "nummod" => matches!(tag, "NUM" | "NOUN" | "SYM"),
        "advmod" => matches!(tag, "ADV" | "ADJ" | "CCONJ" | "DET" | "PART" | "SYM"),
        "expl" => matches!(tag, "PRON" | "DET" | "PART"),
        "aux" => tag == "AUX",
        "cop" => matches!(tag, "AUX" | "PRON" | "DET" | "SYM"),
        "case" => !is_nominal_or_auxiliary(),
        "mark" => !is_nominal_or_auxiliary() && !matches!(tag, "NOUN" | "INTJ"),
        "cc" => !is_nominal_or_auxiliary() && !matches!(tag, "NOUN" | "INTJ" | "VERB"),
        "punct" => tag == "PUNCT",
        _ => true,
    }
}

fn check_arc(
    nodes: &[Node],
    families: &[Family],
    word: usize,
    head: usize,
    report: &mut impl FnMut(Rule, Option<usize>),
) {
    let (node, parent) = (&nodes[word - 1], &families[head - 1]);
    let relation = families[word - 1].relation;
    match relation {
        "root" => report(Rule::RootLabel, Some(head)),
        "conj" | "fixed" | "flat" | "goeswith" | "appos" if word < head => {
            report(Rule::HeadFirst, Some(head));
        }
        "goeswith" if word > head + 1 => {
            let before = &nodes[word - 2];
            let has_other_head = before.head.is_some_and(|other| other != head);
            if has_other_head || !matches!(families[word - 2].relation, "goeswith" | "") {
                report(Rule::SplitWordGap, Some(head));
            }
        }
        "nsubj" | "csubj" if !is_outer(node) && parent.subject != Some(word) => {
            report(Rule::OneSubject, parent.subject);
        }
        "obj" if parent.object != Some(word) => report(Rule::OneObject, parent.object),
        "obl" if is_plain_nominal(&nodes[head - 1], parent) => {
            report(Rule::ObliqueOfNominal, Some(head));
        }
        "orphan" if !may_be_clause(parent.relation) => report(Rule::OrphanHead, Some(head)),
        "punct" if crossing::is_crossed(nodes, families, word, head) => {
            if let Some(other) = crossing::displaced(nodes, word, head) {
                report(Rule::PunctuationIsCrossed, Some(other));
            }
            if let Some(other) = crossing::gap(nodes, word) {
                report(Rule::PunctuationCrosses, Some(other));
            }
        }
        _ => {}
    }
    if !may_govern(parent.relation, relation) && !is_excused(nodes, families, word, head) {
        report(Rule::FunctionWordHead, Some(head));
    }
}

fn is_plain_nominal(node: &Node, family: &Family) -> bool {
    matches!(node.tag, Some("NOUN" | "PROPN" | "PRON"))
        && !family.is_predicate
        && matches!(
            family.relation,
            "nsubj" | "obj" | "iobj" | "obl" | "vocative" | "dislocated" | "expl" | "nmod"
        )
}

fn may_be_clause(relation: &str) -> bool {
    matches!(
        relation,
        "" | "root" | "conj" | "parataxis" | "csubj" | "ccomp" | "advcl" | "acl" | "reparandum"
    )
}

/// Whether a word whose own relation is `head` may have a dependent with `relation`.
fn may_govern(head: &str, relation: &str) -> bool {
    let suits_any = || matches!(relation, "goeswith" | "reparandum" | "conj" | "punct");
    let suits_most = || suits_any() || matches!(relation, "fixed" | "cc");
    let is_adverbial = || matches!(relation, "advmod" | "obl");
    match head {
        "goeswith" => false,
        "punct" => relation == "punct",
        "fixed" => suits_any(),
        "cc" => suits_any() || relation == "fixed",
        "aux" | "cop" => suits_most(),
        "case" | "mark" | "clf" => suits_most() || is_adverbial(),
        "det" => {
            suits_most()
                || is_adverbial()
                || matches!(
                    relation,
                    "det" | "case" | "clf" | "flat" | "compound" | "discourse" | "parataxis"
                )
        }
        _ => true,
    }
}

/// The exceptions to [`may_govern`].
fn is_excused(nodes: &[Node], families: &[Family], word: usize, head: usize) -> bool {
    let (node, parent) = (&nodes[word - 1], families[head - 1].relation);
    match families[word - 1].relation {
        "advmod" => {
            parent != "punct"
                && matches!(node.tag, Some("PART" | "ADV") | None)
                && node.feature("Polarity") == Some("Neg")
        }
        "appos" | "acl" | "nmod" => {
            parent == "det" && nodes[head - 1].feature("Poss") == Some("Yes")
        }
        // Any other head would make the mark's own arc non-projective.
        "punct" => crossing::gap(nodes, head).is_some(),
        _ => false,
    }
}
