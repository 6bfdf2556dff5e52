//! UD's tags and relations.

/// The universal parts of speech, in alphabetical order.
pub const TAGS: [&str; 17] = [
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN",
    "PUNCT", "SCONJ", "SYM", "VERB", "X",
];

/// The universal relations, in alphabetical order.
#[rustfmt::skip]
pub const RELATIONS: [&str; 37] = [
    "acl", "advcl", "advmod", "amod", "appos", "aux", "case", "cc", "ccomp", "clf", "compound",
    "conj", "cop", "csubj", "dep", "det", "discourse", "dislocated", "expl", "fixed", "flat",
    "goeswith", "iobj", "list", "mark", "nmod", "nsubj", "nummod", "obj", "obl", "orphan",
    "parataxis", "punct", "reparandum", "root", "vocative", "xcomp",
];

/// `label` without its subtype.
pub(crate) fn relation(label: &str) -> &str {
    let colon = label.bytes().position(|byte| byte == b':');
    &label[..colon.unwrap_or(label.len())]
}

/// Whether `tag` is one of [`TAGS`].
pub fn is_tag(tag: &str) -> bool {
    TAGS.contains(&tag)
}

/// Whether `label` is one of [`RELATIONS`], with or without a subtype.
pub fn is_label(label: &str) -> bool {
    RELATIONS.contains(&relation(label))
}

/// Whether a model or treebank with these tags and labels follows version 2 of UD, so that
/// its rules apply.
///
/// ```
/// use regraft::corpus::ud::is_scheme;
///
/// assert!(is_scheme(["NOUN", "VERB"], ["root", "obj", "nsubj:pass"]));
/// assert!(!is_scheme(["NOUN", "VERB"], ["root", "dobj", "nsubjpass"]));
/// assert!(!is_scheme(["NN", "VB"], ["root", "obj"]));
/// ```
pub fn is_scheme(
    tags: impl IntoIterator<Item = impl AsRef<str>>,
    labels: impl IntoIterator<Item = impl AsRef<str>>,
) -> bool {
    tags.into_iter().all(|tag| is_tag(tag.as_ref()))
        && labels.into_iter().all(|label| is_label(label.as_ref()))
}
