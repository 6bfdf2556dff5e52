"""What a parsing network does, whatever its encoder: learn, parse and be scored."""

import time
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional
from ufal.chu_liu_edmonds import chu_liu_edmonds

from heads import Heads
from treebank import Scheme, Tree, Word, batches

IGNORED = -100
HAS_BFLOAT16 = bool(torch.cpu.get_capabilities().get("avx512_bf16"))


def padded(rows: Sequence[list[int]], fill: int = 0) -> Tensor:
    width = max(map(len, rows))
    return torch.from_numpy(np.array([row + [fill] * (width - len(row)) for row in rows]))


def best_tree(log_probabilities: Tensor) -> list[int]:
    """The head at each position, with one word on the root."""
    scores = log_probabilities.double().numpy()
    scores[:, 0] -= 1000
    return [0, *chu_liu_edmonds(scores)[0][1:]]


class Network(nn.Module):
    """`forward` gives one vector for the root and each word of a batch of trees."""

    scheme: Scheme
    heads: Heads
    tag_weight = 1.0
    """How much a tag counts in the loss, beside a head or a label."""

    def length(self, tree: Tree) -> int:
        """The room that a sentence takes in a batch."""
        return len(tree) + 1

    def loss(self, batch: list[Tree]) -> Tensor:
        """Summed over the words, so that each weighs the same whatever its batch."""

        def column(value: Callable[[Word], int]) -> Tensor:
            return padded([[IGNORED, *map(value, tree)] for tree in batch], IGNORED)

        heads = column(lambda word: word.head)
        with torch.autocast("cpu", torch.bfloat16, HAS_BFLOAT16):
            x = self(batch)
            roles = self.heads.role_vectors(x)
            lengths = torch.tensor([len(tree) for tree in batch])
            tasks = [
                (self.heads.tag(x).float(), column(lambda word: self.scheme.tags[word.tag])),
                (self.heads.arcs(roles, lengths), heads),
                (
                    self.heads.labels(roles, heads.clamp(min=0)),
                    column(lambda word: self.scheme.labels[word.label]),
                ),
            ]
        tags, arcs, labels = (
            functional.cross_entropy(scores.flatten(0, 1), right.flatten(), reduction="sum")
            for scores, right in tasks
        )
        return self.tag_weight * tags + arcs + labels

    @torch.no_grad()
    def parse(self, trees: Sequence[Tree]) -> list[Tree]:
        self.eval()
        tag_names, label_names = list(self.scheme.tags), list(self.scheme.labels)
        parsed: list[Tree] = [[] for _ in trees]
        for group in batches([self.length(tree) for tree in trees], 1200):
            batch = [trees[at] for at in group]
            with torch.autocast("cpu", torch.bfloat16, HAS_BFLOAT16):
                x = self(batch)
                roles = self.heads.role_vectors(x)
                sizes = [len(tree) for tree in batch]
                arcs = self.heads.arcs(roles, torch.tensor(sizes)).log_softmax(-1)
                heads = [best_tree(a[: n + 1, : n + 1]) for a, n in zip(arcs, sizes, strict=True)]
                tags = self.heads.tag(x).argmax(-1).tolist()
                labels = self.heads.labels(roles, padded(heads)).argmax(-1).tolist()
            for at, tag, head, label in zip(group, tags, heads, labels, strict=True):
                parsed[at] = [
                    Word(word.form, tag_names[tag[k]], head[k], label_names[label[k]])
                    for k, word in enumerate(trees[at], 1)
                ]
        return parsed

    def accuracy(self, gold: Sequence[Tree]) -> str:
        """As in the CoNLL 2018 scorer, the subtypes of labels do not count."""
        hits = [
            (
                g.tag == p.tag,
                g.head == p.head,
                g.head == p.head and g.label.split(":")[0] == p.label.split(":")[0],
            )
            for right, parsed in zip(gold, self.parse(gold), strict=True)
            for g, p in zip(right, parsed, strict=True)
        ]
        return "UPOS {:.2f}, UAS {:.2f}, LAS {:.2f}".format(*100 * np.mean(hits, 0))

    def backward(self, batch: list[Tree], progress: float) -> None:
        """Finds the gradients for a batch, `progress` of the way through training."""
        torch.autograd.backward(self.loss(batch) / 1000)

    def fit(
        self,
        optimisers: Sequence[torch.optim.Optimizer],
        epochs: int,
        plan: Callable[[int], list[list[Tree]]],
        dev: Sequence[Tree],
        checkpoint: Path,
    ) -> None:
        """Trains on the batches that `plan` gives for each epoch, resuming from the checkpoint.

        The learning rate rises over the first steps, then falls in a line to zero.
        """
        peaks = [group["lr"] for optimiser in optimisers for group in optimiser.param_groups]
        done = 0
        if checkpoint.exists():
            saved = torch.load(checkpoint)
            self.load_state_dict(saved["weights"])
            for optimiser, state in zip(optimisers, saved["optimisers"], strict=True):
                optimiser.load_state_dict(state)
            done = saved["epochs"]
        groups = [group for optimiser in optimisers for group in optimiser.param_groups]
        for epoch in range(done, epochs):
            start = time.process_time()
            torch.manual_seed(epoch)
            self.train()
            steps = plan(epoch)
            for step, batch in enumerate(steps):
                progress = (epoch + step / len(steps)) / epochs
                warmth = 1.0 if epoch else min((step + 1) / 80, 1.0)
                for group, peak in zip(groups, peaks, strict=True):
                    group["lr"] = peak * warmth * (1 - progress)
                self.backward(batch, progress)
                nn.utils.clip_grad_norm_(self.parameters(), 2, foreach=True)
                for optimiser in optimisers:
                    optimiser.step()
                self.zero_grad()
            states = [optimiser.state_dict() for optimiser in optimisers]
            saved = {"weights": self.state_dict(), "optimisers": states, "epochs": epoch + 1}
            torch.save(saved, checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
            seconds = time.process_time() - start
            print(f"epoch {epoch + 1}, {seconds:.0f} s: dev {self.accuracy(dev)}", flush=True)
