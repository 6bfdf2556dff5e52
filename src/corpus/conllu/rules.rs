//! The rules of CoNLL-U that a file can break and still be read.

use unicode_normalization::is_nfc;

use super::check::Problem;
use super::check::Severity::{self, Error, Warning};
use super::rows::Block;
use super::syntax::{SINGLE_KEYS, are_features, has_stray_space, is_enhanced_label, is_label};
use super::{Id, metadata};
use crate::corpus::enhanced::{Node, parse_link, reachable};
use crate::corpus::error::excerpt;
use crate::corpus::surface::key_of;
use crate::corpus::ud::relation;
use crate::corpus::{Cause, ReadError, Sentence, TreeFault, Word};

type Finding = (Severity, String);

pub(super) fn in_line(number: usize, line: &str) -> Option<Problem> {
    let message = match line {
        _ if !is_nfc(line) => "the text is not in Unicode normal form C",
        _ if line.contains('\u{FFFD}') => {
            "the character U+FFFD shows that text was lost in decoding"
        }
        _ => return None,
    };
    Some(Warning.at(number, message))
}

pub(super) fn in_sentence(block: &Block) -> Vec<Problem> {
    // Where rows are missing or misnumbered, the rules below would only echo that.
    let numbered = |error: &ReadError| {
        use Cause::{BadHead, EmptyForm, MisplacedComment, Tree};
        matches!(
            error.cause,
            BadHead(_) | EmptyForm | MisplacedComment | Tree(_)
        )
    };
    if !block.errors.iter().all(numbered) {
        return Vec::new();
    }
    let sentence = &block.sentence;
    let mut problems = in_tree(block);
    problems.extend(in_graph(sentence).map(|message| Warning.at(block.first_line, message)));
    problems.extend(
        metadata::faults(sentence)
            .into_iter()
            .map(|m| Warning.at(block.first_line, m)),
    );
    let empty = Node::of_empty(sentence.empty_nodes.iter().map(|empty| empty.after));
    let exists = |node: Node| node.is_among(sentence.words.len(), &empty);
    let mut covered = 0;
    for ((id, row), &line) in sentence.rows().into_iter().zip(&block.row_lines) {
        if let Id::Range(_, last) = id {
            covered = last;
        }
        let findings = [
            in_row(id, row),
            in_deps(id, row, &exists),
            in_misc(id, row, covered),
        ];
        let findings = findings.into_iter().flatten();
        problems.extend(findings.map(|(severity, message)| severity.at(line, message)));
    }
    problems
}

/// Cycles and heads out of range are the reader's own errors.
fn in_tree(block: &Block) -> Vec<Problem> {
    let words = &block.sentence.words;
    if words.len() > 1 && words.iter().all(|word| word.head.is_none()) {
        return vec![Error.at(block.word_lines[0], "no word of the sentence has a head")];
    }
    let problem = |fault: TreeFault| {
        let line = block.word_lines[fault.word() - 1];
        let reported = fault.is_fatal() || block.errors.iter().any(|error| error.line == line);
        (!reported).then(|| Error.at(line, fault))
    };
    block
        .sentence
        .tree_faults()
        .into_iter()
        .filter_map(problem)
        .collect()
}

fn in_graph(sentence: &Sentence) -> Option<String> {
    let rows = sentence
        .has_enhanced_graph()
        .then(|| sentence.rows())?
        .into_iter();
    let rows: Vec<_> = rows
        .filter_map(|(id, row)| Some((Node::from_id(id)?, row)))
        .collect();
    let reached = reachable(&rows);
    let (lost, _) = rows.iter().find(|(node, _)| !reached.contains(node))?;
    Some(format!("DEPS does not connect {} to the root", lost.id()))
}

