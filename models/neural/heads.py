"""The output layers that the teacher and the student share (Dozat and Manning 2017)."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from treebank import Scheme

REACH = 20
"""Arcs longer than this share one distance bias."""
LEAK = 0.1


def dropout(x: Tensor, rate: float, training: bool) -> Tensor:
    """Drops the same units at every word of a sentence, which takes few random numbers."""
    if not training:
        return x
    kept = torch.rand(x.shape[0], 1, x.shape[2]) >= rate
    return x * (kept / (1 - rate)).to(x.dtype)


class Heads(nn.Module):
    """Scores tags, arcs and labels from one vector a word. Position 0 is the root."""

    def __init__(self, scheme: Scheme, width: int, arc: int, label: int, drop: float) -> None:
        super().__init__()
        self.drop = drop
        self.widths = [arc, arc, label, label]
        self.tag = nn.Linear(width, len(scheme.tags))
        self.roles = nn.Linear(width, sum(self.widths))
        self.bilinear = nn.Linear(arc, arc)
        self.distance = nn.Parameter(torch.zeros(2 * REACH + 1))
        self.label = nn.Linear(3 * label, len(scheme.labels))

    def role_vectors(self, x: Tensor) -> list[Tensor]:
        """Each word as a dependent and as a head: for arcs, then for labels."""
        roles = dropout(functional.leaky_relu(self.roles(x), LEAK), self.drop, self.training)
        return list(torch.split(roles, self.widths, -1))

    def arcs(self, roles: list[Tensor], lengths: Tensor) -> Tensor:
        """By sentence, dependent and head."""
        at = torch.arange(roles[0].shape[1])
        bias = self.distance[(at[None] - at[:, None]).clamp(-REACH, REACH) + REACH]
        scores: Tensor = (self.bilinear(roles[0]) @ roles[1].transpose(1, 2)).float() + bias
        barred = (at[None] > lengths[:, None])[:, None] | (at[None] == at[:, None])
        return scores.masked_fill(barred, -1e4)

    def labels(self, roles: list[Tensor], heads: Tensor) -> Tensor:
        dependent, head = roles[2], roles[3].gather(1, heads[..., None].expand_as(roles[3]))
        scores: Tensor = self.label(torch.cat([dependent, head, dependent * head], -1))
        return scores.float()
