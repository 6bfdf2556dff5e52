"""Trains the small network that ships, on a treebank and on the teacher's trees."""

import argparse
import random
from collections import Counter
from functools import cache
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from augment import capitalised, retyped, stopped
from clauses import clauses
from heads import Heads, dropout
from muon import Muon
from network import Network
from treebank import Scheme, Tree, read, shuffled_batches
from vocabulary import AFFIXES, LATER_PIECES, NONE, ROOT, SHAPES, UNKNOWN, Vocabulary, pretrained

PIECE, MARK, HIDDEN, LAYERS, ARC, LABEL = 64, 32, 128, 3, 96, 64
DROPOUT = 0.1
TABLE_LEVELS = 7
"""The word tables are rounded to this many steps either side of zero."""
EPOCHS = 14
BATCH = 3000


def rounded(rows: Tensor, levels: int) -> tuple[Tensor, Tensor]:
    """Each row as whole numbers, and its fineness: a row's step is 2 ** (-fineness / 16)."""
    largest = rows.abs().amax(-1, keepdim=True).clamp(min=1e-9)
    fineness = (-16 * (largest / levels).log2()).ceil().clamp(0, 255)
    return (rows * 2 ** (fineness / 16)).round().clamp(-levels, levels), fineness


class Student(Network):
    """A BiLSTM over word pieces, affixes and shapes.

    Any word may come with a hint of its tag, which joins in after the first layer. That is how a
    pinned or adapted tag moves the tree.
    """

    source: Tensor
    tag_weight = 2.0

    def __init__(self, scheme: Scheme, vocabulary: Vocabulary, source: Tensor) -> None:
        super().__init__()
        self.scheme, self.vocabulary = scheme, vocabulary
        self.code = cache(vocabulary.code)
        self.register_buffer("source", source, persistent=False)
        # A piece that training never meets still gains from what the projection learns.
        self.projection = nn.Parameter(0.4 * torch.eye(source.shape[1], PIECE))
        self.offsets = nn.Parameter(torch.zeros(len(source), PIECE))
        self.marks = nn.Parameter(0.05 * torch.randn(SHAPES + AFFIXES, MARK))
        self.hints = nn.Embedding(1 + len(scheme.tags), 2 * HIDDEN, padding_idx=0)
        self.hints.weight.data *= 0.2
        widths = [2 * PIECE + MARK] + [2 * HIDDEN] * (LAYERS - 1)
        self.lstms = nn.ModuleList(
            nn.LSTM(width, HIDDEN, batch_first=True) for width in widths for _ in range(2)
        )
        self.heads = Heads(scheme, 2 * HIDDEN, ARC, LABEL, DROPOUT)
        self.rounds = False

    def pieces(self, numbers: Tensor) -> Tensor:
        with torch.autocast("cpu", enabled=False):
            offsets = functional.embedding(numbers, self.offsets)
            return (self.source[numbers] @ self.projection + offsets) * (numbers != NONE)[:, None]

    def as_stored(self, rows: Tensor) -> Tensor:
        """Late in training the tables are rounded, while gradients pass straight through."""
        if not self.rounds:
            return rows
        levels, fineness = rounded(rows.detach(), TABLE_LEVELS)
        return rows + (levels * 2 ** (-fineness / 16) - rows.detach())

    def embed(self, codes: Tensor) -> Tensor:
        used, places = codes[..., : 1 + LATER_PIECES].unique(return_inverse=True)
        table = self.as_stored(self.pieces(used))
        first = functional.embedding(places[..., 0], table)
        later = functional.embedding_bag(places[..., 1:].flatten(0, 1), table, mode="sum")
        count = (codes[..., 1 : 1 + LATER_PIECES] != NONE).sum(-1, keepdim=True).clamp(min=1)
        rows = codes[..., 1 + LATER_PIECES :].flatten(0, 1)
        marks = functional.embedding_bag(rows, self.as_stored(self.marks), mode="sum")
        return torch.cat(
            [first, later.view_as(first) / count, marks.view(*count.shape[:2], -1)], -1
        )

    def encode(self, codes: Tensor, hints: Tensor, lengths: Tensor) -> Tensor:
        at = torch.arange(codes.shape[1])
        mirror = torch.where(at <= lengths[:, None], lengths[:, None] - at, at)
        mirror = (mirror + len(at) * torch.arange(len(lengths))[:, None]).flatten()

        def reverse(x: Tensor) -> Tensor:
            return x.flatten(0, 1).index_select(0, mirror).view(x.shape)

        x = self.embed(codes)
        if torch.is_autocast_enabled("cpu"):
            x = x.bfloat16()
        for depth in range(LAYERS):
            given = dropout(x, DROPOUT, self.training)
            ahead = self.lstms[2 * depth](given)[0]
            back = reverse(self.lstms[2 * depth + 1](reverse(given))[0])
            x = torch.cat([ahead, back], -1) + (x if depth else self.hints(hints).to(x.dtype))
        return dropout(x, DROPOUT, self.training)

    def codes(self, batch: list[Tree]) -> Tensor:
        root = [ROOT] + [NONE] * (LATER_PIECES + 5)
        codes = np.zeros((len(batch), 1 + max(map(len, batch)), len(root)), np.int64)
        for row, tree in zip(codes, batch, strict=True):
            row[: len(tree) + 1] = [root] + [self.code(word.form) for word in tree]
        return torch.from_numpy(codes)

    def forward(self, batch: list[Tree]) -> Tensor:
        codes = self.codes(batch)
        hints = torch.zeros(codes.shape[:2], dtype=torch.long)
        if self.training:
            self.disturb(batch, codes, hints)
        return self.encode(codes, hints, torch.tensor([len(tree) for tree in batch]))

    def disturb(self, batch: list[Tree], codes: Tensor, hints: Tensor) -> None:
        """Hides a few words, and gives some sentences hints.

        A hint seldom tells the network anything new, so it would learn to ignore them. Hence some
        hinted words are swapped for another word of the batch: the hint is then all there is.
        """
        for row, tree in enumerate(batch):
            if random.random() < 0.25:
                share = random.choice((0.1, 0.2, 0.2, 1.0))
                for at, word in enumerate(tree, 1):
                    if random.random() < share:
                        hints[row, at] = 1 + self.scheme.tags[word.tag]
                        other = random.choice(random.choice(batch))
                        if random.random() < 0.08 / share and other.tag != "PUNCT":
                            codes[row, at] = torch.tensor(self.code(other.form))
        first = codes[..., 0]
        first[(torch.rand(first.shape) < 0.02) & (first > ROOT)] = UNKNOWN

    def backward(self, batch: list[Tree], progress: float) -> None:
        self.rounds = progress > 0.7
        super().backward(batch, progress)


