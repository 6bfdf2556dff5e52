"""Trees as the training code holds them, their files, and batches of them."""

import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple


class Word(NamedTuple):
    form: str
    tag: str
    head: int
    label: str


Tree = list[Word]


@dataclass
class Scheme:
    """The tags and labels of a treebank, numbered in alphabetical order."""

    tags: dict[str, int]
    labels: dict[str, int]

    @classmethod
    def of(cls, trees: Sequence[Tree]) -> "Scheme":
        def numbered(names: set[str]) -> dict[str, int]:
            return {name: number for number, name in enumerate(sorted(names))}

        words = [word for tree in trees for word in tree]
        return cls(numbered({w.tag for w in words}), numbered({w.label for w in words}))


def read(path: Path) -> list[Tree]:
    """The basic trees of a CoNLL-U file."""
    trees = []
    for block in path.read_text(encoding="utf-8").split("\n\n"):
        rows = [line.split("\t") for line in block.split("\n")]
        tree = [Word(row[1], row[3], int(row[6]), row[7]) for row in rows if row[0].isdigit()]
        if tree:
            trees.append(tree)
    return trees


def conllu(trees: Iterable[Tree]) -> str:
    lines = []
    for tree in trees:
        for number, (form, tag, head, label) in enumerate(tree, 1):
            lines.append(f"{number}\t{form}\t_\t{tag}\t_\t_\t{head}\t{label}\t_\t_\n")
        lines.append("\n")
    return "".join(lines)


def batches(lengths: Sequence[float], room: int) -> list[list[int]]:
    """Groups the positions of like lengths, so that a padded group holds at most `room` items."""
    groups: list[list[int]] = [[]]
    for at in sorted(range(len(lengths)), key=lengths.__getitem__):
        if groups[-1] and (len(groups[-1]) + 1) * lengths[at] > room:
            groups.append([])
        groups[-1].append(at)
    return groups


def shuffled_batches(
    trees: Sequence[Tree], lengths: Sequence[int], room: int, rng: random.Random
) -> list[list[Tree]]:
    jittered = [length + 2 * rng.random() for length in lengths]
    groups = [[trees[at] for at in group] for group in batches(jittered, room)]
    rng.shuffle(groups)
    return groups
