"""Fine-tunes RoBERTa on a treebank, then has it parse raw text for the student."""

import argparse
import random
from functools import cache
from pathlib import Path

import torch
from torch import Tensor
from transformers import AutoModel, AutoTokenizer

from augment import retyped
from heads import Heads
from network import HAS_BFLOAT16, Network, padded
from treebank import Scheme, Tree, conllu, read, shuffled_batches

ENCODER = "FacebookAI/roberta-base"
LAYERS = 8
"""Of twelve. The upper ones add little to syntax, and half as much again to the time."""
FROZEN_LAYERS = 2
EPOCHS = 2
LONGEST = 60
"""Raw sentences of more words are mostly lists and faults of splitting."""


class Teacher(Network):
    def __init__(self, scheme: Scheme) -> None:
        super().__init__()
        self.scheme = scheme
        self.encoder = AutoModel.from_pretrained(
            ENCODER,
            add_pooling_layer=False,
            num_hidden_layers=LAYERS,
            attention_probs_dropout_prob=0.0,
            hidden_dropout_prob=0.0,
        )
        self.encoder.embeddings.requires_grad_(False)
        self.encoder.encoder.layer[:FROZEN_LAYERS].requires_grad_(False)
        self.heads = Heads(scheme, self.encoder.config.hidden_size, 256, 128, 0.1)
        self.tokenizer = AutoTokenizer.from_pretrained(ENCODER)
        self.pieces = cache(self._pieces)

    def _pieces(self, form: str) -> list[int]:
        plain = form.translate(str.maketrans("‘’“”", "''\"\""))
        clitic = plain.lower() in ("'s", "'m", "'re", "'ve", "'ll", "'d", ".", ",", "?", "!")
        spaced = plain if clitic else " " + plain
        pieces: list[int] = self.tokenizer.encode(spaced, add_special_tokens=False)
        return pieces if len(pieces) <= 5 else pieces[:3] + pieces[-2:]

    def length(self, tree: Tree) -> int:
        return 2 + sum(len(self.pieces(word.form)) for word in tree)

    def forward(self, batch: list[Tree]) -> Tensor:
        """A word is the mean of its first and last pieces."""
        rows, firsts, lasts = [], [], []
        for tree in batch:
            row, first, last = [self.tokenizer.bos_token_id], [0], [0]
            for word in tree:
                first.append(len(row))
                row += self.pieces(word.form)
                last.append(len(row) - 1)
            rows.append([*row, self.tokenizer.eos_token_id])
            firsts.append(first)
            lasts.append(last)
        pad = self.tokenizer.pad_token_id
        ids = padded(rows, pad)
        x: Tensor = self.encoder(input_ids=ids, attention_mask=ids != pad)[0]
        sentence = torch.arange(len(batch))[:, None]
        return (x[sentence, padded(firsts)] + x[sentence, padded(lasts)]) / 2


def train(teacher: Teacher, gold: list[Tree], dev: list[Tree], checkpoint: Path) -> None:
    def plan(epoch: int) -> list[list[Tree]]:
        rng = random.Random(epoch)
        trees = [retyped(tree, rng) for tree in gold]
        return shuffled_batches(trees, [teacher.length(tree) for tree in trees], 520, rng)

    groups = [
        {"params": teacher.encoder.encoder.parameters(), "lr": 1.3e-4},
        {"params": teacher.heads.parameters(), "lr": 1.5e-3},
    ]
    teacher.fit(groups, EPOCHS, plan, dev, checkpoint)


def label(teacher: Teacher, tokens: Path, silver: Path) -> None:
    """Parses each file of `tokens` into a file of `silver`, unless that is there."""
    if HAS_BFLOAT16:
        teacher.encoder.bfloat16()
    silver.mkdir(exist_ok=True)
    for path in sorted(tokens.glob("*.conllu")):
        if (silver / path.name).exists():
            continue
        distinct = {tuple(word.form for word in tree): tree for tree in read(path)}
        trees = teacher.parse([tree for tree in distinct.values() if len(tree) <= LONGEST])
        (silver / path.name).write_text(conllu(trees), encoding="utf-8")
        print(f"{path.stem}: {sum(map(len, trees))} words", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("train", type=Path, help="the treebank")
    parser.add_argument("dev", type=Path, help="trees to report progress on")
    parser.add_argument("work", type=Path, help="holds tokens/; gains teacher.pt and silver/")
    options = parser.parse_args()
    torch.manual_seed(0)
    gold = read(options.train)
    teacher = Teacher(Scheme.of(gold))
    train(teacher, gold, read(options.dev), options.work / "teacher.pt")
    label(teacher, options.work / "tokens", options.work / "silver")


if __name__ == "__main__":
    main()
