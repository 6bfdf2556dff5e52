"""Fine-tunes RoBERTa on a treebank, then has it parse raw text for the student."""

import argparse
import random
from functools import cache
from pathlib import Path

import torch
from torch import Tensor, nn
from transformers import AutoModel, AutoTokenizer

from augment import retyped
from heads import Heads
from network import Network, padded
from treebank import Scheme, Tree, conllu, read, shuffled_batches

ENCODER = "FacebookAI/roberta-base"
LAYERS = 8
"""Of twelve. The upper ones add little to syntax, and half as much again to the time."""
FROZEN_LAYERS = 2
EPOCHS = 3
LONGEST = 60
"""Raw sentences of more words are mostly lists and faults of splitting."""
THINNED = {"problems": 5, "requests": 3}
"""Of these repetitive texts, one sentence in so many is enough."""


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


class IntegerLinear(nn.Module):
    """A linear layer on 8-bit numbers, which parses nearly twice as fast.

    A few inputs are far larger than the rest. Their size, as the first batch shows it, is partly
    moved into the weights (Xiao et al. 2023).
    """

    def __init__(self, layer: nn.Linear) -> None:
        super().__init__()
        self.layer = layer
        self.shrink: Tensor | None = None

    def calibrate(self, rows: Tensor) -> Tensor:
        weight = self.layer.weight.detach()
        shrink = (weight.abs().amax(0) / rows.abs().amax(0).clamp(min=0.2)).sqrt()
        weight = weight / shrink
        # With weights of 7 bits, AVX2's sums of two products cannot overflow.
        steps = weight.abs().amax(1) / 63
        zeros = torch.zeros(len(steps), dtype=torch.long)
        levels = torch.quantize_per_channel(weight, steps.double(), zeros, 0, torch.qint8)
        self.packed = torch.ops.quantized.linear_prepack(levels, None)
        return shrink

    def forward(self, x: Tensor) -> Tensor:
        rows = x.flatten(0, 1).float()
        if self.shrink is None:
            self.shrink = self.calibrate(rows)
        rows = rows * self.shrink
        sizes = torch.maximum(rows.amax(1, True), -rows.amin(1, True)).clamp(min=1e-6)
        sums = torch.ops.quantized.linear_dynamic(rows.div_(sizes), self.packed)
        return torch.addcmul(self.layer.bias, sums, sizes, out=sums).view(*x.shape[:2], -1)


def quantise(teacher: Teacher, gold: list[Tree]) -> None:
    for module in list(teacher.encoder.modules()):
        for name, child in module.named_children():
            if isinstance(child, nn.Linear):
                setattr(module, name, IntegerLinear(child))
    teacher.parse([tree for tree in gold if len(tree) == 20][::5])


def train(teacher: Teacher, gold: list[Tree], dev: list[Tree], checkpoint: Path) -> None:
    def plan(epoch: int) -> list[list[Tree]]:
        rng = random.Random(epoch)
        trees = [retyped(tree, 0.15, rng) for tree in gold]
        return shuffled_batches(trees, [teacher.length(tree) for tree in trees], 520, rng)

    groups = [
        {"params": teacher.encoder.encoder.parameters(), "lr": 1.3e-4},
        {"params": teacher.heads.parameters(), "lr": 1.5e-3},
    ]
    optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.01, fused=True)
    teacher.fit([optimiser], EPOCHS, plan, dev, checkpoint)


def label(teacher: Teacher, tokens: Path, silver: Path) -> None:
    """Parses each file of `tokens` into a file of `silver`, unless that is there."""
    silver.mkdir(exist_ok=True)
    for path in sorted(tokens.glob("*.conllu")):
        if (silver / path.name).exists():
            continue
        distinct = {tuple(word.form for word in tree): tree for tree in read(path)}
        usable = [tree for tree in distinct.values() if len(tree) <= LONGEST]
        trees = teacher.parse(usable[:: THINNED.get(path.stem, 1)])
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
    dev = read(options.dev)
    train(teacher, gold, dev, options.work / "teacher.pt")
    quantise(teacher, gold)
    print(f"in whole numbers: dev {teacher.accuracy(dev)}", flush=True)
    label(teacher, options.work / "tokens", options.work / "silver")


if __name__ == "__main__":
    main()