fn in_row(id: Id, row: &Word) -> Vec<Finding> {
    let label = row.deprel.as_deref();
    let has_arc = row.head.is_some() || label.is_some();
    let tags = [&row.upos, &row.xpos, &row.feats, &row.deprel, &row.deps];
    let spaced = tags
        .into_iter()
        .flatten()
        .any(|cell| cell.contains(char::is_whitespace));
    let mut rules = vec![
        (spaced, Warning, "only FORM, LEMMA and MISC may hold spaces"),
        (
            row.feats
                .as_deref()
                .is_some_and(|feats| !are_features(feats)),
            Warning,
            "FEATS is not `Name=Value` items, sorted and without repeats",
        ),
        (
            row.upos
                .as_deref()
                .is_some_and(|tag| !tag.bytes().all(|byte| byte.is_ascii_uppercase())),
            Warning,
            "UPOS is not in capitals from A to Z",
        ),
        (
            label.is_some_and(|label| !is_label(label)),
            Warning,
            "DEPREL is not `relation` or `relation:subtype`, in lower case from a to z",
        ),
        (
            [Some(&row.form), row.lemma.as_ref(), row.misc.as_ref()]
                .into_iter()
                .flatten()
                .any(|cell| has_stray_space(cell)),
            Warning,
            "a column has a space at its edge, or two in a row",
        ),
    ];
    match id {
        Id::Word(_) => {
            let says_root = label.map(|label| relation(label).eq_ignore_ascii_case("root"));
            let mislabelled = says_root
                .zip(row.head)
                .is_some_and(|(root, head)| root != (head == 0));
            rules.push((
                mislabelled,
                Error,
                "the label `root` and HEAD 0 must go together",
            ));
            rules.push((
                row.head.is_some() && label.is_none(),
                Warning,
                "the arc has no label",
            ));
            rules.push((
                row.head.is_some() && row.upos.is_none(),
                Warning,
                "the word has no UPOS",
            ));
        }
        Id::Range(..) => {
            let features = row
                .feats
                .as_deref()
                .is_some_and(|feats| feats != "Typo=Yes");
            let filled = [&row.lemma, &row.upos, &row.xpos, &row.deps]
                .iter()
                .any(|c| c.is_some());
            let annotated = has_arc || features || filled;
            rules.push((
                annotated,
                Error,
                "a multiword token may fill only FORM and MISC",
            ));
            let spaced = row.form.contains(char::is_whitespace);
            rules.push((spaced, Warning, "a multiword token may not hold a space"));
        }
        Id::Empty(..) => rules.push((has_arc, Error, "an empty node may not have HEAD or DEPREL")),
    }
    let broken = rules.into_iter().filter(|&(broken, ..)| broken);
    broken
        .map(|(_, severity, message)| (severity, message.to_owned()))
        .collect()
}

fn in_misc(id: Id, row: &Word, covered: usize) -> Vec<Finding> {
    let has = |test: fn(&str) -> bool| row.misc_items().any(test);
    let is_token = !matches!(id, Id::Empty(..)) && !matches!(id, Id::Word(word) if word <= covered);
    let rules = [
        (
            has(|item| item.starts_with("SpaceAfter=") && item != "SpaceAfter=No"),
            "SpaceAfter may only be `No`; leave it out where there is a space",
        ),
        (
            has(|item| item.contains("NoSpaceAfter=Yes")),
            "write `SpaceAfter=No` in place of `NoSpaceAfter=Yes`",
        ),
        (
            !is_token && !row.space_after(),
            "`SpaceAfter=No` belongs on a token, not inside a multiword token or on an empty node",
        ),
    ];
    let broken = rules
        .into_iter()
        .filter(|rule| rule.0)
        .map(|rule| rule.1.to_owned());
    let repeats = |key: &&str| row.misc_items().filter(|item| key_of(item) == *key).count() > 1;
    let repeated = SINGLE_KEYS
        .into_iter()
        .filter(repeats)
        .map(|key| format!("MISC has `{key}` more than once"));
    broken
        .chain(repeated)
        .map(|message| (Warning, message))
        .collect()
}

fn in_deps(id: Id, row: &Word, exists: &dyn Fn(Node) -> bool) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut links = Vec::new();
    for item in row.deps.iter().flat_map(|deps| deps.split('|')) {
        let link = parse_link(item).filter(|(_, label)| !label.is_empty());
        links.extend(link);
        let (severity, fault) = match link {
            None => (Error, "is not a head, a colon and a label"),
            Some((head, _)) if !exists(head) => (Error, "names a head that the sentence lacks"),
            Some((head, _)) if head.id() == id => (Error, "makes the word its own head"),
            Some((_, label)) if !is_enhanced_label(label) => {
                (Warning, "is not a well-formed label, in lower case")
            }
            Some(_) => continue,
        };
        findings.push((severity, format!("`{}` in DEPS {fault}", excerpt(item))));
    }
    if !links.is_sorted_by(|a, b| a < b) {
        findings.push((Warning, "DEPS is not sorted, or repeats an item".into()));
    }
    findings
}