def train(
    student: Student, gold: list[Tree], silver: list[Tree], dev: list[Tree], to: Path
) -> None:
    uses = Counter(word.form for tree in gold + silver for word in tree if word.tag == "VERB")
    verbs = {form for form, count in uses.items() if count > 1}

    def plan(epoch: int) -> list[list[Tree]]:
        """The treebank, half of the teacher's trees, and clauses cut from both."""
        random.seed(epoch)
        rng = random.Random(epoch)
        trees = gold * (2 if epoch >= EPOCHS - 3 else 1) + silver[epoch % 2 :: 2]
        trees += [clause for tree in trees for clause in clauses(tree, verbs, rng)]
        trees = [capitalised(stopped(t)) if is_bare(t) and rng.random() < 0.6 else t for t in trees]
        trees = [retyped(tree, 0.25, rng) for tree in trees]
        return shuffled_batches(trees, [len(tree) + 1 for tree in trees], BATCH, rng)

    matrices = [p for p in student.lstms.parameters() if p.dim() == 2]
    matrices += [student.heads.roles.weight, student.heads.bilinear.weight]
    others = [p for p in student.parameters() if all(p is not matrix for matrix in matrices)]
    optimisers = [
        Muon(matrices, lr=4e-3, weight_decay=0.03),
        torch.optim.AdamW(others, lr=3e-3, betas=(0.9, 0.98), weight_decay=0.02, fused=True),
    ]
    student.fit(optimisers, EPOCHS, plan, dev, to)


def is_bare(tree: Tree) -> bool:
    """Whether a statement or order lacks its capital and its stop, as dictionary examples do."""
    asks = tree[0].tag == "AUX" or tree[0].form.startswith(("wh", "how"))
    return tree[0].form.islower() and tree[-1].tag != "PUNCT" and not asks


def load(gold: list[Tree], silver: list[Tree], work: Path) -> Student:
    """An untrained student, whose vocabulary is kept in `work`."""
    path = work / "vocabulary.pt"
    if not path.exists():
        vocabulary, vectors = pretrained(gold + silver)
        torch.save((vocabulary.pieces, vectors), path)
    pieces, vectors = torch.load(path)
    torch.manual_seed(0)
    return Student(Scheme.of(gold), Vocabulary(pieces), vectors)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("train", type=Path, help="the treebank")
    parser.add_argument("dev", type=Path, help="trees to report progress on")
    parser.add_argument("work", type=Path, help="holds silver/; gains student.pt")
    options = parser.parse_args()
    torch.set_flush_denormal(True)
    gold = read(options.train)
    silver = [t for path in sorted(options.work.glob("silver/*.conllu")) for t in read(path)]
    student = load(gold, silver, options.work)
    train(student, gold, silver, read(options.dev), options.work / "student.pt")


if __name__ == "__main__":
    main()
