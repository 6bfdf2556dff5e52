"""Other ways in which people might have typed a sentence, each with its tree."""

import random
from collections.abc import Collection

from treebank import Tree, Word

STOPS = {".", "?", "!"}


def only(tree: Tree, kept: Collection[int]) -> Tree:
    """The words at these positions, from 1. One whose head is left out becomes the root."""
    place = {old: new for new, old in enumerate(sorted(kept), 1)}
    words = [tree[old - 1] for old in place]
    return [
        w._replace(head=place[w.head]) if w.head in place else w._replace(head=0, label="root")
        for w in words
    ]


def unstopped(tree: Tree) -> Tree:
    last = len(tree)
    if last == 1 or tree[-1].form not in STOPS or any(w.head == last for w in tree):
        return tree
    return only(tree, range(1, last))


def lower_case(tree: Tree) -> Tree:
    return [word._replace(form=word.form.lower()) for word in tree]


def capitalised(tree: Tree) -> Tree:
    form = tree[0].form
    return [tree[0]._replace(form=form[0].upper() + form[1:]), *tree[1:]]


def stopped(tree: Tree) -> Tree:
    if tree[-1].tag == "PUNCT":
        return tree
    root = next(at for at, word in enumerate(tree, 1) if word.head == 0)
    return [*tree, Word(".", "PUNCT", root, "punct")]


def retyped(tree: Tree, share: float, rng: random.Random) -> Tree:
    """The tree itself, or with a chance of `share` in lower case, without its stop, or both."""
    draw = rng.random() / share
    if draw < 0.6:
        return lower_case(unstopped(tree))
    if draw < 0.8:
        return lower_case(tree)
    if draw < 1:
        return unstopped(tree)
    return tree
