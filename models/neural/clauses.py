"""Short, plain sentences cut from long ones, since real text has few and classes type many.

Cropping trees is from Şahin and Steedman (2018).
"""

import random
from collections.abc import Container, Iterator

from augment import capitalised, only, stopped
from treebank import Tree

CLAUSES = {"root", "ccomp", "advcl", "conj", "parataxis"}
LINKS = {"mark", "cc", "punct", "parataxis", "discourse", "conj"}
"""What ties a clause to the rest of its sentence."""
OPTIONAL = {"obl", "advcl", "advmod", "nmod", "acl", "amod", "conj", "appos", "compound", "nummod"}
PLURAL_PRONOUNS = {"i", "you", "we", "they", "people", "children", "men", "women"}
LONGEST = 10


def is_plural(tree: Tree, at: int) -> bool:
    word = tree[at - 1]
    form = word.form.lower()
    regular = word.tag == "NOUN" and form.endswith("s") and not form.endswith(("ss", "us", "is"))
    return regular or form in PLURAL_PRONOUNS


def present_tense(past: str, plural: bool, verbs: Container[str]) -> str | None:
    """The present of a regular verb, if that is one of `verbs`."""
    if not past.endswith("ed") or past.endswith("eed"):
        return None
    doubled = [past[:-3]] if past[-3:-2] == past[-4:-3] else []
    with_y = [past[:-3] + "y"] if past.endswith("ied") else []
    stems = [past[:-1], past[:-2], *doubled, *with_y]
    forms = stems if plural else [stem + "s" for stem in stems]
    return next((form for form in forms if form in verbs), None)


def clauses(tree: Tree, verbs: Container[str], rng: random.Random) -> Iterator[Tree]:
    """Each statement in the tree, without most of its modifiers."""
    children: list[list[int]] = [[] for _ in range(len(tree) + 1)]
    for at, word in enumerate(tree, 1):
        children[word.head].append(at)

    def phrase(head: int, barred: Container[str]) -> list[int]:
        kept = [head]
        for child in children[head]:
            word = tree[child - 1]
            label = word.label.split(":")[0]
            determiner = label == "det" or word.label == "nmod:poss"
            optional = is_plural(tree, head) if determiner else label in OPTIONAL
            if label not in barred and not (optional and rng.random() < 0.65):
                kept += phrase(child, ())
        return kept

    if tree[-1].form == "?":
        return
    for at, word in enumerate(tree, 1):
        below = {tree[child - 1].label: child for child in children[at]}
        subject = below.get("nsubj", at)
        if word.label not in CLAUSES or word.tag != "VERB" or subject >= at:
            continue
        if "mark" in below and tree[below["mark"] - 1].form.lower() in ("to", "for", "with"):
            continue
        if (tree[subject - 1].tag != "NOUN" or "aux" in below) and rng.random() < 0.8:
            continue
        source = list(tree)
        if "aux" not in below and rng.random() < 0.8:
            present = present_tense(word.form, is_plural(tree, subject), verbs)
            source[at - 1] = word._replace(form=present or word.form)
        clause = only(source, phrase(at, LINKS))
        if len(clause) <= LONGEST and all(w.tag != "PUNCT" for w in clause):
            yield capitalised(stopped(clause))
